/* The draft T/CASEI general rules for special equipment. */
#include "base/decimal.h"
#include "footprint/lines.h"
#include "footprint/lookup.h"
#include "rules/rules.h"

#define BOUNDARY_1 STAGES_TO_GATE
#define BOUNDARY_2 (STAGES_TO_GATE | STAGE_BIT(STAGE_USE) | STAGE_BIT(STAGE_END_OF_LIFE))

typedef struct {
    const char *names; /* the 类别 of table 1, space-separated */
    StageSet boundary;
    double size;      /* of the unit, in `unit` */
    const char *unit; /* NULL where the unit is one product */
    const char *label_key;
} Category;

/* Table 1 */
static const Category CATEGORIES[] = {
    {"承压蒸汽锅炉 承压热水锅炉 有机热载体锅炉", BOUNDARY_2, 1, "GJ", "unit.heat"},
    {"固定式压力容器", BOUNDARY_1, 1, NULL, "unit.product"},
    {"移动式压力容器", BOUNDARY_2, 100, "t·km", "unit.carriage"},
    {"气瓶", BOUNDARY_2, 1, "kg", "unit.holding"},
    {"氧舱", BOUNDARY_2, 1, "h", "unit.treatment"},
    {"压力管道管子", BOUNDARY_1, 1, "t", "unit.pipe"},
    {"压力管道管件 压力管道阀门 压力管道法兰 补偿器 压力管道密封元件 压力管道特种元件", BOUNDARY_1, 1, NULL,
     "unit.fitting"},
    {"曳引与强制驱动电梯 液压驱动电梯 自动扶梯与自动人行道 其它类型电梯 其他类型电梯", BOUNDARY_2, 1, "t·km",
     "unit.conveying"},
    {"桥式起重机 门式起重机 塔式起重机 流动式起重机 门座式起重机 升降机 缆索式起重机 桅杆式起重机 机械式停车设备 机动工业车辆",
     BOUNDARY_2, 1, "t·km", "unit.lifting"},
    {"非公路用旅游观光车辆", BOUNDARY_2, 100, "km", "unit.travel"},
};

static const Category *find_category(Arena *arena, const Node *product)
{
    const char *name = node_code(product, "category");
    for (size_t i = 0; name && i < COUNT_OF(CATEGORIES); i++)
        if (text_among(text_key(arena, name), CATEGORIES[i].names))
            return &CATEGORIES[i];
    return NULL;
}

static void report_category(Tally *tally)
{
    const Node *product = tally->inventory->product;
    const char *name = node_code(product, "category");
    tally_need(tally, product, "category", "reason.category");
    if (!name)
        return;
    Strings known = {0};
    for (size_t i = 0; i < COUNT_OF(CATEGORIES); i++) {
        const Strings names = text_split(tally->arena, CATEGORIES[i].names, ' ');
        EACH(const char *, one, names)
            PUSH(tally->arena, known, *one);
    }
    FAIL(tally->cx, product->place, "category-unknown", plain(name),
         lookup_hint(tally, name, known, "reason.category"));
}

/* 5.3: one product delivers `service`, which is so many of table 1's units. */
static void set_service_unit(Tally *tally, const Category *category)
{
    const Node *product = tally->inventory->product;
    const Quantity *service = tally_need(tally, product, "service", "reason.service");
    const Quantity *one = quantity_of(tally->arena, category->size, category->unit);
    if (!service)
        return;
    if (!dimension_equal(service->unit.dimension, one->unit.dimension)) {
        FAIL(tally->cx, product->place, "unit-unfitting", plain("service"), plain(node_code(product, "service")),
             one->unit.symbol);
        return;
    }
    tally->ledger->unit =
        (FunctionalUnit){.label = SAY(tally->cx, category->label_key, tally_product_name(tally)),
                         .per = category->size == 1 ? one->unit.symbol : quantity_phrase(tally->arena, one),
                         .count = service->value / one->value,
                         .basis = quantity_in(tally->arena, service->value, one->unit)};
}

static void begin(Tally *tally)
{
    Ledger *ledger = tally->ledger;
    const Node *product = tally->inventory->product, *scope = tally->inventory->scope;
    const Category *category = find_category(tally->arena, product);
    data_set_flag(ledger->details, "boundary1", ledger->stages == BOUNDARY_1);
    data_set_flag(ledger->details, "boundary2", ledger->stages == BOUNDARY_2);
    if (!category) {
        report_category(tally);
        return;
    }
    tally_unit_product(tally, category->unit ? "unit.product" : category->label_key);
    if (!category->unit) {
        tally_refuse_output_unit(tally);
        tally_forbid(tally, product, "service", "reason.unit-is-product");
        return;
    }
    /* A service is delivered in use, so a study that ends at the gate is declared for one product. */
    const bool unserved = category->boundary == BOUNDARY_2 && !stage_in(STAGE_USE, ledger->stages);
    if (unserved)
        tally_note(tally, "declared-unit", product, message_of(tally->cx, "note.declared-unit"));
    else if (!node_equals(scope, "functional-unit", "unit"))
        set_service_unit(tally, category);
}

