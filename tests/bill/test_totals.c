/* A bill gives the right total or a question. All bills are invented, and their masses worked out by hand. */
#include "exchange/bill/bill.h"
#include "support/books.h"

#include <math.h>

typedef struct {
    const char *csv;
    double kg;
    const char *answer; /* that a question must offer before the bill is read; NULL where none may be asked */
} Case;

static const Case CASES[] = {
    {"Description,QTY.,Unit weight (kg)\nBolt,12,0.5\n", 6, NULL},
    {"name,qty,massKg\nShell,1,2\nLid,1,3\n", 5, NULL},
    {"part_name,finished_mass_g\nShell,1500\n", 1.5, NULL},
    {"名称 Name,数量(Qty),单重（克）\n螺钉,4,250\n", 1, NULL},
    {"Name,Quantity,Unit weight (lbs)\nPlate,2,10\n", 9.0718474, NULL},
    {"Name,Qty,UoM\nResin,16,OZ\n", 0.45359237, NULL},
    {"名称,用量,单位,单重/kg\n纸箱,1/4,个,2\n托盘,1 1/2,张,2\n", 3.5, NULL},
    {"名称,用量,单位,单重/kg\n胶带,1,卷,1\n铝条,2条,,1\n扎带,1,打,0.5\n", 9, NULL},
    {"名称,用量,单位,单重(kg/m)\n铜管,2500,mm,0.2\n", 0.5, NULL},
    {"名称,用量,单位,米重(kg)\n铜管,2500,mm,0.2\n", 0.5, NULL},
    {"名称,数量,重量(kg/件)\n板,3,2\n", 6, NULL},
    {"名称,重量,单位\n板,3,kg\n漆,500,g\n", 3.5, NULL},
    {"名称,用量,单位,损耗率\n钢,10,kg,20%\n铜,1,kg,\n", 13, NULL},
    {"名称,用量,单位,变动损耗率%\n钢,10,kg,5\n", 10.5, NULL},
    {"名称,用量,单位,成品率\n钢,8,kg,80%\n", 10, NULL},
    {"级别,子件名称,子件计量单位,基本用量,基础用量,使用数量\n+,线,千克,120,100,1.2\n", 1.2, NULL},
    {"BOM层级,物料名称,单位,用量:分子,用量:分母,标准用量\n0,整机,Pcs,1,1,1\n.1,腿,Pcs,4,1,4\n..2,钢,千克,3,2,6\n",
     6, NULL},
    {"层级,名称,子项类型,用量,单位\n1,甲,标准件,2,kg\n1,乙,替代件,1,个\n2,丙,标准件,5,kg\n1,丁,返还件,-1,kg\n", 2,
     NULL},
    {"名称,子项类型,用量,单位,使用比例\n甲,标准件,2,kg,60%\n乙,替代件,3,kg,40%\n", 2.4, NULL},
    {"Description,Qty,Unit weight (g),DNP\nA,2,500,\nB,2,500,DNP\n", 1, NULL},
    {"Description,Qty,Unit weight (g),Fitted\nA,2,500,Yes\nB,2,500,No\n", 1, NULL},
    {"名称,数量,总重/kg\n甲,2,1\n乙,0,1\n", 1, NULL},
    {"Description,Unit weight (kg),Pcs,Price,Amount\nBolt,0.5,2,10,20\n", 1, NULL},
    {"层级,名称,数量,单重/kg\n1.0,腿,2,3\n2.0,管,1,3\n", 6, NULL},
    {"序号,名称,数量,重量(kg),\n,,,单件,总计\n1,壳体,2,3,6\n合计,,,,6\n", 6, NULL},
    {"2,轴,1,4\n1,壳体,2,3\n序号,名称,数量,单重/kg\n", 10, NULL},
    {"Explosion level,Item Number,Object description,Comp. Qty (CUn),Component unit\n.1,0010,Sheet,2,KG\n", 2,
     NULL},
    {"名称,数量,单重/g\n螺钉,1.2万,1\n垫圈,3千,2\n", 18, NULL},
    {"名称,用量,单位\n钢,3千,kg\n铜,3千克,\n铝,2千,克\n", 3005, NULL},
    {"名称,数量,单位,单重/g\n甲,1.2万个,个,1\n乙,0.5,万颗,1\n丙,2,K,1\n丁,1.5k,,1\n", 20.5, NULL},
    {"名称,数量,单重/g\n甲,1万2千,1\n乙,1万5,1\n丙,3百万,0.001\n丁,1亿2千万,0.0001\n", 42, NULL},
    {"名称,数量(万),单重/g\n螺钉,1.2,1\n垫圈,0.3万,1\n", 15, NULL},
    {"名称,数量,单位,单重/g\n螺钉,1.2万,万只,1\n", 12, NULL},
    {"名称,总重/g\n钢,7千\n铜,5000\n合计,1.2万\n", 12, NULL},
    {"名称,用量,单位,底数\n钢,0.003,万吨,1万\n", 3, NULL},
    {"名称,长度(mm),数量,米重(kg/m)\n方管,1500,4,1.9\n角钢,800,2,2.5\n", 15.4, NULL},
    {"名称,下料长度(m),数量,理论重量(kg/m),总重(kg),损耗率\n方管,1.5,4,2,12,5%\n", 12.6, NULL},
    {"Name,Length,Qty,kg/m\nTube,1500 mm,4,2\nCable,2 m,3,0.1\n", 12.6, NULL},
    {"Name,Length (ft),Qty,Weight per foot (lb)\nTube,10,5,2\n", 45.359237, NULL},
    {"Name,Cut length (cm),Qty,Weight/m (g)\nWire,50,8,25\n", 0.1, NULL},
    {"名称,长度(mm),数量,单件重量(kg)\n方管,1500,4,3\n螺钉,,10,0.01\n", 12.1, NULL},
    {"名称,长度(mm),数量,单重(kg),总重(kg)\n方管,1500,4,3,12\n", 12, NULL},
    {"层级,名称,长度(mm),数量,米重(kg)\n1,腿,,2,\n2,管,500,3,2\n", 6, NULL},
    {"Auflösungsstufe;Positionsnummer;Komponentennummer;Objektkurztext;Menge (KME);ME;Komponentenausschuss (%)\n"
     ".1;0010;100234;Gestell;2;ST;\n..2;0010;100235;Blech;1,5;KG;10\n.1;0020;100236;Lack;250;G;\n",
     3.55, NULL},
    {"Benennung\tMenge\tEinheit\nBlech\t2,000\tKG\nLack\t0,450\tKG\nRohr\t1.200,5\tG\nSumme\t\t\n", 3.6505, NULL},
    {"Item,Part Number,Thumbnail,BOM Structure,Unit QTY,QTY,Stock Number,Description,REV,Mass\n"
     "1,P-1,,Normal,Each,2,4711,Plate,A,1.5 kg\n2,P-2,,Purchased,1500 mm,6000 mm,,Tube,A,2 kg\n"
     "3,P-3,,Reference,Each,1,,Floor,A,90 kg\n",
     11, NULL},
    {"IDNRK,MENGE,MEINS\nA,1.125,KG\n", 1.125, NULL},
    {"Part Number,BOM Structure,Item QTY,Unit QTY,QTY,Mass\nTube,Normal,4,1.5 m,6 m,2 kg\n", 8, NULL},
    {"项目,零件代号,BOM 表结构,单位数量,数量,质量\n1,底板,普通件,每个,2,1.5 kg\n", 3, NULL},
    {"Objekt;Bauteilnummer;Stücklistenstruktur;Einheitenanzahl;ANZAHL;Masse\n1;Platte;Gekauft;Jede;4;0,25 kg\n", 1,
     NULL},
    {"名称,长度,数量,米重\n方管,1.5 m,4,2 kg\n", 12, NULL},
    {"名称,数量,千件重,重量单位\n螺钉,200,3,kg\n", 0.6, NULL},
    {"名称,数量,千件重(kg)\n螺钉,200,3\n", 0.6, NULL},
    {"名称,数量,单重\n螺钉,200,3 kg/千件\n垫圈,50,20 g/百个\n", 0.61, NULL},
    {"Name,Qty,Weight (kg/100 pcs)\nScrew,20,3\n", 0.6, NULL},
    {"名称,数量,单重/kg,备注\n侧板,2,3,左右各1件\n", 6, NULL},

    {"名称,数量,单重/kg,备注\n侧板,1,3,左右各1件\n", 3, "侧板=count"},
    {"名称,总重/kg\n板,2\n管,3\n承前页,5\n盖,1\n", 6, "承前页=none"},
    {"Name,Mass/kg\nPlate,2\nTube,3\nTotal steel,5\nFan,1\n", 6, "Total steel=none"},
    {"版本,编码,名称,总重/kg\nV1,A1,管,2\nV2,A1,管,3\n", 5, "版本=none"},
    {"Bezeichnung;Anzahl;Masse (kg)\nPlatte;4;2\n", 8, "Masse (kg)=piece-mass"},
    {"Basismenge;100;ST\nObjektkurztext;Menge;ME\nBlech;250;KG\n", 2.5, "Basismenge=per"},
    {"名称,长度,数量,米重(kg)\n方管,1500,4,2\n", 12, "长度=length/mm"},
    {"名称,长度(mm),数量,单重(kg)\n方管,1500,4,2\n", 12, "单重(kg)=piece-mass/kg/m"},
    {"名称,长度(mm),数量,单重(kg)\n方管,1500,4,2\n", 8, "单重(kg)=piece-mass"},
    {"名称,长度(mm),数量,重量(kg)\n方管,1500,4,2\n", 12, "重量(kg)=piece-mass/kg/m"},
    {"名称,长度,数量,单重\n方管,1.5 m,4,2 kg\n", 12, "单重=piece-mass/kg/m"},
    {"名称,L(mm),数量,米重(kg)\n方管,1500,4,2\n", 12, "L(mm)=length"},
    {"名称,长度(m),米重(kg)\n方管,6,2\n", 12, "长度(m)=count"},
    {"名称,长度(mm),数量,单位,米重(kg)\n方管,1500,4,m,2\n", 8, "长度(mm)=none"},
    {"名称,用量,单位,单重/kg\n铜管,2500,mm,0.2\n", 0.5, "单重/kg=piece-mass/kg/m"},
    {"基本数量,1万\n名称,用量,单位\n钢,12000,kg\n", 1.2, "基本数量=per"},
    {"1.2万台用量\n名称,用量,单位\n钢,24000,kg\n", 2, "1.2万台用量=per"},
    {"批量：1万2千\n名称,用量,单位\n钢,24000,kg\n", 2, "批量：1万2千=per"},
    {"两千五百台用量\n名称,用量,单位\n钢,5000,kg\n", 2, "两千五百台用量=per"},
    {"层级,名称,用量,单位\n0,整机,1,千台\n1,钢,2000,kg\n", 2, "整机=per"},
    {"名称,用量,单位,某栏\n钢,20000,kg,1万\n", 2, "某栏=per"},
    {"名称,用量,单位\n钢,200,kg\n注：以上为100台用量\n", 2, "注：以上为100台用量=per"},
    {"名称,用量,单位,基本数量\n钢,3,kg,3\n铜,2,kg,2\n", 5, "基本数量=none"},
    {"名称,用量,单位,失效日期\n钢,3,kg,9999-12-31\n铜,2,kg,2020-01-01\n", 5, "失效日期=none"},
    {"Description,Comment,Qty,Unit weight (kg)\nCap,100n,1,1\nCap,DNP,1,1\n", 1, "Comment=kind"},
    {"名称,每台用几个,单重/kg\n螺钉,12,0.5\n", 6, "每台用几个=count"},
    {"名称,单重/kg\n螺钉,0.5\n", 0.5, "单重/kg=total-mass"},
    {"名称,数量,重量/kg\n钢,4,2\n", 8, "重量/kg=piece-mass"},
    {"名称,用量,单位,损耗率\n钢,10,kg,5\n", 10.5, "损耗率=loss/%"},
    {"名称,用量,单位,损耗率\n钢,10,kg,0.05\n", 10.5, "损耗率=loss/1"},
    {"名称,用量,单位,\n钢,10,kg,5\n", 2, "#4=per"},
    {"名称,用量,数量,单位\n钢,2,200,kg\n", 2, "数量=none"},
    {"名称,用量,单位,备注\n甲,1,kg,\n乙,1,kg,甲的替代料\n", 1, "备注=kind"},
    {"名称,用量,单位,上机\n甲,1,kg,是\n乙,1,kg,否\n", 1, "上机=fitted"},
    {"名称,用量,单位\n甲,1,kg\n乙（替代料）,1,kg\n", 1, "乙（替代料）=none"},
    {"ITEM NO.,Name,Qty,Unit weight (kg)\n1,Leg,2,3\n1.1,Tube,1,2\n1.2,Foot,1,1\n", 6, "ITEM NO.=level"},
    {"名称,数量,单重/kg\n腿,2,3\n  管,1,2\n  板,1,1\n盖,1,1\n", 7, "名称=outline"},
    {"名称,数量,单重/kg\n腿,2,3\n├─管,1,2\n└─板,1,1\n", 6, "名称=outline"},
    {"母件编码,P1,基本数量,1000\n名称,用量,单位\n钢,2000,kg\n", 2, "基本数量=per"},
    {"BOM for 50 units\nName,Qty,Unit\nSteel,100,kg\n", 2, "BOM for 50 units=per"},
    {"每千台用量表\n名称,用量,单位\n钢,2000,kg\n", 2, "每千台用量表=per"},
    {"层级,名称,用量,单位\n0,整机,10,台\n1,腿,40,个\n2,钢,2,kg\n", 8, "整机=per"},
    {"层级,名称,数量,单重/kg\n1,腿,4,3\n2,管,4,3\n", 12, "数量=total-count"},
    {"名称,数量,单重/kg,总重/kg\n钢,2,3,60\n", 6, "总重/kg=none"},
    {"名称,总重/kg\n甲,2\n乙,3\n合计,8\n", 5, "合计=none"},
    {"名称,用量,单位\n一、钣金件,,\n钢,2,kg\n", 2, "一、钣金件=none"},

    {"名称,材质,总重/kg\n面板,SGCC,2\n顶盖,SGCC,1.5\n机箱,,3.5\n风叶,ABS,1\n", 4.5, "机箱=none"},
    {"名称,材质,总重/kg\n电机,,3.5\n面板,SGCC,2\n顶盖,SGCC,1.5\n", 7, "电机=count"},
    {"名称,材质,总重/kg\n底板,SGCC,3.5\n面板,SGCC,2\n顶盖,SGCC,1.5\n", 7, NULL},
    {"Name,Qty,Unit weight (kg)\nFrame assy,1,1.25\nPlate,1,1.2\nBolt,4,0.01\n", 1.24, "Frame assy=none"},
    {"Name,Qty,Unit weight (kg)\nMotor assy,2,1.24\nPlate,1,1.2\nBolt,4,0.01\n", 3.72, "Motor assy=count"},
    {"物料编码,名称,总重/kg\n1.03.0103,面板,2\n1.03.0104,顶盖,1.5\n", 3.5, NULL},
    {"物料编码,名称,数量,单重/kg\n1,腿,2,3\n1.01,管,1,3\n", 6, "物料编码=level"},
    {"名称,总重/kg\n机箱总成,4\n机箱面板,2\n机箱顶盖,1.5\n", 3.5, "机箱总成=none"},
    {"代号,名称,总重/kg\nR-01-00,机箱,4\nR-01-01,面板,2\nR-01-02,顶盖,1.5\n", 3.5, "机箱=none"},
    {"名称,总重/kg\n热泵,6.5\n钢,4\n铜,2\n热泵,0.5\n", 6.5, "热泵#2=none"},
    {"名称,材质,总重/kg\nHP-100,钢,13.7\n板,Q235,8\n管,T2,4.2\n壳,ABS,1.5\n", 13.7, "HP-100=none"},
    {"名称,材质,总重/kg\n水箱,钢,8\n电机,铜,3\n水箱内胆,钢,5\n水箱外壳,钢,2.8\n", 10.8, "水箱=none"},
    {"名称,材质,总重/kg\n压缩机,钢,8\n压缩机脚垫,橡胶,0.2\n压缩机螺栓,钢,0.1\n", 8.3, NULL},
    {"名称,材质,总重/kg\n风叶组件,ABS,1.5\n风叶,ABS,1.5\n电机,铜,7\n", 8.5, "风叶组件=none"},
    {"名称,类别,总重/kg\n机箱,组件,3.55\n面板,零件,2\n顶盖,零件,1.5\n", 3.5, "机箱=none"},
    {"名称,总重/kg,备注\n机箱,4,由以下两项组成\n面板,2,\n顶盖,1.5,\n", 3.5, "机箱=none"},
    {"Name,Material,Qty,Unit weight (kg)\nWheel,,2,4\nRim,Al,1,2.5\nTyre,NR,1,1.5\n", 12, "Wheel=count"},
    {"名称,总重/kg\n钢材,5\n其中：不锈钢,2\n", 5, "其中：不锈钢=none"},
    {"名称,总重/kg\n钢材,5\n整机毛重,5.8\n", 5, "整机毛重=none"},
    {"名称,总重/kg,备注\n门,3,\n铰链,0.2,已含在门中\n", 3, "铰链=none"},
    {"名称,总重/kg,适用机型\n壳,3,A\n盖,4,A和B\n扇,1,通用\n", 8, "适用机型=none"},
    {"层级,名称,数量,单重/kg\n1,压缩机,1,30\n2,脚垫,4,0.05\n1,盖,1,1\n", 31, "压缩机=piece-mass"},
    {"名称,用量,单位\n钢,5,kg\n废料,0.5-,kg\n", 5, "废料=none"},
    {"Index;Name;Quantity;Unit weight (kg)\n1;Frame;2;\n1,10;Bar;1;1\n1,20;Rod;1;1\n2;Lid;1;1\n", 5, "Index=level"},
    {"序号,名称,数量,单重/kg\n1,腿,2,3\n1_1,管,1,2\n１．２,板,1,1\n", 6, "序号=level"},
    {"Name,Qty,Unit,Unit weight (g)\nScrew,2,Dozens,5\nSteel,0.002,Metric Tons,\nSand,0.001,MT,\n", 3.12, NULL},
    {"Name,Qty,Unit\nSteel,0.5,tons\n", 500, "tons=count/t"},
    {"Name,Qty,Grams per part\nScrew,4,250\n", 1, NULL},
    {"Name,Qty,Weight (g per part)\nScrew,4,250\n", 1, NULL},
    {"name,qty,mass_g_per_part\nScrew,4,250\n", 1, NULL},
    {"Code,Name,Qty,Unit weight\n=\"001\",Screw,4,250 g/part\n\"=\"\"002\"\"\",Nut,=\"2\",1 kg\n", 3, NULL},
    {"名称,数量,单重/kg,采购价(元),spend_usd,图片\n壳,1,2,600,4,#VALUE!\n", 2, NULL},
    {"名称,计价数量,单重/kg\n壳,3,2\n", 6, "计价数量=count"},
    {"Level,Name,Qty,Unit,Unit weight (kg)\n1,Bracket,2,pcs,0.5\n2,Steel,80,%,\n2,Rubber,20,%,\n", 1, NULL},
    {"Level,Name,Qty,Unit\n1,Compound,2,kg\n2,Resin,96,%\n2,Pigment,4,%\n", 2, NULL},
    {"Level,Name,Qty,Unit\n1,Compound,2,kg\n2,Resin,1.92,kg\n2,Pigment,0.08,kg\n", 2, "Compound=total-count"},
    {"Level,Name,Qty,Unit\n1,Compound,2,kg\n2,Resin,0.96,kg\n2,Pigment,0.04,kg\n", 2, "Compound=per"},
    {"名称,材料,数量,单重(kg),材料占比(%)\n电机,硅钢,1,2,70\n电机,铜,1,2,30\n", 2, "材料占比(%)=share"},
    {"product_id,component,mass_kg\nP1,Core,5\nP1,Coil,2\nP2,Core,50\nP2,Coil,20\n", 7, "product_id:P1=product"},
    {"型号,名称,质量(kg)\nA1,芯,5\nA1,圈,2\nB2,芯,50\nB2,圈,20\n", 7, "型号:A1=product"},
    {"Name,Mass (kg)\nCore,5\nCoil,2\nName,Mass (kg)\nCore,50\nCoil,20\n", 70, "Name:#5=product"},
    {"名称,数量,单重/kg,含税单价,小计\n壳,3,2,1.5,4.5\n", 6, NULL},
    {"层级,名称,数量,单位,单重(g)\n1,架,2,个,500\n2,钢,80,％,\n2,胶,20,wt%,\n", 1, NULL},
    {"Zork,Name,Mass/kg\nP1,Core,5\n,Coil,2\nP2,Core,50\n,Coil,20\n", 70, "Zork:P2=product"},
    {"层级,名称,数量,单重/kg\n0,甲,1,\n1,轴,1,2\n0,乙,1,\n1,轴,2,3\n", 6, "名称:乙=product"},
    {"层级,名称,数量,单重/kg,适用机型\n1,壳,1,1,\n1,灯,1,,B\n2,罩,1,2,\n1,盖,1,4,A、B\n", 5, "适用机型:A=product"},
    {"父件编码,编码,名称,数量,单重/kg\nP,L,腿,2,\nP,M,盖,1,1\nL,T,管,3,2\n", 13, "父件编码=parent"},
    {"名称,用量,单位\n钢,5,kg\n胶,适量,kg\n", 5, "胶=none"},
    {"Name,Qty,Unit weight (kg)\nPlate,2,1.5\nLabel,1,No value\nDrawing,REF,\n", 3, NULL},
};

