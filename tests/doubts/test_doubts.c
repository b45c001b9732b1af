/* Each case is one study with one figure written in two ways: soundly, and with a slip. The sound one must raise no
 * doubt of this file's, and the slip must raise its own, once. */
#include "support/studies.h"

#define IN(stage, lines) "<" stage ">" lines "</" stage ">"
#define RAW(lines) IN("raw-materials", lines)
#define STEEL(mass) "<material name='steel' amount='" mass "' factor='2 kgCO2e/kg'/>"
#define NAMED(name) RAW("<material name='" name "' amount='10 kg' factor='@'/>")
#define MADE(lines) RAW(STEEL("10 kg")) IN("manufacturing", lines)
#define POWER(amount) "<electricity amount='" amount "' factor='0.6 kgCO2e/kWh'/>"
#define LORRY "mode='road' factor='0.1 kgCO2e/(t·km)'"
#define YEARLY(lines) "<process name='p' per='year'>" lines "</process>"
#define SEASONS(rest) IN("use", "<seasonal-energy factor='0.6 kgCO2e/kWh' " rest "</seasonal-energy>")
#define BIN(hours, load, cop) "<bin season='cooling' hours='" hours "' load='" load "' cop='" cop "'/>"
#define BY_MASS(name, own)                                                                                         \
    "<process name='" name "'><allocation basis='mass' own='" own "' total='1000 t'/>" POWER("200 MWh") "</process>"
#define R32 "<refrigerant name='R32' charge='30 kg'/>"
#define SCRAP(treatment, mass) "<waste treatment='" treatment "' amount='" mass "' factor='0.1 kgCO2e/kg'/>"
#define CONTRACT "<contract amount='4 kWh' factor='0.05 kgCO2e/kWh'/>"
#define COPPER "<material name='铜管' amount='4 kg' factor='4 kgCO2e/kg'/>"
#define STAINLESS "<material name='不锈钢' amount='2 kg' factor='3.5 kgCO2e/kg'/>"
#define MOTOR "<component name='电机' count='1' mass='10 kg' footprint='50 kgCO2e'/>"
#define CREDIT(name, mass, factor) "<recycling name='" name "' amount='" mass "' factor='" factor " kgCO2e/kg'/>"
#define TEN_KG "gross-mass='10 kg' "
#define CHILLER "gross-mass='1 t' cooling-capacity='100 kW' "
#define CRANE "gross-mass='1 t' category='桥式起重机' lifetime='20 a' service='50000 t·km'"
#define LIFT "gross-mass='5 t' category='液压驱动电梯' lifetime='20 a' service='8000 t·km'"
#define BOILER "gross-mass='10 t' category='承压热水锅炉' lifetime='20 a' "
#define SPECIAL "special-equipment"

typedef struct {
    const char *rule, *standard;
    const char *product, *body; /* "@" stands for the figure */
    const char *sound, *slipped;
    const char *says; /* part of the finding or its hint, with the figures worked out by hand */
} Case;

