<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented product with plausible figures. Not a real study. -->
<inventory version="1" standard="fan">
  <report number="CFP-2026-0003" date="2026-03-18" issuer="示例认证中心有限公司" issuer-en="Example Certification Centre Ltd" client="示例环境电器有限公司" client-en="Example Home Comfort Ltd" applicant="示例环境电器有限公司" applicant-en="Example Home Comfort Ltd"/>
  <producer name="示例环境电器有限公司" name-en="Example Home Comfort Ltd" address="示例省示例市工业园区 1 号" address-en="1 Industrial Park, Example City" representative="（示例）" representative-en="(example)" contact="质量部" contact-en="Quality department" phone="0000-00000000" factory="示例环境电器有限公司第一工厂" factory-en="Example Home Comfort Ltd, Plant 1" en="Makes electric fans and heaters.">生产电风扇和取暖器。</producer>
  <product name="落地扇" name-en="Pedestal fan" model="FS-40" function="送风" function-en="Moves air" net-mass="5.1 kg" gross-mass="5.9 kg" airflow="42 m3/min" biogenic-carbon="0.36 kgC">
    <description en="An oscillating AC pedestal fan with three speeds.">三挡交流落地扇，带摇头机构。</description>
    <spec name="扇叶规格" name-en="Blade diameter" value="400 mm"/>
    <spec name="电机类别" name-en="Motor type" value="电容运转异步电动机" value-en="Capacitor-run induction motor"/>
    <spec name="额定功率" name-en="Rated power" value="50 W"/>
  </product>
  <goal en="To compare the carbon footprints of fans of different airflow, for product improvement.">比较不同风量电风扇的碳足迹水平，用于产品改进。</goal>
  <scope from="2025-01-01" to="2025-12-31" functional-unit="output" region="中国大陆" region-en="Mainland China"/>
  <factors>
    <factor id="grid" name="全国电力平均碳足迹因子（2024）" name-en="National average electricity footprint (2024)" value="0.5777 kgCO2e/kWh" source="生态环境部等，2024 年电力碳足迹因子公告" source-en="MEE and others, 2024 electricity carbon footprint factors" year="2024" public="true"/>
    <factor id="abs" name="ABS 树脂" name-en="ABS resin" value="2.788 kgCO2e/kg" source="CFP_P_02 公开数据集" source-en="CFP_P_02 open data set" region="中国台湾" region-en="Taiwan, China" proxy="true" public="true"/>
    <factor id="pp" name="聚丙烯" name-en="Polypropylene" value="1.95 kgCO2e/kg" source="CFP_P_02 公开数据集" source-en="CFP_P_02 open data set" region="中国台湾" region-en="Taiwan, China" proxy="true" public="true"/>
    <factor id="carton" name="瓦楞纸板" name-en="Corrugated board" value="1.3 kgCO2e/kg" source="CFP_P_02 公开数据集" source-en="CFP_P_02 open data set" region="中国台湾" region-en="Taiwan, China" proxy="true" public="true"/>
    <factor id="gas-upstream" name="天然气上游" name-en="Natural gas (upstream)" value="0.5313 kgCO2e/m3" source="CFP_P_02 公开数据集" source-en="CFP_P_02 open data set" region="中国台湾" region-en="Taiwan, China" proxy="true" public="true"/>
    <factor id="scrap" name="废金属分选" name-en="Sorting of scrap metal" value="0.12 kgCO2e/kg" source="CFP_P_02 公开数据集" source-en="CFP_P_02 open data set" region="中国台湾" region-en="Taiwan, China" proxy="true" public="true"/>
    <factor id="burn-plastic" name="塑料焚烧" name-en="Incineration of plastics" value="2.655 kgCO2e/kg" source="ADEME Base Carbone V23.6" region="法国" region-en="France" proxy="true" public="true"/>
  </factors>
  <raw-materials description="原材料和外购零部件的生产，以及运至工厂的运输。" description-en="The production of materials and components, and their transport to the factory.">
    <material name="PP" part="底座、扇叶" part-en="Base, blades" amount="1.55 kg" factor="pp" data="site" source="物料清单" source-en="Bill of materials">
      <transport mode="road" vehicle="柴油货车 18 t" vehicle-en="18 t diesel truck" distance="180 km" factor="柴油货车运输（18t）"/>
    </material>
    <material name="ABS" part="机头外壳" part-en="Motor housing" amount="0.45 kg" factor="abs" data="site" source="物料清单" source-en="Bill of materials">
      <transport mode="road" vehicle="柴油货车 18 t" vehicle-en="18 t diesel truck" distance="180 km" factor="柴油货车运输（18t）"/>
    </material>
    <material name="钢管与钢丝" name-en="Steel tube and wire" part="立柱、网罩" part-en="Column, guard" amount="1.7 kg" factor="碳钢混合（全国平均）" data="site" source="物料清单" source-en="Bill of materials">
      <transport mode="road" vehicle="柴油货车 18 t" vehicle-en="18 t diesel truck" distance="240 km" factor="柴油货车运输（18t）"/>
    </material>
    <material name="瓦楞纸箱" name-en="Corrugated carton" part="包装" part-en="Packaging" amount="0.8 kg" factor="carton" data="site" source="物料清单" source-en="Bill of materials">
      <transport mode="road" vehicle="柴油货车 18 t" vehicle-en="18 t diesel truck" distance="20 km" factor="柴油货车运输（18t）"/>
    </material>
    <component name="电机" name-en="Motor" count="1" mass="1.25 kg" footprint="5.2 kgCO2e" factor-source="供应商碳足迹报告（虚构）" factor-source-en="Supplier's footprint report (invented)" data="site" source="采购台账" source-en="Purchase records">
      <transport mode="road" vehicle="柴油货车 8 t" vehicle-en="8 t diesel truck" distance="60 km" factor="柴油货车运输（8t）"/>
    </component>
    <component name="电源软线与开关" name-en="Power cord and switch" count="1" mass="0.2 kg" footprint="0.7 kgCO2e" factor-source="供应商碳足迹报告（虚构）" factor-source-en="Supplier's footprint report (invented)" data="site" source="采购台账" source-en="Purchase records">
      <transport mode="road" vehicle="柴油货车 8 t" vehicle-en="8 t diesel truck" distance="40 km" factor="柴油货车运输（8t）"/>
    </component>
  </raw-materials>
  <manufacturing description="注塑、喷涂和组装。" description-en="Injection moulding, coating and assembly.">
    <process name="注塑" name-en="Injection moulding"><electricity amount="1.7 kWh" factor="grid" data="site" source="生产台账" source-en="Production records"/><waste name="废塑料" name-en="Waste plastics" kind="solid" treatment="焚烧" treatment-en="Incineration" amount="50 g" factor="burn-plastic" data="site" source="生产台账" source-en="Production records"/></process>
    <process name="喷涂" name-en="Coating"><fuel name="天然气" name-en="Natural gas" amount="0.06 m3" upstream="gas-upstream" data="site" source="生产台账" source-en="Production records"/><heat amount="0.0008 GJ" data="site" source="生产台账" source-en="Production records"/></process>
    <process name="组装" name-en="Assembly"><electricity amount="0.15 kWh" factor="grid" data="site" source="生产台账" source-en="Production records"/></process>
    <waste name="喷涂废气（VOCs）" name-en="Coating exhaust (VOCs)" kind="gas" treatment="活性炭吸附后排放" treatment-en="Activated carbon, then released" amount="0.5 g" factor="none" data="site" source="监测报告" source-en="Monitoring report"/>
    <waste name="前处理废水" name-en="Pretreatment waste water" kind="water" treatment="厂内处理后纳管" treatment-en="Treated on site, then sewered" amount="4 kg" factor="none" data="site" source="监测报告" source-en="Monitoring report"/>
  </manufacturing>
  <distribution description="从工厂经公路运往全国。" description-en="Road transport from the factory across the country."><shipment leg="工厂至经销商" leg-en="Factory to dealer" region="全国" region-en="Nationwide" mode="road" vehicle="柴油货车 18 t" vehicle-en="18 t diesel truck" quantity="260000" load="7.08 t" units="1200" distance="950 km" factor="柴油货车运输（18t）" data="site" source="物流台账" source-en="Logistics records"/></distribution>
  <use description="家庭使用，日耗电量按附录 C 试验测得。" description-en="Household use, with daily energy measured by the test in annex C."><fan-use daily-energy="0.49 kWh" factor="grid" data="primary" source="24 h 耗电量试验" source-en="24-hour energy test"/></use>
  <end-of-life description="废弃产品运至拆解场地，金属回收，塑料焚烧。" description-en="The discarded product goes to a dismantler. Metals are recycled and plastics are incinerated.">
    <transport name="废弃产品运输" name-en="Collection" mode="road" vehicle="柴油货车 8 t" vehicle-en="8 t diesel truck" distance="80 km" factor="柴油货车运输（8t）" data="secondary" source="估计" source-en="Estimate"/>
    <waste name="塑料" name-en="Plastics" kind="solid" treatment="焚烧" treatment-en="Incineration" amount="2 kg" factor="burn-plastic" data="secondary" source="物料清单" source-en="Bill of materials"/>
    <waste name="金属" name-en="Metals" kind="solid" treatment="回收" treatment-en="Recycling" amount="3.1 kg" factor="scrap" data="secondary" source="物料清单" source-en="Bill of materials"/>
  </end-of-life>
  <data-quality en="Amounts of materials come from the bill of materials, and manufacturing data from records that cover the whole period. Most material factors are from public data sets, and may not represent the actual suppliers.">材料用量取自物料清单，制造阶段的数据取自台账，覆盖整个数据期；多数材料因子来自公开数据集，未必代表实际的供应商。</data-quality>
  <limitations en="The use stage follows the standard's scenario. Actual emissions vary with the user's habits and with the grid.">使用阶段按标准情景模拟，实际排放随使用习惯和电网变化。</limitations>
  <intended-use en="For improving the product, and for disclosure to customers.">供企业改进产品，并向客户披露。</intended-use>
  <category-rules en="None.">无。</category-rules>
  <spatial-grid en="Not applicable: no spatial grid is used.">不适用：未按地理格网划分。</spatial-grid>
  <value-choices en="Official factors are preferred wherever there are any, since they can be checked.">有官方因子的优先采用官方因子，以便于核查。</value-choices>
  <scope-changes en="The scope was not changed during the study.">研究过程中未修改范围。</scope-changes>
  <tracking en="This study is not used to track performance.">本研究不用于绩效追踪。</tracking>
  <recommendations en="Adopt a brushless DC motor to cut electricity in use, and use recycled polypropylene in the base.">改用直流无刷电机以降低使用阶段的耗电，并在底座中使用再生聚丙烯。</recommendations>
</inventory>
