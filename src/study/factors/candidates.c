#include "study/factors/candidates.h"

#include "study/factors/grades.h"

struct CandidateFinder {
    Context *cx;
    const Library *library;
    const char *standard;
    Grades *grades;
    Map by_name;   /* to Candidates */
    Map by_family; /* to the Factors of the user's tables */
};

CandidateFinder *candidate_finder_new(Context *cx, const Library *library, const char *standard)
{
    CandidateFinder *finder = NEW(cx->arena, CandidateFinder);
    *finder = (CandidateFinder){.cx = cx, .library = library, .standard = standard, .grades = grades_load(cx)};
    return finder;
}

static bool is_material(const Factor *row)
{
    return row->value && (row->kind == KIND_MATERIAL || row->kind == KIND_UNSTATED) && factor_may_cover_making(row);
}

static void add_rows(Arena *arena, Factors *rows, Factors more)
{
    EACH(const Factor *const, row, more) {
        bool listed = false;
        EACH(const Factor *const, earlier, *rows)
            listed = listed || *earlier == *row;
        if (!listed && is_material(*row))
            PUSH(arena, *rows, *row);
    }
}

/* The user's rows whose own names are read as the family. A published database has too many variants of each
 * material, such as reused or recycled, for one to be chosen by its name. */
static Factors own_rows(CandidateFinder *finder, const MaterialFamily *family)
{
    enum { MOST = 20 };
    Arena *arena = finder->cx->arena;
    Factors *rows = map_get(&finder->by_family, family->id);
    if (rows)
        return *rows;
    rows = NEW(arena, Factors);
    map_put(arena, &finder->by_family, family->id, rows);
    EACH(const Factor *const, row, finder->library->folders.all)
        if (rows->count < MOST && is_material(*row) && !(*row)->published &&
            grades_name_is(finder->grades, (*row)->name.in[LANG_ZH], family))
            PUSH(arena, *rows, *row);
    return *rows;
}

/* The standard's own rows, then other mainland rows, then proxies; within each, the order that they came in. */
static Factors ranked(const CandidateFinder *finder, Factors rows)
{
    Factors sorted = {0};
    for (int rank = 0; rank < 3; rank++)
        EACH(const Factor *const, row, rows) {
            const bool printed = finder->standard && text_equal((*row)->standard, finder->standard);
            if (rank == ((*row)->proxy ? 2 : printed ? 0 : 1))
                PUSH(finder->cx->arena, sorted, *row);
        }
    return sorted;
}

static Factors builtin_rows(const CandidateFinder *finder, const MaterialFamily *family, Factors named)
{
    Arena *arena = finder->cx->arena;
    Factors rows = {0};
    add_rows(arena, &rows, named);
    EACH(const char *, id, family->rows)
        add_rows(arena, &rows, index_find(arena, &finder->library->builtin, *id));
    return ranked(finder, rows);
}

/* Whether the library's best row for the family is a coarse one, that stands for a wider class of things. */
static bool takes_wider_row(const CandidateFinder *finder, const MaterialFamily *family)
{
    const Factor *best =
        family->rows.count ? library_builtin(finder->cx->arena, finder->library, family->rows.items[0]) : NULL;
    return best && best->coarse && !grades_name_is(finder->grades, best->name.in[LANG_ZH], family);
}

static Phrase advice_for(const Context *cx, const GradeReading *reading, Factors rows, bool rough)
{
    const bool has_rows = rows.count;
    const MaterialFamily *family = reading->families.items[0];
    Phrases sentences = {0};
    if (!has_rows || rough || rows.items[0]->coarse)
        PUSH(cx->arena, sentences,
             JOIN(cx->arena, word(cx, "sentence-space"),
                  SAY(cx,
                      !has_rows ? "grade-no-row"
                      : rough   ? "grade-rough"
                                : "grade-coarse",
                      family->name),
                  word(cx, "grade-ask")));
    PUSH(cx->arena, sentences, family->note);
    EACH(const MaterialFamily *const, aside, reading->asides)
        if (has_rows)
            PUSH(cx->arena, sentences, (*aside)->note);
    return phrase_join(cx->arena, sentences.items, sentences.count, word(cx, "sentence-space"));
}

static Candidates find(CandidateFinder *finder, const char *name)
{
    Context *cx = finder->cx;
    Candidates found = {0};
    add_rows(cx->arena, &found.rows, index_find(cx->arena, &finder->library->folders, name));
    const size_t own_by_name = found.rows.count;
    const Factors named = index_find(cx->arena, &finder->library->builtin, name);
    const GradeReading reading = grades_read(finder->grades, name);
    if (!reading.certain || (named.count && !reading.families.items[0]->rows.count)) {
        add_rows(cx->arena, &found.rows, named);
        found.known = own_by_name == 1 || found.rows.count == 1;
        if (found.known || !reading.families.count)
            return found;
    }
    Phrases names = {0};
    EACH(const MaterialFamily *const, family, reading.families) {
        PUSH(cx->arena, names, (*family)->name);
        add_rows(cx->arena, &found.rows, own_rows(finder, *family));
    }
    /* Where the user has rows, the nearest of ours would only be worse. */
    const MaterialFamily *first = reading.families.items[0];
    const bool rough = first->rough && !found.rows.count && !named.count, has_own = found.rows.count;
    EACH(const MaterialFamily *const, family, reading.families)
        if (!(*family)->rough || !has_own)
            add_rows(cx->arena, &found.rows, builtin_rows(finder, *family, named));
    found.family = phrase_join(cx->arena, names.items, names.count, word(cx, "grade-or"));
    /* A family with a coarse row or none may be a wide one, such as bought parts, so the user's rows are only
     * offered: their row for a bearing must not be taken for a compressor. */
    const bool wide = !first->rows.count || first->rough || (has_own && takes_wider_row(finder, first));
    const bool fits = own_by_name || named.count || !wide;
    found.known = reading.certain && found.rows.count && fits;
    if (reading.families.count == 1 && !has_own)
        found.advice = advice_for(cx, &reading, found.rows, rough);
    return found;
}

Candidates candidates_for(CandidateFinder *finder, const char *name)
{
    Arena *arena = finder->cx->arena;
    if (!name || !*name)
        return (Candidates){0};
    Candidates *found = map_get(&finder->by_name, name);
    if (!found) {
        found = NEW(arena, Candidates);
        *found = find(finder, name);
        map_put(arena, &finder->by_name, text_format(arena, "%s", name), found);
    }
    return *found;
}

const char *candidate_name(const CandidateFinder *finder, const Factor *row, Lang lang)
{
    const char *name = row->name.in[lang];
    const Factors found = library_find(finder->cx->arena, finder->library, finder->standard, name);
    return !row->id || (found.count == 1 && found.items[0] == row) ? name : row->id;
}

Phrase candidates_hint(const CandidateFinder *finder, const Candidates *candidates)
{
    enum { MOST = 3 };
    const Context *cx = finder->cx;
    Phrases names = {0};
    EACH(const Factor *const, row, candidates->rows)
        if (names.count < MOST)
            PUSH(cx->arena, names,
                 phrase_of(candidate_name(finder, *row, LANG_ZH), candidate_name(finder, *row, LANG_EN)));
    const bool read = phrase_given(candidates->family) && names.count;
    return JOIN(cx->arena, word(cx, "sentence-space"),
                read ? SAY(cx, candidates->known ? "grade-read" : "grade-maybe", candidates->family) : plain(NULL),
                names.count ? SAY(cx, "grade-rows",
                                  phrase_join(cx->arena, names.items, names.count, word(cx, "clause-separator")))
                            : plain(NULL),
                candidates->advice);
}
