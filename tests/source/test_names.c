/* The compiler cannot check a name that stands in a string. This reads the source, follows each string that reaches
 * the catalogue or an inventory's node, through any chain of functions and macros, and looks it up. */
#include "support/support.h"

#include "study/definition/grammar.h"

#include <ctype.h>

typedef enum { NAME_NONE, NAME_KEY, NAME_GROUP, NAME_ATTRIBUTE, NAME_ELEMENT } NameKind;
enum { MOST_PARAMETERS = 12 };

/* A function or a macro, and which of its parameters are names. */
typedef struct {
    const char *name, *file;
    bool local;
    Strings parameters, body;
    NameKind kinds[MOST_PARAMETERS];
} Definition;

typedef struct {
    Arena *arena;
    LIST(Definition *) all;
    Map by_name;
    Schema schema;
    Strings keys, faults;
    size_t checked;
    bool learnt;
} Scan;

static bool is_word_letter(char c)
{
    return isalnum((unsigned char)c) || c == '_';
}

/* Words, strings and single marks. A preprocessor's line ends in the token "\n". */
static Strings tokens_of(Arena *arena, const char *text)
{
    Strings tokens = {0};
    bool directive = false;
    for (const char *at = text, *end; *at; at = end) {
        end = at + 1;
        if (text_starts(at, "/*") || text_starts(at, "//") || text_starts(at, "\\\n")) {
            end = at[1] == '*' ? strstr(at, "*/") + 2 : at[1] == '/' ? at + strcspn(at, "\n") : at + 2;
            continue;
        }
        if (isspace((unsigned char)*at) && !(directive && *at == '\n'))
            continue;
        directive = *at == '#' || (directive && *at != '\n');
        if (*at == '"' || *at == '\'') {
            while (*end != *at)
                end += *end == '\\' ? 2 : 1;
            end++;
        }
        while (is_word_letter(*at) && is_word_letter(*end))
            end++;
        PUSH(arena, tokens, text_copy(arena, at, (size_t)(end - at)));
    }
    return tokens;
}

static bool token_is(Strings tokens, size_t at, const char *text)
{
    return at < tokens.count && text_equal(tokens.items[at], text);
}

static int depth_change(const char *token)
{
    return (strchr("([{", *token) != NULL) - (strchr(")]}", *token) != NULL);
}

static size_t closing(Strings tokens, size_t open)
{
    int depth = 0;
    while (open < tokens.count && (depth += depth_change(tokens.items[open])) > 0)
        open++;
    return open;
}

static void define(Scan *scan, const char *file, Strings tokens, size_t name, size_t end, bool local)
{
    Definition *definition = NEW(scan->arena, Definition);
    const size_t close = closing(tokens, name + 1);
    *definition = (Definition){tokens.items[name], file, local, .body = {tokens.items + close, end - close}};
    for (size_t at = name + 2; at <= close; at++)
        if (token_is(tokens, at, "("))
            at = closing(tokens, at);
        else if (at == close || token_is(tokens, at, ","))
            PUSH(scan->arena, definition->parameters, tokens.items[at - 1]);
    PUSH(scan->arena, scan->all, definition);
    map_put(scan->arena, &scan->by_name, local ? format("%s %s", file, definition->name) : definition->name,
            definition);
}

static void read_source(Scan *scan, const char *file, const char *text)
{
    const Strings tokens = tokens_of(scan->arena, text);
    bool local = false;
    for (size_t at = 0; at < tokens.count; at++) {
        size_t end = at;
        if (token_is(tokens, at, "#")) {
            while (end < tokens.count && !token_is(tokens, end, "\n"))
                end++;
            if (token_is(tokens, at + 1, "define") && token_is(tokens, at + 3, "("))
                define(scan, file, tokens, at + 2, end, text_ends(file, ".c"));
        } else if (token_is(tokens, at + 1, "(") && token_is(tokens, closing(tokens, at + 1) + 1, "{")) {
            end = closing(tokens, closing(tokens, at + 1) + 1);
            define(scan, file, tokens, at, end, local);
        }
        local = end == at && !token_is(tokens, at, ";") && (local || token_is(tokens, at, "static"));
        at = end;
    }
}

static bool is_known(const Scan *scan, NameKind kind, const char *name)
{
    if (kind == NAME_KEY)
        return catalogue_find(fresh()->catalogue, name) != NULL;
    if (kind == NAME_GROUP) {
        EACH(const char *, key, scan->keys)
            if (text_starts(*key, name) && (*key)[strlen(name)] == '.')
                return true;
        return false;
    }
    EACH(const Element, element, scan->schema)
        if (kind == NAME_ELEMENT ? text_equal(element->spec.tag, name) : schema_attribute(element, name) != NULL)
            return true;
    return false;
}