// clang-format off
static const Case CASES[] = {
    /* The product */
    {"net-mass", "fan", TEN_KG "net-mass='@'", RAW(STEEL("10 kg")), "9 kg", "90 kg", "90 kg"},
    {"net-mass", "fan", TEN_KG "net-mass='@'", RAW(STEEL("10 kg")), "9 kg", "0.9 kg", "less than a fifth"},
    {"biogenic-carbon", "fan", TEN_KG "biogenic-carbon='@'", RAW(STEEL("10 kg")), "0.8 kg", "8 kg", "can contain"},
    {"lifetime-range", "fan", "lifetime='@'", IN("use", "<fan-use daily-energy='0.5 kWh'/>"), "5 a", "50 a", "1.5 to 20 a"},
    {"component-mass", "fan", TEN_KG, RAW("<component name='c' count='10' mass='1 kg'>" STEEL("@") "</component>"), "1 kg", "10 kg", "total 100 kg"},

    /* A plant's total, and allocation */
    {"amount-range", "fan", TEN_KG, MADE(POWER("@")), "20 kWh", "200 kWh", "200 kWh of energy per product, far above the usual level for a product of 10 kg"},
    {"amount-range", "fan", TEN_KG, MADE(POWER("@")), "2 kWh", "2 Wh", "only 0.002 kWh"},
    {"amount-range", "fan", TEN_KG, MADE("<emission gas='CO2' amount='@'/>"), "2 kg", "2 t", "2000 kgCO₂e"},
    {"amount-range", "fan", TEN_KG, RAW(STEEL("10 kg")) IN("use", "<replacement name='r' count='@' footprint='2 kgCO2e'/>"), "5", "50", "100 kgCO₂e, more than three times the 20"},
    {"amount-range", "fan", TEN_KG, MADE("<resource name='水' amount='@' factor='0.2 kgCO2e/m3'/>"), "0.1 m3", "10 m3", "consumes 10000 kg"},
    {"amount-range", "fan", TEN_KG, MADE("<resource name='x' amount='@' factor='0.2 kgCO2e/t'/>"), "100 kg", "100 t", "consumes 100000 kg"},
    {"amount-zero", "fan", TEN_KG, MADE(POWER("@")), "2 kWh", "0 kWh", "is zero"},
    {"allocation-share", "fan", TEN_KG, MADE("<process name='p'><allocation basis='count' own='@' total='600000'/>" POWER("780 MWh") "</process>"), "1", "420000", "420000 products"},
    {"allocation-share", "fan", TEN_KG, MADE("<process name='p'><allocation basis='mass' own='@' total='1000 t'/>" POWER("200 MWh") "</process>"), "10 kg", "400 t", "400 t per product"},
    {"allocation-share", "fan", TEN_KG, MADE("<process name='p'><allocation basis='time'><output count='100' value='@' this='true'/><output count='100' value='1 h'/></allocation>" POWER("400 kWh") "</process>"), "2 h", "200 h", "a factor of more than 100"},
    {"allocation-share", "fan", TEN_KG, MADE("<process name='p'><allocation basis='count' own='1' total='10000'/>" POWER("@") "</process>"), "20 MWh", "2 kWh", "only 0.0002 kWh"},
    {"duplicate-line", "fan", TEN_KG, MADE(POWER("2 kWh") POWER("@")), "3 kWh", "2000 Wh", ""},

    /* Two statements of one fact, and lines of the wrong kind */
    {"spread-range", "fan", TEN_KG, MADE("<electricity amount='2 kWh' gsd='@'/>"), "1.1", "110", "is 110"},
    {"allocation-share", "fan", TEN_KG "net-mass='9 kg'", MADE("<process name='总装'><allocation basis='mass' own='@' total='1000 t'/>" POWER("200 MWh") "</process>"), "9 kg", "4.5 kg", "4.5 kg per product"},
    {"factor-family", "fan", TEN_KG, RAW("<material name='@' amount='10 kg' factor='冷轧碳钢板卷'/>"), "钢板", "铝板", "is for cold-rolled"},
    {"factor-family", "fan", TEN_KG, RAW("<material name='@' amount='10 kg' factor='冷轧碳钢板卷'/>"), "SPCC", "SUS304", "stainless steel"},
    {"service-range", SPECIAL, "category='压力管道管子' gross-mass='1.4 t' service='@'", RAW(STEEL("1.4 t")), "1.4 t", "1 t", "1400 kg"},
    {"outside-scope", "microwave", "type='@'", RAW(STEEL("10 kg")), "家用微波炉", "商用微波炉", "outside the standard's scope"},
    {"electricity-kind", SPECIAL, TEN_KG, MADE("<electricity amount='2 kWh' factor='@'/>"), "电力碳足迹-全国-2024", "电力二氧化碳-云南-2023", "direct CO₂"},
    {"gas-not-released", "fan", TEN_KG, MADE("<resource name='二氧化碳保护气' amount='1 kg' factor='0.5 kgCO2e/kg'/>@"), "<emission gas='CO2' amount='1 kg'/>", "", "not its release"},
    {"waste-not-counted", "fan", TEN_KG, MADE("<waste name='R32' kind='gas' treatment='@' amount='50 g' factor='2 kgCO2e/kg'/>"), "焚烧后排放", "放空", "not by its GWP"},
    {"coal-equivalent", "fan", TEN_KG, MADE("<resource name='@' amount='1 kg' factor='2.6 kgCO2e/kg'/>"), "压缩空气", "综合能耗", ""},
    {"use-twice", "fan", TEN_KG, IN("use", "<fan-use daily-energy='0.5 kWh'/>" YEARLY(POWER("@"))), "2 kWh", "90 kWh", "450 kWh by the standard's formula and lists another 450 kWh"},
    {"fuel-not-burnt", "fan", TEN_KG, MADE("<resource name='@' amount='0.5 kg' factor='0.5 kgCO2e/kg'/>"), "清洗用柴油", "叉车柴油", "combustion is not counted"},
    {"waste-not-counted", "fan", TEN_KG, MADE("<waste name='@' kind='gas' amount='1 g' factor='none'/>"), "非甲烷总烃（VOCs）", "放空的R410A", "greenhouse gas"},
    {"credit-range", SPECIAL, "gross-mass='11 kg'", RAW(STEEL("10 kg") "<material name='铜管' amount='1 kg' factor='4 kgCO2e/kg'/>") IN("end-of-life", "<recycling name='废钢' amount='5 kg' factor='1 kgCO2e/kg'/><recycling name='废铜' amount='@' factor='2 kgCO2e/kg'/>"), "0.9 kg", "5 kg", "at most 1 kg"},
    {"allocation-share", "fan", TEN_KG "net-mass='9 kg'", MADE(BY_MASS("注塑装配", "@")), "9 kg", "0.9 kg", "0.9 kg per product"},
    {"allocation-share", "fan", TEN_KG "net-mass='9 kg'", MADE(BY_MASS("@", "0.9 kg")), "注塑", "生产", "0.9 kg per product"},
    {"spec-differs", "fan", "><spec name='设计寿命' value='@'/>", IN("use", "<fan-use daily-energy='0.5 kWh'/>"), "5年", "10年", "the default life of 5 a"},
    {"spec-differs", "refrigeration", CHILLER "><spec name='制冷剂' value='@'/>" R32, SEASONS("cooling='30 MWh'>"), "R410A 或 HFC-32", "R410A（环保型）", "the calculation uses R32"},
    {"spec-differs", "refrigeration", CHILLER "><spec name='制冷剂充注量' value='@'/><refrigerant name='R32' charge='30 kg' data='primary' source='s'/>", SEASONS("cooling='30 MWh'>") IN("end-of-life", SCRAP("回收", "1 t")), "30 kg", "20 kg", "the calculation uses 30 kg"},
    {"refrigerant-differs", "refrigeration", CHILLER ">" R32, IN("manufacturing", "<emission name='充注逸散' gas='@' amount='0.1 kg'/>"), "R32", "R410A", "charged with R32"},
    {"refrigerant-differs", "refrigeration", CHILLER ">" R32, IN("manufacturing", "<emission name='@' gas='R22' amount='0.1 kg'/>"), "车间空调泄漏", "灌注损失", "calculated as R22"},
    {"not-electricity", "fan", TEN_KG, MADE("<electricity name='蒸汽发生器' amount='@'/>"), "2 kWh", "7.2 MJ", "calculated as electricity"},
    {"not-electricity", "fan", TEN_KG, MADE("<electricity name='@' amount='2 kWh'/>"), "天然气锅炉风机", "天然气", "calculated as electricity"},
    {"scrapped-mass", "fan", TEN_KG, IN("end-of-life", SCRAP("回收", "9 kg") SCRAP("@", "10 kg")), "回收前拆解", "焚烧", "is 19 kg"},
    {"market-legs", "fan", TEN_KG, "<markets><market name='中国' units='9'><transport " LORRY " distance='900 km'/></market></markets>" IN("distribution", "<transport " LORRY " distance='@'/>"), "30 km", "900 km", "may repeat them"},
    {"outside-scope", "fan", "type='@'", RAW(STEEL("10 kg")), "工业落地扇", "轴流通风机", "outside the standard's scope"},
    {"outside-scope", "fan", "><spec name='额定电压' value='@ 380 V'/>", RAW(STEEL("10 kg")), "三相", "单相", "up to 250 V"},
    {"outside-scope", "refrigeration", "type='@'><description>替代燃气热水器。</description>", RAW(STEEL("10 kg")), "热泵热水器", "燃气热水器", "outside the standard's scope"},

    /* What lowers the footprint, counted twice or beyond what was bought */
    {"credited-twice", SPECIAL, TEN_KG, MADE("<electricity amount='20 kWh' @>" CONTRACT "</electricity>"), "exported='4 kWh'", "green='4 kWh'", "4 kWh taken off as green power and 4 kWh under a contract"},
    {"credited-twice", "fan", TEN_KG, MADE("<electricity amount='20 kWh'>" CONTRACT "</electricity><electricity name='绿证' supply='contract' amount='@' factor='0.05 kgCO2e/kWh'/>"), "3 kWh", "4000 Wh", "the same amount and factor"},
    {"credited-twice", SPECIAL, "gross-mass='14 kg'", RAW(COPPER MOTOR) IN("end-of-life", CREDIT("废铜", "3 kg", "4") CREDIT("铜管回收", "@", "4")), "1 kg", "3 kg", "铜管回收"},
    {"credit-range", SPECIAL, "gross-mass='14 kg'", RAW(COPPER MOTOR) IN("end-of-life", CREDIT("废铜", "4 kg", "4") CREDIT("铜线回收", "@", "4")), "2 kg", "6 kg", "to 10 kg, whereas at most 9 kg"},
    {"credit-range", SPECIAL, "gross-mass='12 kg'", RAW(STEEL("10 kg") STAINLESS) IN("end-of-life", CREDIT("@", "12 kg", "2")), "废钢", "碳钢再生", "at most 10 kg"},
    {"credit-range", SPECIAL, "gross-mass='12 kg'", "<factors><factor id='a' name='碳钢' value='2 kgCO2e/kg'/><factor id='b' name='304不锈钢' value='3.5 kgCO2e/kg'/></factors>" RAW(STEEL("10 kg") STAINLESS) IN("end-of-life", "<recycling name='废钢' amount='7 kg' factor='@'/>"), "a", "b", "at most 2 kg"},

    /* This period's figure beside the last one's */
    {"changed-figure", "fan", TEN_KG, MADE("<electricity amount='@' amount-previous='2 kWh'/>"), "6 kWh", "22 kWh", "22 kWh differs from the last period's 2 kWh"},
    {"changed-figure", "fan", TEN_KG, MADE(POWER("2 kWh") "<heat amount='@' amount-previous='12 MJ'/>"), "13000 kJ", "1300 kJ", "by a factor of more than 5"},

    /* Factors */
    {"factor-range", "fan", TEN_KG, RAW("<material name='x' amount='10 kg' factor='@'/>"), "2 tCO2e/t", "2 tCO2e/kg", "2000"},
    {"factor-range", "fan", TEN_KG, RAW("<material name='钢板' amount='10 kg' factor='@'/>"), "2.5 kgCO2e/kg", "25 kgCO2e/kg", "0.4 to 10"},
    {"factor-range", "fan", TEN_KG, NAMED("钢"), "3 kgCO2e/kg", "0.3 kgCO2e/kg", "0.4 to 10"},
    {"factor-range", "fan", TEN_KG, NAMED("SPCC t0.8"), "2.5 kgCO2e/kg", "25 kgCO2e/kg", "0.4 to 10"},
    {"factor-range", "fan", TEN_KG, NAMED("SUS304"), "5 kgCO2e/kg", "0.5 kgCO2e/kg", "0.9 to 15"},
    {"factor-range", "fan", TEN_KG, NAMED("ABS"), "3.5 kgCO2e/kg", "0.35 kgCO2e/kg", "0.9 to 15"},
    {"factor-range", "fan", TEN_KG, NAMED("recycled ABS"), "0.5 kgCO2e/kg", "0.05 kgCO2e/kg", "0.15 to 15"},
    {"factor-range", "fan", TEN_KG, NAMED("铝合金"), "16 kgCO2e/kg", "1.6 kgCO2e/kg", "2 to 35"},
    {"factor-range", "fan", TEN_KG, NAMED("再生铝锭"), "0.7 kgCO2e/kg", "0.07 kgCO2e/kg", "0.15 to 35"},
    {"factor-range", "fan", TEN_KG, NAMED("PTFE"), "30 kgCO2e/kg", "0.3 kgCO2e/kg", "0.9 to 300"},
    {"factor-kind", "fan", TEN_KG, MADE("<resource amount='1 kWh' factor='@'/>"), "0.1 kgCO2e/kWh", "grid-footprint-wind-2024", ""},
    {"factor-range", "fan", TEN_KG, RAW("<component name='c' count='1' mass='10 kg' footprint='@'/>"), "15 kgCO2e", "1.5 kgCO2e", "0.15 kgCO₂e/kg"},
    {"factor-range", "fan", TEN_KG, IN("distribution", "<shipment mode='rail' distance='90 km' factor='@'/>"), "0.01 kgCO2e/(t·km)", "0.1 kgCO2e/(t·km)", "0.003 to 0.07"},
    {"factor-range", "fan", TEN_KG, MADE("<waste name='废塑料' treatment='焚烧' amount='1 kg' factor='@'/>"), "2.5 kgCO2e/kg", "0.25 kgCO2e/kg", "fossil carbon"},
    {"factor-kind", "fan", TEN_KG, MADE("<heat amount='1 kWh' factor='@'/>"), "fan-heat", "grid-footprint-national-2024", ""},
    {"gwp-range", "fan", TEN_KG, MADE("<emission gas='N2O' amount='1 g' gwp='@'/>"), "265", "26.5", "about 273"},
    {"gwp-range", "fan", TEN_KG, MADE("<emission gas='X' amount='1 g' gwp='@'/>"), "4000", "40000", "any known gas"},

    /* Electricity, heat and fuels */
    {"electricity-supply", "compressor", TEN_KG, MADE("<electricity amount='2 kWh' @ factor='grid-footprint-wind-2024'/>"), "supply='direct'", "", "single generating technology"},
    {"electricity-supply", "compressor", TEN_KG, MADE("<electricity amount='2 kWh' factor='@'/>"), "0.58 kgCO2e/kWh", "0.058 kgCO2e/kWh", "0.1 to 1.3"},
    {"electricity-supply", SPECIAL, CRANE, IN("use", YEARLY("<electricity supply='contract' amount='1 MWh' factor='@'/>")), "0.5 kgCO2e/kWh", "0.05 kgCO2e/kWh", "low-carbon"},
    {"deduction-range", SPECIAL, TEN_KG, MADE("<electricity amount='20 kWh' green='@'/>"), "1.9 kWh", "19 kWh", "95"},
    {"deduction-range", SPECIAL, TEN_KG, MADE(POWER("2 kWh") "<heat amount='10 MJ' exported='@'/>"), "1 MJ", "11 MJ", "negative emission"},
    {"biomass-as-fossil", "fan", TEN_KG, MADE("<fuel name='木屑' amount='1 kg' factor='1.8 kgCO2e/kg' biogenic='@'/>"), "true", "false", "as fossil"},
    {"biomass-as-fossil", "fan", TEN_KG, MADE("<fuel name='firewood' amount='1 kg' factor='1.8 kgCO2e/kg' biogenic='@'/>"), "true", "false", "as fossil"},
    {"fossil-as-biogenic", "fan", TEN_KG, MADE("<fuel name='柴油' amount='1 kg' biogenic='@'/>"), "false", "true", ""},
    {"fuel-property", "fan", TEN_KG, MADE("<fuel name='柴油' amount='1 kg' ncv='@'/>"), "43 GJ/t", "4.3 GJ/t", "net calorific value"},
    {"fuel-property", "fan", TEN_KG, MADE("<fuel name='柴油' amount='1 kg' carbon='@'/>"), "20 tC/TJ", "2 tC/TJ", "carbon content"},
    {"fuel-property", "fan", TEN_KG, MADE("<fuel name='柴油' amount='1 kg' oxidation='@'/>"), "0.98", "0.98%", "oxidation"},
    {"fuel-property", "fan", TEN_KG, MADE("<fuel name='柴油' amount='1 kg' factor='@'/>"), "3.1 kgCO2e/kg", "0.31 kgCO2e/kg", "combustion factor"},
    {"upstream-range", "fan", TEN_KG, MADE("<fuel name='x' amount='1 kg' factor='3 kgCO2e/kg' upstream='@'/>"), "0.45 kgCO2e/kg", "4.5 kgCO2e/kg", "150"},
    {"counted-once", "fan", TEN_KG, IN("use", "<process name='p' @>" POWER("90 kWh") "</process>"), "per='life'", "", "once in a service life of 5 a"},
    {"counted-once", "fan", TEN_KG, IN("use", "<process name='p' @><resource name='annual water' amount='9 kg' factor='1 kgCO2e/kg'/></process>"), "per='year'", "", "is described as"},

    /* Gases and waste */
    {"biogenic-not-burnt", "fan", TEN_KG, MADE("<emission name='@' gas='CH4' biogenic='true' amount='0.1 kg'/>"), "锅炉燃烧", "废水厌氧处理", "no biomass is burnt"},
    {"removal-range", "fan", TEN_KG, MADE("<removal amount='@' biogenic='true'/>"), "5 kg", "50 kg", "can store"},
    {"waste-not-counted", "fan", TEN_KG, MADE("<waste name='@' kind='gas' amount='1 g' factor='none'/>"), "粉尘", "N2O", "greenhouse gas"},
    {"waste-not-counted", "fan", TEN_KG, MADE("<waste name='w' treatment='填埋' amount='1 kg' factor='@'/>"), "0.1 kgCO2e/kg", "none", ""},
    {"scrapped-mass", "fan", TEN_KG, IN("end-of-life", "<waste name='w' amount='@' factor='0.1 kgCO2e/kg'/>"), "10 kg", "1 kg", "at end of life is 1 kg"},
    {"recycled-mass", SPECIAL, TEN_KG, RAW(STEEL("10 kg")) IN("end-of-life", "<recycling name='r' amount='@' factor='0.1 kgCO2e/kg'/>"), "9 kg", "90 kg", "90 kg"},
    {"credit-range", SPECIAL, TEN_KG, RAW(STEEL("10 kg")) IN("end-of-life", "<recycling name='r' amount='9 kg' factor='@'/>"), "1 kgCO2e/kg", "10 kgCO2e/kg", "90 kgCO₂e exceeds the 20 kgCO₂e"},
    {"credit-range", SPECIAL, "gross-mass='11 kg'", RAW(STEEL("10 kg") "<material name='x' amount='1 kg' factor='1 kgCO2e/kg'/>") IN("end-of-life", "<recycling name='steel' amount='9 kg' factor='1 kgCO2e/kg'/><recycling name='x' amount='1 kg' factor='@'/>"), "0.9 kgCO2e/kg", "9 kgCO2e/kg", "accounts for only 1 kgCO₂e"},
    {"credit-range", SPECIAL, TEN_KG, RAW(STEEL("10 kg")) IN("end-of-life", "<waste amount='9 kg' factor='0.1 kgCO2e/kg'/><recycling name='r' amount='0.5 kg' factor='@'/>"), "2 kgCO2e/kg", "20 kgCO2e/kg", "above 2 kgCO₂e/kg"},

    /* Transport */
    {"distance-range", "fan", TEN_KG, IN("distribution", "<shipment " LORRY " distance='@'/>"), "1200 km", "12000 km", "0.5 to 8000 km"},
    {"distance-range", "fan", TEN_KG, IN("distribution", "<shipment " LORRY " distance='@'/>"), "120 km", "120 m", "0.12 km"},
    {"carried-mass", "fan", TEN_KG, IN("distribution", "<shipment " LORRY " distance='90 km' load='10 t' units='@'/>"), "1000", "100", "is 100 kg, whereas"},
    {"share-missing", "fan", TEN_KG, IN("distribution", "<shipment " LORRY " distance='90 km' region='A' quantity='300'/><shipment " LORRY " distance='900 km' region='B' quantity='100' @/>"), "leg='second'", "", "A 75"},
    {"share-missing", "fan", TEN_KG, IN("distribution", "<shipment " LORRY " distance='90 km' name='运往华南'/><shipment " LORRY " distance='900 km' name='@'/>"), "华南仓至用户", "运往华北", "2 shipments"},
    {"share-quantity", "fan", TEN_KG, IN("distribution", "<shipment " LORRY " distance='90 km' region='A' quantity='@' share='75%'/><shipment " LORRY " distance='900 km' region='B' quantity='100' share='25%'/>"), "300", "30", "B 76.9"},

    /* Microwave ovens, fans and compressors */
    {"oven-function", "microwave", "type='@'", IN("use", "<microwave-use input-power='1300 W' off-power='0.5 W' standby-power='1 W' standby-time='10 min'/>"), "不带烧烤的微波炉", "带烧烤的微波炉", "grill"},
    {"oven-function", "microwave", "type='@'", IN("use", "<microwave-use input-power='1300 W' off-power='0.5 W' grill-power='1 kW'/>"), "grill oven", "steam oven", "steam"},
    {"power-range", "microwave", "", IN("use", "<microwave-use input-power='@' off-power='0.5 W' standby-power='1 W' standby-time='10 min'/>"), "1.3 kW", "13 kW", "400 to 6000 W"},
    {"power-range", "microwave", "output-power='@'", IN("use", "<microwave-use input-power='1300 W' off-power='0.5 W' standby-power='1 W' standby-time='10 min'/>"), "800 W", "80 W", ""},
    {"power-range", "fan", "><spec name='额定功率' value='50 W'/>", IN("use", "<fan-use daily-energy='@'/>"), "0.5 kWh", "5 kWh", "100 h"},
    {"power-range", "fan", "airflow='@'", IN("use", "<fan-use daily-energy='0.5 kWh'/>"), "60 m3/min", "60 m3/h", "airflow"},
    {"loop", "compressor", TEN_KG, RAW("<material name='x' amount='10 kg' factor='2 kgCO2e/kg'><loop kind='open' recycled-content='90%' allocation='0' @/></material>"), "preprocessing='0.3 kgCO2e/kg'", "", "90"},
    {"loop", "compressor", TEN_KG, RAW("<material name='x' amount='10 kg' factor='2 kgCO2e/kg'><loop kind='open' recycled-content='40%' allocation='0.5' preprocessing='@'/></material>"), "0.3 kgCO2e/kg", "3 kgCO2e/kg", "higher than that of the primary"},

    /* Refrigeration */
    {"capacity-range", "refrigeration", "gross-mass='1 t' cooling-capacity='@'", RAW(STEEL("1 t")), "100 kW", "100 W", "0.1 kW"},
    {"charge-range", "refrigeration", CHILLER "><refrigerant name='R32' charge='@'/>", RAW(STEEL("1 t")), "30 kg", "300 kg", "100 kW"},
    {"charge-range", "refrigeration", CHILLER "><refrigerant name='R32' charge='@'/>", RAW(STEEL("1 t") "<material name='R32' amount='30 kg' factor='8 kgCO2e/kg'/>"), "30 kg", "3 kg", "raw materials include 30 kg"},
    {"charge-range", "refrigeration", CHILLER "><refrigerant name='R32' charge='30 kg'/>", IN("manufacturing", "<emission gas='R32' amount='@'/>"), "1 kg", "10 kg", "in manufacturing is 10 kg"},
    {"leak-rate", "refrigeration", CHILLER "><refrigerant name='R32' charge='30 kg' leak-rate='@'/>", SEASONS("cooling='30 MWh'>"), "0.1%", "0.1", "10"},
    {"recovery-range", "refrigeration", CHILLER "><refrigerant name='R32' charge='30 kg' recovery='100%' reuse='@'/>", IN("end-of-life", ""), "10%", "100%", "100"},
    {"energy-range", "refrigeration", CHILLER, SEASONS("cooling='@'>"), "30 MWh", "300 MWh", "300000 kWh"},
    {"energy-range", "refrigeration", CHILLER, SEASONS("cooling='@'>"), "30 MWh", "3 MWh", "3000 kWh"},
    {"energy-range", "refrigeration", CHILLER "heating-capacity='110 kW'", SEASONS("cooling='30 MWh' heating='@'>"), "30 MWh", "3 MWh", "3000 kWh, which is very little for a capacity of 110 kW"},
    {"energy-range", "refrigeration", CHILLER "type='@'", SEASONS("cooling='400 MWh'>"), "冷库用机组", "冷水机组", "400000 kWh"},
    {"carrier", "refrigeration", CHILLER, SEASONS("name='蒸汽' @ cooling='30 MWh'>"), "carrier='heat'", "", "calculated as electricity"},
    {"bin-range", "refrigeration", CHILLER, SEASONS(">" BIN("1000 h", "50 kW", "@")), "4", "40", "40"},
    {"bin-range", "refrigeration", CHILLER, SEASONS(">" BIN("1000 h", "@", "4")), "50 kW", "500 kW", "500 kW"},
    {"bin-range", "refrigeration", CHILLER, SEASONS(">" BIN("400 h", "25 kW", "4") BIN("@", "50 kW", "4") BIN("260 h", "75 kW", "4")), "510 h", "5100 h", "5100 h"},

    /* Special equipment. 1000 GJ a year for 20 years can give 18 TJ. */
    {"service-energy", SPECIAL, BOILER "service='18 TJ'", IN("use", "<process name='p' @><fuel name='天然气' amount='1000 GJ'/></process>"), "per='year'", "", "consumption of 1000 GJ"},
    {"service-energy", SPECIAL, BOILER "service='@'", IN("use", YEARLY("<fuel name='天然气' amount='1000 GJ'/>")), "18 TJ", "0.9 TJ", "consumption of 20000 GJ"},
    {"service-energy", SPECIAL, CRANE, IN("use", YEARLY(POWER("@"))), "1 MWh", "10 MWh", "200000 kWh"},
    {"service-energy", SPECIAL, "gross-mass='1 t' category='门式起重机' lifetime='20 a' service='@'", IN("use", YEARLY(POWER("1 MWh"))), "50000 t·km", "5000 t·km", "20000 kWh"},
    {"energy-range", SPECIAL, LIFT, IN("use", YEARLY(POWER("@"))), "3 MWh", "30 MWh", "30000 kWh is inconsistent with an equipment mass of 5000 kg"},
    {"energy-range", SPECIAL, LIFT, IN("use", YEARLY(POWER("@"))), "3 MWh", "0.3 MWh", "300 kWh is inconsistent"},
    {"service-range", SPECIAL, "category='氧舱' lifetime='10 a' service='@'", IN("use", YEARLY(POWER("1 MWh"))), "20000 h", "200000 h", "10 a"},
    {"service-range", SPECIAL, "category='压力管道管子' gross-mass='1 t' service='@'", RAW(STEEL("1 t")), "1 t", "10 t", "1000 kg"},
};
// clang-format on

