#include "base/text_json.h"

#include "base/text.h"

json_t *text_json(const char *text)
{
    if (!text)
        return json_null();
    json_t *string = json_string(text);
    if (string)
        return string;
    Arena *scratch = arena_new();
    string = json_string(text_printable(scratch, text));
    arena_free(scratch);
    return string;
}
