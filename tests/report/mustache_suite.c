/* Runs files of the Mustache specification's tests, which are not kept in this project: mustache_suite FILE... */
#include "support/support.h"

#include <jansson.h>

static const Data *data_of(Arena *arena, json_t *json)
{
    if (json_is_string(json))
        return data_text(arena, plain(json_string_value(json)));
    if (json_is_number(json))
        return data_text(arena, plain(text_format(arena, "%g", json_number_value(json))));
    if (json_is_boolean(json) || json_is_null(json))
        return json_is_null(json) ? data_text(arena, plain(NULL)) : data_flag(json_is_true(json));
    Data *data = json_is_array(json) ? data_list(arena) : data_map(arena);
    const char *key;
    json_t *value;
    size_t i;
    json_array_foreach(json, i, value) data_add(data, data_of(arena, value));
    json_object_foreach(json, key, value) data_set(data, key, data_of(arena, value));
    return data;
}

static void escape_html(Buffer *out, const char *text)
{
    for (; *text; text++) {
        if (strchr("&<>\"", *text))
            buffer_add(out, *text == '&' ? "&amp;" : *text == '<' ? "&lt;" : *text == '>' ? "&gt;" : "&quot;");
        else
            buffer_add_char(out, *text);
    }
}

static TemplateSource find_partial(Context *cx, const void *partials, Lang lang, const char *name)
{
    return (TemplateSource){name, json_string_value(json_object_get(partials, name))};
}

static bool passes(json_t *test)
{
    Context *cx = fresh();
    const MustacheOptions options = {.escape = escape_html,
                                     .absent = "",
                                     .find_partial = find_partial,
                                     .templates = json_object_get(test, "partials")};
    const TemplateSource source = {"template", json_string_value(json_object_get(test, "template"))};
    const char *got = mustache_render(cx, source, data_of(cx->arena, json_object_get(test, "data")), &options);
    return text_equal(got, json_string_value(json_object_get(test, "expected")));
}

int main(int argc, char **argv)
{
    size_t passed = 0, failed = 0;
    for (int file = 1; file < argc; file++) {
        json_t *suite = json_load_file(argv[file], 0, NULL), *test;
        size_t i;
        failed += !suite;
        json_array_foreach(json_object_get(suite, "tests"), i, test)
        {
            const bool good = passes(test);
            if (!good)
                printf("%s: %s\n", argv[file], json_string_value(json_object_get(test, "name")));
            *(good ? &passed : &failed) += 1;
        }
        json_decref(suite);
    }
    teardown(NULL);
    printf("mustache: %zu passed, %zu failed\n", passed, failed);
    return failed || !passed;
}
