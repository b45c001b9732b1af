/* Random bills, revised again and again. The masses that are expected come from the model here. */
#include "exchange/bill/figure.h"
#include "exchange/bill/marks.h"
#include "exchange/bill/merge.h"
#include "study/inventory/edit.h"
#include "support/support.h"

#define PACKAGING_KG 1.001

enum { MOST_PARTS = 48, ASSEMBLIES = 4, TOP = -1 };

/* The first ASSEMBLIES are assemblies. One that has no part is not in the bill. */
typedef struct {
    bool present;
    int parent;
    unsigned code, name, count, grams, supplier;
    bool has_figure; /* its supplier has given one since it last changed */
} RandomPart;

typedef struct {
    Arena *arena;
    uint64_t seed;
    RandomPart parts[MOST_PARTS];
    unsigned numbers; /* the last that was used in a code or a name */
} Product;

static unsigned below(Product *product, unsigned bound)
{
    return random_below(&product->seed, bound);
}

static bool is_listed(const Product *product, int at)
{
    if (at >= ASSEMBLIES)
        return product->parts[at].present;
    for (int i = 0; i < MOST_PARTS; i++)
        if (product->parts[i].parent == at && is_listed(product, i))
            return true;
    return false;
}

static bool stands_in(const Product *product, int at, int assembly)
{
    return at != TOP && (at == assembly || stands_in(product, product->parts[at].parent, assembly));
}

static void add_part(Product *product, int at)
{
    RandomPart *part = &product->parts[at];
    *part = (RandomPart){.present = true, .code = ++product->numbers};
    part->name = ++product->numbers;
    part->parent = at < ASSEMBLIES ? TOP : (int)below(product, ASSEMBLIES + 1) - 1;
    part->count = 1 + below(product, 3);
    part->grams = 1 + below(product, 900);
    part->supplier = below(product, 3);
}

static void revise_one(Product *product)
{
    const int at = (int)below(product, below(product, 3) ? MOST_PARTS : ASSEMBLIES);
    const int parent = (int)below(product, ASSEMBLIES + 1) - 1;
    RandomPart *part = &product->parts[at];
    if (!part->present) {
        add_part(product, at);
        return;
    }
    switch (below(product, 6)) {
    case 0: part->present = at < ASSEMBLIES; break;
    case 1: part->parent = stands_in(product, parent, at) ? part->parent : parent; break;
    case 2: part->code = ++product->numbers; break;
    case 3: part->count = 1 + below(product, 3); break;
    case 4: part->name = at < ASSEMBLIES ? ++product->numbers : part->name; break;
    default: part->supplier = ++product->numbers; part->has_figure = false;
    }
}

/* Every other part has no material, and so becomes a component. */
static void write_rows(const Product *product, int parent, int level, Buffer *csv)
{
    for (int at = 0; at < MOST_PARTS; at++) {
        const RandomPart *part = &product->parts[at];
        if (part->parent != parent || !is_listed(product, at))
            continue;
        buffer_format(csv, "%d,C%u,N%u,%s,%u,", level, part->code, part->name,
                      at >= ASSEMBLIES && at % 2 ? "PP" : "", part->count);
        buffer_add(csv, at < ASSEMBLIES ? ",\n" : text_format(csv->arena, "%u,S%u\n", part->grams, part->supplier));
        write_rows(product, at, level + 1, csv);
    }
}

static void merge(const Product *product, Node *root, const char **csv)
{
    Buffer text = {.arena = product->arena};
    buffer_add(&text, "Level,Code,Name,Material,Qty,Unit weight (g),Supplier\n");
    write_rows(product, TOP, 1, &text);
    *csv = buffer_text(&text);
    Context cx = {.arena = product->arena, .catalogue = fresh()->catalogue};
    Bill *bill = bill_read(&cx, "bom.csv", bytes_of(*csv), &(BillOptions){0});
    if (!cx.errors)
        bill_merge(&cx, root, bill, &(MergeOptions){.drop_missing = true});
    EXPECT(!cx.errors, "%s%s", *csv, said(&cx));
}

/* The product's line of that code, and not the packaging's. */
static Node *line_of(Arena *arena, Node *parent, const char *code)
{
    for (Node *node = parent->first_child; node; node = node->next) {
        Node *found =
            node_equals(node, "id", code) && marks_read(arena, node).bill == 1 ? node : line_of(arena, node, code);
        if (found)
            return found;
    }
    return NULL;
}

