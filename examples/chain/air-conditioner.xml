<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented product with plausible figures. Not a real study. Its three compressors take their footprint from the
     verification statement of compressor.xml, which `make demo` issues. -->
<inventory version="1" standard="refrigeration">
  <report number="CFP-2026-0032" date="2026-04-20" issuer="示例认证中心有限公司" issuer-en="Example Certification Centre Ltd" client="示例空调设备有限公司" client-en="Example Air Conditioning Ltd" applicant="示例空调设备有限公司" applicant-en="Example Air Conditioning Ltd"/>
  <producer name="示例空调设备有限公司" name-en="Example Air Conditioning Ltd" address="示例省示例市工业园区 1 号" address-en="1 Industrial Park, Example City" representative="（示例）" representative-en="(example)" contact="质量部" contact-en="Quality department" phone="0000-00000000" factory="示例空调设备有限公司第一工厂" factory-en="Example Air Conditioning Ltd, Plant 1" en="Makes commercial air conditioners and heat pumps.">生产商用空调和热泵。</producer>
  <product name="单元式空气调节机" name-en="Unitary air conditioner" model="RF-120M" type="风冷热泵型" type-en="Air-cooled heat pump" serial="RF120M-2025-0416" biogenic-carbon="5.4 kgC" function="制冷、制热" function-en="Cooling and heating" net-mass="128 kg" gross-mass="140 kg" lifetime="15 a" cooling-capacity="12 kW" heating-capacity="13.5 kW">
    <description en="An air-cooled unitary heat pump.">风冷热泵型单元式空气调节机。</description><spec name="全年性能系数" name-en="Annual performance factor" value="3.6"/>
    <refrigerant name="R410A" charge="3.6 kg" leak-rate="1%" recovery="70%" reuse="60%" leak-data="primary" recovery-data="secondary" data="primary" source="产品设计文件" source-en="Design documents"/>
  </product>
  <goal en="To quantify the life-cycle emissions of one unit, for design improvement and for disclosure in tenders.">核算一台机组的全生命周期碳排放，用于设计改进和招投标披露。</goal>
  <scope from="2025-01-01" to="2025-12-31" region="中国大陆" region-en="Mainland China"/>
  <factors>
    <factor id="carton" name="瓦楞纸板" name-en="Corrugated board" value="1.3 kgCO2e/kg" source="CFP_P_02 公开数据集" source-en="CFP_P_02 open data set" proxy="true" public="true"/>
    <factor id="scrap" name="废金属分选" name-en="Sorting of scrap metal" value="0.12 kgCO2e/kg" source="CFP_P_02 公开数据集" source-en="CFP_P_02 open data set" proxy="true" public="true"/>
    <factor id="burn-plastic" name="塑料焚烧" name-en="Incineration of plastics" value="2.655 kgCO2e/kg" source="ADEME Base Carbone V23.6" proxy="true" public="true"/>
    <factor id="r410a" name="R410A 生产" name-en="Production of R410A" value="10.7 kgCO2e/kg" source="虚构的示例值" source-en="Invented for this example"/>
  </factors>
  <raw-materials description="原材料、制冷剂和外购零部件的生产，以及运至工厂的运输。" description-en="The production of materials, refrigerant and components, and their transport to the factory.">
    <material name="镀锌板" name-en="Galvanised sheet" model="DX51D+Z" part="钣金" part-en="Casing" amount="46 kg" factor="镀锌板" data="site" source="物料清单" source-en="Bill of materials">
      <transport mode="road" vehicle="柴油货车 18 t" vehicle-en="Diesel truck, 18 t" distance="200 km" factor="柴油货车运输（18t）"/>
    </material>
    <material name="铜材" name-en="Copper" model="TP2" part="换热管、配管" part-en="Tubes, piping" amount="17 kg" factor="铜（熔池熔炼+电解，全国平均）" data="site" source="物料清单" source-en="Bill of materials">
      <transport mode="road" vehicle="柴油货车 18 t" vehicle-en="Diesel truck, 18 t" distance="350 km" factor="柴油货车运输（18t）"/>
    </material>
    <material name="铝材" name-en="Aluminium" model="8011" part="翅片" part-en="Fins" amount="12 kg" factor="铝带板" data="site" source="物料清单" source-en="Bill of materials">
      <transport mode="road" vehicle="柴油货车 18 t" vehicle-en="Diesel truck, 18 t" distance="480 km" factor="柴油货车运输（18t）"/>
    </material>
    <material name="塑料" name-en="Plastics" model="ABS" part="面板、风叶" part-en="Panels, fan blades" amount="9 kg" factor="塑料（全国平均）" data="site" source="物料清单" source-en="Bill of materials">
      <transport mode="road" vehicle="柴油货车 18 t" vehicle-en="Diesel truck, 18 t" distance="120 km" factor="柴油货车运输（18t）"/>
    </material>
    <material name="橡胶" name-en="Rubber" model="EPDM" part="减振垫" part-en="Mounts" amount="1.4 kg" factor="橡胶（全国平均）" data="site" source="物料清单" source-en="Bill of materials">
      <transport mode="road" vehicle="柴油货车 18 t" vehicle-en="Diesel truck, 18 t" distance="120 km" factor="柴油货车运输（18t）"/>
    </material>
    <material name="制冷剂" name-en="Refrigerant" refrigerant="R410A" model="R410A" part="制冷系统" part-en="Refrigerant circuit" amount="3.6 kg" factor="r410a" data="site" source="物料清单" source-en="Bill of materials">
      <transport mode="road" vehicle="柴油货车 18 t" vehicle-en="Diesel truck, 18 t" distance="600 km" factor="柴油货车运输（18t）"/>
    </material>
    <material name="瓦楞纸箱" name-en="Corrugated carton" model="五层瓦楞" model-en="Double wall" part="包装" part-en="Packaging" amount="12 kg" factor="carton" data="site" source="物料清单" source-en="Bill of materials">
      <transport mode="road" vehicle="柴油货车 18 t" vehicle-en="Diesel truck, 18 t" distance="30 km" factor="柴油货车运输（18t）"/>
    </material>
    <component name="压缩机" name-en="Compressor" model="RC-102M" count="3" mass="8.9 kg" report="compressor-statement.pdf" data="site" source="采购台账" source-en="Purchase records">
      <transport mode="road" vehicle="柴油货车 18 t" vehicle-en="Diesel truck, 18 t" distance="260 km" factor="柴油货车运输（18t）"/>
    </component>
    <component name="风机电机" name-en="Fan motor" model="FM-150" count="3" mass="4.2 kg" footprint="16.5 kgCO2e" factor-source="供应商碳足迹报告（虚构）" factor-source-en="Supplier's footprint report (invented)" data="site" source="采购台账" source-en="Purchase records">
      <transport mode="road" vehicle="柴油货车 18 t" vehicle-en="Diesel truck, 18 t" distance="150 km" factor="柴油货车运输（18t）"/>
    </component>
    <component name="控制板" name-en="Control board" model="CB-12" count="2" mass="1.6 kg" footprint="41 kgCO2e" factor-source="供应商碳足迹报告（虚构）" factor-source-en="Supplier's footprint report (invented)" data="site" source="采购台账" source-en="Purchase records">
      <transport mode="road" vehicle="柴油货车 18 t" vehicle-en="Diesel truck, 18 t" distance="1100 km" factor="柴油货车运输（18t）"/>
    </component>
  </raw-materials>
  <manufacturing description="底座铸造、换热器钎焊、装配与检测，以及厂内搬运。" description-en="Casting, brazing, assembly and testing, and handling on site.">
    <process name="底座铸造" name-en="Casting of the base" part="底座" part-en="Base" kind="machining">
      <allocation basis="mass">
        <output name="规格一" name-en="Size 1" count="100" value="20 kg" this="true"/>
        <output name="规格二" name-en="Size 2" count="100" value="30 kg"/>
      </allocation>
      <electricity amount="8000 kWh" factor="电力二氧化碳-华东-2023" data="site" source="生产台账" source-en="Production records"/>
    </process>
    <process name="换热器钎焊" name-en="Brazing of heat exchangers" part="换热器" part-en="Heat exchangers" kind="machining"><fuel name="天然气" name-en="Natural gas" amount="1.4 Nm3" data="site" source="生产台账" source-en="Production records"/><electricity amount="11 kWh" factor="电力二氧化碳-华东-2023" data="site" source="生产台账" source-en="Production records"/></process>
    <process name="装配与检测" name-en="Assembly and testing" part="整机" part-en="Whole unit" kind="assembly"><electricity amount="9 kWh" factor="电力二氧化碳-华东-2023" data="site" source="生产台账" source-en="Production records"/><emission name="充注逸散" name-en="Loss in charging" gas="R410A" amount="6 g" data="site" source="生产台账" source-en="Production records"/></process>
    <process name="叉车搬运" name-en="Forklift handling" part="整机" part-en="Whole unit" kind="handling">
      <allocation own="140 kg" total="96 t"/>
      <fuel name="柴油" name-en="Diesel" amount="85 kg" data="site" source="生产台账" source-en="Production records"/>
    </process>
    <waste name="废钢材" name-en="Steel scrap" kind="solid" treatment="回收" treatment-en="Recycling" amount="3.8 kg" factor="scrap" data="site" source="生产台账" source-en="Production records"/>
    <waste name="焊接烟尘" name-en="Welding fume" kind="gas" treatment="除尘后排放" treatment-en="Filtered, then released" amount="4 g" factor="none" data="site" source="监测报告" source-en="Monitoring report"/>
    <waste name="清洗废水" name-en="Cleaning waste water" kind="water" treatment="厂内处理后纳管" treatment-en="Treated on site, then sewered" amount="60 kg" factor="none" data="site" source="监测报告" source-en="Monitoring report"/>
  </manufacturing>
  <distribution description="从工厂经公路运至安装地点。" description-en="Road transport from the factory to the place of installation."><transport mode="road" vehicle="柴油货车 18 t" vehicle-en="Diesel truck, 18 t" distance="1000 km" factor="柴油货车运输（18t）" data="site" source="物流台账" source-en="Logistics records"/></distribution>
  <use description="设计使用寿命内的制冷、制热运行，制冷剂泄漏和过滤网更换。" description-en="Cooling and heating over the design life, refrigerant leakage, and the replacement of filters.">
    <seasonal-energy name="电力" name-en="Electricity" renewable="5%" factor="电力碳足迹-全国-2024" model="温度区间法（示例数据）" model-en="Temperature bin method (example data)" data="primary" source="性能试验报告" source-en="Performance test report">
      <bin season="cooling" temperature="25" hours="420 h" load="3.4 kW" cop="5.9"/>
      <bin season="cooling" temperature="29" hours="510 h" load="6.6 kW" cop="4.8"/>
      <bin season="cooling" temperature="33" hours="260 h" load="9.9 kW" cop="3.7"/>
      <bin season="cooling" temperature="37" hours="45 h" load="12 kW" cop="3.0"/>
      <bin season="heating" temperature="9" hours="330 h" load="3.1 kW" cop="4.6"/>
      <bin season="heating" temperature="4" hours="290 h" load="7.2 kW" cop="3.6"/>
      <bin season="heating" temperature="-2" hours="70 h" load="11.4 kW" cop="2.5" backup="0.8 kW"/>
    </seasonal-energy>
    <replacement name="过滤网" name-en="Air filter" count="7" footprint="0.9 kgCO2e" factor-source="虚构的示例值" factor-source-en="Invented for this example" data="secondary" source="维护手册" source-en="Service manual"/>
  </use>
  <end-of-life description="运至拆解场地，回收金属和制冷剂，焚烧塑料与橡胶。" description-en="Transport to a dismantler, recovery of metals and refrigerant, and incineration of plastics and rubber.">
    <transport name="运至拆解场地" name-en="Transport to the dismantler" mode="road" vehicle="柴油货车 8 t" vehicle-en="Diesel truck, 8 t" distance="50 km" factor="柴油货车运输（8t）" data="secondary" source="估计" source-en="Estimate"/>
    <recycling name="铜材" name-en="Copper" amount="17 kg" factor="铜（熔池熔炼+电解，全国平均）" rate="90%" recycled-feedstock="true" data="secondary" source="行业平均" source-en="Industry average"/>
    <recycling name="铝材" name-en="Aluminium" amount="12 kg" factor="铝带板" rate="85%" recycled-feedstock="true" data="secondary" source="行业平均" source-en="Industry average"/>
    <recycling name="镀锌板" name-en="Galvanised sheet" amount="46 kg" factor="镀锌板" rate="95%" data="secondary" source="行业平均" source-en="Industry average"/>
    <waste name="塑料与橡胶" name-en="Plastics and rubber" kind="solid" treatment="焚烧" treatment-en="Incineration" amount="10.4 kg" factor="burn-plastic" data="secondary" source="物料清单" source-en="Bill of materials"/>
  </end-of-life>
  <data-quality en="Amounts of materials come from the bill of materials, and manufacturing data from the ledgers of the whole period. Most material factors are from public data sets, and may not represent the actual suppliers.">材料用量取自物料清单，制造阶段的数据取自台账，覆盖整个数据期；多数材料因子来自公开数据集，未必代表实际的供应商。</data-quality>
  <limitations en="Energy in operation follows the temperature bin method. Actual emissions vary with the climate, the user's habits and the grid.">运行能耗按温度区间法计算，实际排放随气候、使用习惯和电网变化。</limitations>
  <recommendations en="Improve efficiency at part load, and change to a refrigerant with a lower GWP.">提高部分负荷下的能效，并改用 GWP 较低的制冷剂。</recommendations>
  <intended-use en="For product improvement, and for disclosure to customers.">供企业改进产品，并向客户披露。</intended-use>
  <category-rules en="None.">无。</category-rules>
  <spatial-grid en="Not applicable: no spatial grid is used.">不适用：未按地理格网划分。</spatial-grid>
  <value-choices en="Official factors are preferred wherever they exist, since they can be checked.">有官方因子的优先采用官方因子，以便于核查。</value-choices>
  <scope-changes en="The scope was not changed during the study.">研究过程中未修改范围。</scope-changes>
  <tracking en="This study is not used to track performance.">本研究不用于绩效追踪。</tracking>
</inventory>
