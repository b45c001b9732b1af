#include "app/identity.h"

#include "app/convert.h"
#include "base/sniff.h"
#include "base/text_json.h"
#include "exchange/messages/messages.h"
#include "exchange/workbook/import.h"
#include "study/inventory/paths.h"
#include "study/inventory/xml.h"

#include <string.h>

/* The attributes that name a file. */
#define FILE_ATTRIBUTES "image logo report"

static void add_name(Arena *arena, json_t *list, const Node *node, const char *attribute)
{
    const char *name = node_code(node, attribute);
    if (name && *name)
        json_array_append_new(list, text_json(text_key_lower(arena, name)));
}

static json_t *identity_json(Arena *arena, const Node *root)
{
    json_t *producer = json_array(), *product = json_array(), *models = json_array(), *numbers = json_array();
    add_name(arena, producer, node_child(root, "producer"), "name");
    add_name(arena, product, node_child(root, "product"), "name");
    add_name(arena, models, node_child(root, "product"), "model");
    add_name(arena, numbers, node_child(root, "report"), "number");
    EACH_CHILD(model, node_child(root, "models")) {
        add_name(arena, models, model, "name");
        add_name(arena, numbers, model, "number");
    }
    return json_pack("{so so so so}", "producer", producer, "product", product, "models", models, "numbers",
                     numbers);
}

/* The file's elements, unchecked, so that a faulty study is known too. NULL where they cannot be read. */
static const Node *tree_of(Context *cx, const InputFile *input)
{
    if (sniff_is_package(input->bytes))
        return workbook_tree(cx, input->name, input->bytes, app_standards(cx));
    const Node *root = xml_parse(cx, input->name, input->bytes);
    return node_is(root, "inventory") ? root : NULL;
}

json_t *app_identity(Context *cx, const InputFile *input, Lang lang)
{
    const Node *root = tree_of(cx, input);
    const bool is_inventory = root || (!sniff_is_package(input->bytes) && strstr(input->bytes.data, "<inventory"));
    return json_pack("{sb so so}", "is_inventory", is_inventory, "identity",
                     root ? identity_json(cx->arena, root) : json_null(), "diagnostics",
                     is_inventory ? json_array() : messages_json(messages_of_context(cx, lang)));
}

static void mark_named(Arena *arena, const NamedFiles *files, const Node *node, Map *named)
{
    EACH(const Attribute, attribute, node->attributes) {
        const bool is_set = node_is(node, "set") && text_equal(attribute->name, "value");
        const char *meaning = is_set ? node_written(node, "attribute") : attribute->name;
        const Member *file = meaning && text_among(meaning, FILE_ATTRIBUTES)
                                 ? named_files_member(arena, files, attribute->text)
                                 : NULL;
        if (file)
            map_add(arena, named, file->name);
    }
    EACH_CHILD(child, node)
        mark_named(arena, files, child, named);
}

json_t *app_unused_files(const Context *cx, const InputFile *input)
{
    json_t *unused = json_array();
    if (!input->files.bundle.count)
        return unused;
    Context own = {.arena = arena_new(), .catalogue = cx->catalogue};
    const Node *root = tree_of(&own, input);
    Map named = {0};
    if (root)
        mark_named(own.arena, &input->files, root, &named);
    EACH(const Member, file, input->files.bundle)
        if (root && !map_get(&named, file->name))
            json_array_append_new(unused, text_json(file->name));
    arena_free(own.arena);
    return unused;
}
