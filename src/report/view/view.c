/* The view's top level, and what describes the study. */
#include "base/decimal.h"
#include "base/digest.h"
#include "report/view/view_review.h"
#include "report/view/view_suppliers.h"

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
static Data *add_element(const Viewer *v, Data *root, const char *key, const Node *node, const char *attributes)
{
    Data *map = data_set_map(root, key);
    const Strings names = text_split(v->arena, attributes, ' ');
    EACH(const char *, name, names)
        data_set_text(map, view_key(v->arena, *name),
                      phrase_or(quantity_phrase(v->arena, node_quantity(node, *name)), node_text(node, *name)));
    return map;
}

Date view_date(const Inventory *inventory, DocumentKind kind, Date otherwise)
{
    return kind != DOCUMENT_STATEMENT && node_has(inventory->report, "date") ? node_date(inventory->report, "date")
                                                                             : otherwise;
}

static void add_report(const Viewer *v, Data *root)
{
    const Node *node = v->inventory->report;
    const Date date = view_date(v->inventory, v->options->kind, v->options->date);
    Data *report = add_element(v, root, "report", node, "number issuer client applicant revision revision-reason");
    data_set_flag(report, "revised", node_has(node, "revision") || node_has(node, "revision-reason"));
    data_set_text(report, "date", date_phrase(v->arena, date));
    view_set_count(report, "year", (size_t)date.year);
    view_set_count(report, "month", (size_t)date.month);
    view_set_count(report, "day", (size_t)date.day);
    data_set_flag(report, "logo", v->options->has_logo);
    data_set_text(report, "inventory_sha256", plain(digest_hex(v->arena, digest_sha256(v->inventory->bytes))));
    data_set_text(report, "program", plain(v->options->program));
}

/* A draft is named as one, until the user gives the number that it was published under. */
static void add_standard(const Viewer *v, Data *root)
{
    const Standard *standard = v->ledger->standard;
    const Phrase title = word_in(v->cx, "title", standard->dialect.id),
                 given = node_text(v->inventory->report, "standard-number");
    const Phrase number = phrase_or(given, word_in(v->cx, "number", standard->dialect.id));
    const bool draft = standard->draft && !phrase_given(given);
    Data *map = data_set_map(root, "standard");
    data_set_text(map, "id", plain(standard->dialect.id));
    data_set_text(map, "title", title);
    data_set_flag(map, "draft", draft);
    data_set_flag(map, "from_draft", standard->draft);
    const Phrase cited = JOIN(v->arena, word(v->cx, "citation-gap"), number, SAY(v->cx, "quoted-title", title));
    const Phrase rules = node_text(v->inventory->report, "rules");
    data_set_flag(map, "none", standard->unpublished);
    data_set_text(map, "rules", rules);
    if (standard->unpublished)
        data_set_text(map, "reference", phrase_given(rules) ? SAY(v->cx, "with-named-rules", title, rules) : title);
    else
        data_set_text(map, "reference", draft ? SAY(v->cx, "as-draft", cited) : cited);
}

static void add_fact(Data *facts, Phrase name, Phrase value)
{
    Data *fact = data_add_map(facts);
    data_set_text(fact, "name", name);
    data_set_text(fact, "value", value);
}

static void add_product(const Viewer *v, Data *root)
{
    const Node *node = v->inventory->product;
    Data *product = add_element(v, root, "product", node,
                                "name model type function serial category net-mass gross-mass biogenic-carbon");
    data_set_text(product, "description", node_content(node_child(node, "description")));
    data_set_flag(product, "image", node_has(node, "image"));
    Data *facts = data_set_list(product, "facts");
    if (node)
        EACH(const AttributeSpec, spec, node->element->attributes) {
            const bool is_fact = spec->type == VALUE_QUANTITY
                                     ? !text_among(spec->name, "lifetime biogenic-carbon fossil-carbon")
                                     : text_among(spec->name, "type category");
            if (is_fact && node_has(node, spec->name))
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
    Data *period = data_set_map(root, "period");
    data_set_text(period, "text",
                  from.year || to.year
                      ? SAY(v->cx, "period", date_phrase(v->arena, from), date_phrase(v->arena, to))
                      : plain(NULL));
    view_set_count(period, "year", one_year ? (size_t)from.year : 0);
    data_set_text(period, "production_start",
                  date_phrase(v->arena, node_date(v->inventory->scope, "production-start")));

    data_set_text(root, "region", node_text(v->inventory->scope, "region"));

    Data *lifetime = data_set_map(root, "lifetime");
    data_set_text(lifetime, "years", plain(ledger->lifetime ? ledger->lifetime->digits : NULL));
    data_set_flag(lifetime, "default", ledger->default_lifetime);

    Data *unit = data_set_map(root, "unit");
    data_set_text(unit, "label", ledger->unit.label);
    data_set_flag(unit, "declared", ledger->unit.declared);
    const char *own_word = text_format(v->arena, "declared-unit.%s", ledger->standard->dialect.id);
    const char *declared_word = catalogue_find(v->cx->catalogue, own_word) ? own_word : "declared-unit";
    const Phrase kind = word(v->cx, ledger->unit.declared ? declared_word : "functional-unit");
    data_set_text(unit, "kind", kind);
    data_set_text(unit, "heading", phrase_capitalised(v->arena, kind));
    data_set_text(unit, "basis", quantity_phrase(v->arena, ledger->unit.basis));
    data_set_text(unit, "count", plain(decimal_short(v->arena, ledger->unit.count, 10)));
    data_set_text(root, "gwp_set", view_gwp_set(v, ledger->gwp_set));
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
    data_set_flag(root, "draft", assessment->errors > 0);
    view_set_count(root, "error_count", assessment->errors);
    add_report(&v, root);
    add_standard(&v, root);
    Data *producer =
        add_element(&v, root, "producer", inventory->producer, "name address representative contact phone factory");
    data_set_text(producer, "profile", node_content(inventory->producer));
    add_product(&v, root);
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
        view_add_readings(&v, root);
        view_add_suppliers(&v, root);
        view_add_checks(&v, root);
        view_add_analysis(&v, root);
    }
    view_add_results(&v, root);
    view_add_review(&v, root);
    return root;
}
