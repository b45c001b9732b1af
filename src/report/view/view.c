/* The view's top level, and what describes the study. */
#include "base/decimal.h"
#include "base/digest.h"
#include "report/view/view_review.h"
#include "report/view/view_suppliers.h"
#include "study/definition/definition.h"
#include "study/inventory/labels.h"
#include "study/standards/standards.h"

void view_set_figure(Data *map, const char *key, const char *figure)
{
    data_set_text(map, key, plain(decimal_typeset(map->arena, figure)));
}

void view_set_count(Data *map, const char *key, size_t count)
{
    data_set_text(map, key, plain(count ? text_format(map->arena, "%zu", count) : NULL));
}

void view_set_charted(const Viewer *v, Data *map, double value, Stage stage)
{
    data_set_text(map, "value", plain(decimal_short(v->arena, value, 8)));
    data_set_text(map, "colour",
                  plain(text_format(v->arena, "#%06X", v->options->house_style->stage_colours[stage])));
}

const char *view_key(Arena *arena, const char *name)
{
    Buffer key = {.arena = arena};
    for (; *name; name++)
        buffer_add_char(&key, (char)(*name == '-' ? '_' : *name));
    return buffer_text(&key);
}

/* Each of the space-separated attributes, under its own name. */
static void add_attributes(const Viewer *v, Data *map, const Node *node, const char *attributes)
{
    const Strings names = text_split(v->arena, attributes, ' ');
    EACH(const char *, name, names)
        data_set_text(map, view_key(v->arena, *name),
                      phrase_or(quantity_phrase(v->arena, node_quantity(node, *name)), node_text(node, *name)));
}

Date view_date(const Inventory *inventory, DocumentKind kind, Date otherwise)
{
    return !kind_traits(kind)->by_body && node_has(inventory->report, "date") ? node_date(inventory->report, "date")
                                                                              : otherwise;
}

static StudySummary summary_of(const Viewer *v)
{
    const Inventory *inventory = v->inventory;
    return (StudySummary){.ledger = v->ledger,
                          .number = node_text(inventory->report, "number"),
                          .producer = node_text(inventory->producer, "name"),
                          .product = node_text(inventory->product, "name"),
                          .model = node_text(inventory->product, "model"),
                          .unit_per = figure_unit_per(v->arena, v->ledger),
                          .inventory_sha256 = digest_hex(v->arena, digest_sha256(inventory->bytes)),
                          .date = view_date(inventory, v->options->kind, v->options->date),
                          .from = node_date(inventory->scope, "from"),
                          .to = node_date(inventory->scope, "to"),
                          .gwp_set = v->ledger->gwp_set,
                          .draft = v->assessment->errors > 0};
}

static void add_report(const Viewer *v)
{
    const Node *node = v->inventory->report;
    Data *report = v->maps.report;
    add_attributes(v, report, node, "issuer client applicant revision revision-reason");
    data_set_flag(report, "revised", node_has(node, "revision") || node_has(node, "revision-reason"));
    data_set_flag(report, "logo", v->options->has_logo);
}

/* A draft is named as one, until the user gives the number that it was published under. */
static void add_standard(const Viewer *v)
{
    const Standard *standard = v->ledger->standard;
    const Phrase title = word_in(v->cx, "title", standard->dialect.id),
                 given = node_text(v->inventory->report, "standard-number");
    const Phrase number = phrase_or(given, word_in(v->cx, "number", standard->dialect.id));
    const bool draft = standard->draft && !phrase_given(given);
    Data *map = v->maps.standard;
    data_set_text(map, "id", plain(standard->dialect.id));
    data_set_flag(map, "draft", draft);
    data_set_flag(map, "from_draft", standard->draft);
    const Phrase cited = JOIN(v->arena, word(v->cx, "citation-gap"), number, SAY(v->cx, "quoted-title", title));
    const Phrase rules = node_text(v->inventory->report, "rules");
    data_set_flag(map, "none", standard->unpublished);
    data_set_flag(map, "own", definition_of(standard)->folder != NULL);
    data_set_text(map, "rules", rules);
    const Phrase method = phrase_given(rules) ? SAY(v->cx, "with-named-rules", title, rules) : title;
    const Phrase reference = standard->unpublished ? method : draft ? SAY(v->cx, "as-draft", cited) : cited;
    data_set_text(map, "reference",
                  definition_of(standard)->folder ? SAY(v->cx, "as-own-definition", reference) : reference);
}

static void add_fact(Data *facts, Phrase name, Phrase value)
{
    Data *fact = data_add_map(facts);
    data_set_text(fact, "name", name);
    data_set_text(fact, "value", value);
}

static void add_classifying(const Viewer *v, Data *map, const Dialect *dialect)
{
    for (const ElementSpec *spec = dialect->elements; spec->tag; spec++)
        for (const AttributeSpec *own = spec->attributes; own->name; own++)
            if (own->traits & CLASSIFIES)
                add_attributes(v, map, v->inventory->product, own->name);
}