static const char *with_figure(const char *text, const char *figure)
{
    const char *mark = strchr(text, '@');
    return mark ? format("%.*s%s%s", (int)(mark - text), text, figure, mark + 1) : text;
}

static const Findings *findings_with(const Case *c, const char *figure)
{
    return &assessed(inventory(c->standard, with_figure(c->product, figure), "", with_figure(c->body, figure)))
                ->findings;
}

static bool is_doubt(const Finding *finding)
{
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        if (finding->severity == SEVERITY_WARNING && text_equal(finding->rule, CASES[i].rule))
            return true;
    return false;
}

static void a_sound_figure_raises_no_doubt(void **state)
{
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Findings *findings = findings_with(&CASES[i], CASES[i].sound);
        EACH(const Finding, finding, *findings)
            EXPECT(!is_doubt(finding), "%s with %s: %s", CASES[i].rule, CASES[i].sound,
                   finding->message.text.in[LANG_EN]);
    }
}

static const Finding *only_doubt(const Case *c)
{
    const Findings *findings = findings_with(c, c->slipped);
    const Finding *found = NULL;
    EACH(const Finding, finding, *findings) {
        if (!is_doubt(finding))
            continue;
        EXPECT(!found && text_equal(finding->rule, c->rule), "%s with %s also gives: %s", c->rule, c->slipped,
               finding->message.text.in[LANG_EN]);
        found = finding;
    }
    EXPECT(found, "%s is not raised by \"%s\" in place of \"%s\"", c->rule, c->slipped, c->sound);
    return found;
}

