/* The view of how the study was made: factors, data, allocation, exclusions, and the checks. */
#include "base/decimal.h"
#include "report/view/view_parts.h"
#include "study/footprint/origin.h"
#include "study/inventory/periodic.h"
#include "study/rules/coarse.h"

#include <string.h>

/* For each factor, the Phrases that name the grades for which an import took it. */
static Map grades_by_factor(const Viewer *v)
{
    Map grades = {0};
    EACH(const Entry *const, entry, v->ledger->entries) {
        if (!entry_is_accepted(*entry))
            continue;
        const char *key = map_key_of(v->arena, (*entry)->factor);
        if (!map_get(&grades, key))
            map_put(v->arena, &grades, key, NEW(v->arena, Phrases));
        Phrases *names = map_get(&grades, key);
        PUSH(v->arena, *names, item_grade(v->cx, (*entry)->item));
    }
    return grades;
}

static Phrase factor_remarks(const Viewer *v, const Factor *factor, const Phrases *grades)
{
    const Date until = factor->valid_until;
    return JOIN(
        v->arena, word(v->cx, "clause-separator"),
        grades ? SAY(v->cx, "stands-for", word_list(v->cx, phrases_distinct(v->arena, *grades))) : plain(NULL),
        factor->proxy ? word(v->cx, "proxy") : plain(NULL), factor->coarse ? word(v->cx, "coarse") : plain(NULL),
        factor->working, factor->note, factor_boundary(v->cx, factor),
        until.year ? SAY(v->cx, "valid-until", date_phrase(v->arena, until)) : plain(NULL),
        phrase_given(factor->licence) ? SAY(v->cx, "licence", factor->licence) : plain(NULL));
}

/* The gases that some entry gives by name. All others are hidden in factors of CO2e. */
static void add_gases_quantified(const Viewer *v, Data *root)
{
    Phrases names = {0};
    EACH(const Entry *const, entry, v->ledger->entries)
        if ((*entry)->gas)
            phrases_add_once(v->arena, &names, (*entry)->gas->name);
    data_set_text(root, "gases_quantified", word_list(v->cx, names));
}

void view_add_factors(Viewer *v, Data *root)
{
    Data *factors = data_set_list(root, "factors"), *gases = data_set_list(root, "gases");
    const Map grades = grades_by_factor(v);
    EACH(const Factor *const, at, v->ledger->factors) {
        const Factor *factor = *at;
        Data *row = data_add_map(factors);
        map_put(v->arena, &v->factor_rows, map_key_of(v->arena, factor), row);
        view_set_count(row, "number", factors->members.count);
        data_set_text(row, "name", factor->name);
        data_set_text(row, "value", plain(factor->value->digits));
        data_set_text(row, "unit", factor->value->unit.symbol);
        data_set_text(row, "source", factor->source);
        data_set_text(row, "year", plain(factor->year));
        data_set_text(row, "region", factor->region);
        data_set_flag(row, "proxy", factor->proxy);
        data_set_flag(row, "coarse", factor->coarse);
        data_set_text(row, "remarks", factor_remarks(v, factor, map_get(&grades, map_key_of(v->arena, factor))));
        if (factor->origin == ORIGIN_GWP)
            data_add(gases, row);
    }
    add_gases_quantified(v, root);
    data_set_text(root, "estimated_share", coarse_share_phrase(v->arena, v->ledger));
}

/* How the study stands to its standard, in the few figures that a declaration gives too. */
static void add_standing(const Viewer *v, Data *root)
{
    const Assessment *assessment = v->assessment;
    Phrases clauses = {0};
    EACH(const Conformance, row, assessment->conformance)
        if (row->verdict == VERDICT_NOT_MET)
            phrases_add_once(v->arena, &clauses, row->clause);
    view_set_count(root, "not_met_count", assessment->rows[VERDICT_NOT_MET]);
    view_set_count(root, "not_followed_count", assessment->rows[VERDICT_NOT_FOLLOWED]);
    view_set_count(root, "by_person_count", assessment_awaiting_person(assessment));
    data_set_text(root, "departed_clauses",
                  phrase_join(v->arena, clauses.items, clauses.count, word(v->cx, "clause-separator")));
    view_set_count(root, "old_figure_count", periodic_old_figures(v->arena, v->ledger->inventory->root).count);
    data_set_flag(root, "rests_on_default_life",
                  v->ledger->default_lifetime && stage_in(STAGE_USE, v->ledger->stages));
    data_set_flag(root, "internal_only", assessment->internal_only);
}