static double number_in(const Product *product, const Node *node, const char *attribute)
{
    Quantity quantity;
    assert_int_equal(quantity_parse(product->arena, node_code(node, attribute), &quantity), QUANTITY_OK);
    return quantity.value;
}

static double kg_in_tree(const Product *product, const Node *line)
{
    double kg = number_in(product, line, node_is(line, "material") ? "amount" : "mass");
    for (const Node *at = line; at; at = at->parent)
        kg *= node_is(at, "component") ? number_in(product, at, "count") : 1;
    return kg;
}

/* Checks the part's line, and then gives it a figure and a journey that name its supplier. Returns its mass. */
static double check_part(Product *product, int at, Node *root, const char *csv)
{
    Arena *arena = product->arena;
    RandomPart *part = &product->parts[at];
    double kg = part->grams / 1000.0;
    for (int above = at; above != TOP; above = product->parts[above].parent)
        kg *= product->parts[above].count;
    const char *supplier = text_format(arena, "S%u", part->supplier);
    Node *line = line_of(arena, root, text_format(arena, "C%u", part->code));
    EXPECT(line && text_equal(line_supplier(line), supplier), "C%u of\n%s", part->code, csv);
    expect_close(kg_in_tree(product, line), kg, csv);
    Node *holder = at % 3 ? line : edit_child(arena, line, "supplier", line->place);
    const char *wanted = part->has_figure ? supplier : NULL;
    EXPECT(text_equal(node_code(holder, "factor-source"), wanted) &&
               node_has(holder, "factor") == part->has_figure &&
               text_equal(node_code(node_child(holder, "transport"), "vehicle"), wanted),
           "the figure or journey of C%u in\n%s", part->code, csv);
    edit_set(arena, holder, "factor", "6.2 kgCO2e/kg");
    edit_set(arena, holder, "factor-source", supplier);
    edit_set(arena, edit_child(arena, holder, "transport", line->place), "vehicle", supplier);
    part->has_figure = true;
    return kg;
}

/* A carton of 1 kg, and 1 g under the code of one of the product's parts. */
static void add_packaging(const Product *product, Node *root)
{
    const RandomPart *shared = &product->parts[ASSEMBLIES];
    const char *csv =
        text_format(product->arena, "Code,Name,Material,Qty,Unit weight (g)\nK,Carton,PP,1,1000\nC%u,N%u,PP,1,1\n",
                    shared->code, shared->name);
    MergeOptions options = {.drop_missing = true};
    for (size_t questions = 2; questions--;) {
        Context cx = {.arena = product->arena, .catalogue = fresh()->catalogue};
        Bill *bill = bill_read(&cx, "packaging.csv", bytes_of(csv), &(BillOptions){0});
        bill_merge(&cx, root, bill, &options);
        assert_int_equal(bill->questions.count, questions);
        PUSH(product->arena, options.answers, "BOM#1=kept");
    }
}

static void a_revision_weighs_as_a_fresh_import_and_no_figure_changes_its_supplier(void **state)
{
    enum { PRODUCTS = 25, REVISIONS = 6 };
    for (uint64_t seed = 1; seed <= PRODUCTS; seed++) {
        Product product = {.arena = arena_new(), .seed = seed, .numbers = 100};
        for (int at = 0; at < MOST_PARTS / 2; at++)
            add_part(&product, at);
        Node *root = edit_new(product.arena, "inventory", (Place){0});
        const char *csv = NULL;
        for (int revision = 0; revision <= REVISIONS; revision++) {
            for (unsigned changes = revision ? 1 + below(&product, 12) : 0; changes; changes--)
                revise_one(&product);
            merge(&product, root, &csv);
            if (!revision)
                add_packaging(&product, root);
            double kg = PACKAGING_KG;
            for (int at = ASSEMBLIES; at < MOST_PARTS; at++)
                kg += product.parts[at].present ? check_part(&product, at, root, csv) : 0;
            expect_close(raw_materials_kg(product.arena, root), kg, csv);
        }
        Node *afresh = edit_new(product.arena, "inventory", (Place){0});
        merge(&product, afresh, &csv);
        expect_close(raw_materials_kg(product.arena, root), raw_materials_kg(product.arena, afresh) + PACKAGING_KG,
                     csv);
        arena_free(product.arena);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_revision_weighs_as_a_fresh_import_and_no_figure_changes_its_supplier),
    };
    return RUN(tests);
}
