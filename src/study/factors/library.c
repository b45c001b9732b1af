#include "study/factors/library.h"

#include "base/decimal.h"
#include "base/file.h"
#include "study/factors/own_index.h"
#include "study/factors/own_tables.h"

#include <string.h>

static void add_fuels(Context *cx, Library *library, const CsvTable *table)
{
    EACH(const CsvRow, row, table->rows)
        PUSH(cx->arena, library->fuels,
             (Fuel){
                 .id = csv_cell(table, row, "id"),
                 .name = table_phrase(table, row, "name"),
                 .source = table_phrase(table, row, "source"),
                 .aliases = table_aliases(cx->arena, table, row),
                 .ncv = table_quantity(cx, table, row, "ncv"),
                 .carbon = table_quantity(cx, table, row, "carbon"),
                 .oxidation = table_quantity(cx, table, row, "oxidation"),
             });
}

static void add_densities(Context *cx, Library *library, const CsvTable *table)
{
    EACH(const CsvRow, row, table->rows)
        PUSH(cx->arena, library->densities,
             (Density){
                 .name = table_phrase(table, row, "name"),
                 .source = table_phrase(table, row, "source"),
                 .licence = table_phrase(table, row, "licence"),
                 .aliases = table_aliases(cx->arena, table, row),
                 .value = table_quantity(cx, table, row, "density"),
             });
}

/* factors/STANDARD/ holds what that standard prints. A table's columns tell what kind it is. */
static void add_builtin(Context *cx, Library *library, const char *path)
{
    const char *folder = path_name(path_folder(cx->arena, path));
    if (text_equal(folder, "gases"))
        return;
    const CsvTable table = csv_table_among(cx, &library->tables, path);
    if (csv_has_column(&table, "gas"))
        gases_add_potentials(cx, &library->gases, &table, folder);
    else if (csv_has_column(&table, "ncv"))
        add_fuels(cx, library, &table);
    else if (csv_has_column(&table, "density"))
        add_densities(cx, library, &table);
    else
        table_read_builtin(cx, &table, text_equal(folder, "general") ? NULL : folder, &library->builtin);
}

struct GradesCache {
    Arena *arena;
    Grades *grades;
};

Grades *library_grades(const Context *cx, const Library *library)
{
    GradesCache *cache = library->grades;
    if (!cache->grades)
        cache->grades = grades_load(&(Context){.arena = cache->arena, .catalogue = cx->catalogue});
    return cache->grades;
}

static bool is_nationwide(const Factor *row)
{
    return row->series && (text_ends(row->series, "-national") || text_starts(row->series, "footprint-"));
}

const Library *library_of(Context *cx, Bundle tables, CsvTables own_tables)
{
    const size_t errors = cx->errors;
    Library *library = NEW(cx->arena, Library);
    *library = (Library){.tables = tables, .gases = gases_load(cx, &tables)};
    EACH(const Member, table, tables)
        add_builtin(cx, library, table->name);
    EACH(const Factor *const, row, library->builtin.all)
        if (is_nationwide(*row))
            PUSH(cx->arena, library->nationwide, *row);
    library->grades = NEW(cx->arena, GradesCache);
    library->grades->arena = cx->arena;
    return cx->errors == errors ? library_with(cx, library, own_tables) : NULL;
}

const Library *library_with(Context *cx, const Library *base, CsvTables own_tables)
{
    const size_t errors = cx->errors;
    Library *library = NEW(cx->arena, Library);
    *library = *base;
    library->own_tables = (CsvTables){0};
    library->folders = index_copy(cx->arena, &base->folders);
    library->withheld = index_copy(cx->arena, &base->withheld);
    EACH(const CsvTable, table, base->own_tables)
        PUSH(cx->arena, library->own_tables, *table);
    EACH(const CsvTable, table, own_tables) {
        PUSH(cx->arena, library->own_tables, *table);
        own_index_add_table(cx, table, &library->folders, &library->withheld);
    }
    return cx->errors == errors ? library : NULL;
}

const Library *library_for_standard(Context *cx, const Library *base, const char *standard, Bundle tables)
{
    if (!tables.count || text_equal(base->own_standard, standard))
        return base;
    Bundle all = {0};
    EACH(const Member, table, tables)
        PUSH(cx->arena, all, *table);
    EACH(const Member, table, base->tables)
        PUSH(cx->arena, all, *table);
    const Library *read = library_of(cx, all, (CsvTables){0});
    if (!read)
        return NULL;
    Library *library = NEW(cx->arena, Library);
    *library = *read;
    library->own_standard = standard;
    library->tables = base->tables;
    library->own_tables = base->own_tables;
    library->folders = base->folders;
    library->withheld = base->withheld;
    return library;
}

