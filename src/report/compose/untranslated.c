#include "report/compose/untranslated.h"

#include "study/inventory/translations.h"

typedef struct {
    Arena *scratch;
    Map printed; /* each run of hanzi in the document */
} Search;

/* The next run of hanzi, or NULL. Escaping for Markdown changes much else in a text, but never these. */
static const char *next_run(Arena *arena, const char **text)
{
    const char *start = NULL, *end = NULL;
    while (**text) {
        const char *here = *text;
        if (translation_is_hanzi(text_next(text))) {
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

/* The first place of each text that the document prints for want of English. */
static TextPlaces printed_in_chinese(Search *s, const Node *root)
{
    const TextPlaces all = texts_in_chinese(s->scratch, root->element->every, root);
    TextPlaces found = {0};
    Map seen = {0};
    EACH(const TextPlace, place, all)
        if (place->twin && place->node->element && !node_has(place->node, place->twin) &&
            is_printed_in_chinese(s, place->text) &&
            map_add(s->scratch, &seen, translation_key(s->scratch, place->text)))
            PUSH(s->scratch, found, *place);
    return found;
}

/* A text that the table of translations lists is pointed to there. */
static void warn_of_one(Context *cx, const Map *rows, const TextPlace *place)
{
    const Node *row = map_get(rows, translation_key(cx->arena, place->text));
    WARN(cx, (row ? row : place->node)->place, "untranslated", plain(opening(cx->arena, place->text)),
         plain(row ? "en" : place->twin));
    context_blame(cx, row ? "en" : place->attribute);
}

static void warn_of_many(Context *cx, const Node *root, TextPlaces places)
{
    enum { EXAMPLES = 3 };
    Phrases examples = {0};
    for (size_t i = 0; i < EXAMPLES; i++)
        PUSH(cx->arena, examples, SAY(cx, "gloss.name", plain(opening(cx->arena, places.items[i].text))));
    WARN(cx, ((Place){root->place.file, 0}), "untranslated-many", count_phrase(cx->arena, places.count),
         word_list(cx, examples));
}

void untranslated_warn(Context *cx, const Node *root, const char *document)
{
    enum { MOST_SEPARATE = 5 };
    Search s = {.scratch = arena_new()};
    bool any = false;
    for (const char *run = next_run(s.scratch, &document); run; run = next_run(s.scratch, &document))
        any = map_add(s.scratch, &s.printed, run) || any;
    const TextPlaces places = any ? printed_in_chinese(&s, root) : (TextPlaces){0};
    const Map rows = translations_by_key(s.scratch, root);
    if (places.count > MOST_SEPARATE)
        warn_of_many(cx, root, places);
    else
        EACH(const TextPlace, place, places)
            warn_of_one(cx, &rows, place);
    arena_free(s.scratch);
}