/* What a declaration may say: published sources by name, and the rest only by their count. */
void view_add_background(const Viewer *v, Data *root)
{
    Data *background = data_set_map(root, "background");
    Phrases sources = {0}, excluded = {0};
    size_t others = 0, proxies = 0;
    EACH(const Factor *const, factor, v->ledger->factors) {
        if ((*factor)->citable && phrase_given((*factor)->source))
            PUSH(v->arena, sources, (*factor)->source);
        else
            others += (*factor)->origin != ORIGIN_GWP;
        proxies += (*factor)->proxy;
    }
    sources = phrases_distinct(v->arena, sources);
    data_set_text(background, "sources",
                  phrase_join(v->arena, sources.items, sources.count, word(v->cx, "clause-separator")));
    view_set_count(background, "others", others);
    view_set_count(background, "proxies", proxies);
    EACH(const Exclusion, exclusion, v->assessment->exclusions)
        PUSH(v->arena, excluded, exclusion->name);
    data_set_text(root, "excluded", word_list(v->cx, phrases_distinct(v->arena, excluded)));
    add_standing(v, root);
}

static Phrase before_bracket(Arena *arena, Phrase text)
{
    for (Lang lang = 0; lang < LANG_COUNT; lang++) {
        const char *whole = text.in[lang], *wide = whole ? strstr(whole, "（") : NULL;
        const char *bracket = wide || !whole ? wide : strstr(whole, " (");
        if (bracket && bracket > whole)
            text.in[lang] = text_copy(arena, whole, (size_t)(bracket - whole));
    }
    return text;
}

/* Sources that differ only by a remark in brackets are named once, without it. A bill of materials has such a
 * remark for each rate of scrap, and the tables of lines print them all. */
static Phrases brief_sources(Arena *arena, Phrases sources)
{
    Map seen = {0}, repeated = {0};
    EACH(const Phrase, source, sources) {
        const char *head = before_bracket(arena, *source).in[LANG_ZH];
        if (!map_add(arena, &seen, head))
            map_add(arena, &repeated, head);
    }
    Phrases brief = {0};
    EACH(const Phrase, source, sources) {
        const Phrase head = before_bracket(arena, *source);
        PUSH(arena, brief, map_get(&repeated, head.in[LANG_ZH]) ? head : *source);
    }
    return phrases_distinct(arena, brief);
}

/* The distinct sources that the lines give for their activity data, by its type. */
static void add_data_sources(const Viewer *v, Data *root)
{
    Phrases sources[TYPE_COUNT] = {0};
    size_t counts[TYPE_COUNT] = {0};
    Map seen = {0};
    EACH(const Item *const, item, v->ledger->items) {
        const DataType type = data_type_of((*item)->node);
        counts[type]++;
        const Phrase source = node_text((*item)->node, "source");
        if (phrase_given(source) &&
            map_add(v->arena, &seen, text_format(v->arena, "%d%s", type, source.in[LANG_ZH])))
            PUSH(v->arena, sources[type], source);
    }
    Data *data = data_set_map(root, "data");
    for (DataType type = 0; type < TYPE_COUNT; type++) {
        Data *one = data_set_map(data, data_type_name(type));
        view_set_count(one, "count", counts[type]);
        data_set_text(one, "sources", word_list(v->cx, sources[type]));
        data_set_text(one, "brief_sources", word_list(v->cx, brief_sources(v->arena, sources[type])));
    }
}

/* Whether a rule of the standard has found that the entry's factor counts as secondary data. */
static bool is_noted_unverified(const Viewer *v, const Entry *entry)
{
    EACH(const Finding, finding, v->assessment->findings)
        if (finding->node == entry->node && text_equal(finding->rule, "supplier-unverified"))
            return true;
    return false;
}

