#include "app/import_bill.h"

#include "app/family.h"
#include "app/output.h"
#include "base/decimal.h"
#include "base/file.h"
#include "base/sniff.h"
#include "base/suggest.h"
#include "exchange/bill/earlier.h"
#include "exchange/bill/marks.h"
#include "exchange/bill/suppliers.h"
#include "exchange/workbook/export.h"
#include "exchange/workbook/glossary.h"
#include "exchange/workbook/import.h"
#include "study/inventory/edit.h"
#include "study/inventory/tidy.h"

#include <string.h>

bool app_bill_output(Context *cx, const char *given, bool *force, BillRequest *request)
{
    const bool in_place = !given || file_same(given, request->into->name);
    const bool workbook =
        in_place ? sniff_is_package(request->into->bytes) : text_ends(text_lower(cx->arena, given), ".xlsx");
    request->format = workbook ? FORMAT_WORKBOOK : FORMAT_XML;
    request->output =
        in_place ? request->into->name : app_converted_path(cx, request->bill->name, given, request->format);
    if (in_place && workbook && !*force)
        context_fail(cx, (Place){request->into->name, 0}, "into-workbook");
    *force = *force || in_place;
    return !cx->errors;
}

bool app_read_choices(Context *cx, const char *path, const BillRequest *request, InputFile *choices)
{
    const char *others[] = {request->bill->name, request->into->name, request->output};
    for (size_t i = 0; i < COUNT_OF(others); i++)
        if (text_equal(path_canonical(cx->arena, path), path_canonical(cx->arena, others[i])))
            context_fail(cx, (Place){path, 0}, "output-is-input");
    *choices = input_at(cx->arena, path, bytes_of(""));
    return !cx->errors && (!file_exists(path) || input_read(cx, path, choices));
}

/* Answers about single cells belong to this bill alone. */
static void remember_headings(Arena *arena, const Bill *bill, Choices *choices)
{
    EACH(const BillColumn, column, bill->columns)
        if (column->mapped && *column->heading != '#')
            choices_put(arena, choices,
                        (Choice){.kind = CHOICE_HEADING,
                                 .key = column->heading,
                                 .value = column->unit ? text_format(arena, "%s/%s", column->field, column->unit)
                                                       : column->field});
}

/* A workbook stays in its own language. */
static Lang lang_of(const Context *cx, const BillRequest *request, const Inventory *inventory)
{
    const Place place = inventory->root->place;
    return request->lang_given || !cell_map_find(cx->cells, place.file, place.line)
               ? request->lang
               : glossary_lang(cx->cells->glossary);
}

static Strings vehicle_names(Arena *arena, const Library *library)
{
    Strings names = {0};
    const FactorIndex *const levels[] = {&library->folders, &library->builtin};
    for (size_t i = 0; i < COUNT_OF(levels); i++)
        EACH(const Factor *const, factor, levels[i]->all)
            for (Lang lang = 0; lang < LANG_COUNT && (*factor)->kind == KIND_TRANSPORT; lang++)
                if ((*factor)->name.in[lang])
                    PUSH(arena, names, (*factor)->name.in[lang]);
    return names;
}

static Phrase leg_hint(const Context *cx, const Node *leg, Strings vehicles)
{
    enum { MOST = 3 };
    const char *vehicle = node_code(leg, "vehicle");
    const Strings near = vehicle ? suggest_near(cx->arena, vehicle, vehicles, MOST) : (Strings){0};
    Phrases names = {0};
    EACH(const char *, name, near)
        PUSH(cx->arena, names, plain(*name));
    return near.count ? SAY(cx, "likely-factors", word_list(cx, names)) : word(cx, "factor-search");
}

static Phrase grade_hint(const BillResult *result, const GradeGroup *group, const Node *node)
{
    const Context *cx = &result->about_merged;
    const Phrase found = group ? candidates_hint(result->finder, &group->candidates) : plain(NULL);
    if (node_is(node, "component") && !node_has(node, "mass"))
        return phrase_given(found) ? SAY(cx, "bill-component-hint", found) : word(cx, "component-needs");
    return phrase_or(found, word(cx, "factor-search"));
}

static bool is_raw_material(const Node *node)
{
    while (node && !node_is(node, "raw-materials"))
        node = node->parent;
    return node != NULL;
}