static const Bill *read_with(Context *cx, const char *csv, const char *answer)
{
    BillOptions options = {0};
    if (answer)
        PUSH(cx->arena, options.maps, answer);
    return bill_read(cx, "bom.csv", bytes_of(csv), &options);
}

static bool offers(const Bill *bill, const char *map)
{
    EACH(const BillQuestion, question, bill->questions)
        EACH(const BillAnswer, answer, question->answers)
            if (text_equal(answer->map, map))
                return true;
    return false;
}

/* From the nodes that would be merged, and not from the reader's own sum. */
static double kg_of(Arena *arena, const Bill *bill)
{
    double kg = 0;
    EACH(BillLine *const, at, bill->lines) {
        Quantity quantity;
        if (!node_is((*at)->node, "material"))
            continue;
        assert_int_equal(quantity_parse(arena, node_code((*at)->node, "amount"), &quantity), QUANTITY_OK);
        double own = quantity_is(&quantity, BASE_MASS) ? quantity.value : 0;
        for (const BillLine *above = (*at)->parent; above; above = above->parent) {
            assert_int_equal(quantity_parse(arena, node_code(above->node, "count"), &quantity), QUANTITY_OK);
            own *= quantity.value;
        }
        kg += own;
    }
    return kg;
}

static void each_layout_gives_its_total_or_asks_first(void **state)
{
    for (const Case *c = CASES; c < CASES + COUNT_OF(CASES); c++) {
        Context cx = *fresh();
        if (c->answer)
            EXPECT(offers(read_with(&cx, c->csv, NULL), c->answer) && cx.errors, "not asked: %s", c->csv);
        cx = *fresh();
        const Bill *bill = read_with(&cx, c->csv, c->answer);
        EXPECT(!cx.errors, "%s%s", c->csv, cx.diagnostics.items[0].message.text.in[LANG_EN]);
        expect_close(kg_of(cx.arena, bill), c->kg, c->csv);
        expect_close(bill->kg, c->kg, c->csv);
    }
}

