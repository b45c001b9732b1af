#include "exchange/pact/choose.h"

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

/* Each as "name (id)", with the id of its product, or else its own. */
static Phrase choices(const Context *cx, Footprints footprints, bool by_product)
{
    enum { MOST_NAMED = 10 };
    Phrases names = {0};
    for (size_t i = 0; i < footprints.count && i < MOST_NAMED; i++) {
        const json_t *one = footprints.items[i];
        const char *id =
            by_product ? json_string_value(json_array_get(json_object_get(one, "productIds"), 0)) : NULL;
        PUSH(cx->arena, names,
             SAY(cx, "pact-choice", plain(supplier_text(cx->arena, string_in(one, "productNameCompany"))),
                 plain(supplier_text(cx->arena, id ? id : string_in(one, "id")))));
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
        FAIL(cx, (Place){0}, "pact-product-unknown", plain(product), choices(cx, all, true));
    else
        FAIL(cx, (Place){0}, "pact-several", count_phrase(arena, found.count), choices(cx, found, !product));
    return NULL;
}