/* What classifies a product under one built-in standard is named under all, so that a template can serve several.
 */
static void add_classes(const Viewer *v, Data *map)
{
    const Dialects built_in = standards_dialects();
    for (size_t i = 0; i < built_in.count; i++)
        add_classifying(v, map, built_in.items[i]);
    add_classifying(v, map, v->inventory->dialect);
}

static void add_product(const Viewer *v)
{
    const Node *node = v->inventory->product;
    Data *product = v->maps.product;
    add_classes(v, product);
    add_attributes(v, product, node, "type function serial net-mass gross-mass biogenic-carbon");
    data_set_text(product, "description", node_content(node_child(node, "description")));
    data_set_flag(product, "image", node_has(node, "image"));
    Data *facts = data_set_list(product, "facts");
    if (node)
        EACH(const AttributeSpec, spec, node->element->attributes) {
            const bool is_fact = spec->type == VALUE_QUANTITY
                                     ? !text_among(spec->name, "lifetime biogenic-carbon fossil-carbon")
                                     : text_equal(spec->name, "type") || spec->traits & CLASSIFIES;
            const Phrase own = label_of_attribute(v->cx, node, spec->name);
            if (phrase_given(own) && node_has(node, spec->name))
                add_fact(facts, own, label_of_value(v->cx, node, spec->name));
            else if (is_fact && node_has(node, spec->name))
                add_fact(facts, word_in(v->cx, "field.product", spec->name),
                         phrase_or(quantity_phrase(v->arena, node_quantity(node, spec->name)),
                                   node_text(node, spec->name)));
        }
    EACH_CHILD(spec, node)
        if (node_is(spec, "spec"))
            add_fact(facts, node_text(spec, "name"), node_text(spec, "value"));
}

static void add_scope(const Viewer *v, Data *root)
{
    const Ledger *ledger = v->ledger;
    const Date from = node_date(v->inventory->scope, "from"), to = node_date(v->inventory->scope, "to");
    const bool one_year =
        from.year && from.year == to.year && from.month == 1 && from.day == 1 && to.month == 12 && to.day == 31;
    Data *period = v->maps.period;
    view_set_count(period, "year", one_year ? (size_t)from.year : 0);
    data_set_text(period, "production_start",
                  date_phrase(v->arena, node_date(v->inventory->scope, "production-start")));

    data_set_text(root, "region", node_text(v->inventory->scope, "region"));

    Data *lifetime = data_set_map(root, "lifetime");
    data_set_text(lifetime, "years", plain(ledger->lifetime ? ledger->lifetime->digits : NULL));
    data_set_flag(lifetime, "default", ledger->default_lifetime);

    Data *unit = v->maps.unit;
    data_set_flag(unit, "declared", ledger->unit.declared);
    const char *own_word = text_format(v->arena, "declared-unit.%s", ledger->standard->dialect.id);
    const char *declared_word = catalogue_find(v->cx->catalogue, own_word) ? own_word : "declared-unit";
    const Phrase kind = word(v->cx, ledger->unit.declared ? declared_word : "functional-unit");
    data_set_text(unit, "kind", kind);
    data_set_text(unit, "heading", phrase_capitalised(v->arena, kind));
    data_set_text(unit, "basis", quantity_phrase(v->arena, ledger->unit.basis));
}

const Data *view_build(const Context *cx, const Assessment *assessment, const ViewOptions *options)
{
    const Inventory *inventory = assessment->ledger->inventory;
    Viewer v = {.cx = cx,
                .arena = cx->arena,
                .assessment = assessment,
                .ledger = assessment->ledger,
                .inventory = inventory,
                .options = options};
    Data *root = data_map(cx->arena);
    const StudySummary summary = summary_of(&v);
    view_add_summary(&v, root, &summary);
    view_set_count(root, "error_count", assessment->errors);
    add_report(&v);
    add_standard(&v);
    add_attributes(&v, v.maps.producer, inventory->producer, "address representative contact phone factory");
    data_set_text(v.maps.producer, "profile", node_content(inventory->producer));
    add_product(&v);
    add_scope(&v, root);
    view_add_background(&v, root);
    if (options->kind == DOCUMENT_REPORT) {
        static const char *const PROSE[] = {
            "goal",           "data-quality", "limitations", "recommendations",       "intended-use",
            "category-rules", "spatial-grid", "timing",      "electricity-treatment", "value-choices",
            "scope-changes",  "tracking",     "comparison"};
        for (size_t i = 0; i < COUNT_OF(PROSE); i++)
            data_set_text(root, view_key(cx->arena, PROSE[i]), node_content(node_child(inventory->root, PROSE[i])));
        data_set(root, "details", v.ledger->details);
        view_add_factors(&v, root);
        view_add_method(&v, root);
        view_add_definition(&v, root);
        view_add_readings(&v, root);
        view_add_suppliers(&v, root);
        view_add_checks(&v, root);
        view_add_analysis(&v, root);
        view_add_sections(&v, root);
    }
    view_add_results(&v, root);
    view_add_review(&v, root);
    return root;
}