static void finish(Tally *tally)
{
    tally->ledger->unit.declared = ledger_is_partial(tally->ledger);
}

/* The second term of (9): −amount × rate × factor */
static void post_recycling(Tally *tally, Item *item)
{
    const Node *node = item->node;
    Working activity = working_of(tally->arena, node_quantity(node, "amount"));
    if (node_has(node, "rate"))
        activity = working_times(tally->arena, activity, node_quantity(node, "rate"));
    item_weigh(tally, item);
    tally_post(tally, item,
               (Entry){.flow = FLOW_RECYCLING,
                       .credit = true,
                       .activity = activity,
                       .detail = word(tally->cx, "detail.credit"),
                       .factor = lookup_factor(tally, node, "factor", item->name)});
    tally_note(tally, "recycling-credit", node, message_of(tally->cx, "note.recycling-credit"));
}

static const char *formula(const Entry *entry)
{
    switch (entry->item->stage) {
    case STAGE_RAW_MATERIALS: return "3";
    case STAGE_MANUFACTURING: return "4";
    case STAGE_USE:
        return entry->flow == FLOW_COMBUSTION    ? "6"
               : entry->flow == FLOW_ELECTRICITY ? "7"
               : entry->flow == FLOW_HEAT        ? "8"
                                                 : "5";
    default: return "9";
    }
}

static Verdict rule_site(Audit *audit)
{
    audit_fields(audit, "production-site", SEVERITY_WARNING, audit->inventory->producer, "producer", "factory");
    return VERDICT_MET;
}

static Verdict rule_stages_described(Audit *audit)
{
    for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
        const Node *node = audit->inventory->stages[stage];
        if (node && !phrase_given(node_text(node, "description")))
            AUDIT_WARN(audit, "stage-description", node, "finding.stage-description",
                       stage_name(audit->cx, audit->ledger, stage));
    }
    return VERDICT_MET;
}

/* 5.2.1: a result for the public has boundary 1 or 2. */
static Verdict rule_boundary(Audit *audit)
{
    const StageSet stages = audit->ledger->stages;
    if (stages != BOUNDARY_1 && stages != BOUNDARY_2)
        audit_add(audit, "boundary", SEVERITY_WARNING, NULL, message_of(audit->cx, "finding.boundary"));
    else if (stages != find_category(audit->arena, audit->inventory->product)->boundary)
        audit_add(audit, "boundary", SEVERITY_NOTE, NULL,
                  MESSAGE(audit->cx, "note.boundary", plain(stages == BOUNDARY_1 ? "2" : "1")));
    return VERDICT_MET;
}

static bool is_from_supplier(const Entry *entry)
{
    return entry->factor->origin == ORIGIN_LINE &&
           (entry->flow == FLOW_COMPONENT || (entry->flow == FLOW_MATERIAL && entry->supplier));
}

/* 6.3: a supplier's footprint that nobody has verified is secondary data. */
static Verdict rule_supplier_footprint(Audit *audit)
{
    Verdict verdict = VERDICT_NOT_APPLICABLE;
    EACH(const Entry *const, entry, audit->ledger->entries) {
        if (!is_from_supplier(*entry))
            continue;
        verdict = VERDICT_BY_PERSON; /* whether its boundary is cradle to gate */
        if (!(*entry)->factor->primary)
            audit_add(audit, "supplier-unverified", SEVERITY_NOTE, (*entry)->node,
                      MESSAGE(audit->cx, "note.supplier-unverified", entry_title(audit->cx, *entry)));
    }
    return verdict;
}

/* The rules of energy have their own, official factors; a line's own figure or a supplier's is no database row. */
static bool is_from_database(const Entry *entry)
{
    const Factor *factor = entry->factor;
    const bool tabled =
        factor->origin == ORIGIN_INVENTORY || factor->origin == ORIGIN_FOLDER || factor->origin == ORIGIN_LIBRARY;
    return tabled && !factor->primary && entry->counting == COUNTED && !entry->credit &&
           entry->flow != FLOW_ELECTRICITY && entry->flow != FLOW_HEAT;
}