static void a_slip_raises_one_doubt_with_its_figures(void **state)
{
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Message message = only_doubt(&CASES[i])->message;
        expect_holds(format("%s\n%s", message.text.in[LANG_EN], message.hint.in[LANG_EN]), CASES[i].says);
    }
}

static void a_doubt_cites_no_clause_and_keeps_markup_to_its_hint(void **state)
{
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Finding *doubt = only_doubt(&CASES[i]);
        assert_false(phrase_given(doubt->clause));
        assert_true(phrase_given(doubt->message.hint));
        for (Lang lang = 0; lang < LANG_COUNT; lang++) {
            expect_lacks(doubt->message.text.in[lang], "<");
            expect_lacks(doubt->message.text.in[lang], "=\"");
            expect_lacks(doubt->message.text.in[lang], "请");
        }
    }
}

static void a_spec_is_held_against_the_attribute_that_it_restates(void **state)
{
    static const struct {
        const char *specs;
        size_t doubts;
    } SPECS[] = {
        {"<spec name='额定风量' value='2400 m³/h'/>", 0},
        {"<spec name='额定风量' value='20 m³/min'/>", 1},
        {"<spec name='低速风量' value='20 m³/min'/>", 0},
        {"<spec name='风量 1' value='20 m³/min'/><spec name='风量 2' value='40 m³/min'/>", 0},
        {"<spec name='额定电压' value='220~240 V, 50 Hz'/>", 0},
        {"<spec name='额定电压' value='380/660V'/>", 1},
        {"<spec name='Net weight' value='4.5 kg'/>", 1},
    };
    for (size_t i = 0; i < COUNT_OF(SPECS); i++) {
        const char *xml = format("<inventory version='1' standard='fan'><product airflow='40 m3/min' "
                                 "net-mass='9 kg'>%s</product>" RAW(STEEL("10 kg")) "</inventory>",
                                 SPECS[i].specs);
        const Assessment *assessment = assessed(xml);
        size_t doubts = 0;
        EACH(const Finding, finding, assessment->findings)
            doubts += text_among(finding->rule, "spec-differs outside-scope");
        EXPECT(doubts == SPECS[i].doubts, "%s", SPECS[i].specs);
    }
}