static const Bill *read_answered(Context *cx, const char *csv, const char *remembered, const char *maps)
{
    BillOptions options = {.maps = maps ? text_split(cx->arena, maps, ' ') : (Strings){0}};
    if (remembered)
        PUSH(cx->arena, options.remembered, remembered);
    return bill_read(cx, "bom.csv", bytes_of(csv), &options);
}

static void a_drawing_may_have_two_rows_of_headings_at_its_foot(void **state)
{
    Context cx = *fresh();
    const Bill *bill =
        read_with(&cx, "2,支架,2,1.5,3\n1,底座,1,4,4\n序号,名称,数量,单件,总计\n,,,重量(kg),\n", NULL);
    assert_int_equal(cx.errors, 0);
    expect_close(kg_of(cx.arena, bill), 7, "the list");
}

static void an_answer_hides_no_further_question(void **state)
{
    static const char *const ANSWERED[][4] = {
        {"名称,总重/kg,备注\n甲,1,\n乙,1,替代料\n", "备注=none", NULL, "备注=kind"},
        {"名称,总重/kg,备注\n甲,1,替代料\n箱,2,4台共用\n", NULL, "备注=kind", "箱=count"},
        {"名称,单位,千台用量\n钢,kg,2500\n", NULL, "千台用量=count", "1000=per"},
    };
    for (size_t i = 0; i < COUNT_OF(ANSWERED); i++) {
        Context cx = *fresh();
        const char *const *c = ANSWERED[i];
        EXPECT(offers(read_answered(&cx, c[0], c[1], c[2]), c[3]), "not asked: %s", c[0]);
    }
    Context cx = *fresh();
    assert_null(read_with(&cx, "ITEM NO.,Name,Qty\n1,Leg,1\n", "ITEM NO.=level")->columns.items[0].unit);
    expect_close(read_answered(&cx, ANSWERED[2][0], NULL, "千台用量=count 1000=per")->kg, 2.5, "per thousand");
}