static Phrase part_title(const Context *cx, const Node *line)
{
    const ImportMarks marks = marks_read(cx->arena, line);
    const char *name = marks_exist(&marks) ? marks_part_name(line, &marks) : node_code(line, "name");
    const char *detail = node_code(line, marks_exist(&marks) || node_has(line, "id") ? "id" : "part");
    return phrase_or(app_bill_part(cx, name, detail), word_in(cx, "element", line->tag));
}

/* Warns, at their lines in the merged file, of what the bill lacks and of what has no factor: once for each grade.
 */
static void report_lines(const AppSetup *setup, const Schema *schema, const char *path, const LineNodes *lines,
                         BillResult *result)
{
    Context *cx = &result->about_merged;
    Arena *arena = cx->arena;
    const Strings vehicles = vehicle_names(arena, setup->library);
    Map typed = {0}, groups = {0}, seen = {0};
    EACH(const Node *const, node, result->merge.typed)
        map_add(arena, &typed, map_key_of(arena, *node));
    EACH(GradeGroup *const, group, result->grades)
        EACH(const BillLine *const, line, (*group)->lines)
            map_put(arena, &groups, map_key_of(arena, (*line)->merged), *group);
    for (size_t line = 1; line <= lines->count; line++) {
        const Node *node = lines->items[line - 1], *named = node;
        const char *key = map_key_of(arena, node);
        if (!is_raw_material(node) || !map_add(arena, &seen, key))
            continue;
        const Place place = {path, line};
        while (node_is(named, "transport") || node_is(named, "supplier"))
            named = named->parent;
        const Phrase name = phrase_or(node_text(named, "name"), word_in(cx, "element", node->tag));
        const GradeGroup *group = map_get(&groups, key);
        if (map_get(&typed, key))
            WARN(cx, place, "bill-lacks", part_title(cx, node));
        if (node_equals(node, "missing", "true"))
            WARN(cx, place, "bill-lost", part_title(cx, node));
        if (!line_lacks_factor(schema, node))
            continue;
        result->factorless++;
        if (node_is(node, "transport"))
            WARN(cx, place, "leg-factorless", name, leg_hint(cx, node, vehicles));
        else if (!group || map_add(arena, &seen, map_key_of(arena, group)))
            WARN(cx, place, "line-factorless",
                 !group ? name
                 : group->open > 1
                     ? SAY(cx, "bill-grade-lines", plain(group->grade), count_phrase(arena, group->open))
                     : plain(group->grade),
                 grade_hint(result, group, node));
    }
}

/* The merged file is read again, so that what is said of it is true of the file, and names its lines or cells. */
static Status write_merged(const AppSetup *setup, const BillRequest *request, const Inventory *into,
                           const Node *root, BillResult *result)
{
    Context *cx = &result->about_merged;
    const Schema schema = schema_of(cx->arena, into->dialect);
    LineNodes lines;
    InputFile file = {.name = request->output,
                      .bytes = bytes_of(tidy_write(cx->arena, &schema, root, &lines)),
                      .files = request->into->files};
    const Inventory *merged = inventory_parse(cx, file.name, file.bytes, app_standards(cx));
    if (!merged || cx->errors || (inventory_is_family(merged) && !family_of(cx, merged)))
        return STATUS_BAD_INPUT;
    result->merged = file.bytes;
    if (request->format == FORMAT_WORKBOOK) {
        if (!workbook_export(cx, merged, setup->library, result->lang, &result->merged))
            return STATUS_BAD_INPUT;
        Context reading = {.arena = cx->arena, .catalogue = cx->catalogue};
        app_import(&reading, &(InputFile){.name = file.name, .bytes = result->merged, .files = file.files},
                   &file.bytes);
        cx->cells = reading.cells;
    }
    report_lines(setup, &schema, file.name, &lines, result);
    return result->factorless ? STATUS_FAILS : app_try_inventory(cx, setup, &file);
}

/* A product weighs no more than what it is made of, and seldom much less. */
static void doubt_total_mass(Context *cx, const char *path, const BillResult *result)
{
    const Quantity *product = result->product_mass;
    const double kg = result->bill->kg;
    if (product && (kg > 1.5 * product->value ||
                    (kg < 0.8 * product->value && !result->bill->unweighed && !result->merge.kept)))
        WARN(cx, ((Place){path, 0}), "bill-mass-far", plain(decimal_short(cx->arena, kg, 6)),
             quantity_phrase(cx->arena, product));
    else if (product && result->inventory_kg > 1.5 * product->value)
        WARN(cx, ((Place){path, 0}), "inventory-mass-far", plain(decimal_short(cx->arena, result->inventory_kg, 6)),
             quantity_phrase(cx->arena, product));
}

