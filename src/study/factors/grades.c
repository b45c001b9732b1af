#include "study/factors/grades.h"

#include "study/factors/library.h"

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>
#include <string.h>

/* What a match says of the name. Of the first four, the earliest that matches decides. */
typedef enum {
    ROLE_PRODUCT,  /* a thing whose material does not matter: PVC电线 is a wire */
    ROLE_MATERIAL, /* a grade or a material, wherever it stands */
    ROLE_PART,     /* a thing with a usual material: 螺钉 is steel, but 尼龙螺钉 is not */
    ROLE_HINT,     /* a loose word, such as 钢; certain only where it ends the name */
    ROLE_FORM,     /* narrows a family that something else has named: 管 after PVC */
    ROLE_ASIDE,    /* hides the words within it: 镀铜 is no copper */
    ROLE_NEVER,    /* the name is of no material at all */
    ROLE_COUNT,
} PatternRole;

/* There are over a thousand, and most cannot match any one name. So each is compiled only when a name holds the
 * text that it needs. */
typedef struct {
    const char *text, *needed;
    uint64_t needed_bits; /* bits_of() the needed text */
    pcre2_code *code;
    const MaterialFamily *family;
    PatternRole role;
} Pattern;

struct Grades {
    Arena *arena;
    MaterialFamilies families;
    LIST(Pattern) patterns;
    pcre2_code *ends_name, *names_owner;
    pcre2_match_data *offsets;
};

typedef struct {
    const Pattern *pattern;
    size_t start, end;
} Match;

typedef LIST(Match) Matches;

enum { LONGEST_NAME = 400 };

/* A match may not end within a code, though a size may follow at once: SPCC1.0 is SPCC, and PC817 is not PC. */
static const char CODE_ENDS[] = "(?:(?<![a-z0-9])|(?![a-z0-9])|(?<=[a-z])(?=t?\\d+\\.\\d))";
/* What follows the noun that a name is about: 风扇电机组件 is a motor, and 电机支架 or "motor bracket" is not. */
static const char ENDS_NAME[] = "(?:组件|总成|部件|件|类|料| assembly| assy| kit| set)?"
                                "(?!\\p{Han}|(?<=[a-z])[ -][a-z]{3,}(?![a-z0-9]))";
/* What comes before the thing that a part belongs to: 支架（电机）, "bracket for motor". */
static const char NAMES_OWNER[] = "(?<=\\p{Han}\\(|[a-z] \\(|for |[a-z], )";

static void free_code(void *code)
{
    pcre2_code_free(code);
}

static void free_offsets(void *offsets)
{
    pcre2_match_data_free(offsets);
}

static pcre2_code *compile(Arena *arena, const char *expression)
{
    int fault = 0;
    size_t offset = 0;
    pcre2_code *code = pcre2_compile((PCRE2_SPTR)expression, PCRE2_ZERO_TERMINATED,
                                     PCRE2_UTF | PCRE2_NO_AUTO_CAPTURE, &fault, &offset, NULL);
    if (code)
        arena_defer(arena, free_code, code);
    return code;
}

/* In the table, "_" is a space or a hyphen that may be left out. */
static const char *expression_of(Arena *arena, const char *pattern)
{
    Buffer out = {.arena = arena};
    buffer_add(&out, "(?:");
    for (; *pattern; pattern++) {
        if (*pattern == '_')
            buffer_add(&out, "[ -]?");
        else
            buffer_add_char(&out, *pattern);
    }
    buffer_format(&out, ")%s", CODE_ENDS);
    return buffer_text(&out);
}

/* Where the group or the class that opens at `at` ends. */
static const char *past_brackets(const char *at)
{
    int depth = 0;
    do {
        if (*at == '\\' && at[1])
            at++;
        else if (*at == '[')
            at += strcspn(at, "]") - !strchr(at, ']');
        else
            depth += (*at == '(') - (*at == ')');
        at++;
    } while (*at && depth > 0);
    return at;
}

/* The longest run of plain characters that every match of the pattern holds. It is empty where there is none. */
static const char *needed_text(Arena *arena, const char *pattern)
{
    const char *best = pattern, *run = pattern;
    size_t best_size = 0;
    for (const char *at = pattern; *at;) {
        if (*at == '|')
            return "";
        if (strchr("([\\{_.^$?*+", *at)) {
            at = *at == '{' ? at + strcspn(at, "}") + (strchr(at, '}') != NULL) : past_brackets(at);
            run = at;
            continue;
        }
        text_next(&at);
        const bool optional = *at && strchr("?*{", *at);
        if (!optional && (size_t)(at - run) > best_size) {
            best = run;
            best_size = (size_t)(at - run);
        }
    }
    return text_copy(arena, best, best_size);
}

/* One bit for each byte in the text. A text that lacks a bit of another cannot hold it. */
static uint64_t bits_of(const char *text)
{
    uint64_t bits = 0;
    for (; *text; text++)
        bits |= UINT64_C(1) << (unsigned char)*text % 64;
    return bits;
}

