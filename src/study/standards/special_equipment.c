/* The draft T/CASEI general rules for special equipment. */
#include "study/standards/special_equipment.h"

#include "study/footprint/lookup.h"
#include "study/footprint/service.h"
#include "study/standards/functions.h"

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
    /* Special equipment too, and within the scope, though the table recommends nothing for them. */
    {"客运索道 客运架空索道 客运缆车 客运拖牵索道 大型游乐设施", 0, 1, NULL, "unit.product"},
};

static const Category *find_category(Arena *arena, const Node *product)
{
    const char *name = node_code(product, "category");
    for (size_t i = 0; name && i < COUNT_OF(CATEGORIES); i++)
        if (text_among(text_key(arena, name), CATEGORIES[i].names))
            return &CATEGORIES[i];
    return NULL;
}

StageSet special_equipment_boundary(Arena *arena, const Node *product)
{
    const Category *category = find_category(arena, product);
    return category ? category->boundary : 0;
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

/* Table 1 only recommends, so a study may size and word its unit itself, for any category. */
static void set_own_unit(Tally *tally)
{
    const Node *product = tally->inventory->product;
    service_set_own_unit(tally);
    tally_note(tally, "own-unit", product, message_of(tally->cx, "note.own-unit"));
}

static void set_tabled_unit(Tally *tally, const Category *category)
{
    const Phrase medium = phrase_or(node_text(tally->inventory->product, "medium"), word(tally->cx, "some-medium"));
    service_set_unit(tally, quantity_of(tally->arena, category->size, category->unit),
                     SAY(tally->cx, category->label_key, medium));
    tally->ledger->unit.lifelong = category->boundary == BOUNDARY_2;
}

static void begin(Tally *tally)
{
    Ledger *ledger = tally->ledger;
    const Node *product = tally->inventory->product, *scope = tally->inventory->scope;
    const Category *category = find_category(tally->arena, product);
    const bool per_product = node_equals(scope, "functional-unit", "unit");
    data_set_flag(ledger->details, "boundary1", ledger->stages == BOUNDARY_1);
    data_set_flag(ledger->details, "boundary2", ledger->stages == BOUNDARY_2);
    tally_unit_product(tally, category && !category->unit ? category->label_key : "unit.product");
    if (node_has(product, "service-unit")) {
        tally_need(tally, product, "category", "reason.category");
        if (!per_product)
            set_own_unit(tally);
    } else if (!category) {
        if (!per_product || !node_has(product, "category"))
            report_category(tally);
    } else if (!category->unit) {
        tally_refuse_output_unit(tally);
        tally_forbid(tally, product, "service", "reason.unit-is-product");
        tally_forbid(tally, product, "service-name", "reason.unit-is-product");
    } else if (category->boundary == BOUNDARY_2 && !stage_in(STAGE_USE, ledger->stages)) {
        /* A service is delivered in use, so a study that ends at the gate is declared for one product. */
        tally_note(tally, "declared-unit", product, message_of(tally->cx, "note.declared-unit"));
    } else if (!per_product) {
        set_tabled_unit(tally, category);
    }
}

static void finish(Tally *tally)
{
    tally->ledger->unit.declared = ledger_is_partial(tally->ledger);
}

const NamedFunctions SPECIAL_EQUIPMENT_FUNCTIONS = {
    .name = "special-equipment",
    .begin = begin,
    .finish = finish,
    .find_doubts = special_equipment_find_doubts,
    .weighs_use_energy = true,
    .rules = SPECIAL_EQUIPMENT_RULES,
};
