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

enum { MOST_EXAMPLES = 3 };

static void warn_of_many(Context *cx, const Node *root, TextPlaces places)
{
    Phrases examples = {0};
    for (size_t i = 0; i < MOST_EXAMPLES; i++)
        PUSH(cx->arena, examples, SAY(cx, "gloss.name", plain(opening(cx->arena, places.items[i].text))));
    WARN(cx, ((Place){root->place.file, 0}), "untranslated-many", count_phrase(cx->arena, places.count),
         word_list(cx, examples));
}

/* Gathers the texts of a review's summary that the reviewer typed. Its other texts come from the study. */
static void gather_typed(Search *s, json_t *value, bool typed, Phrases *found)
{
    static const char TYPED[] =
        "body reviewers independent_reviewer decided_by place remarks reason evidence text response";
    if (typed && json_is_string(value) && is_printed_in_chinese(s, json_string_value(value)))
        phrases_add_once(s->scratch, found, plain(json_string_value(value)));
    for (size_t i = 0; i < json_array_size(value); i++)
        gather_typed(s, json_array_get(value, i), typed, found);
    for (void *at = json_object_iter(value); at; at = json_object_iter_next(value, at))
        gather_typed(s, json_object_iter_value(at), text_among(json_object_iter_key(at), TYPED), found);
}

static void warn_of_review(Context *cx, Search *s, const json_t *review)
{
    Phrases found = {0}, examples = {0};
    json_t *copy = json_deep_copy(review); /* jansson cannot walk an object that is const */
    gather_typed(s, copy, false, &found);
    for (size_t i = 0; i < found.count && i < MOST_EXAMPLES; i++)
        PUSH(cx->arena, examples, SAY(cx, "gloss.name", plain(opening(cx->arena, found.items[i].in[LANG_EN]))));
    if (found.count)
        WARN(cx, (Place){0}, "untranslated-review", count_phrase(cx->arena, found.count), word_list(cx, examples));
    json_decref(copy);
}

void untranslated_warn(Context *cx, const Node *root, const json_t *review, const char *document)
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
    if (any && review)
        warn_of_review(cx, &s, review);
    arena_free(s.scratch);
}
