/* Shared code asks a definition what an attribute means, and names none that a standard adds. */
#include "support/support.h"

/* These are the language's own: docs/extending.md says which step or rule reads each, under any standard. */
#define OF_THE_LANGUAGE "service service-unit service-name scheme rules"

/* The same word for another thing. */
static const struct {
    const char *word, *files;
} HOMONYMS[] = {
    {"backup", "src/cli/"},                        /* a command */
    {"recycling", "src/study/definition/grammar"}, /* a flow */
    {"recycling", "src/study/footprint/ledger.c"},
    {"category", "src/report/view/view_lines.c"},   /* a column */
    {"category", "src/study/compare/comparison.c"}, /* a condition of comparing */
};

static bool is_shared(const Schema *shared, const char *name)
{
    EACH(const Element, element, *shared)
        if (text_equal(element->spec.tag, name) || schema_attribute(element, name))
            return true;
    return text_among(name, OF_THE_LANGUAGE);
}

static Map own_names(Arena *arena)
{
    const Schema shared = schema_build(arena, (Dialects){0}), all = schema_build(arena, standards_dialects());
    Map names = {0};
    EACH(const Element, element, all) {
        if (!is_shared(&shared, element->spec.tag))
            map_add(arena, &names, element->spec.tag);
        EACH(const AttributeSpec, spec, element->attributes)
            if (!is_shared(&shared, spec->name))
                map_add(arena, &names, spec->name);
    }
    return names;
}

static bool is_homonym(const char *word, const char *file)
{
    for (size_t i = 0; i < COUNT_OF(HOMONYMS); i++)
        if (text_equal(HOMONYMS[i].word, word) && text_starts(file, HOMONYMS[i].files))
            return true;
    return false;
}

/* Each of the standards' own names that is a word of a string, as "FILE:LINE: NAME". */
static const char *own_names_in(const char *folders)
{
    Arena *arena = fresh()->arena;
    const Map own = own_names(arena);
    const Strings strings = text_split(
        arena,
        succeed("grep -rnoE --include='*.[ch]' --exclude-dir=standards '\"([^\"\\\\]|\\\\.)*\"' %s", folders),
        '\n');
    Buffer found = {.arena = arena};
    EACH(const char *, line, strings) {
        const char *quote = strchr(*line, '"');
        const Strings words =
            quote ? text_split(arena, text_copy(arena, quote + 1, strlen(quote) - 2), ' ') : (Strings){0};
        EACH(const char *, word, words)
            if (map_get(&own, *word) && !is_homonym(*word, *line))
                buffer_format(&found, "%.*s %s\n", (int)(quote - *line), *line, *word);
    }
    return buffer_text(&found);
}

static void shared_code_names_no_element_or_attribute_of_one_standard(void **state)
{
    const char *found = own_names_in("src");
    EXPECT(!*found, "give these a trait in the definition, and ask for that:\n%s", found);
}

static void a_name_is_found_alone_and_in_a_list(void **state)
{
    write_scratch("more.c",
                  "node_has(n, \"green\");\ntext_among(tag, \"material loop\");\nword(cx, \"amount\");\n");
    const char *found = own_names_in(scratch(""));
    expect_holds(found, "more.c:1: green\n");
    expect_holds(found, "more.c:2: loop\n");
    expect_lacks(found, "more.c:3");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(shared_code_names_no_element_or_attribute_of_one_standard),
        cmocka_unit_test(a_name_is_found_alone_and_in_a_list),
    };
    return RUN(tests);
}
