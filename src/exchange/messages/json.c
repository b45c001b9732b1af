#include "exchange/messages/json.h"

#include "base/text_json.h"
#include "exchange/results/result.h"
#include "exchange/workbook/glossary.h"

static int append(const char *bytes, size_t size, void *buffer)
{
    buffer_append(buffer, bytes, size);
    return 0;
}

const char *json_text(Arena *arena, json_t *value)
{
    Buffer text = {.arena = arena};
    json_dump_callback(value, append, &text, JSON_INDENT(2));
    buffer_add_char(&text, '\n');
    json_decref(value);
    return buffer_text(&text);
}

static void point_into_family(const Context *cx, json_t *array)
{
    for (size_t i = 0; cx->origins && i < json_array_size(array); i++) {
        json_t *line = json_object_get(json_array_get(array, i), "line");
        if (json_is_integer(line))
            json_integer_set(
                line,
                (json_int_t)context_origin(cx, (Place){cx->origins->file, (size_t)json_integer_value(line)}).line);
    }
}

void json_add_cells(const Context *cx, json_t *array)
{
    point_into_family(cx, array);
    for (size_t i = 0; cx->cells && i < json_array_size(array); i++) {
        json_t *object = json_array_get(array, i);
        const Spot *spot =
            cell_map_find(cx->cells, cx->cells->file, (size_t)json_integer_value(json_object_get(object, "line")));
        if (spot)
            json_object_set_new(object, "cell", json_string(spot_name(cx->arena, spot, NULL)));
    }
}

void json_place_findings(const Context *cx, const Assessment *assessment, Lang lang, json_t *array)
{
    json_add_cells(cx, array);
    for (size_t i = 0; (cx->cells || cx->catalogue->for_page) && i < assessment->findings.count; i++) {
        const Finding *finding = &assessment->findings.items[i];
        const Message message = glossary_explain(
            cx, &(Diagnostic){.place = context_origin(cx, finding->place), .message = finding->message});
        json_object_set_new(json_array_get(array, i), "message", text_json(message.text.in[lang]));
        json_object_set_new(json_array_get(array, i), "hint", text_json(message.hint.in[lang]));
    }
}
