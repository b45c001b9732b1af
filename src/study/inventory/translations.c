#include "study/inventory/translations.h"

#include "study/inventory/edit.h"

bool translation_is_hanzi(uint32_t c)
{
    return (c >= 0x3400 && c <= 0x9FFF) || (c >= 0x20000 && c <= 0x3FFFF);
}

static bool has_hanzi(const char *text)
{
    while (text && *text)
        if (translation_is_hanzi(text_next(&text)))
            return true;
    return false;
}

/* NULL where the attribute has no English twin. */
static const char *twin_of(const Element *element, const char *attribute)
{
    const AttributeSpec *spec = schema_attribute(element, attribute);
    return spec && spec->type == VALUE_TEXT ? spec[1].name : NULL; /* the schema puts a twin after its text */
}

static bool sets_a_text(const Schema *schema, const Node *change)
{
    const char *attribute = node_is(change, "set") ? node_code(change, "attribute") : NULL;
    EACH(const Element, element, *schema)
        if (attribute && twin_of(element, attribute))
            return true;
    return false;
}

static const char *written(const Node *node, const char *name)
{
    EACH(const Attribute, attribute, node->attributes)
        if (text_equal(attribute->name, name) && *attribute->text)
            return attribute->text;
    return NULL;
}

static void add_texts_of(Arena *arena, const Schema *schema, const Node *node, TextPlaces *places)
{
    const Element *element = node->element ? node->element : schema_element(schema, node->tag);
    if (!element)
        return;
    EACH(const Attribute, attribute, node->attributes) {
        if (!has_hanzi(attribute->text))
            continue;
        const char *twin = twin_of(element, attribute->name);
        if (twin || (text_equal(attribute->name, "value") && sets_a_text(schema, node)))
            PUSH(arena, *places,
                 (TextPlace){node, attribute->name, twin, attribute->text, twin ? written(node, twin) : NULL});
    }
    if (element->spec.traits & ELEMENT_TEXT && has_hanzi(node->text))
        PUSH(arena, *places, (TextPlace){node, NULL, "en", node->text, written(node, "en")});
}

static void collect(Arena *arena, const Schema *schema, const Node *node, TextPlaces *places)
{
    add_texts_of(arena, schema, node, places);
    EACH_CHILD(child, node)
        collect(arena, schema, child, places);
}

TextPlaces texts_in_chinese(Arena *arena, const Schema *schema, const Node *root)
{
    TextPlaces places = {0};
    collect(arena, schema, root, &places);
    return places;
}

const char *translation_key(Arena *arena, const char *text)
{
    return text_key(arena, text);
}

/* Of several rows for one text, the first that has English counts. */
Map translations_by_key(Arena *arena, const Node *root)
{
    Map rows = {0};
    const Node *table = node_child(root, "translations");
    for (Node *row = table ? table->first_child : NULL; row; row = row->next) {
        const char *key = written(row, "zh") ? translation_key(arena, written(row, "zh")) : NULL;
        const Node *known = key ? map_get(&rows, key) : NULL;
        if (key && !(known && written(known, "en")))
            map_put(arena, &rows, key, row);
    }
    return rows;
}

static void refuse_contradictions(Context *cx, const Node *table, const Map *rows)
{
    EACH_CHILD(row, table) {
        const char *text = written(row, "zh"), *english = written(row, "en");
        const Node *first = text && english ? map_get(rows, translation_key(cx->arena, text)) : NULL;
        if (first && !text_equal(written(first, "en"), english))
            FAIL(cx, row->place, "translated-twice", plain(text), plain(written(first, "en")), plain(english));
    }
}

static void give_english(Arena *arena, const Schema *schema, const Map *rows, Node *node)
{
    TextPlaces places = {0};
    add_texts_of(arena, schema, node, &places);
    EACH(const TextPlace, place, places) {
        const Node *row =
            place->twin && !place->english ? map_get(rows, translation_key(arena, place->text)) : NULL;
        if (row && written(row, "en"))
            PUSH(arena, node->derived, (Attribute){.name = place->twin, .text = written(row, "en")});
    }
    for (Node *child = node->first_child; child; child = child->next)
        give_english(arena, schema, rows, child);
}

void translations_apply(Context *cx, const Schema *schema, Node *root)
{
    const Map rows = translations_by_key(cx->arena, root);
    refuse_contradictions(cx, node_child(root, "translations"), &rows);
    if (rows.count)
        give_english(cx->arena, schema, &rows, root);
}

void translations_drop_unused(Arena *arena, const Schema *schema, Node *root)
{
    if (!node_child(root, "translations"))
        return;
    Map used = {0};
    const TextPlaces places = texts_in_chinese(arena, schema, root);
    EACH(const TextPlace, place, places)
        map_add(arena, &used, translation_key(arena, place->text));
    Node *table = edit_child(arena, root, "translations", root->place);
    for (Node **link = &table->first_child; *link;) {
        const char *text = written(*link, "zh");
        if (text && map_get(&used, translation_key(arena, text)))
            link = &(*link)->next;
        else
            *link = (*link)->next;
    }
    if (!table->first_child)
        edit_remove(table);
}
