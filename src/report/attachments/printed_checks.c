#include "report/attachments/printed_checks.h"

#include "base/data_json.h"
#include "exchange/results/result.h"

/* Every name at the view's top level whose value the rules decide. */
static const char *const RULED[] = {"draft",           "error_count",      "warning_count", "findings",
                                    "notes",           "conformance",      "not_met_count", "not_followed_count",
                                    "by_person_count", "departed_clauses", "internal_only", "advice"};

json_t *printed_checks_json(const Data *view, const json_t *review, Lang lang)
{
    json_t *checks = json_object();
    for (size_t i = 0; i < COUNT_OF(RULED); i++)
        if (data_get(view, RULED[i]))
            json_object_set_new(checks, RULED[i], data_json(data_get(view, RULED[i]), lang));
    if (review)
        json_object_set_new(checks, PRINTED_POINTS, json_deep_copy(json_object_get(review, "points")));
    return checks;
}

json_t *printed_checks_without_doubts(json_t *checks, size_t decisive)
{
    json_t *rest = json_deep_copy(checks), *findings = json_object_get(rest, "findings");
    json_decref(checks);
    json_object_del(rest, "notes");
    json_object_del(rest, "warning_count");
    while (json_array_size(findings) > decisive)
        json_array_remove(findings, json_array_size(findings) - 1);
    return rest;
}

static const Data *data_of(Arena *arena, json_t *value)
{
    if (json_is_boolean(value))
        return data_flag(json_is_true(value));
    if (!json_is_array(value) && !json_is_object(value))
        return data_text(arena, plain(json_string_value(value)));
    Data *all = json_is_array(value) ? data_list(arena) : data_map(arena);
    for (size_t i = 0; i < json_array_size(value); i++)
        data_add(all, data_of(arena, json_array_get(value, i)));
    const char *key;
    json_t *member;
    json_object_foreach(value, key, member) data_set(all, key, data_of(arena, member));
    return all;
}

void printed_checks_restore(Data *view, const json_t *checks)
{
    for (size_t i = 0; i < COUNT_OF(RULED); i++)
        data_set(view, RULED[i], data_of(view->arena, json_object_get(checks, RULED[i])));
}
