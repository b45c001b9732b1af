#include "report/compose/untranslated.h"

typedef struct {
    Context *cx;
    Arena *scratch;
    Map printed; /* each run of hanzi in the document */
    Map named;
} Search;

static bool is_hanzi(uint32_t c)
{
    return (c >= 0x3400 && c <= 0x9FFF) || (c >= 0x20000 && c <= 0x3FFFF);
}

/* The next run of hanzi, or NULL. Escaping for Markdown changes much else in a text, but never these. */
static const char *next_run(Arena *arena, const char **text)
{
    const char *start = NULL, *end = NULL;
    while (**text) {
        const char *here = *text;
        if (is_hanzi(text_next(text))) {
            start = start ? start : here;
            end = *text;
        } else if (start) {
            break;
        }
    }
    return start ? text_copy(arena, start, (size_t)(end - start)) : NULL;
}

static bool is_printed_in_chinese(Search *s, const char *text)
{
    bool any = false;
    for (const char *run = next_run(s->scratch, &text); run; run = next_run(s->scratch, &text)) {
        if (!map_get(&s->printed, run))
            return false;
        any = true;
    }
    return any;
}

static const char *opening(Arena *arena, const char *text)
{
    enum { MOST_LETTERS = 20 };
    const char *end = text;
    for (int i = 0; i < MOST_LETTERS && *end && *end != '\n'; i++)
        text_next(&end);
    return text_format(arena, "%.*s%s", (int)(end - text), text, *end ? "…" : "");
}

/* `attribute` is NULL for the text between the tags. */
static void check_text(Search *s, const Node *node, const char *attribute, const char *text)
{
    const char *twin = attribute ? text_format(s->scratch, "%s-en", attribute) : "en";
    if (!text || !schema_attribute(node->element, twin) || node_has(node, twin) ||
        !is_printed_in_chinese(s, text) ||
        !map_add(s->scratch, &s->named, text_format(s->scratch, "%s %s", twin, text)))
        return;
    WARN(s->cx, node->place, "untranslated", plain(opening(s->cx->arena, text)),
         plain(text_format(s->cx->arena, "%s", twin)));
    context_blame(s->cx, attribute);
}

static void check_node(Search *s, const Node *node)
{
    EACH(const Attribute, attribute, node->attributes)
        check_text(s, node, attribute->name, attribute->text);
    check_text(s, node, NULL, node->text);
    EACH_CHILD(child, node)
        check_node(s, child);
}

void untranslated_warn(Context *cx, const Node *root, const char *document)
{
    Search s = {.cx = cx, .scratch = arena_new()};
    bool any = false;
    for (const char *run = next_run(s.scratch, &document); run; run = next_run(s.scratch, &document))
        any = map_add(s.scratch, &s.printed, run) || any;
    if (any)
        check_node(&s, root);
    arena_free(s.scratch);
}