/* The factors that are primary data: a supplier's own, verified or measured. */
static void add_primary_factors(const Viewer *v, Data *root)
{
    Phrases names = {0}, admitted = {0};
    EACH(const Entry *const, entry, v->ledger->entries) {
        if ((*entry)->flow == FLOW_TRANSPORT ||
            !((*entry)->factor->primary || node_flag((*entry)->node, "verified")))
            continue;
        PUSH(v->arena, names, (*entry)->factor->name);
        if (!is_noted_unverified(v, *entry))
            PUSH(v->arena, admitted, (*entry)->factor->name);
    }
    data_set_text(root, "admitted_primary_factors", word_list(v->cx, phrases_distinct(v->arena, admitted)));
    data_set_text(root, "primary_factors", word_list(v->cx, phrases_distinct(v->arena, names)));
}

static Phrase outputs_text(const Viewer *v, const Node *allocation)
{
    Phrases outputs = {0};
    EACH_CHILD(output, allocation) {
        const Phrase product =
            JOIN(v->arena, plain(" × "), quantity_phrase(v->arena, node_quantity(output, "count")),
                 quantity_phrase(v->arena, node_quantity(output, "value")));
        const Phrase text = JOIN(v->arena, word(v->cx, "source-separator"), node_text(output, "name"), product);
        PUSH(v->arena, outputs, node_flag(output, "this") ? SAY(v->cx, "this-product", text) : text);
    }
    return phrase_join(v->arena, outputs.items, outputs.count, plain("\n"));
}

static bool is_capacity(const Viewer *v, const Quantity *measure)
{
    const Node *product = v->inventory->product;
    const Strings capacities = node_attributes_with(v->arena, product, CAPACITY);
    EACH(const char *, name, capacities)
        if (!decimal_compare(node_quantity(product, *name)->value, measure->value))
            return true;
    return false;
}

/* The basis that the inventory names, else the one that the unit of the measure shows. */
static Phrase basis_shown(const Viewer *v, const Allocation *allocation)
{
    static const struct {
        const char *unit, *key;
    } KINDS[] = {{"kg", "basis.mass"},        {"m2", "basis.area"},          {"m3", "basis.volume"},
                 {"kW", "measured-by.power"}, {"kWh", "measured-by.energy"}, {"h", "measured-by.time"},
                 {"m", "measured-by.length"}};
    const Quantity *measure = allocation->measure;
    if (phrase_given(allocation->basis))
        return allocation->basis;
    if (!measure)
        return word(v->cx, "basis.count");
    if (quantity_is_bare(measure) || quantity_is_percent(measure))
        return word(v->cx, "measured-by.unnamed");
    if (quantity_is(measure, BASE_MONEY))
        return word(v->cx, "basis.economic");
    for (size_t i = 0; i < COUNT_OF(KINDS); i++)
        if (dimension_equal(measure->unit.dimension, unit_of(v->arena, KINDS[i].unit).dimension))
            return text_equal(KINDS[i].unit, "kW") && is_capacity(v, measure)
                       ? word(v->cx, "basis.capacity")
                       : SAY(v->cx, KINDS[i].key, measure->unit.symbol);
    return SAY(v->cx, "measured-by.unit", measure->unit.symbol);
}

static void add_allocations(const Viewer *v, Data *root)
{
    Data *list = data_set_list(root, "allocations");
    Phrases bases = {0}, shown = {0};
    EACH(const Allocation, allocation, v->ledger->allocations) {
        const Phrase basis =
            phrase_or(allocation->basis,
                      quantity_is(allocation->measure, BASE_MASS) ? word(v->cx, "basis.mass") : plain(NULL));
        Data *row = data_add_map(list);
        data_set_text(row, "process", node_text(allocation->process, "name"));
        data_set_text(row, "basis", basis);
        data_set_text(row, "reason", node_text(allocation->node, "reason"));
        data_set_text(row, "outputs", outputs_text(v, allocation->node));
        data_set_text(row, "working", allocation->share.text);
        data_set_text(row, "formula", plain(allocation->formula));
        data_set_text(row, "basis_shown", basis_shown(v, allocation));
        PUSH(v->arena, bases, basis);
        PUSH(v->arena, shown, basis_shown(v, allocation));
    }
    data_set_text(root, "bases_shown", word_list(v->cx, phrases_distinct(v->arena, shown)));
    data_set_text(root, "allocation_bases", word_list(v->cx, phrases_distinct(v->arena, bases)));
}

