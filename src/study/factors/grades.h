/* Reads a grade, a trade name or a shop name as a family of materials, by the patterns in factors/names/. */
#pragma once

#include "study/factors/table.h"

typedef struct MaterialFamily MaterialFamily;

struct MaterialFamily {
    const MaterialFamily *parent; /* the wider family, or NULL */
    const char *id;
    Phrase name, note;
    Strings rows; /* the ids of the library's rows that stand for it, best first */
    bool rough;   /* they are only the nearest that there are */
};

typedef LIST(const MaterialFamily *) MaterialFamilies;

typedef struct {
    MaterialFamilies families; /* more than one where the name can be read in several ways */
    MaterialFamilies asides;   /* of words that only qualify it, such as a filler */
    bool certain;
} GradeReading;

typedef struct Grades Grades;

/* It lives in the context's arena. A pattern with an unknown role or family is an error, and is left out. */
Grades *grades_load(Context *cx);
/* Compiles every pattern now, and has each tried on every name. Returns the first that is faulty, or NULL. */
const char *grades_compile_all(Grades *grades);
MaterialFamilies grades_families(const Grades *grades);
GradeReading grades_read(Grades *grades, const char *name);
/* NULL unless the name is read as one family, with certainty. It takes NULL, and keeps no memory. */
const MaterialFamily *grades_family(Grades *grades, const char *name);
/* Whether the name is read as that family, with certainty. */
bool grades_name_is(Grades *grades, const char *name, const MaterialFamily *family);
/* Whether the family is `wider`, or a part of it. False for NULL. */
bool family_is_within(const MaterialFamily *family, const MaterialFamily *wider);
