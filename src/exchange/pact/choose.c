#include "exchange/pact/choose.h"

#include "exchange/pact/moments.h"
#include "study/footprint/supplier_document.h"

typedef LIST(const json_t *) Footprints;

static const char *string_in(const json_t *object, const char *key)
{
    return json_string_value(json_object_get(object, key));
}

/* The API wraps them in `data`, and an event in `data.pfs`. */
static Footprints footprints_in(Arena *arena, const json_t *file)
{
    const json_t *data = json_object_get(file, "data") ? json_object_get(file, "data") : file;
    data = json_object_get(data, "pfs") ? json_object_get(data, "pfs") : data;
    Footprints all = {0};
    for (size_t i = 0; i < (json_is_array(data) ? json_array_size(data) : 1); i++) {
        const json_t *one = json_is_array(data) ? json_array_get(data, i) : data;
        if (string_in(one, "specVersion") && json_is_object(json_object_get(one, "pcf")))
            PUSH(arena, all, one);
    }
    return all;
}

static bool is_of_product(Arena *arena, const json_t *footprint, const char *key)
{
    const json_t *ids = json_object_get(footprint, "productIds");
    Strings names = {0};
    PUSH(arena, names, string_in(footprint, "id"));
    PUSH(arena, names, string_in(footprint, "productNameCompany"));
    for (size_t i = 0; i < json_array_size(ids); i++)
        PUSH(arena, names, json_string_value(json_array_get(ids, i)));
    EACH(const char *, name, names)
        if (*name && text_equal(text_key_lower(arena, *name), key))
            return true;
    return false;
}

/* The footprint's own id, with the end of its period, by which a supplier's years are told apart. */
static Phrase id_with_period(const Context *cx, const json_t *footprint)
{
    const Phrase id = plain(supplier_text(cx->arena, string_in(footprint, "id")));
    Date last;
    return moment_day(cx->arena, string_in(json_object_get(footprint, "pcf"), "referencePeriodEnd"), true, &last)
               ? SAY(cx, "pact-choice-of-period", id, date_phrase(cx->arena, last))
               : id;
}

/* The id of the footprint's product, if no other footprint is of that product. Else its own. */
static Phrase id_to_pick(const Context *cx, Footprints footprints, const json_t *footprint)
{
    const char *product = json_string_value(json_array_get(json_object_get(footprint, "productIds"), 0));
    const char *key = product ? text_key_lower(cx->arena, product) : NULL;
    size_t alike = 0;
    EACH(const json_t *const, other, footprints)
        alike += key && is_of_product(cx->arena, *other, key);
    return alike == 1 ? plain(supplier_text(cx->arena, product)) : id_with_period(cx, footprint);
}

/* Each as "name (id)". */
static Phrase choices(const Context *cx, Footprints footprints)
{
    enum { MOST_NAMED = 10 };
    Phrases names = {0};
    for (size_t i = 0; i < footprints.count && i < MOST_NAMED; i++) {
        const json_t *one = footprints.items[i];
        PUSH(cx->arena, names,
             SAY(cx, "pact-choice", plain(supplier_text(cx->arena, string_in(one, "productNameCompany"))),
                 id_to_pick(cx, footprints, one)));
    }
    if (footprints.count > MOST_NAMED)
        PUSH(cx->arena, names, plain("…"));
    return word_list(cx, names);
}

const json_t *pact_choose(Context *cx, const json_t *file, const char *product)
{
    Arena *arena = cx->arena;
    const Footprints all = footprints_in(arena, file);
    const char *key = product ? text_key_lower(arena, product) : NULL;
    Footprints named = {0}, active = {0};
    EACH(const json_t *const, one, all) {
        if (key && !is_of_product(arena, *one, key))
            continue;
        PUSH(arena, named, *one);
        if (key && text_equal(string_in(*one, "status"), "Active"))
            PUSH(arena, active, *one);
    }
    const Footprints found = active.count ? active : named;
    if (found.count == 1)
        return found.items[0];
    if (!all.count)
        context_fail(cx, (Place){0}, "supplier-file-unknown");
    else if (!found.count)
        FAIL(cx, (Place){0}, "pact-product-unknown", plain(product), choices(cx, all));
    else
        FAIL(cx, (Place){0}, "pact-several", count_phrase(arena, found.count), choices(cx, found));
    return NULL;
}
