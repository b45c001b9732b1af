/* Names for the rows of a chart, of which no two may be the same. */
#include "report/view/view_parts.h"

static const char *key_of(Arena *arena, const Data *row, Lang lang)
{
    const Data *stage = data_get(row, "stage");
    return text_format(arena, "%d\n%s\n%s", (int)lang, data_get(row, "name")->text.in[lang],
                       stage ? stage->text.in[lang] : "");
}

/* For each row, whether another reads the same in some language. */
static const bool *find_namesakes(Arena *arena, const Labels *labels)
{
    bool *repeated = NEW_ARRAY(arena, bool, labels->count);
    Map first = {0};
    for (size_t i = 0; i < labels->count; i++)
        for (Lang lang = 0; lang < LANG_COUNT; lang++) {
            const char *key = key_of(arena, labels->items[i].row, lang);
            bool *earlier = map_get(&first, key);
            if (earlier)
                *earlier = repeated[i] = true;
            else
                map_put(arena, &first, key, &repeated[i]);
        }
    return repeated;
}

static void add_detail(const Viewer *v, Data *row, Phrase detail)
{
    if (phrase_given(detail))
        data_set_text(row, "name", SAY(v->cx, "with-detail", data_get(row, "name")->text, detail));
}

void view_tell_apart(const Viewer *v, const Labels *labels)
{
    const bool *repeated = find_namesakes(v->arena, labels);
    for (size_t i = 0; i < labels->count; i++)
        if (repeated[i])
            add_detail(v, labels->items[i].row, labels->items[i].detail);
    repeated = find_namesakes(v->arena, labels);
    for (size_t i = 0, number = 0; i < labels->count; i++)
        if (repeated[i])
            add_detail(v, labels->items[i].row, count_phrase(v->arena, ++number));
}

Phrase view_source_detail(const Viewer *v, const Source *source)
{
    static const char *const TELLING[] = {"part", "model", "treatment", "vehicle"};
    for (size_t i = 0; i < COUNT_OF(TELLING); i++)
        if (node_has(source->node, TELLING[i]))
            return node_text(source->node, TELLING[i]);
    return stage_name(v->cx, v->ledger, source->stage);
}