Bundle library_builtin_tables(Arena *arena)
{
    const Bundle files = bundle_builtin(arena, "factors/");
    Bundle tables = {0};
    EACH(const Member, file, files)
        if (!text_starts(file->name, NAMES_FOLDER))
            PUSH(arena, tables, *file);
    return tables;
}

const Library *library_load_mapped(Context *cx, Strings paths, Strings maps)
{
    const size_t errors = cx->errors;
    const Library *builtin = library_of(cx, library_builtin_tables(cx->arena), (CsvTables){0});
    if (!builtin || (!paths.count && !maps.count))
        return builtin;
    const Library *library = library_with(cx, builtin, own_tables_load(cx, builtin, paths, maps).tables);
    return cx->errors == errors ? library : NULL;
}

const Library *library_load(Context *cx, Strings paths)
{
    return library_load_mapped(cx, paths, (Strings){0});
}

Factors library_find(Arena *arena, const Library *library, const char *standard, const char *name)
{
    const Factors users = index_find(arena, &library->folders, name);
    if (users.count)
        return users;
    const Factors withheld = index_find(arena, &library->withheld, name);
    if (withheld.count)
        return (Factors){withheld.items, 1, 1}; /* the first tells why none of them can be used */
    return library_find_builtin(arena, library, standard, name);
}

Factors library_find_builtin(Arena *arena, const Library *library, const char *standard, const char *name)
{
    const Factors named = index_find(arena, &library->builtin, name);
    const char *key = text_key(arena, name);
    Factors own = {0};
    EACH(const Factor *const, factor, named)
        if (text_equal((*factor)->standard, standard))
            PUSH(arena, own, *factor);
    EACH(const Factor *const, factor, library->builtin.all)
        if ((*factor)->printed && text_equal((*factor)->printed, key) && text_equal((*factor)->standard, standard))
            PUSH(arena, own, *factor);
    return own.count ? own : named;
}

const Factor *library_builtin(Arena *arena, const Library *library, const char *id)
{
    const Factors found = index_find(arena, &library->builtin, id);
    EACH(const Factor *const, row, found)
        if (library->own_standard && text_equal((*row)->standard, library->own_standard))
            return *row;
    return found.count == 1 ? found.items[0] : NULL;
}

const Factor *library_latest(const Library *library, const char *series)
{
    const Factor *latest = NULL;
    EACH(const Factor *const, row, library->builtin.all)
        if (text_equal((*row)->series, series) && (*row)->year &&
            (!latest || strcmp((*row)->year, latest->year) > 0))
            latest = *row;
    return latest;
}

static bool answers_to(Arena *arena, const char *key, Phrase name, Strings aliases)
{
    bool matches = false;
    for (Lang lang = 0; lang < LANG_COUNT; lang++)
        matches = matches || text_equal(key, text_key(arena, name.in[lang]));
    EACH(const char *, alias, aliases)
        matches = matches || text_equal(key, text_key(arena, *alias));
    return matches;
}

const Fuel *library_fuel(Arena *arena, const Library *library, const char *name)
{
    const char *key = text_key(arena, name);
    EACH(const Fuel, fuel, library->fuels)
        if (text_equal(key, fuel->id) || answers_to(arena, key, fuel->name, fuel->aliases))
            return fuel;
    return NULL;
}

const Density *library_density(Arena *arena, const Library *library, const char *name)
{
    const Fuel *fuel = library_fuel(arena, library, name);
    const char *key = text_key(arena, fuel ? fuel->name.in[LANG_EN] : name);
    EACH(const Density, density, library->densities)
        if (answers_to(arena, key, density->name, density->aliases))
            return density;
    return NULL;
}

/* The values of the provinces, and of other countries, are too many and too close for one to be known by its value.
 * A row with no year is no authority's figure, so its value says where a factor came from only under the standard
 * that prints it.
 */
const Factor *library_official(const Library *library, const char *standard, const Factor *factor)
{
    if (factor->origin == ORIGIN_LIBRARY)
        return factor;
    const Factor *twin = NULL;
    EACH(const Factor *const, at, library->nationwide) {
        const Factor *row = *at;
        if ((row->year || text_equal(row->standard, standard)) &&
            !decimal_compare(row->value->value, factor->value->value) &&
            (!twin || (row->year && twin->year && strcmp(row->year, twin->year) > 0)))
            twin = row;
    }
    return twin;
}
