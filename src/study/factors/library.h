/* All factors, fuels and gases outside the inventory. It is read-only once loaded, so documents can share it. */
#pragma once

#include "study/factors/gases.h"
#include "study/factors/grades.h"

/* The tables that help to find a row. No figure depends on them, so they are no part of the library. */
#define NAMES_FOLDER "factors/names/"

/* A fuel's default properties. */
typedef struct {
    const char *id;
    Phrase name, source;
    Strings aliases;
    const Quantity *ncv, *carbon, *oxidation;
} Fuel;

/* A liquid fuel's default density. */
typedef struct {
    Phrase name, source, licence;
    Strings aliases;
    const Quantity *value;
} Density;

typedef LIST(CsvTable) CsvTables;
typedef struct GradesCache GradesCache;

typedef struct {
    Bundle tables; /* that it was read from, like the next */
    CsvTables own_tables;
    FactorIndex folders, builtin;
    FactorIndex withheld; /* rows of users' tables that are passed over, each with its reason as its fault */
    LIST(Fuel) fuels;
    LIST(Density) densities;
    Gases gases;
    Factors nationwide; /* the built-in rows for the national grid and for single technologies */
    GradesCache *grades;
    const char *own_standard; /* the user's standard whose tables it has besides `tables`, or NULL */
} Library;

/* The files that the built-in library is read from. */
Bundle library_builtin_tables(Arena *arena);
/* The built-in tables, and those of own_tables_load(). NULL after adding each problem to the context. */
const Library *library_load(Context *cx, Strings paths);
/* The same, with what --factor-map says of the tables' columns. */
const Library *library_load_mapped(Context *cx, Strings paths, Strings maps);
/* A library with more tables of the user's. It shares the rest with `base`, which must outlive it. */
const Library *library_with(Context *cx, const Library *base, CsvTables own_tables);
/* A library of `tables` in place of the built-in ones. */
const Library *library_of(Context *cx, Bundle tables, CsvTables own_tables);
/* The library with the tables of a user's own standard, which no other standard sees. It is `base` where there are
 * none, or it has them already. NULL after adding each problem. */
const Library *library_for_standard(Context *cx, const Library *base, const char *standard, Bundle tables);

/* The matches on the first level that has any: the folders, the tables of `standard`, the rest. */
Factors library_find(Arena *arena, const Library *library, const char *standard, const char *name);
/* The same, without the folders. */
Factors library_find_builtin(Arena *arena, const Library *library, const char *standard, const char *name);
/* A built-in row, whatever users' tables hold. NULL when there is none. */
const Factor *library_builtin(Arena *arena, const Library *library, const char *id);
/* The newest row of a series. */
const Factor *library_latest(const Library *library, const char *series);
const Fuel *library_fuel(Arena *arena, const Library *library, const char *name);
/* By any name of the liquid, or of the library's fuel. NULL when there is none. */
const Density *library_density(Arena *arena, const Library *library, const char *name);
/* The row for an electricity factor in a study by `standard`: itself, or a nationwide row of the same value. Else
 * NULL. */
const Factor *library_official(const Library *library, const char *standard, const Factor *factor);
/* The table of grades, which is loaded at its first use and then kept. It changes no figure. */
Grades *library_grades(const Context *cx, const Library *library);
