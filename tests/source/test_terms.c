/* An entry of the catalogue marks each element, attribute or choice that it names, so that a workbook's user reads
 * the name of a sheet or a column in its place. src/base/term.h describes the marks. */
#include "support/support.h"

#include "base/resource.h"
#include "base/term.h"

#include <ctype.h>

static Map schema_names(Arena *arena)
{
    Map names = {0};
    const Schema schema = schema_build(arena, standards_dialects());
    EACH(const Element, element, schema) {
        map_add(arena, &names, element->spec.tag);
        EACH(const AttributeSpec, spec, element->attributes) {
            map_add(arena, &names, spec->name);
            const bool coded = spec->type == VALUE_CHOICE && !text_equal(spec->name, "version");
            const Strings codes = coded ? text_split(arena, spec->detail, ' ') : (Strings){0};
            EACH(const char *, code, codes)
                map_add(arena, &names, *code);
        }
    }
    return names;
}

static Arguments any_arguments(void)
{
    const Phrase a = plain("a");
    Phrase *items = NEW_ARRAY(fresh()->arena, Phrase, 10);
    for (size_t i = 0; i < 10; i++)
        items[i] = a;
    return (Arguments){items, 10};
}

/* The size of what is no prose here: a quotation, a command, or a word that is marked as no term. 0 for prose. */
static size_t verbatim_size(const char *at)
{
    static const char *const PAIRS[][2] = {{"\"", "\""}, {"“", "”"}, {"`", "`"}, {"{=", "}"}, {"{{", "}}"}};
    for (size_t i = 0; i < COUNT_OF(PAIRS); i++) {
        const char *end = text_starts(at, PAIRS[i][0]) ? strstr(at + strlen(PAIRS[i][0]), PAIRS[i][1]) : NULL;
        if (end)
            return (size_t)(end - at) + strlen(PAIRS[i][1]);
    }
    size_t size = 0;
    while ((text_starts(at, "cfpress") || text_starts(at, "--")) && at[size] && !(at[size] & 0x80))
        size++;
    return size;
}

static size_t latin_word_size(const char *at)
{
    size_t size = 0;
    while (isalnum((unsigned char)at[size]) || (at[size] && strchr("-_./:=", at[size])))
        size++;
    return size;
}

typedef struct {
    Map marked;
    Strings marked_in_order, bare;
} Names;

static Names names_in(Arena *arena, const Map *known, const char *pattern, Arguments arguments)
{
    Names names = {0};
    for (const char *at = pattern; at && *at;) {
        MessageTerm term;
        size_t size = term_read(arena, pattern, at, arguments, LANG_ZH, &term);
        if (size && text_starts(at, "{@") && map_add(arena, &names.marked, text_copy(arena, at, size)))
            PUSH(arena, names.marked_in_order, text_copy(arena, at, size));
        size = size ? size : verbatim_size(at);
        if (!size && (size = latin_word_size(at)) && map_get(known, text_copy(arena, at, size)))
            PUSH(arena, names.bare, text_copy(arena, at, size));
        at += size ? size : 1;
    }
    return names;
}

static void expect_known(Buffer *faults, const Map *known, const char *key, const char *mark)
{
    MessageTerm term;
    term_read(faults->arena, mark, mark, any_arguments(), LANG_ZH, &term);
    const char *const names[] = {term.element, term.attribute, term.kind == TERM_CHOICE ? term.value : NULL};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (names[i] && !text_equal(names[i], "a") && !map_get(known, names[i]))
            buffer_format(faults, "[%s] %s is not in the schema\n", key, mark);
}

/* In English a term looks like any other word. So bare words are sought in the Chinese, and the English must have
 * the same marks. */
static void check_patterns(Buffer *faults, const Map *known, const char *key, const char *chinese,
                           const char *english)
{
    const Arguments arguments = any_arguments();
    const Names zh = names_in(faults->arena, known, chinese, arguments);
    const Names en = names_in(faults->arena, known, english, arguments);
    EACH(const char *, name, zh.bare)
        buffer_format(faults, "[%s] write {@%s}, or {=%s} if it is no part of an inventory\n", key, *name, *name);
    EACH(const char *, mark, zh.marked_in_order) {
        expect_known(faults, known, key, *mark);
        if (!map_get(&en.marked, *mark))
            buffer_format(faults, "[%s] the English lacks %s\n", key, *mark);
    }
    EACH(const char *, mark, en.marked_in_order)
        if (!map_get(&zh.marked, *mark))
            buffer_format(faults, "[%s] the Chinese lacks %s\n", key, *mark);
}

/* The command line's help is never shown for a workbook. */
static bool is_help(const char *key)
{
    return text_among(format("%.*s", (int)strcspn(key, "."), key), "usage option manual about variable");
}

static const char *faults_in(const char *source)
{
    Buffer faults = {.arena = fresh()->arena};
    const Map known = schema_names(faults.arena);
    Catalogue catalogue = {0};
    assert_int_equal(catalogue_add(faults.arena, &catalogue, source), 0);
    const Strings keys = catalogue_keys_in(faults.arena, source);
    EACH(const char *, key, keys)
        for (int hint = 0; hint < 2 && !is_help(*key); hint++)
            check_patterns(&faults, &known, *key, catalogue_pattern(&catalogue, *key, hint, LANG_ZH),
                           catalogue_pattern(&catalogue, *key, hint, LANG_EN));
    return buffer_text(&faults);
}

static void no_entry_names_a_term_in_bare_text(void **state)
{
    Buffer faults = {.arena = fresh()->arena};
    for (const Resource *file = RESOURCES; file->path; file++)
        if (text_starts(file->path, CATALOGUE_FOLDER) || text_equal(file->path, CATALOGUE_PAGE_ADVICE))
            buffer_add(&faults, faults_in(file->data));
    EXPECT(!faults.size, "%s", buffer_text(&faults));
}

static void each_kind_of_slip_is_found(void **state)
{
    assert_string_equal(faults_in("[a]\nzh  请检查 net-mass\nen  check net-mass\n"
                                  "[b]\nzh  请检查 {@mass}\nen  check mass\n"
                                  "[c]\nzh  请写 {@mode=raod}\nen  write {@mode=raod}\n"
                                  "[d]\nzh  <use> 或 mass=\"1 kg\"、{=value}、urn:x\nen  <use> or mass=\"1 kg\"\n"),
                        "[a] write {@net-mass}, or {=net-mass} if it is no part of an inventory\n"
                        "[b] the English lacks {@mass}\n"
                        "[c] {@mode=raod} is not in the schema\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_entry_names_a_term_in_bare_text),
        cmocka_unit_test(each_kind_of_slip_is_found),
    };
    return RUN(tests);
}