/* Leaving out such a row would count two assemblies as one, and "×4" is no unit. */
static void no_answer_is_offered_that_gives_a_wrong_total(void **state)
{
    Context cx = *fresh();
    assert_false(offers(read_with(&cx, "Name,Qty,Unit weight (kg)\nLeg assy,2,3\nTube,1,2\nFoot,1,1\n", NULL),
                        "Leg assy=none"));
    assert_int_equal(cx.errors, 1);
    assert_false(offers(read_with(&cx, "名称,数量,单重/kg\n支架,2×4,1\n", NULL), "×4=count"));
    assert_int_equal(cx.errors, 2);
}

static void a_number_within_a_unit_is_refused_whatever_the_answer(void **state)
{
    static const char *const UNITS[] = {"万多", "千瓣", "100pcs", "thousand", "个半"};
    for (size_t i = 0; i < COUNT_OF(UNITS); i++) {
        Context cx = *fresh();
        read_with(&cx, text_format(cx.arena, "名称,数量,单位,单重/g\n螺钉,2,%s,1\n", UNITS[i]),
                  text_format(cx.arena, "%s=count", UNITS[i]));
        EXPECT(cx.errors == 1 && cx.diagnostics.items[0].place.line == 2, "taken: %s", UNITS[i]);
    }
}