/* NULL where the pattern cannot match the text, or is faulty. */
static const pcre2_code *code_for(const Grades *grades, Pattern *pattern, const char *text)
{
    if (!strstr(text, pattern->needed))
        return NULL;
    if (!pattern->code)
        pattern->code = compile(grades->arena, expression_of(grades->arena, pattern->text));
    return pattern->code;
}

static PatternRole role_named(const char *name)
{
    static const char *const NAMES[ROLE_COUNT] = {"product", "material", "part", "hint", "form", "aside", "never"};
    PatternRole role = 0;
    while (role < ROLE_COUNT && !text_equal(name, NAMES[role]))
        role++;
    return role;
}

static void load_families(Context *cx, Grades *grades, const CsvTable *table, Map *by_id)
{
    EACH(const CsvRow, row, table->rows) {
        MaterialFamily *family = NEW(cx->arena, MaterialFamily);
        const char *rows = csv_cell(table, row, "rows");
        *family = (MaterialFamily){.id = csv_cell(table, row, "id"),
                                   .name = table_phrase(table, row, "name"),
                                   .note = table_phrase(table, row, "note"),
                                   .rows = rows ? text_split(cx->arena, rows, ' ') : (Strings){0},
                                   .rough = csv_cell(table, row, "rough")};
        map_put(cx->arena, by_id, family->id, family);
        PUSH(cx->arena, grades->families, family);
    }
    EACH(const CsvRow, row, table->rows) {
        MaterialFamily *family = map_get(by_id, csv_cell(table, row, "id"));
        const char *parent = csv_cell(table, row, "parent");
        family->parent = parent ? map_get(by_id, parent) : NULL;
    }
}

static void load_patterns(Context *cx, Grades *grades, const CsvTable *table, const Map *by_id)
{
    EACH(const CsvRow, row, table->rows) {
        const char *id = csv_cell(table, row, "family");
        const MaterialFamily *family = id ? map_get(by_id, id) : NULL;
        const PatternRole role = role_named(csv_cell(table, row, "role"));
        const Strings patterns = text_split(cx->arena, csv_cell(table, row, "patterns"), ' ');
        EACH(const char *, pattern, patterns) {
            const char *needed = needed_text(cx->arena, *pattern);
            if (role != ROLE_COUNT && (family || role >= ROLE_ASIDE))
                PUSH(cx->arena, grades->patterns, (Pattern){*pattern, needed, bits_of(needed), NULL, family, role});
            else
                FAIL(cx, ((Place){table->path, row->line}), "grade-pattern", plain(*pattern));
        }
    }
}

Grades *grades_load(Context *cx)
{
    Grades *grades = NEW(cx->arena, Grades);
    *grades = (Grades){.arena = cx->arena,
                       .ends_name = compile(cx->arena, ENDS_NAME),
                       .names_owner = compile(cx->arena, NAMES_OWNER),
                       .offsets = pcre2_match_data_create(1, NULL)};
    arena_defer(cx->arena, free_offsets, grades->offsets);
    const Bundle files = bundle_builtin(cx->arena, NAMES_FOLDER);
    const CsvTable families = csv_table_among(cx, &files, NAMES_FOLDER "families.csv"),
                   patterns = csv_table_among(cx, &files, NAMES_FOLDER "grades.csv");
    Map by_id = {0};
    load_families(cx, grades, &families, &by_id);
    load_patterns(cx, grades, &patterns, &by_id);
    return grades;
}

const char *grades_compile_all(Grades *grades)
{
    EACH(Pattern, pattern, grades->patterns) {
        pattern->needed = "";
        pattern->needed_bits = 0;
        if (!code_for(grades, pattern, ""))
            return pattern->text;
    }
    return NULL;
}

MaterialFamilies grades_families(const Grades *grades)
{
    return grades->families;
}

/* In lower case and valid UTF-8, with single spaces and plain hyphens. Spaces between hanzi are kept. */
static Bytes comparable(Arena *arena, const char *name)
{
    Buffer out = {.arena = arena};
    bool spaced = false;
    for (const char *at = text_lower(arena, text_fold(arena, name)); *at && out.size < LONGEST_NAME;) {
        const uint32_t c = text_next(&at);
        const bool space = c <= ' ' || c == '_' || c == '>' || c == '<' || c == 0xAE, /* >PP< is a moulded mark */
            dash = (c >= 0x2010 && c <= 0x2015) || c == 0x2212;
        if (!space && spaced && out.size)
            buffer_add_char(&out, ' ');
        if (!space)
            buffer_add_code_point(&out, dash ? '-' : c);
        spaced = space;
    }
    return buffer_bytes(&out);
}

static bool is_code_character(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9');
}

static bool search(const Grades *grades, const pcre2_code *code, Bytes text, size_t from, uint32_t options)
{
    return pcre2_match(code, (PCRE2_SPTR)text.data, text.size, from, options | PCRE2_NO_UTF_CHECK, grades->offsets,
                       NULL) >= 0;
}