static void a_provinces_grid_is_held_against_the_factorys_place(void **state)
{
    static const struct {
        const char *factory, *line, *grid;
        size_t doubts;
    } PLACES[] = {
        {"广东省佛山市", "用电", "广东", 0},      {"广东省佛山市", "用电", "云南", 1},
        {"广东省佛山市", "用电", "南方", 0},      {"广东省佛山市", "云南分厂用电", "云南", 0},
        {"Foshan, Guangdong", "用电", "广东", 0}, {"Foshan, Guangdong", "用电", "广西", 1},
        {"一号工厂", "用电", "云南", 0},
    };
    for (size_t i = 0; i < COUNT_OF(PLACES); i++) {
        const char *changes = format(SWAP("示例工厂", "%s") SWAP("网电", "%s") SWAP("华东", "%s"),
                                     PLACES[i].factory, PLACES[i].line, PLACES[i].grid);
        const Assessment *assessment = assessed(changed(sound_study("refrigeration"), changes));
        size_t doubts = 0;
        EACH(const Finding, finding, assessment->findings)
            doubts += text_equal(finding->rule, "grid-elsewhere");
        EXPECT(doubts == PLACES[i].doubts && assessment->warnings == doubts, "%s", changes);
    }
}

static void the_manual_lists_every_doubt(void **state)
{
    const char *manual = read_text("docs/doubts.md");
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        expect_holds(manual, format("`%s`", CASES[i].rule));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_sound_figure_raises_no_doubt),
        cmocka_unit_test(a_slip_raises_one_doubt_with_its_figures),
        cmocka_unit_test(a_doubt_cites_no_clause_and_keeps_markup_to_its_hint),
        cmocka_unit_test(a_spec_is_held_against_the_attribute_that_it_restates),
        cmocka_unit_test(a_provinces_grid_is_held_against_the_factorys_place),
        cmocka_unit_test(the_manual_lists_every_doubt),
    };
    return RUN(tests);
}