static void a_size_goes_with_the_mass_or_the_factor_that_is_per_size(void **state)
{
    static const char FEET[] = "Name,Qty,Unit,Unit weight (kg)\nHose,10,ft,0.2\n";
    Context cx = *fresh();
    assert_true(offers(read_with(&cx, FEET, NULL), "ft=per"));
    cx = *fresh();
    expect_close(read_with(&cx, FEET, "ft=per")->kg, 2, "per foot");
    expect_close(read_with(&cx, FEET, "Hose=total-mass")->kg, 0.2, "the whole row");
    expect_close(read_with(&cx, "名称,用量,单位,单重/kg\n管,2.5,米,0.2\n", NULL)->kg, 0.5, "per metre");
    const Bill *cables = read_with(&cx, "名称,长度(mm),数量,排放因子\n电缆,1500,4,2 kgCO2e/m\n", NULL);
    assert_int_equal(cx.errors, 0);
    assert_string_equal(node_code(cables->lines.items[0]->node, "amount"), "6 m");
}

static void a_german_number_with_two_readings_is_refused(void **state)
{
    static const char *const BILLS[] = {"Benennung\tMenge\tME\nBlech\t2,000\tKG\n",
                                        "Benennung;Menge;ME\nNiet;1.000;ST\n",
                                        "Benennung\tMenge\tME\nNiet\t1.000\tST\nLack\t0,5\tKG\n"};
    for (size_t i = 0; i < COUNT_OF(BILLS); i++) {
        Context cx = *fresh();
        read_with(&cx, BILLS[i], NULL);
        EXPECT(cx.errors == 1 && cx.diagnostics.items[0].place.line == 2, "taken: %s", BILLS[i]);
    }
}