/* The token is a whole argument, or a branch of one. A string is looked up; a parameter is a name from now on. */
static void follow(Scan *scan, Definition *caller, const char *token, NameKind kind)
{
    if (*token == '"') {
        const char *name = text_copy(scan->arena, token + 1, strlen(token) - 2);
        scan->checked++;
        if (!is_known(scan, kind, name))
            PUSH(scan->arena, scan->faults, format("%s: %s: %s", caller->file, caller->name, name));
    }
    for (size_t i = 0; i < caller->parameters.count && i < MOST_PARAMETERS; i++)
        if (text_equal(token, caller->parameters.items[i]) && !caller->kinds[i]) {
            caller->kinds[i] = kind;
            scan->learnt = true;
        }
}

static void follow_call(Scan *scan, Definition *caller, size_t open, const Definition *callee)
{
    const Strings body = caller->body;
    const size_t close = closing(body, open);
    for (size_t at = open + 1, argument = 0; at < close && argument < MOST_PARAMETERS; at++) {
        if (depth_change(body.items[at]) > 0)
            at = closing(body, at);
        else if (token_is(body, at, ","))
            argument++;
        else if (callee->kinds[argument] && strchr("(,?:", *body.items[at - 1]) &&
                 strchr("),:", *body.items[at + 1]))
            follow(scan, caller, body.items[at], callee->kinds[argument]);
    }
}

static void follow_calls(Scan *scan, Definition *caller)
{
    for (size_t at = 0; at + 1 < caller->body.count; at++) {
        if (!token_is(caller->body, at + 1, "("))
            continue;
        const char *name = caller->body.items[at];
        const Definition *callee = map_get(&scan->by_name, format("%s %s", caller->file, name));
        if (callee || (callee = map_get(&scan->by_name, name)))
            follow_call(scan, caller, at + 1, callee);
    }
}

/* The project's source, with `more` as one further file. */
static Scan checked_source(const char *more)
{
    static const struct {
        const char *function;
        size_t parameter;
        NameKind kind;
    } ROOTS[] = {{"message_of", 1, NAME_KEY},
                 {"word_in", 1, NAME_GROUP},
                 {"src/study/inventory/node.c find", 1, NAME_ATTRIBUTE},
                 {"node_is", 1, NAME_ELEMENT}};
    Scan scan = {.arena = fresh()->arena};
    scan.schema = schema_build(scan.arena, standards_dialects());
    const Schema grammar = grammar_schema(scan.arena); /* a definition is read as nodes too */
    EACH(const Element, element, grammar)
        PUSH(scan.arena, scan.schema, *element);
    scan.keys = text_split(scan.arena, succeed("sed -n 's/^\\[\\(.*\\)\\]$/\\1/p' templates/catalogue/*"), '\n');
    const Strings files = text_split(scan.arena, succeed("find src -name '*.[ch]' | sort"), '\n');
    EACH(const char *, file, files)
        if (**file)
            read_source(&scan, *file, read_text(*file));
    read_source(&scan, "more.c", more);
    for (size_t i = 0; i < COUNT_OF(ROOTS); i++) {
        Definition *root = map_get(&scan.by_name, ROOTS[i].function);
        EXPECT(root, "%s is gone", ROOTS[i].function);
        root->kinds[ROOTS[i].parameter] = ROOTS[i].kind;
    }
    do {
        scan.learnt = false;
        scan.checked = scan.faults.count = 0;
        EACH(Definition *, definition, scan.all)
            follow_calls(&scan, *definition);
    } while (scan.learnt);
    return scan;
}

static const char *faults_of(const Scan *scan)
{
    Buffer text = {.arena = scan->arena};
    EACH(const char *, fault, scan->faults)
        buffer_format(&text, "%s\n", *fault);
    return buffer_text(&text);
}

static void every_key_attribute_and_element_in_the_source_exists(void **state)
{
    const Scan scan = checked_source("");
    EXPECT(!scan.faults.count, "these names do not exist:\n%s", faults_of(&scan));
    assert_true(scan.checked > 1000);
}

static void a_typo_is_found_through_functions_and_macros(void **state)
{
    const Scan scan = checked_source(
        "static void complain(Context *cx, const char *what) { FAIL(cx, (Place){0, 0}, what, plain(\"x\")); }\n"
        "void f(void) { complain(cx, a ? \"not-pdf\" : \"not-pfd\"); node_flag(n, \"verifeid\"); node_has(n, \"mass\");\n"
        "    node_child(n, \"suplier\"); word_in(cx, \"stgae\", name); }");
    expect_holds(faults_of(&scan),
                 "more.c: f: not-pfd\nmore.c: f: verifeid\nmore.c: f: suplier\nmore.c: f: stgae\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_key_attribute_and_element_in_the_source_exists),
        cmocka_unit_test(a_typo_is_found_through_functions_and_macros),
    };
    return RUN(tests);
}