/* 6.5.1 c): a database factor that gives over 5% of the total calls for the supplier's own data. */
static Verdict rule_database_share(Audit *audit)
{
    typedef struct {
        const Entry *first;
        double kgco2e;
    } Use;
    Map by_factor = {0};
    LIST(Use *) uses = {0};
    EACH(const Entry *const, entry, audit->ledger->entries) {
        if (!is_from_database(*entry))
            continue;
        const char *key = map_key_of(audit->arena, (*entry)->factor);
        Use *use = map_get(&by_factor, key);
        if (!use) {
            use = NEW(audit->arena, Use);
            use->first = *entry;
            map_put(audit->arena, &by_factor, key, use);
            PUSH(audit->arena, uses, use);
        }
        use->kgco2e += (*entry)->kgco2e;
    }
    const double total = audit->ledger->total;
    EACH(Use *const, use, uses)
        if (total > 0 && decimal_compare((*use)->kgco2e / total, 0.05) > 0)
            AUDIT_WARN(audit, "database-share", (*use)->first->node, "finding.database-share",
                       (*use)->first->factor->name, audit_percent(audit, (*use)->kgco2e / total));
    return !uses.count ? VERDICT_NOT_APPLICABLE : total > 0 ? VERDICT_MET : VERDICT_UNDECIDED;
}

static const ElementSpec ELEMENTS[] = {
    {"product", "", 0, 0,
     ATTRIBUTES({"category", VALUE_TEXT, OPTIONAL, NULL}, {"service", VALUE_QUANTITY, POSITIVE, NULL})},
    {"electricity", "", 0, 0,
     ATTRIBUTES({"exported", VALUE_QUANTITY, OPTIONAL, "kWh"}, {"green", VALUE_QUANTITY, OPTIONAL, "kWh"})},
    {"recycling", "end-of-life process", ELEMENT_LINE, STAGE_BIT(STAGE_END_OF_LIFE),
     ATTRIBUTES({"amount", VALUE_QUANTITY, REQUIRED, NULL}, {"factor", VALUE_FACTOR, OPTIONAL, NULL}, FACTOR_SOURCE,
                {"rate", VALUE_RATIO, OPTIONAL, NULL})},
    {0},
};

static const Requirement REQUIREMENTS[] = {
    {"5.1", "lawful", rule_by_person},
    {"5.1 a)", "one-site", rule_site},
    {"5.2.1", "two-boundaries", rule_boundary},
    {"5.3", "unit", rule_by_method},
    {"5.4 a)", "biomass", rule_by_method},
    {"6.1.1 b), 6.3", "primary-data", rule_primary_data},
    {"6.1.1 d)", "factor-source", rule_factor_source},
    {"6.1.1 e)", "factor-current", rule_factor_current},
    {"6.1.2", "complete", rule_by_person},
    {"6.1.3 a)", "cutoff-item", rule_cutoff_item},
    {"6.1.3 b)", "cutoff-total", rule_cutoff_total},
    {"6.2", "formulas", rule_by_method},
    {"6.2.4", "fuel-upstream", rule_fuel_upstream},
    {"6.2.4", "green-metered", rule_by_person},
    {"6.3", "supplier-footprint", rule_supplier_footprint},
    {"6.4.1", "every-source", rule_data_source},
    {"6.4.1", "data-management", rule_by_person},
    {"6.4.2", "data-period", rule_data_period},
    {"6.4.3", "allocation", rule_allocation},
    {"6.4.4", "mass-balance", rule_mass_balance},
    {"6.4.4 a)", "cutoff-mass-item", rule_cutoff_mass_item},
    {"6.4.4 a)", "cutoff-mass-total", rule_cutoff_mass_total},
    {"6.4.6 a)", "supply-transport", rule_supply_transport},
    {"6.4.6 a)", "transport-mode", rule_transport_mode},
    {"6.4.6 a)", "share-sum", rule_share_sum},
    {"6.4.6 d)", "waste-treatment", rule_waste_treatment},
    {"6.5.1 c)", "database-share", rule_database_share},
    {"6.5.2", "database-fit", rule_by_person},
    {"7.1 a)", "goal", rule_goal},
    {"7.2 a)", "identity", rule_identity},
    {"7.2 a)", "product", rule_product_described},
    {"7.2 e)", "stages-described", rule_stages_described},
    {"7.2 f)", "exclusion-reason", rule_exclusion_reason},
    {"table-b2", "newer-factor", rule_newer_factor},
    {0},
};

static const Rulebook RULEBOOK = {
    .requirements = REQUIREMENTS,
    .emission_base = CUTOFF_OWN_STAGE,
    .mass_base = CUTOFF_MATERIAL_MASS,
    .mass_below = true,
    .never_cut = "precious",
    .described = "function",
    .every_source = true,
};

const Standard SPECIAL_EQUIPMENT = {
    .dialect = {"special-equipment", BOUNDARY_2, ELEMENTS},
    .draft = true,
    .whole_life = BOUNDARY_2,
    .result_unit = "tCO2e",
    .default_electricity = "grid-footprint-national-2023",
    .default_heat = "special-heat",
    .default_gwp = "annex",
    .plain_methane = "CH4-fugitive",
    .upstream = UPSTREAM_REQUIRED,
    .rulebook = &RULEBOOK,
    .begin = begin,
    .own_line = post_recycling,
    .finish = finish,
    .formula = formula,
};