static void a_factor_may_be_for_one_of_the_rows_own_unit(void **state)
{
    static const char CSV[] = "Name,Qty,Unit,Emission factor\nSteel,4,斤,3\nScrew,2,dozen,6\n";
    Context cx = *fresh();
    assert_true(offers(read_with(&cx, CSV, NULL), "Emission factor=factor/kgCO2e"));
    const Bill *bill = read_with(&cx, CSV, "Emission factor=factor/kgCO2e");
    assert_string_equal(node_code(bill->lines.items[0]->node, "factor"), "6 kgCO2e/kg");
    assert_string_equal(node_code(bill->lines.items[1]->node, "footprint"), "0.5 kgCO2e");
}

static void an_answer_says_what_it_will_do(void **state)
{
    static const char *const ANSWERS[][3] = {
        {"名称,总重/kg,备注\n甲,1,\n乙,1,替代料\n", "备注=none", "count every row"},
        {"名称,总重/kg,备注\n甲,1,\n乙,1,选配\n", "乙=none", "leave this row out"},
        {"BOM for 50 units\nName,Qty,Unit\nSteel,100,kg\n", "BOM for 50 units=none", "do not divide"},
    };
    for (size_t i = 0; i < COUNT_OF(ANSWERS); i++) {
        Context cx = *fresh();
        const char *meaning = "";
        const Bill *bill = read_with(&cx, ANSWERS[i][0], NULL);
        assert_int_equal(bill->questions.count, 1);
        EACH(const BillAnswer, answer, bill->questions.items[0].answers)
            meaning = text_equal(answer->map, ANSWERS[i][1]) ? answer->meaning.in[LANG_EN] : meaning;
        expect_holds(meaning, ANSWERS[i][2]);
    }
}

