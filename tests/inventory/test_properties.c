/* What holds for any inventory, on seeded random ones. */
#include "support/support.h"

typedef struct {
    const char *name;
    double size;
} Spelling;

static const Spelling MASS[] = {{"kg", 1}, {"g", 1e-3}, {"t", 1e3}, {"千克", 1}, {"吨", 1e3}, {"ＫＧ", 1}};
static const Spelling ENERGY[] = {{"kWh", 1},     {"MWh", 1e3},    {"度", 1},
                                  {"万kWh", 1e4}, {"MJ", 1 / 3.6}, {"GJ", 1e3 / 3.6}};
static const Spelling LENGTH[] = {{"km", 1}, {"m", 1e-3}, {"公里", 1}};
static const Spelling CO2E[] = {{"kgCO2e", 1}, {"tCO2e", 1e3}, {"g CO₂e", 1e-3}};

/* `values` decides what the inventory says, and `style` only how. */
typedef struct {
    uint64_t values, style;
} Dice;

#define SPELL(dice, units) (units[random_below(&(dice)->style, COUNT_OF(units))])

static double any_value(Dice *dice)
{
    return (1 + random_below(&dice->values, 9999)) / 100.0;
}

static const char *amount(double value, Spelling unit)
{
    return format("%.17g %s", value / unit.size, unit.name);
}

static const char *factor(Dice *dice, double value, Spelling per)
{
    const Spelling above = SPELL(dice, CO2E);
    return format("%.17g %s/%s", value * per.size / above.size, above.name, per.name);
}

/* Adds what the lines come to, in kg, kWh and km, to `kgco2e`. */
static const char *any_lines(Dice *dice, size_t depth, bool in_process, double scale, double *kgco2e)
{
    const char *lines[8];
    const size_t count = 1 + random_below(&dice->values, COUNT_OF(lines));
    for (size_t i = 0; i < count; i++) {
        const double a = any_value(dice), b = any_value(dice), c = any_value(dice);
        const uint32_t kind = random_below(&dice->values, depth > 2 ? 2 : in_process ? 3 : 4);
        if (kind == 0) {
            lines[i] = format("<electricity amount='%s' factor='%s'/>", amount(a, SPELL(dice, ENERGY)),
                              factor(dice, b, SPELL(dice, ENERGY)));
            *kgco2e += scale * a * b;
        } else if (kind == 1) {
            lines[i] = format(
                "<material amount='%s' factor='%s'><transport distance='%s' factor='100 gCO2e/(t·km)'/></material>",
                amount(a, SPELL(dice, MASS)), factor(dice, b, SPELL(dice, MASS)), amount(c, SPELL(dice, LENGTH)));
            *kgco2e += scale * (a * b + a / 1000 * c * 0.1);
        } else if (kind == 2) {
            lines[i] = format("<component count='%d'>%s</component>", (int)a + 1,
                              any_lines(dice, depth + 1, false, scale * ((int)a + 1), kgco2e));
        } else {
            lines[i] = format("<process><allocation own='%s' total='%s'/>%s</process>",
                              amount(a, SPELL(dice, MASS)), amount(a + b, SPELL(dice, MASS)),
                              any_lines(dice, depth + 1, true, scale * a / (a + b), kgco2e));
        }
    }
    Buffer out = {.arena = fresh()->arena};
    for (size_t left = count; left; left--) {
        const size_t next = random_below(&dice->style, (uint32_t)left);
        buffer_add(&out, lines[next]);
        lines[next] = lines[left - 1];
    }
    return out.data;
}

static void units_and_order_change_no_result_and_lines_add_up(void **state)
{
    const Dialects dialects = standards_dialects();
    for (uint64_t run = 0; run < 200; run++) {
        teardown(state);
        Dice dice = {run / 4, run};
        double wanted[2] = {0};
        const char *raw = any_lines(&dice, 0, false, 1, &wanted[0]),
                   *made = any_lines(&dice, 0, false, 1, &wanted[1]);
        const char *xml =
            inventory(dialects.items[run / 4 % dialects.count]->id, "lifetime='10 a'", "",
                      format("<raw-materials>%s</raw-materials><manufacturing>%s</manufacturing>", raw, made));
        const Ledger *ledger = assessed(xml)->ledger;
        expect_close(ledger->by_stage[STAGE_RAW_MATERIALS], wanted[0], xml);
        expect_close(ledger->by_stage[STAGE_MANUFACTURING], wanted[1], xml);
        double sum = 0;
        EACH(const Entry *const, entry, ledger->entries)
            sum += (*entry)->kgco2e;
        expect_close(sum, ledger->total, xml);
        expect_close(ledger->total, wanted[0] + wanted[1], xml);
    }
}

/* Through a workbook, the XML, the template, Markdown and the PDF. Lines may break anywhere, so spaces do not
 * count. */
static void any_text_survives_to_the_page(void **state)
{
    const Strings pieces = text_split(
        fresh()->arena,
        "钢 板 Ω é a Z 7 * _ ** ` ~~ # | \\ [x](y) ![ ] <b> <!-- --> & &amp; {{x}} }} $ ^ \" ' = - + 1. > % （ ） <br> _x0041_",
        ' ');
    for (uint64_t seed = 0; seed < 3; seed++) {
        Arena *arena = fresh()->arena;
        Strings texts = {0};
        Buffer paragraphs = {.arena = arena}, specs = {.arena = arena};
        for (uint64_t dice = seed; texts.count < 40;) {
            Buffer text = {.arena = arena}, *xml = texts.count % 2 ? &specs : &paragraphs;
            for (int i = 0; i < 5; i++)
                buffer_add(&text, pieces.items[random_below(&dice, (uint32_t)pieces.count)]);
            buffer_add(xml, xml == &specs ? "<spec name='n' value='" : "\n");
            for (const char *c = text.data; *c; c++)
                buffer_add(xml, strchr("<&'", *c) ? format("&#%d;", *c) : format("%c", *c));
            buffer_add(xml, xml == &specs ? "'/>" : "");
            PUSH(arena, texts, text.data);
        }
        write_scratch("text.xml",
                      inventory("fan", format(">%s", specs.data), "",
                                format("<use><electricity amount='1 kWh'/></use><limitations>%s</limitations>",
                                       paragraphs.data)));
        const char *page = succeed(
            "cd $T && $CFPRESS export text.xml --force && { $CFPRESS report text.xlsx --samples 100; pdftotext -raw text.pdf - | tr -d ' \\n'; }");
        EACH(const char *, text, texts)
            EXPECT(strstr(page, *text), "%s did not reach the page", *text);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(units_and_order_change_no_result_and_lines_add_up),
        cmocka_unit_test(any_text_survives_to_the_page),
    };
    return RUN(tests);
}