static void set_share(Data *row, const char *key, double ratio)
{
    view_set_figure(row, key, ratio < 0 ? NULL : decimal_figure(row->arena, ratio * 100, 2, 2));
}

static void add_exclusions(const Viewer *v, Data *root)
{
    Data *list = data_set_list(root, "exclusions");
    EACH(const Exclusion, exclusion, v->assessment->exclusions) {
        const Quantity *estimate = node_quantity(exclusion->node, "estimate"),
                       *mass = node_quantity(exclusion->node, "mass");
        Data *row = data_add_map(list);
        data_set_text(row, "name", exclusion->name);
        data_set_text(row, "stage",
                      exclusion->stage < STAGE_COUNT ? stage_name(v->cx, v->ledger, exclusion->stage)
                                                     : plain(NULL));
        data_set_text(row, "reason", node_text(exclusion->node, "reason"));
        view_set_figure(row, "estimate_kgco2e", estimate ? decimal_short(v->arena, estimate->value, 7) : NULL);
        view_set_figure(row, "mass_kg", mass ? decimal_short(v->arena, mass->value, 7) : NULL);
        set_share(row, "emission_share", exclusion->emission_share);
        set_share(row, "mass_share", exclusion->mass_share);
    }
}

/* `cited` is as an entry gives it, such as "7", "6/7" or "5, B.1". It marks f7, or f6 and f7, or f5 and b1. */
static void mark_formulas(const Viewer *v, Data *used, const char *cited)
{
    for (const char *at = cited ? cited : ""; *at; at += strspn(at, ", /")) {
        const size_t size = strcspn(at, ", /");
        const char *key = text_starts(at, "B.") ? text_format(v->arena, "b%.*s", (int)size - 2, at + 2)
                                                : text_format(v->arena, "f%.*s", (int)size, at);
        if (data_get(used, key))
            data_set_flag(used, key, true);
        at += size;
    }
}

static void add_formulas_used(const Viewer *v, Data *root)
{
    enum { LAST_FORMULA = 20 };
    Data *used = data_set_map(root, "used");
    for (int number = 1; number <= LAST_FORMULA; number++)
        data_set_flag(used, text_format(v->arena, "f%d", number), false);
    data_set_flag(used, "b1", false);
    data_set_flag(used, "b5", false);
    Map seen = {0};
    EACH(const Entry *const, entry, v->ledger->entries)
        if ((*entry)->formula && map_add(v->arena, &seen, (*entry)->formula))
            mark_formulas(v, used, (*entry)->formula);
    EACH(const Allocation, allocation, v->ledger->allocations)
        mark_formulas(v, used, allocation->formula);
}

void view_add_method(const Viewer *v, Data *root)
{
    add_data_sources(v, root);
    add_primary_factors(v, root);
    add_allocations(v, root);
    add_exclusions(v, root);
    add_formulas_used(v, root);
}

/* A finding's text is a clause, for the line that a terminal prints. A page gives it a capital and a full stop. */
static Phrase as_sentence(const Viewer *v, Phrase clause)
{
    if (text_ends(clause.in[LANG_EN], "."))
        return clause;
    return phrase_capitalised(v->arena, SAY(v->cx, "sentence", clause));
}

/* The findings that say the same of different lines. */
typedef struct {
    size_t count, shown;
} Alike;