static void rows_that_were_pasted_twice_are_a_warning(void **state)
{
    Context cx = *fresh();
    read_with(&cx, "序号,名称,总重/kg\n1,管,2.3\n2,板,3.1\n3,盖,0.7\n1,管,2.3\n2,板,3.1\n3,盖,0.7\n", NULL);
    assert_true(!cx.errors && cx.diagnostics.count == 1 && cx.diagnostics.items[0].place.line == 5);
    cx = *fresh();
    read_with(&cx, "序号,名称,总重/kg,版本\n1,管,2.3,A\n2,板,3.1,B\n1,管,2.3,A\n2,盖,0.7,C\n", NULL);
    assert_int_equal(cx.diagnostics.count, 0);
}

static void a_sum_that_may_be_chance_is_a_warning(void **state)
{
    static const char CSV[] = "名称,总重/kg\n机箱,3.5\n面板,2\n顶盖,1.5\n风叶,0.7\n";
    Context cx = *fresh();
    expect_close(read_with(&cx, CSV, NULL)->kg, 7.7, CSV);
    assert_true(!cx.errors && cx.diagnostics.count == 1);
    expect_holds(cx.diagnostics.items[0].message.text.in[LANG_EN], "beside all the others: 机箱");
    cx = *fresh();
    read_with(&cx, CSV, "机箱=count");
    assert_int_equal(cx.diagnostics.count, 0);
}

typedef enum { QUIET, WARNED, ASKED } Doubt;

/* In each bill the row in doubt is Box. */
static void an_unmarked_assembly_is_doubted_as_far_as_the_signs_go(void **state)
{
    static const char ROUND[] = "Name,Material,Mass/kg\nBox,Fe,3.5\nLid,Fe,2\nBase,Fe,1.5\nFan,PP,8\n";
    static const char APART[] = "Name,Material,Mass/kg\nBase,Fe,1.5\nBox,Fe,3.5\nFan,PP,8\nLid,Fe,2\n";
    static const struct {
        const char *csv;
        ProductMass product;
        Doubt doubt;
    } BILLS[] = {
        {ROUND, {0, 0}, QUIET},
        {ROUND, {15, 0}, QUIET},
        {ROUND, {11.5, 0}, ASKED},
        {ROUND, {11.5, 12.2}, ASKED},
        {APART, {0, 11.5}, WARNED},
        {APART, {13.7, 0}, QUIET},
        {"Name,Material,Mass/kg\nBox,Fe,10\nPost,Fe,6\nBeam,Fe,3\nBase,Fe,1\nFan,PP,7.3\n", {0, 0}, WARNED},
        {"Name,Material,Mass/kg\nBox,Fe,10\nPost,Fe,6\nBeam,Fe,3\nBase,Fe,1\nFan,PP,7.3\n", {27.3, 0}, QUIET},
        {"Name,Material,Mass/kg\nBox,Fe,3.946\nLid,Fe,2.413\nBase,Fe,1.533\nFan,PP,7\n", {0, 0}, WARNED},
        {"Name,Mass/kg\nBox,4.27\nLid,2.412\nBase,1.533\nHinge,0.322\nFan,7.3\n", {0, 0}, WARNED},
        {"Name,Material,Mass/kg\nBox,,3.6\nLid,Fe,2\nBase,Fe,1.5\nFan,PP,7\n", {0, 0}, WARNED},
        {"Name,Material,Mass/kg\nBox,,4.2\nLid,Fe,2\nBase,Fe,1.5\nFan,PP,7\n", {0, 0}, QUIET},
        {"Name,Material,Mass/kg\nBox assy,Fe,3.6\nLid,Fe,2\nBase,Fe,1.5\nFan,PP,7\n", {0, 0}, WARNED},
        {"Name,Qty,Unit footprint (kgCO2e)\nBox,1,35.5\nBoard,1,30\nCase,2,2\nWire,1,1.5\n", {0, 0}, ASKED},
    };
    for (size_t i = 0; i < COUNT_OF(BILLS); i++) {
        Context cx = *fresh();
        bill_read(&cx, "bom.csv", bytes_of(BILLS[i].csv), &(BillOptions){.product = BILLS[i].product});
        const Doubt doubt = cx.errors ? ASKED : cx.diagnostics.count ? WARNED : QUIET;
        EXPECT(doubt == BILLS[i].doubt, "bill %zu gives %d", i, (int)doubt);
        if (doubt != QUIET)
            expect_holds(cx.diagnostics.items[0].message.text.in[LANG_EN], "Box");
    }
}