/* A copy of the inventory, and the tree that the bill is merged into: that copy, or one model of a family. */
typedef struct {
    Node *root, *tree;
    const Family *family;
    const Node *model;
} Destination;

static Destination destination_in(Context *cx, const InputFile *input, const Inventory *into)
{
    Destination to = {.root = edit_copy(cx->arena, into->root, NULL)};
    if (inventory_is_family(into))
        to.family = family_of(cx, inventory_check(cx, into->path, into->bytes, to.root, into->dialects));
    to.model = app_model_wanted(cx, input, into, to.family);
    to.tree = to.model ? family_tree(cx, to.family, to.model) : to.root;
    return to;
}

/* NULL where the product lacks that attribute, or it is no mass. */
static const Quantity *product_mass_in(Arena *arena, const Node *tree, const char *attribute)
{
    const char *text = node_code(node_child(tree, "product"), attribute);
    Quantity *mass = NEW(arena, Quantity);
    return text && quantity_parse(arena, text, mass) == QUANTITY_OK && quantity_is(mass, BASE_MASS) ? mass : NULL;
}

/* A line that did not change has stayed in the model's tree, so the family's own stands for it. */
static const Node *in_family(const Destination *to, const Node *node)
{
    const Node *top = node;
    while (top->parent)
        top = top->parent;
    return top == to->tree ? node->origin : node;
}

static void write_back(Context *cx, const Destination *to, BillResult *result)
{
    family_write_back(cx, to->family, to->model, to->tree, "imported", to->root);
    EACH(const Node *, node, result->merge.typed)
        *node = in_family(to, *node);
}

void app_import_bill(Context *cx, const AppSetup *setup, const BillRequest *request, BillResult *result)
{
    Arena *arena = cx->arena;
    *result = (BillResult){.status = STATUS_BAD_INPUT,
                           .about_merged = {.arena = arena, .catalogue = cx->catalogue},
                           .bill = NEW(arena, Bill)};
    Choices choices = {0};
    const Inventory *into = app_inventory_whole(cx, request->into);
    if (!into || cx->errors ||
        (request->choices && !choices_read(cx, request->choices->name, request->choices->bytes, &choices)))
        return;
    const Destination to = destination_in(cx, request->into, into);
    if (cx->errors)
        return;
    const Quantity *net = product_mass_in(arena, to.tree, "net-mass");
    const Quantity *gross = product_mass_in(arena, to.tree, "gross-mass");
    result->product_mass = gross ? gross : net;
    result->lang = lang_of(cx, request, into);
    BillOptions options = {.sheet = request->sheet,
                           .remembered = choices_maps(arena, &choices),
                           .product = {net ? net->value : 0, gross ? gross->value : 0}};
    MergeOptions merging = request->merging;
    EACH(const char *, map, request->maps)
        if (bill_map_is_about_earlier(*map))
            PUSH(arena, merging.answers, *map);
        else
            PUSH(arena, options.maps, *map);
    Bill *bill = bill_read(cx, request->bill->name, request->bill->bytes, &options);
    result->bill = bill;
    if (cx->errors)
        return;
    result->merge = bill_merge(cx, to.tree, bill, &merging);
    if (cx->errors)
        return;
    result->inventory_kg = raw_materials_kg(arena, to.tree);
    doubt_total_mass(cx, request->bill->name, result);
    remember_headings(arena, bill, &choices);
    const Schema schema = schema_of(arena, into->dialect);
    const FactorPicking picking = {.library = setup->library,
                                   .schema = &schema,
                                   .finder = candidate_finder_new(cx, setup->library, into->dialect->id),
                                   .picks = request->picks,
                                   .choices = &choices,
                                   .accept = request->accept,
                                   .lang = result->lang};
    result->finder = picking.finder;
    result->grades = bill_pick_factors(cx, to.tree, bill, &picking);
    result->choices = choices_write(arena, &choices);
    if (to.model && !cx->errors)
        write_back(cx, &to, result);
    if (cx->errors)
        return;
    result->suppliers_listed = bill_list_suppliers(arena, to.root, bill);
    workbook_warn_of_formulas(cx);
    result->status = write_merged(setup, request, into, to.root, result);
}

Phrase app_bill_part(const Context *cx, const char *name, const char *code)
{
    return code && name ? SAY(cx, "bill-part", plain(name), plain(code)) : plain(name ? name : code);
}