static Map count_alike(const Viewer *v)
{
    Map by_text = {0};
    EACH(const Finding, finding, v->assessment->findings) {
        Alike *alike = map_get(&by_text, finding->message.text.in[LANG_ZH]);
        alike = alike ? alike : NEW(v->arena, Alike);
        alike->count++;
        map_put(v->arena, &by_text, finding->message.text.in[LANG_ZH], alike);
    }
    return by_text;
}

/* An issued report gives no line numbers, so findings about lines of one name would read as one printed twice. */
static Phrase told_apart(const Viewer *v, const Finding *finding, Alike *alike)
{
    if (alike->count < 2)
        return finding->message.text;
    Phrase stage = plain(NULL);
    for (const Node *node = finding->node; node; node = node->parent)
        if (stage_from_tag(node->tag) < STAGE_COUNT)
            stage = stage_name(v->cx, v->ledger, stage_from_tag(node->tag));
    const Phrase which =
        SAY(v->cx, "one-of-alike", count_phrase(v->arena, ++alike->shown), count_phrase(v->arena, alike->count));
    return SAY(v->cx, "with-detail", finding->message.text,
               JOIN(v->arena, word(v->cx, "part-separator"), stage, which));
}

static void add_findings(const Viewer *v, Data *root, size_t *numbers)
{
    Data *findings = data_set_list(root, "findings"), *notes = data_set_list(root, "notes");
    const Findings *all = &v->assessment->findings;
    const Map alike = count_alike(v);
    for (int severity = SEVERITY_ERROR; severity >= SEVERITY_NOTE; severity--)
        for (size_t i = 0; i < all->count; i++) {
            const Finding *finding = &all->items[i];
            if ((int)finding->severity != severity)
                continue;
            Data *list = severity == SEVERITY_NOTE ? notes : findings, *row = data_add_map(list);
            numbers[i] = severity == SEVERITY_NOTE ? 0 : list->members.count;
            view_set_count(row, "number", list->members.count);
            data_set_text(row, "rule", plain(finding->rule));
            data_set_text(row, "severity", word_in(v->cx, "severity", severity_name(finding->severity)));
            data_set_text(row, "clause", finding->clause);
            view_set_count(row, "line", finding->place.file == v->inventory->path ? finding->place.line : 0);
            data_set_text(row, "text", finding->message.text);
            data_set_text(
                row, "sentence",
                as_sentence(v, told_apart(v, finding, map_get(&alike, finding->message.text.in[LANG_ZH]))));
            data_set_text(row, "hint", finding->message.hint);
        }
}

/* "3、5–9": the numbers of a requirement's findings in the report's list. */
static Phrase finding_numbers(const Viewer *v, const Conformance *row, const size_t *numbers)
{
    Phrases ranges = {0};
    const size_t *places = row->findings.items;
    for (size_t i = 0; i < row->findings.count; i++) {
        const size_t first = numbers[places[i]];
        while (i + 1 < row->findings.count && numbers[places[i + 1]] == numbers[places[i]] + 1)
            i++;
        const size_t last = numbers[places[i]];
        PUSH(v->arena, ranges,
             plain(first == last ? text_format(v->arena, "%zu", first)
                                 : text_format(v->arena, "%zu–%zu", first, last)));
    }
    return word_list(v->cx, ranges);
}

void view_add_checks(const Viewer *v, Data *root)
{
    size_t *numbers = NEW_ARRAY(v->arena, size_t, v->assessment->findings.count);
    add_findings(v, root, numbers);
    view_set_count(root, "warning_count", v->assessment->warnings);
    Data *list = data_set_list(root, "conformance");
    EACH(const Conformance, conformance, v->assessment->conformance) {
        Data *row = data_add_map(list);
        data_set_text(row, "id", plain(conformance->id));
        data_set_flag(row, "should", conformance->force == SHOULD);
        data_set_text(row, "clause", conformance->clause);
        data_set_text(row, "requirement", conformance->requirement);
        data_set_text(row, "verdict", word_in(v->cx, "verdict", verdict_name(conformance->verdict)));
        data_set_flag(row, "failed", conformance->verdict == VERDICT_NOT_MET);
        data_set_text(row, "finding_numbers", finding_numbers(v, conformance, numbers));
    }
}