/* The bill with other words for those headings whose bits are set. */
static const char *renamed(Arena *arena, const char *csv, size_t heading_row, unsigned columns, const char *word)
{
    Buffer out = {.arena = arena};
    const Strings rows = text_split(arena, csv, '\n');
    const char *start = csv;
    for (size_t row = 1; row < heading_row; row++)
        start = strchr(start, '\n') + 1;
    buffer_append(&out, csv, (size_t)(start - csv));
    const char *separator = strchr(csv, ';') ? ";" : strchr(csv, '\t') ? "\t" : ",";
    const Strings headings = text_split(arena, rows.items[heading_row - 1], *separator);
    for (size_t i = 0; i < headings.count; i++)
        buffer_format(&out, "%s%s", i ? separator : "", columns >> i & 1 ? word : headings.items[i]);
    buffer_add(&out, strchr(start, '\n'));
    return buffer_text(&out);
}

/* Every column of every case, alone and in pairs, under each of several words that mean nothing. */
static void an_unknown_heading_never_gives_another_total(void **state)
{
    static const char *const WORDS[] = {"Zork", "某某栏", ""};
    size_t asked = 0, same = 0;
    for (const Case *c = CASES; c < CASES + COUNT_OF(CASES); c++) {
        Context first = *fresh();
        const Bill *original = read_with(&first, c->csv, c->answer);
        const size_t width = original->columns.count;
        for (size_t pair = 0; pair < width * width; pair++) {
            const size_t one = pair / width, other = pair % width;
            for (size_t w = 0; one <= other && w < (one == other ? COUNT_OF(WORDS) : 1); w++) {
                Context cx = {.arena = arena_new(), .catalogue = first.catalogue};
                const char *csv =
                    renamed(cx.arena, c->csv, original->heading_row, 1U << one | 1U << other, WORDS[w]);
                const Bill *bill = read_with(&cx, csv, c->answer);
                if (!cx.errors)
                    expect_close(kg_of(cx.arena, bill), c->kg, csv);
                ++*(cx.errors ? &asked : &same);
                arena_free(cx.arena);
            }
        }
    }
    EXPECT(asked > 500 && same > 0, "%zu stopped, and %zu gave the same total", asked, same);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_layout_gives_its_total_or_asks_first),
        cmocka_unit_test(a_drawing_may_have_two_rows_of_headings_at_its_foot),
        cmocka_unit_test(an_answer_hides_no_further_question),
        cmocka_unit_test(no_answer_is_offered_that_gives_a_wrong_total),
        cmocka_unit_test(a_number_within_a_unit_is_refused_whatever_the_answer),
        cmocka_unit_test(a_size_goes_with_the_mass_or_the_factor_that_is_per_size),
        cmocka_unit_test(a_german_number_with_two_readings_is_refused),
        cmocka_unit_test(a_factor_may_be_for_one_of_the_rows_own_unit),
        cmocka_unit_test(an_answer_says_what_it_will_do),
        cmocka_unit_test(rows_that_were_pasted_twice_are_a_warning),
        cmocka_unit_test(a_sum_that_may_be_chance_is_a_warning),
        cmocka_unit_test(an_unmarked_assembly_is_doubted_as_far_as_the_signs_go),
        cmocka_unit_test(an_unknown_heading_never_gives_another_total),
    };
    return RUN(tests);
}
