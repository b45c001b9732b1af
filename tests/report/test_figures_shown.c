/* A report prints a figure only under a name that is true of it, and beside others of the same scale. */
#include "support/support.h"

#define STEEL "<raw-materials><material name='steel' amount='1 t' factor='2 kgCO2e/kg'/></raw-materials>"
#define POWER "<electricity amount='100 kWh' factor='0.5 kgCO2e/kWh'/>"
#define CRANE "category='桥式起重机' service='10000 t·km' lifetime='20 a'"
#define YEARLY(lines) "<use><process name='p' per='year'>" lines "</process></use>"
#define AIR "<distribution><shipment mode='air' distance='900 km' factor='1 kgCO2e/(t·km)'/></distribution>"

static void each_figure_has_a_true_name(void **state)
{
    static const struct {
        const char *standard, *product, *scope, *body, *prints, *never;
    } CASES[] = {
        /* Over 20 years, as the amount beside them is. */
        {"special-equipment", CRANE, "",
         STEEL YEARLY("<electricity amount='1000 kWh' exported='30 kWh' green='70 kWh'/>"), "green power 1400 kWh",
         "green power 70 kWh"},
        /* 7000 kg over half of the service is 1.4 kg for each t·km, against 1.2. */
        {"special-equipment", CRANE, "", STEEL YEARLY("<electricity amount='1000 kWh' factor='0.5 kgCO2e/kWh'/>"),
         "| 16.67 |", "41.67"},
        {"refrigeration", "cooling-capacity='100 kW'", "", STEEL, "Emissions of the stages included",
         "Life-cycle emissions"},
        {"refrigeration", "cooling-capacity='100 kW'", "", STEEL, "not for a partial footprint", "C_{0}"},
        {"refrigeration", "", "",
         STEEL
         "<end-of-life><recycling name='r' amount='1 kg' factor='1 kgCO2e/kg' recycled-feedstock='true'/></end-of-life>",
         "100% (not given; assumed)", "100% (default"},
        {"fan", "", "", STEEL, "GTP100 | not quantified", "not re-weighted"},
        {"fan", "", "", "<manufacturing><emission gas='N2O' amount='1 kg'/></manufacturing>", "GTP100 | 233", NULL},
        {"fan", "", "",
         "<raw-materials><component name='pump' count='1' footprint='9 kgCO2e' verified='true'/></raw-materials>",
         "verified footprints are used for: pump", "Primary data: | not provided"},
        {"microwave", "output-power='800 W' gross-mass='1 t'", "scheme='annex-a'", STEEL AIR,
         "outside the boundary, so not quantified", "no air transport listed"},
        {"compressor", "", "", STEEL "<manufacturing><waste amount='1 kg' factor='1 kgCO2e/kg'/></manufacturing>",
         "Formula&nbsp;(10) includes the transport of waste, because", NULL},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Context *cx = fresh();
        const char *report = compose_markdown(
            cx, assessed(inventory(CASES[i].standard, CASES[i].product, CASES[i].scope, CASES[i].body)),
            &(RenderOptions){
                .kind = DOCUMENT_REPORT, .lang = LANG_EN, .house_style = house_style(), .sampling = {100, 1}});
        EXPECT(report, "%s", said(cx));
        EXPECT(strstr(report, CASES[i].prints), "the report lacks: %s", CASES[i].prints);
        EXPECT(!CASES[i].never || !strstr(report, CASES[i].never), "the report prints: %s", CASES[i].never);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(each_figure_has_a_true_name)};
    return RUN(tests);
}