static void add_matches(const Grades *grades, Arena *arena, Pattern *pattern, Bytes text, Matches *matches)
{
    const pcre2_code *code = code_for(grades, pattern, text.data);
    for (size_t from = 0; code && from < text.size && search(grades, code, text, from, 0);) {
        const size_t *found = pcre2_get_ovector_pointer(grades->offsets);
        const size_t start = found[0], end = found[1];
        const bool within_code =
            start && is_code_character(text.data[start - 1]) && is_code_character(text.data[start]);
        if (!within_code)
            PUSH(arena, *matches, (Match){pattern, start, end});
        from = within_code ? start + 1 : end > start ? end : text.size;
    }
}

static bool ends_name(const Grades *grades, Bytes text, const Match *match)
{
    return search(grades, grades->ends_name, text, match->end, PCRE2_ANCHORED) &&
           (match->pattern->role != ROLE_PRODUCT ||
            !search(grades, grades->names_owner, text, match->start, PCRE2_ANCHORED));
}

/* A word within a longer one does not count: 不锈钢 holds 钢, and 铜版纸 holds 铜. */
static bool is_swallowed(const Match *match, Matches all)
{
    EACH(const Match, other, all)
        if (other->pattern->role != ROLE_FORM && other->start <= match->start && other->end >= match->end &&
            other->end - other->start > match->end - match->start)
            return true;
    return false;
}

/* In the order of the table. A thing counts only where the name is about it. */
static Matches matches_in(const Grades *grades, Arena *arena, Bytes text)
{
    Matches all = {0}, kept = {0};
    const uint64_t lacking = ~bits_of(text.data);
    EACH(Pattern, pattern, grades->patterns)
        if (!(pattern->needed_bits & lacking))
            add_matches(grades, arena, pattern, text, &all);
    EACH(const Match, match, all) {
        const PatternRole role = match->pattern->role;
        if ((role == ROLE_FORM || !is_swallowed(match, all)) &&
            ((role != ROLE_PRODUCT && role != ROLE_PART) || ends_name(grades, text, match)))
            PUSH(arena, kept, *match);
    }
    return kept;
}

bool family_is_within(const MaterialFamily *family, const MaterialFamily *wider)
{
    while (family && family != wider)
        family = family->parent;
    return family;
}

/* Of a family and a wider one, the list keeps the narrower. */
static void add_narrowest(Arena *arena, MaterialFamilies *families, const MaterialFamily *family)
{
    EACH(const MaterialFamily *, known, *families) {
        if (family_is_within(family, *known))
            *known = family;
        if (family_is_within(*known, family))
            return;
    }
    PUSH(arena, *families, family);
}

/* "Q235 镀锌" is galvanised steel. Named things narrow it before mere forms do, so 无缝管 wins over 管. */
static const MaterialFamily *narrowed(const MaterialFamily *family, Matches matches)
{
    for (PatternRole role = ROLE_MATERIAL; role <= ROLE_FORM; role++)
        EACH(const Match, match, matches)
            if (match->pattern->role == role && family_is_within(match->pattern->family, family) &&
                (role != ROLE_FORM || family->parent || match->pattern->family->parent == family))
                family = match->pattern->family;
    return family;
}

/* The lists of the reading lie in `arena`. */
static GradeReading read_name(Grades *grades, Arena *arena, const char *name)
{
    Arena *scratch = arena_new();
    const Bytes text = comparable(scratch, name);
    const Matches matches = matches_in(grades, scratch, text);
    GradeReading reading = {0};
    PatternRole deciding = ROLE_FORM;
    bool never = false, ends = false;
    EACH(const Match, match, matches) {
        deciding = match->pattern->role < deciding ? match->pattern->role : deciding;
        never = never || match->pattern->role == ROLE_NEVER;
    }
    MaterialFamilies named = {0};
    EACH(const Match, match, matches) {
        const Pattern *pattern = match->pattern;
        if (pattern->role == ROLE_ASIDE && pattern->family)
            add_narrowest(arena, &reading.asides, pattern->family);
        if (pattern->role == deciding && deciding != ROLE_FORM && !never) {
            add_narrowest(scratch, &named, pattern->family);
            ends = ends || ends_name(grades, text, match);
        }
    }
    EACH(const MaterialFamily *const, family, named)
        add_narrowest(arena, &reading.families, narrowed(*family, matches));
    reading.certain = reading.families.count == 1 && (deciding != ROLE_HINT || ends);
    arena_free(scratch);
    return reading;
}

GradeReading grades_read(Grades *grades, const char *name)
{
    return read_name(grades, grades->arena, name);
}

const MaterialFamily *grades_family(Grades *grades, const char *name)
{
    Arena *scratch = arena_new();
    const GradeReading reading = name ? read_name(grades, scratch, name) : (GradeReading){0};
    const MaterialFamily *family = reading.certain ? reading.families.items[0] : NULL;
    arena_free(scratch);
    return family;
}

bool grades_name_is(Grades *grades, const char *name, const MaterialFamily *family)
{
    return family && grades_family(grades, name) == family;
}
