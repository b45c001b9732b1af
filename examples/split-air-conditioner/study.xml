<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented product with plausible figures. Not a real study. Its lines came from bill.csv and replies/. -->
<inventory version="1" standard="refrigeration">
  <report number="CFP-2026-0035" date="2026-03-18" issuer="示例认证中心有限公司" client="示例空调有限公司" applicant="示例空调有限公司"/>
  <producer name="示例空调有限公司" address="示例省示例市工业园区 8 号" representative="（示例）" contact="质量部" phone="0000-00000000" factory="示例空调有限公司第一工厂">生产家用空调器。本研究的企业、产品和数据均为虚构。</producer>
  <product name="分体式房间空调器" image="product.png" model="KFR-35GW" type="分体挂壁式、热泵型" function="制冷、制热" net-mass="37.1 kg" gross-mass="40.4 kg" lifetime="10 a" cooling-capacity="3.5 kW" heating-capacity="4.6 kW" capacity-source="性能试验报告" lifetime-source="设计文件">
    <spec name="全年能源消耗效率" value="5.27"/>
    <refrigerant name="R32" charge="0.62 kg" leak-rate="2%" recovery="30%" reuse="50%" leak-data="primary" leak-source="售后维修记录" recovery-data="secondary" recovery-source="估计" data="site" source="铭牌"/>
  </product>
  <goal>核算一台空调器的全生命周期碳排放，用于设计改进和向客户披露。</goal>
  <scope from="2025-01-01" to="2025-12-31" region="在中国生产，销往国内、泰国和意大利"/>
  <suppliers>
    <supplier name="示例铝箔有限公司" contact="销售部" reply="r4d4608f5f53f">
      <transport mode="rail" vehicle="铁路运输（平均）" vehicle-en="Rail (average)" distance="1500 km" factor="铁路运输（平均）" source="供应商回函" source-en="Supplier's reply"/>
      <transport mode="road" vehicle="柴油货车运输（18t）" vehicle-en="Diesel truck (18 t)" distance="40 km" factor="柴油货车运输（18t）" source="供应商回函" source-en="Supplier's reply"/>
    </supplier>
    <supplier name="示例铜管有限公司">
      <transport mode="road" distance="320 km" factor="柴油货车运输（18t）"/>
    </supplier>
    <supplier name="示例钢板有限公司">
      <transport mode="road" distance="240 km" factor="柴油货车运输（18t）"/>
    </supplier>
    <supplier name="示例焊材有限公司" contact="销售部" reply="r75fa955f7533">
      <transport mode="road" vehicle="柴油货车运输（18t）" vehicle-en="Diesel truck (18 t)" distance="1200 km" factor="柴油货车运输（18t）" source="供应商回函" source-en="Supplier's reply"/>
    </supplier>
    <supplier name="示例塑胶有限公司" contact="销售部" reply="rb2018dbab2bd">
      <transport mode="road" vehicle="柴油货车运输（8t）" vehicle-en="Diesel truck (8 t)" distance="12 km" factor="柴油货车运输（8t）" source="供应商回函" source-en="Supplier's reply"/>
    </supplier>
    <supplier name="示例泡沫有限公司">
      <transport mode="road" distance="20 km" factor="柴油货车运输（18t）"/>
    </supplier>
    <supplier name="示例风叶有限公司">
      <transport mode="road" distance="35 km" factor="柴油货车运输（18t）"/>
    </supplier>
    <supplier name="示例电机有限公司">
      <transport mode="road" distance="60 km" factor="柴油货车运输（18t）"/>
    </supplier>
    <supplier name="示例橡胶有限公司">
      <transport mode="road" distance="110 km" factor="柴油货车运输（18t）"/>
    </supplier>
    <supplier name="示例电控有限公司" contact="销售部" reply="r71743de89fe4">
      <transport mode="road" vehicle="柴油货车运输（8t）" vehicle-en="Diesel truck (8 t)" distance="130 km" factor="柴油货车运输（8t）" source="供应商回函" source-en="Supplier's reply"/>
    </supplier>
    <supplier name="示例线缆有限公司">
      <transport mode="road" distance="80 km" factor="柴油货车运输（18t）"/>
    </supplier>
    <supplier name="示例紧固件有限公司">
      <transport mode="road" distance="70 km" factor="柴油货车运输（18t）"/>
    </supplier>
    <supplier name="示例保温材料有限公司">
      <transport mode="road" distance="45 km" factor="柴油货车运输（18t）"/>
    </supplier>
    <supplier name="示例涂料有限公司" contact="销售部" reply="rb1769fb50f3c">
      <transport mode="road" vehicle="柴油货车运输（8t）" vehicle-en="Diesel truck (8 t)" distance="55 km" factor="柴油货车运输（8t）" source="供应商回函" source-en="Supplier's reply"/>
    </supplier>
    <supplier name="示例压缩机有限公司" contact="销售部" reply="r245bce88de35">
      <transport mode="road" vehicle="柴油货车运输（18t）" vehicle-en="Diesel truck (18 t)" distance="85 km" factor="柴油货车运输（18t）" source="供应商回函" source-en="Supplier's reply"/>
    </supplier>
    <supplier name="示例阀件有限公司">
      <transport mode="road" distance="1150 km" factor="柴油货车运输（18t）"/>
    </supplier>
    <supplier name="示例制冷剂有限公司" contact="销售部" reply="ree9b452148ed">
      <transport mode="road" vehicle="柴油货车运输（18t）" vehicle-en="Diesel truck (18 t)" distance="1250 km" factor="柴油货车运输（18t）" source="供应商回函" source-en="Supplier's reply"/>
    </supplier>
    <supplier name="示例遥控器有限公司" contact="销售部" reply="ra5bc7f499e57">
      <transport mode="road" vehicle="柴油货车运输（8t）" vehicle-en="Diesel truck (8 t)" distance="150 km" factor="柴油货车运输（8t）" source="供应商回函" source-en="Supplier's reply"/>
    </supplier>
    <supplier name="示例纸箱有限公司">
      <transport mode="road" distance="15 km" factor="柴油货车运输（18t）"/>
    </supplier>
    <supplier name="示例印刷有限公司">
      <transport mode="road" distance="25 km" factor="柴油货车运输（18t）"/>
    </supplier>
  </suppliers>
  <markets>
    <market name="广东" units="70000" electricity="电力碳足迹-全国-2024">
      <transport mode="road" distance="180 km" factor="柴油货车运输（18t）"/>
    </market>
    <market name="江苏" units="60000" electricity="电力碳足迹-全国-2024">
      <transport mode="road" distance="1400 km" factor="柴油货车运输（18t）"/>
    </market>
    <market name="四川" units="35000" electricity="电力碳足迹-全国-2024">
      <transport mode="rail" distance="1700 km" factor="铁路运输（平均）"/>
      <transport mode="road" distance="120 km" factor="柴油货车运输（18t）"/>
    </market>
    <market name="泰国" units="15000" electricity="电力（Ember）-泰国-2025">
      <transport mode="road" distance="90 km" factor="柴油货车运输（18t）"/>
      <transport mode="water" distance="2900 km" factor="集装箱船运输"/>
    </market>
    <market name="意大利" units="20000" electricity="电力（Ember）-意大利-2025">
      <transport mode="road" distance="90 km" factor="柴油货车运输（18t）"/>
      <transport mode="water" distance="14800 km" factor="集装箱船运输"/>
    </market>
  </markets>
  <raw-materials description="原材料和外购零部件的生产及运输。" data="site">
    <component name="室内机总成" id="2.01.0001" count="1" made="true" imported="m14d3eeac75a11da48a1a3a906a3cf519e3b0c442-b1-q8a1a3a90" source="物料清单" source-en="Bill of materials">
      <component name="蒸发器组件" id="2.01.0002" count="1" made="true" imported="m79c4878875a11da48a1a3a906a3cf519e3b0c442-b1-q8a1a3a90" source="物料清单" source-en="Bill of materials">
        <material name="铝箔" id="1.01.0001" part="蒸发器翅片" model="0.095×294" amount="1.0815 kg" imported="md45390524b67a736ead754746a3cf51985f7287f-b1-qead75474-ge65bb3eb" source="物料清单（用量 × (1 + 损耗率 3%)）" source-en="Bill of materials (quantity × (1 + 3% loss))">
          <supplier name="示例铝箔有限公司" factor="18.2 tCO₂e/t" factor-source="供应商回函（数据期 2025-01-01 至 2025-12-31）" factor-source-en="Supplier's reply (data from 2025-01-01 to 2025-12-31)" boundary="cradle-to-gate" data-from="2025-01-01" data-to="2025-12-31" gwp-set="ar6"/>
        </material>
        <material name="TP2" id="1.01.0002" part="蒸发器长U管" model="φ7×0.25 内螺纹" amount="0.9996 kg" factor="铜（熔池熔炼+电解，全国平均）" imported="me64b6b3ed88bf6b06b7fe1426a3cf519940d6cc0-b1-q6b7fe142-gbfa85406" source="物料清单（用量 × (1 + 损耗率 2%)）" source-en="Bill of materials (quantity × (1 + 2% loss))">
          <supplier name="示例铜管有限公司"/>
        </material>
        <material name="TP2" id="1.01.0003" part="蒸发器弯头" model="φ7" amount="108 g" factor="铜（熔池熔炼+电解，全国平均）" imported="me64b6b3e0230d1d53d6253916a3cf519940d6cc0-b1-q3d625391-gbfa85406" source="物料清单" source-en="Bill of materials">
          <supplier name="示例铜管有限公司"/>
        </material>
        <material name="镀锌板" id="1.01.0004" part="蒸发器端板" model="t0.8" amount="170 g" factor="镀锌板" imported="md26760c9768f6bb5e7e3279f6a3cf519b6f27e12-b1-qe7e3279f-ga1913435" source="物料清单" source-en="Bill of materials">
          <supplier name="示例钢板有限公司"/>
        </material>
        <material name="TP2" id="1.01.0005" part="进出液管" model="φ9.52" amount="0.21 kg" factor="铜（熔池熔炼+电解，全国平均）" imported="me64b6b3e5f612b74e8d2c1096a3cf519940d6cc0-b1-qe8d2c109-gbfa85406" source="物料清单" source-en="Bill of materials">
          <supplier name="示例铜管有限公司"/>
        </material>
        <material name="磷铜" id="1.01.0006" part="磷铜焊环" model="BCu93P" amount="18 g" imported="m6aa1726f708f95f0a8e2889f6a3cf51935775420-b1-qa8e2889f" source="物料清单" source-en="Bill of materials">
          <supplier name="示例焊材有限公司" factor="4.6 kgCO₂e/kg" factor-source="供应商回函（数据期 2025-01-01 至 2025-12-31）" factor-source-en="Supplier's reply (data from 2025-01-01 to 2025-12-31)" boundary="cradle-to-gate" data-from="2025-01-01" data-to="2025-12-31" gwp-set="ar6"/>
        </material>
      </component>
      <component name="室内机壳体组件" id="2.01.0003" count="1" made="true" imported="m6f8efb0275a11da48a1a3a906a3cf519e3b0c442-b1-q8a1a3a90" source="物料清单" source-en="Bill of materials">
        <material name="HIPS" id="1.01.0007" part="底壳" model="DK-35" amount="1650 g" imported="m9ef691ce48503ddc13537caa6a3cf5191ef94bb6-b1-q13537caa-g60168fab" source="物料清单" source-en="Bill of materials">
          <supplier name="示例塑胶有限公司" factor="3.15454 kgCO₂e/kg" factor-source="供应商回函（数据期 2025-01-01 至 2025-12-31；按其材料和能源算出：HIPS 1.0303 kg × 2.55 kgCO₂e/kg［高抗冲聚苯乙烯］ + 注塑用电 0.878788 kWh × 0.6000 kgCO₂e/kWh［全国电网平均］）" data-from="2025-01-01" data-to="2025-12-31"/>
        </material>
        <material name="HIPS" id="1.01.0008" part="面框" model="MK-35" amount="820 g" factor="高抗冲聚苯乙烯" imported="m9ef691ce6d03c4a3c93c3dee6a3cf5191ef94bb6-b1-qc93c3dee-g60168fab" source="物料清单" source-en="Bill of materials">
          <supplier name="示例塑胶有限公司"/>
        </material>
        <material name="ABS" id="1.01.0009" part="前面板" model="MB-35" amount="690 g" factor="ABS树脂" imported="m2d7d853565332ba1f9689de56a3cf5191ef94bb6-b1-qf9689de5-g3e75b7c4" source="物料清单" source-en="Bill of materials">
          <supplier name="示例塑胶有限公司"/>
        </material>
        <material name="ABS" id="1.01.0010" part="导风板" model="DF-35" amount="135 g" factor="ABS树脂" imported="m2d7d8535d7529adddd96b1036a3cf5191ef94bb6-b1-qdd96b103-g3e75b7c4" source="物料清单" source-en="Bill of materials">
          <supplier name="示例塑胶有限公司"/>
        </material>
        <material name="PP" id="1.01.0011" part="扫风叶片" model="SF-35" amount="72 g" factor="聚丙烯" imported="m9f7e40e8b5bd8ee9dff3775c6a3cf5191ef94bb6-b1-qdff3775c-gf1751894" source="物料清单" source-en="Bill of materials">
          <supplier name="示例塑胶有限公司"/>
        </material>
        <material name="PP" id="1.01.0012" part="过滤网" model="GL-35" amount="96 g" factor="聚丙烯" imported="m9f7e40e8d2e0c25811b756906a3cf5191ef94bb6-b1-q11b75690-gf1751894" source="物料清单" source-en="Bill of materials">
          <supplier name="示例塑胶有限公司"/>
        </material>
        <material name="镀锌板" id="1.01.0013" part="挂墙板" model="t0.7" amount="520 g" factor="镀锌板" imported="md26760c951c36760d407c1af6a3cf519b6f27e12-b1-qd407c1af-ga1913435" source="物料清单" source-en="Bill of materials">
          <supplier name="示例钢板有限公司"/>
        </material>
        <material name="EPS" id="1.01.0014" part="底壳保温块" model="BW-35" amount="45 g" factor="聚苯乙烯泡沫板" imported="md8a5ffcf092926ac401479bd6a3cf519a327737e-b1-q401479bd-g580e69a5" source="物料清单" source-en="Bill of materials">
          <supplier name="示例泡沫有限公司"/>
        </material>
        <material name="PE" id="1.01.0015" part="排水管" model="φ16×600" amount="60 g" factor="低密度聚乙烯（GB/T 51366）" imported="m8439bcf0aec60298118763956a3cf5191ef94bb6-b1-q11876395-g31bd7540" source="物料清单" source-en="Bill of materials">
          <supplier name="示例塑胶有限公司"/>
        </material>
      </component>
      <component name="室内风机组件" id="2.01.0004" count="1" made="true" imported="m6a0f29f275a11da48a1a3a906a3cf519e3b0c442-b1-q8a1a3a90" source="物料清单" source-en="Bill of materials">
        <material name="AS" id="1.01.0016" part="贯流风叶" model="φ98×640" amount="560 g" factor="AS树脂" imported="me983fe2f30ed288c46eae8146a3cf519e96a39bd-b1-q46eae814-ga9248257" source="物料清单" source-en="Bill of materials">
          <supplier name="示例风叶有限公司"/>
        </material>
        <component name="室内直流电机" id="1.01.0017" model="ZW-20" count="1" mass="980 g" factor="电动机（按质量）" imported="mc72ca16a04b386477e9b59936a3cf5199cb5bb6f-b1-q0eeba7c9-g371e5739" source="物料清单" source-en="Bill of materials">
          <supplier name="示例电机有限公司"/>
        </component>
        <component name="步进电机" id="1.01.0018" model="24BYJ48" count="2" mass="34 g" factor="电动机（按质量）" imported="m737d12ff3a5932eec12ed1276a3cf5199cb5bb6f-b1-q2a99045f-g371e5739" source="物料清单" source-en="Bill of materials">
          <supplier name="示例电机有限公司"/>
        </component>
        <material name="EPDM" id="1.01.0019" part="轴承胶圈" model="JQ-12" amount="12 g" factor="乙丙橡胶" imported="mcfce5331ad4c139d0e7269e16a3cf519057aa602-b1-q0e7269e1-gc10dceff" source="物料清单" source-en="Bill of materials">
          <supplier name="示例橡胶有限公司"/>
        </material>
        <material name="PP" id="1.01.0020" part="电机压板" model="YB-35" amount="70 g" factor="聚丙烯" imported="m9f7e40e88e109dc8070e1a496a3cf5191ef94bb6-b1-q070e1a49-gf1751894" source="物料清单" source-en="Bill of materials">
          <supplier name="示例塑胶有限公司"/>
        </material>
      </component>
      <component name="室内电控组件" id="2.01.0005" count="1" made="true" imported="m70efb1c775a11da48a1a3a906a3cf519e3b0c442-b1-q8a1a3a90" source="物料清单" source-en="Bill of materials">
        <component name="室内主控板" id="1.01.0021" model="NB-35" count="1" mass="210 g" imported="mb1c190de08ac4294e8d2c1096a3cf519f801bedc-b1-q5d9e0037-g49914fd5" source="物料清单" source-en="Bill of materials">
          <supplier name="示例电控有限公司" footprint="7.9 kgCO₂e/件" factor-source="供应商回函（数据期 2025-01-01 至 2025-12-31）" factor-source-en="Supplier's reply (data from 2025-01-01 to 2025-12-31)" boundary="cradle-to-gate" data-from="2025-01-01" data-to="2025-12-31" gwp-set="ar6"/>
        </component>
        <component name="显示板" id="1.01.0022" model="XS-35" count="1" mass="28 g" imported="m88dfecaf2bfc610ef0c0abf66a3cf519f801bedc-b1-q8e412d14-g49914fd5" source="物料清单" source-en="Bill of materials">
          <supplier name="示例电控有限公司" footprint="1.2 kgCO₂e/件" factor-source="供应商回函（数据期 2025-01-01 至 2025-12-31）" factor-source-en="Supplier's reply (data from 2025-01-01 to 2025-12-31)" boundary="cradle-to-gate" data-from="2025-01-01" data-to="2025-12-31" gwp-set="ar6"/>
        </component>
        <material name="ABS" id="1.01.0023" part="室内电控盒" model="DH-35" amount="185 g" factor="ABS树脂" imported="m2d7d8535191e62655490ae4c6a3cf5191ef94bb6-b1-q5490ae4c-g3e75b7c4" source="物料清单" source-en="Bill of materials">
          <supplier name="示例塑胶有限公司"/>
        </material>
        <material name="镀锌板" id="1.01.0024" part="电控盒屏蔽盖" model="t0.5" amount="140 g" factor="镀锌板" imported="md26760c917c30c12be865e566a3cf519b6f27e12-b1-qbe865e56-ga1913435" source="物料清单" source-en="Bill of materials">
          <supplier name="示例钢板有限公司"/>
        </material>
        <component name="电源线" id="1.01.0025" model="3×1.5 1.8m" count="1" mass="230 g" factor="PVC电线" imported="m578ee99e53b7e2d7c8f5eb046a3cf519f4ccced4-b1-qd3111eed-gc6b93ae7" source="物料清单" source-en="Bill of materials">
          <supplier name="示例线缆有限公司"/>
        </component>
        <component name="室内线束" id="1.01.0026" model="XN-35" count="1" mass="75 g" factor="线束" imported="m7c193ca3ac62848aea1884b66a3cf519f4ccced4-b1-q7274c54a-gb19da4a6" source="物料清单" source-en="Bill of materials">
          <supplier name="示例线缆有限公司"/>
        </component>
        <material name="铝合金" id="1.01.0027" part="辅助电加热翅片" model="PTC-1000" amount="260 g" factor="电解铝（全国平均）" imported="m16e2e367ef30ff175ce2e4836a3cf51985f7287f-b1-q5ce2e483-g3eb0c25b" source="物料清单" source-en="Bill of materials">
          <supplier name="示例铝箔有限公司"/>
        </material>
      </component>
      <material name="碳钢" id="1.01.0028" part="室内机螺钉" model="ST4×12" amount="48 g" factor="碳钢混合（全国平均）" imported="m90cc714108a557a7c376736c6a3cf51943da98d2-b1-qc376736c-g2a950e39" source="物料清单" source-en="Bill of materials">
        <supplier name="示例紧固件有限公司"/>
      </material>
      <material name="PE" id="1.01.0029" part="管路保温套" model="φ25" amount="55 g" factor="低密度聚乙烯（GB/T 51366）" imported="m8439bcf086566d0360df4e996a3cf519508c175c-b1-q60df4e99-g31bd7540" source="物料清单" source-en="Bill of materials">
        <supplier name="示例保温材料有限公司"/>
      </material>
    </component>
    <component name="室外机总成" id="2.01.0006" count="1" made="true" imported="m54d6c3e475a11da48a1a3a906a3cf519e3b0c442-b1-q8a1a3a90" source="物料清单" source-en="Bill of materials">
      <component name="冷凝器组件" id="2.01.0007" count="1" made="true" imported="m9617d94c75a11da48a1a3a906a3cf519e3b0c442-b1-q8a1a3a90" source="物料清单" source-en="Bill of materials">
        <material name="铝箔" id="1.01.0030" part="冷凝器翅片" model="0.095×364" amount="2.4205 kg" imported="md4539052249af1dffb60cfc36a3cf51985f7287f-b1-qfb60cfc3-ge65bb3eb" source="物料清单（用量 × (1 + 损耗率 3%)）" source-en="Bill of materials (quantity × (1 + 3% loss))">
          <supplier name="示例铝箔有限公司" factor="18.2 tCO₂e/t" factor-source="供应商回函（数据期 2025-01-01 至 2025-12-31）" factor-source-en="Supplier's reply (data from 2025-01-01 to 2025-12-31)" boundary="cradle-to-gate" data-from="2025-01-01" data-to="2025-12-31" gwp-set="ar6"/>
        </material>
        <material name="TP2" id="1.01.0031" part="冷凝器长U管" model="φ7×0.25 内螺纹" amount="1.7544 kg" factor="铜（熔池熔炼+电解，全国平均）" imported="me64b6b3edbdae335bb77cc5d6a3cf519940d6cc0-b1-qbb77cc5d-gbfa85406" source="物料清单（用量 × (1 + 损耗率 2%)）" source-en="Bill of materials (quantity × (1 + 2% loss))">
          <supplier name="示例铜管有限公司"/>
        </material>
        <material name="TP2" id="1.01.0032" part="冷凝器弯头" model="φ7" amount="144 g" factor="铜（熔池熔炼+电解，全国平均）" imported="me64b6b3eae7ae5bafb2a2f686a3cf519940d6cc0-b1-qfb2a2f68-gbfa85406" source="物料清单" source-en="Bill of materials">
          <supplier name="示例铜管有限公司"/>
        </material>
        <material name="镀锌板" id="1.01.0033" part="冷凝器端板" model="t1.0" amount="260 g" factor="镀锌板" imported="md26760c9ade5bffb5ce2e4836a3cf519b6f27e12-b1-q5ce2e483-ga1913435" source="物料清单" source-en="Bill of materials">
          <supplier name="示例钢板有限公司"/>
        </material>
        <material name="磷铜" id="1.01.0034" part="冷凝器焊环" model="BCu93P" amount="24 g" imported="m6aa1726fefbc8966f0a2b4096a3cf51935775420-b1-qf0a2b409" source="物料清单" source-en="Bill of materials">
          <supplier name="示例焊材有限公司" factor="4.6 kgCO₂e/kg" factor-source="供应商回函（数据期 2025-01-01 至 2025-12-31）" factor-source-en="Supplier's reply (data from 2025-01-01 to 2025-12-31)" boundary="cradle-to-gate" data-from="2025-01-01" data-to="2025-12-31" gwp-set="ar6"/>
        </material>
      </component>
      <component name="室外机钣金组件" id="2.01.0008" count="1" made="true" imported="m1537222675a11da48a1a3a906a3cf519e3b0c442-b1-q8a1a3a90" source="物料清单" source-en="Bill of materials">
        <material name="镀锌板" id="1.01.0035" part="底盘" model="t1.0" amount="2.067 kg" factor="镀锌板" imported="md26760c94cc1f1c60c42cf786a3cf519b6f27e12-b1-q0c42cf78-ga1913435" source="物料清单（用量 × (1 + 损耗率 6%)）" source-en="Bill of materials (quantity × (1 + 6% loss))">
          <supplier name="示例钢板有限公司"/>
        </material>
        <material name="镀锌板" id="1.01.0036" part="室外前面板" model="t0.6" amount="1.674 kg" factor="镀锌板" imported="md26760c9d6e21edb9b17386a6a3cf519b6f27e12-b1-q9b17386a-ga1913435" source="物料清单（用量 × (1 + 损耗率 8%)）" source-en="Bill of materials (quantity × (1 + 8% loss))">
          <supplier name="示例钢板有限公司"/>
        </material>
        <material name="镀锌板" id="1.01.0037" part="顶盖" model="t0.6" amount="1.176 kg" factor="镀锌板" imported="md26760c9015451cb8869bc2f6a3cf519b6f27e12-b1-q8869bc2f-ga1913435" source="物料清单（用量 × (1 + 损耗率 5%)）" source-en="Bill of materials (quantity × (1 + 5% loss))">
          <supplier name="示例钢板有限公司"/>
        </material>
        <material name="镀锌板" id="1.01.0038" part="右侧板" model="t0.6" amount="1.007 kg" factor="镀锌板" imported="md26760c9f6a96df96d267e086a3cf519b6f27e12-b1-q6d267e08-ga1913435" source="物料清单（用量 × (1 + 损耗率 6%)）" source-en="Bill of materials (quantity × (1 + 6% loss))">
          <supplier name="示例钢板有限公司"/>
        </material>
        <material name="镀锌板" id="1.01.0039" part="中隔板" model="t0.6" amount="0.6572 kg" factor="镀锌板" imported="md26760c9f39da2394b348b816a3cf519b6f27e12-b1-q4b348b81-ga1913435" source="物料清单（用量 × (1 + 损耗率 6%)）" source-en="Bill of materials (quantity × (1 + 6% loss))">
          <supplier name="示例钢板有限公司"/>
        </material>
        <material name="镀锌板" id="1.01.0040" part="电机支架" model="t1.0" amount="0.7208 kg" factor="镀锌板" imported="md26760c96cd8f203acaa7ec26a3cf519b6f27e12-b1-qacaa7ec2-ga1913435" source="物料清单（用量 × (1 + 损耗率 6%)）" source-en="Bill of materials (quantity × (1 + 6% loss))">
          <supplier name="示例钢板有限公司"/>
        </material>
        <material name="镀锌板" id="1.01.0041" part="阀座板" model="t1.2" amount="0.2544 kg" factor="镀锌板" imported="md26760c9232f46396c7a14ca6a3cf519b6f27e12-b1-q6c7a14ca-ga1913435" source="物料清单（用量 × (1 + 损耗率 6%)）" source-en="Bill of materials (quantity × (1 + 6% loss))">
          <supplier name="示例钢板有限公司"/>
        </material>
        <material name="镀锌板" id="1.01.0042" part="底脚" model="t1.5" amount="520 g" factor="镀锌板" imported="md26760c9880d81a5d407c1af6a3cf519b6f27e12-b1-qd407c1af-ga1913435" source="物料清单" source-en="Bill of materials">
          <supplier name="示例钢板有限公司"/>
        </material>
        <material name="聚酯粉末涂料" id="1.01.0043" part="粉末涂料" model="户外型" amount="0.26 kg" imported="m572e98f6ab4e40655ce2e4836a3cf519eac5dce8-b1-q5ce2e483" source="物料清单" source-en="Bill of materials">
          <supplier name="示例涂料有限公司" factor="4.9 kgCO₂e/kg" factor-source="供应商回函（数据期 2025-01-01 至 2025-12-31）" factor-source-en="Supplier's reply (data from 2025-01-01 to 2025-12-31)" boundary="cradle-to-gate" data-from="2025-01-01" data-to="2025-12-31" gwp-set="ar6"/>
        </material>
        <material name="PP" id="1.01.0044" part="出风格栅" model="GS-35" amount="430 g" factor="聚丙烯" imported="m9f7e40e835cd38bdd9f4a7bd6a3cf5191ef94bb6-b1-qd9f4a7bd-gf1751894" source="物料清单" source-en="Bill of materials">
          <supplier name="示例塑胶有限公司"/>
        </material>
        <material name="PP" id="1.01.0045" part="提手" model="TS-35" amount="65 g" factor="聚丙烯" imported="m9f7e40e814189a1a6bd295f06a3cf5191ef94bb6-b1-q6bd295f0-gf1751894" source="物料清单" source-en="Bill of materials">
          <supplier name="示例塑胶有限公司"/>
        </material>
      </component>
      <component name="制冷系统组件" id="2.01.0009" count="1" made="true" imported="m51c89edf75a11da48a1a3a906a3cf519e3b0c442-b1-q8a1a3a90" source="物料清单" source-en="Bill of materials">
        <component name="压缩机" id="1.01.0046" model="RC-102M" count="1" mass="7200 g" imported="m06336b0e631eaeb7f29494fb6a3cf519c71ceb29-b1-q97ee3bfe-ge2bc8f6e" source="物料清单" source-en="Bill of materials">
          <supplier name="示例压缩机有限公司" footprint="31.6 kgCO₂e/件" factor-source="供应商回函（数据期 2025-01-01 至 2025-12-31；CFP-2026-0003；据称经示例核查有限公司核查）" boundary="cradle-to-gate" data-from="2025-01-01" data-to="2025-12-31" gwp-set="ar6"/>
        </component>
        <component name="四通阀" id="1.01.0047" model="SF-4" count="1" mass="230 g" factor="机械设备（按质量）" imported="m714df7b9577ab86bc8f5eb046a3cf519d4736add-b1-qd3111eed-ge2bc8f6e" source="物料清单" source-en="Bill of materials">
          <supplier name="示例阀件有限公司"/>
        </component>
        <component name="电子膨胀阀" id="1.01.0048" model="DPF-1.5" count="1" mass="115 g" factor="机械设备（按质量）" imported="m7b019db1c3de66989844e88f6a3cf519d4736add-b1-q5a129b12-ge2bc8f6e" source="物料清单" source-en="Bill of materials">
          <supplier name="示例阀件有限公司"/>
        </component>
        <material name="黄铜" id="1.01.0049" part="二通截止阀" model="1/4" amount="95 g" factor="黄铜棒" imported="m9afe8eef5bb6ed4f0124c7f76a3cf519d4736add-b1-q0124c7f7-g45606a15" source="物料清单" source-en="Bill of materials">
          <supplier name="示例阀件有限公司"/>
        </material>
        <material name="黄铜" id="1.01.0050" part="三通截止阀" model="3/8" amount="150 g" factor="黄铜棒" imported="m9afe8eef251f1c95171be2da6a3cf519d4736add-b1-q171be2da-g45606a15" source="物料清单" source-en="Bill of materials">
          <supplier name="示例阀件有限公司"/>
        </material>
        <material name="TP2" id="1.01.0051" part="排气管" model="φ7.94" amount="0.16 kg" factor="铜（熔池熔炼+电解，全国平均）" imported="me64b6b3e9fb255ccc7feb8836a3cf519940d6cc0-b1-qc7feb883-gbfa85406" source="物料清单" source-en="Bill of materials">
          <supplier name="示例铜管有限公司"/>
        </material>
        <material name="TP2" id="1.01.0052" part="吸气管" model="φ9.52" amount="0.24 kg" factor="铜（熔池熔炼+电解，全国平均）" imported="me64b6b3e7ef1e83f464015576a3cf519940d6cc0-b1-q46401557-gbfa85406" source="物料清单" source-en="Bill of materials">
          <supplier name="示例铜管有限公司"/>
        </material>
        <material name="TP2" id="1.01.0053" part="过滤器" model="φ19" amount="44 g" factor="铜（熔池熔炼+电解，全国平均）" imported="me64b6b3ebb3faa50787949306a3cf519940d6cc0-b1-q78794930-gbfa85406" source="物料清单" source-en="Bill of materials">
          <supplier name="示例铜管有限公司"/>
        </material>
        <material name="EPDM" id="1.01.0054" part="压缩机减振垫" model="JD-40" amount="96 g" factor="乙丙橡胶" imported="mcfce53313faa157a11b756906a3cf519057aa602-b1-q11b75690-gc10dceff" source="物料清单" source-en="Bill of materials">
          <supplier name="示例橡胶有限公司"/>
        </material>
        <material name="丁基橡胶" id="1.01.0055" part="配管阻尼块" model="ZN-60" amount="120 g" factor="橡胶（全国平均）" imported="m1556b46d8300400246b0ff916a3cf519057aa602-b1-q46b0ff91-g737ce6a6" source="物料清单" source-en="Bill of materials">
          <supplier name="示例橡胶有限公司"/>
        </material>
        <material name="PET" id="1.01.0056" part="压缩机隔音棉" model="GY-35" amount="310 g" factor="聚对苯二甲酸乙二醇酯" imported="mdc6b3be475fafc2c4dde06a46a3cf519508c175c-b1-q4dde06a4-g82ba4cc5" source="物料清单" source-en="Bill of materials">
          <supplier name="示例保温材料有限公司"/>
        </material>
        <material name="磷铜" id="1.01.0057" part="磷铜焊条" model="BCu93P" amount="0.03 kg" imported="m6aa1726fa3ed9305d2e7f0436a3cf51935775420-b1-qd2e7f043" source="物料清单" source-en="Bill of materials">
          <supplier name="示例焊材有限公司" factor="4.6 kgCO₂e/kg" factor-source="供应商回函（数据期 2025-01-01 至 2025-12-31）" factor-source-en="Supplier's reply (data from 2025-01-01 to 2025-12-31)" boundary="cradle-to-gate" data-from="2025-01-01" data-to="2025-12-31" gwp-set="ar6"/>
        </material>
        <material name="R32" id="1.01.0058" part="制冷剂" model="R32" amount="0.6262 kg" imported="m1c033965c3e6df9e749138cd6a3cf519f7c43794-b1-q749138cd" source="物料清单（用量 × (1 + 损耗率 1%)）" source-en="Bill of materials (quantity × (1 + 1% loss))" refrigerant="R32">
          <supplier name="示例制冷剂有限公司" factor="7.8 kgCO₂e/kg" factor-source="供应商回函（数据期 2025-01-01 至 2025-12-31）" factor-source-en="Supplier's reply (data from 2025-01-01 to 2025-12-31)" boundary="cradle-to-gate" data-from="2025-01-01" data-to="2025-12-31" gwp-set="ar6"/>
        </material>
      </component>
      <component name="室外风机组件" id="2.01.0010" count="1" made="true" imported="mb0b4afe975a11da48a1a3a906a3cf519e3b0c442-b1-q8a1a3a90" source="物料清单" source-en="Bill of materials">
        <material name="PP" id="1.01.0059" part="轴流风叶" model="φ420" amount="480 g" factor="聚丙烯" imported="m9f7e40e8d7e857c2bede3fc26a3cf519e96a39bd-b1-qbede3fc2-gf1751894" source="物料清单" source-en="Bill of materials">
          <supplier name="示例风叶有限公司"/>
        </material>
        <component name="室外直流电机" id="1.01.0060" model="ZW-35" count="1" mass="1350 g" factor="电动机（按质量）" imported="m9705466babe52ccb77e056ad6a3cf5199cb5bb6f-b1-qeb20de01-g371e5739" source="物料清单" source-en="Bill of materials">
          <supplier name="示例电机有限公司"/>
        </component>
        <material name="碳钢" id="1.01.0061" part="风叶螺母" model="M8" amount="8 g" factor="碳钢混合（全国平均）" imported="m90cc71412adbe4b00a8c4ed56a3cf51943da98d2-b1-q0a8c4ed5-g2a950e39" source="物料清单" source-en="Bill of materials">
          <supplier name="示例紧固件有限公司"/>
        </material>
      </component>
      <component name="室外电控组件" id="2.01.0011" count="1" made="true" imported="m79b81f8775a11da48a1a3a906a3cf519e3b0c442-b1-q8a1a3a90" source="物料清单" source-en="Bill of materials">
        <component name="室外主控板" id="1.01.0062" model="WB-35" count="1" mass="520 g" imported="mfbe730da494c5822d407c1af6a3cf519f801bedc-b1-q72914014-g49914fd5" source="物料清单" source-en="Bill of materials">
          <supplier name="示例电控有限公司" footprint="16.4 kgCO₂e/件" factor-source="供应商回函（数据期 2025-01-01 至 2025-12-31）" factor-source-en="Supplier's reply (data from 2025-01-01 to 2025-12-31)" boundary="cradle-to-gate" data-from="2025-01-01" data-to="2025-12-31" gwp-set="ar6"/>
        </component>
        <material name="铝合金" id="1.01.0063" part="散热器" model="SR-35" amount="340 g" factor="电解铝（全国平均）" imported="m16e2e367c1210e40159f9b4a6a3cf51985f7287f-b1-q159f9b4a-g3eb0c25b" source="物料清单" source-en="Bill of materials">
          <supplier name="示例铝箔有限公司"/>
        </material>
        <material name="ABS" id="1.01.0064" part="室外电控盒" model="DH-W35" amount="290 g" factor="ABS树脂" imported="m2d7d8535f960040779b4af296a3cf5191ef94bb6-b1-q79b4af29-g3e75b7c4" source="物料清单" source-en="Bill of materials">
          <supplier name="示例塑胶有限公司"/>
        </material>
        <material name="镀锌板" id="1.01.0065" part="电控盒盖" model="t0.5" amount="230 g" factor="镀锌板" imported="md26760c983066591c8f5eb046a3cf519b6f27e12-b1-qc8f5eb04-ga1913435" source="物料清单" source-en="Bill of materials">
          <supplier name="示例钢板有限公司"/>
        </material>
        <component name="室外线束" id="1.01.0066" model="XW-35" count="1" mass="160 g" factor="线束" imported="m6711414ee384b330c7feb8836a3cf519f4ccced4-b1-q5f9b091c-gb19da4a6" source="物料清单" source-en="Bill of materials">
          <supplier name="示例线缆有限公司"/>
        </component>
        <material name="PP" id="1.01.0067" part="接线盖" model="JG-35" amount="90 g" factor="聚丙烯" imported="m9f7e40e8538d191a9ee653736a3cf5191ef94bb6-b1-q9ee65373-gf1751894" source="物料清单" source-en="Bill of materials">
          <supplier name="示例塑胶有限公司"/>
        </material>
      </component>
      <material name="碳钢" id="1.01.0068" part="室外机螺钉" model="ST4.2×10" amount="82.8 g" factor="碳钢混合（全国平均）" imported="m90cc71418c33025e5c2709746a3cf51943da98d2-b1-q5c270974-g2a950e39" source="物料清单" source-en="Bill of materials">
        <supplier name="示例紧固件有限公司"/>
      </material>
      <material name="碳钢" id="1.01.0069" part="压缩机螺母" model="M8" amount="27 g" factor="碳钢混合（全国平均）" imported="m90cc714136333b59bdc572cd6a3cf51943da98d2-b1-qbdc572cd-g2a950e39" source="物料清单" source-en="Bill of materials">
        <supplier name="示例紧固件有限公司"/>
      </material>
    </component>
    <component name="安装附件" id="2.01.0012" count="1" made="true" imported="m375cdd8975a11da48a1a3a906a3cf519e3b0c442-b1-q8a1a3a90" source="物料清单" source-en="Bill of materials">
      <material name="TP2" id="1.01.0070" part="连接液管" model="φ6×3m" amount="0.26 kg" factor="铜（熔池熔炼+电解，全国平均）" imported="me64b6b3ec4f6bae25ce2e4836a3cf519940d6cc0-b1-q5ce2e483-gbfa85406" source="物料清单" source-en="Bill of materials">
        <supplier name="示例铜管有限公司"/>
      </material>
      <material name="TP2" id="1.01.0071" part="连接气管" model="φ9.52×3m" amount="0.48 kg" factor="铜（熔池熔炼+电解，全国平均）" imported="me64b6b3e6bdaa8dcbede3fc26a3cf519940d6cc0-b1-qbede3fc2-gbfa85406" source="物料清单" source-en="Bill of materials">
        <supplier name="示例铜管有限公司"/>
      </material>
      <material name="黄铜" id="1.01.0072" part="连接管螺母" model="1/4、3/8" amount="112 g" factor="黄铜棒" imported="m9afe8eefa9751eacd10c132d6a3cf519d4736add-b1-qd10c132d-g45606a15" source="物料清单" source-en="Bill of materials">
        <supplier name="示例阀件有限公司"/>
      </material>
      <material name="PE" id="1.01.0073" part="连接管保温套" model="3m" amount="180 g" factor="低密度聚乙烯（GB/T 51366）" imported="m8439bcf0bbfb0c8f668f79db6a3cf519508c175c-b1-q668f79db-g31bd7540" source="物料清单" source-en="Bill of materials">
        <supplier name="示例保温材料有限公司"/>
      </material>
      <component name="内外机连接线" id="1.01.0074" model="4×1.5 3.5m" count="1" mass="460 g" factor="PVC电线" imported="mc5f0b7ddeeeb5602d28645866a3cf519f4ccced4-b1-q2e56c9b9-gc6b93ae7" source="物料清单" source-en="Bill of materials">
        <supplier name="示例线缆有限公司"/>
      </component>
      <material name="PVC" id="1.01.0075" part="包扎带" model="60mm" amount="110 g" factor="聚氯乙烯（市场平均，GB/T 51366）" imported="m1b4a1567a46bda204dffbe516a3cf519508c175c-b1-q4dffbe51-g09e7f035" source="物料清单" source-en="Bill of materials">
        <supplier name="示例保温材料有限公司"/>
      </material>
      <component name="遥控器" id="1.01.0076" model="YK-12" count="1" mass="85 g" imported="m15d1f5e61fa611bb1e35f4cc6a3cf519cdbdeafa-b1-qaaede8a5-g63ecc701" source="物料清单" source-en="Bill of materials">
        <material name="ABS树脂" name-en="ABS resin" amount="0.062 kg" factor="ABS树脂" data="primary" source="供应商回函" source-en="Supplier's reply"/>
        <material name="刚性印制电路板" name-en="Rigid printed circuit board" amount="0.014 kg" factor="刚性印制电路板" data="primary" source="供应商回函" source-en="Supplier's reply"/>
        <material name="橡胶（全国平均）" name-en="Rubber (national average)" amount="0.011 kg" factor="橡胶（全国平均）" data="primary" source="供应商回函" source-en="Supplier's reply"/>
        <electricity name="电" amount="0.21 kWh" factor="电力碳足迹-全国-2024" data="primary" source="供应商回函" source-en="Supplier's reply"/>
        <supplier name="示例遥控器有限公司" data-from="2025-01-01" data-to="2025-12-31"/>
      </component>
      <component name="电池" id="1.01.0077" model="7号" count="2" mass="11 g" imported="m5522790305dead656d3a325f6a3cf519cdbdeafa-b1-q3b7646fa-gb0cb3d0b" source="物料清单" source-en="Bill of materials">
        <supplier name="示例遥控器有限公司" footprint="0.07 kgCO₂e/件" factor-source="供应商回函（数据期 2025-01-01 至 2025-12-31）" factor-source-en="Supplier's reply (data from 2025-01-01 to 2025-12-31)" boundary="cradle-to-gate" data-from="2025-01-01" data-to="2025-12-31" gwp-set="ar6"/>
      </component>
    </component>
    <component name="包装" id="2.01.0013" count="1" made="true" imported="mc573e4b875a11da48a1a3a906a3cf519e3b0c442-b1-q8a1a3a90" source="物料清单" source-en="Bill of materials">
      <material name="瓦楞纸板" id="1.01.0078" part="室内机纸箱" model="五层" amount="980 g" factor="双瓦楞纸板（AB楞）" imported="m501455be669242477e9b59936a3cf519e59869c4-b1-q7e9b5993-gc0c779a8" source="物料清单" source-en="Bill of materials">
        <supplier name="示例纸箱有限公司"/>
      </material>
      <material name="瓦楞纸板" id="1.01.0079" part="室外机纸箱" model="五层" amount="1520 g" factor="双瓦楞纸板（AB楞）" imported="m501455be3488217523a7c19b6a3cf519e59869c4-b1-q23a7c19b-gc0c779a8" source="物料清单" source-en="Bill of materials">
        <supplier name="示例纸箱有限公司"/>
      </material>
      <material name="EPS" id="1.01.0080" part="室内机泡沫" model="左右" amount="210 g" factor="聚苯乙烯泡沫板" imported="md8a5ffcf3469992fe8d2c1096a3cf519a327737e-b1-qe8d2c109-g580e69a5" source="物料清单" source-en="Bill of materials">
        <supplier name="示例泡沫有限公司"/>
      </material>
      <material name="EPS" id="1.01.0081" part="室外机泡沫" model="上下" amount="330 g" factor="聚苯乙烯泡沫板" imported="md8a5ffcffff123806ec5ff2e6a3cf519a327737e-b1-q6ec5ff2e-g580e69a5" source="物料清单" source-en="Bill of materials">
        <supplier name="示例泡沫有限公司"/>
      </material>
      <material name="PE" id="1.01.0082" part="包装袋" model="t0.03" amount="90 g" factor="低密度聚乙烯（GB/T 51366）" imported="m8439bcf05265d4c69ee653736a3cf519a327737e-b1-q9ee65373-g31bd7540" source="物料清单" source-en="Bill of materials">
        <supplier name="示例泡沫有限公司"/>
      </material>
      <material name="PP" id="1.01.0083" part="打包带" model="12mm" amount="0.04 kg" factor="聚丙烯" imported="m9f7e40e8a0f94268fef8d7996a3cf519a327737e-b1-qfef8d799-gf1751894" source="物料清单" source-en="Bill of materials">
        <supplier name="示例泡沫有限公司"/>
      </material>
      <material name="纸" id="1.01.0084" part="说明书" model="A5" amount="70 g" factor="印刷书写纸" imported="m6f9ed9dec3c9017f070e1a496a3cf519262b5b5d-b1-q070e1a49-g7fe80821" source="物料清单" source-en="Bill of materials">
        <supplier name="示例印刷有限公司"/>
      </material>
      <material name="纸" id="1.01.0085" part="能效标识" model="66×45" amount="4 g" factor="印刷书写纸" imported="m6f9ed9de16b691a54776cc1b6a3cf519262b5b5d-b1-q4776cc1b-g7fe80821" source="物料清单" source-en="Bill of materials">
        <supplier name="示例印刷有限公司"/>
      </material>
    </component>
  </raw-materials>
  <manufacturing description="冲压、喷涂、钎焊、装配和厂内搬运。" data="site" source="生产台账和发票">
    <process name="第一工厂">
      <allocation basis="count" reason="该厂全年只生产本型号。" own="1" total="200000"/>
      <electricity name="电" factor="电力二氧化碳-广东-2023">
        <reading month="2025-01" amount="232 MWh"/>
        <reading month="2025-02" amount="188 MWh"/>
        <reading month="2025-03" amount="286 MWh"/>
        <reading month="2025-04" amount="301 MWh"/>
        <reading month="2025-05" amount="312 MWh"/>
        <reading month="2025-06" amount="296 MWh"/>
        <reading month="2025-07" amount="270 MWh"/>
        <reading month="2025-08" amount="238 MWh"/>
        <reading month="2025-09" amount="221 MWh"/>
        <reading month="2025-10" amount="214 MWh"/>
        <reading month="2025-11" amount="236 MWh"/>
        <reading month="2025-12" amount="256 MWh"/>
        <contract amount="400 MWh" factor="电力碳足迹-风力发电-2024" source="绿证 2025-0001"/>
      </electricity>
      <electricity name="屋顶光伏" amount="520 MWh" factor="电力碳足迹-光伏发电-2024" supply="own"/>
      <heat name="蒸汽" amount="1800 t" pressure="0.8 MPa"/>
      <fuel name="天然气" amount="9.5 万Nm3"/>
      <fuel name="柴油" amount="14000 L"/>
      <resource name="自来水" amount="16000 t" factor="自来水（GB/T 51366）"/>
      <emission name="充注逸散" gas="R32" amount="900 kg"/>
      <waste name="金属边角料" kind="solid" treatment="回收" outsourced="true" amount="118 t" factor="废电器拆解回收：废铁">
        <transport mode="road" distance="30 km" factor="柴油货车运输（18t）"/>
      </waste>
      <waste name="清洗废水" kind="water" treatment="纳管处理" outsourced="false" amount="12500 t" factor="工业园区污水处理"/>
    </process>
  </manufacturing>
  <distribution description="从工厂运至各销售市场。" data="site" source="销售台账"/>
  <use description="十年的制冷、制热运行和制冷剂泄漏。">
    <seasonal-energy name="电力" cooling="395 kWh" heating="285 kWh" model="季节耗电量试验（示例数据）" data="primary" source="性能试验报告"/>
  </use>
  <end-of-life description="运至拆解场，回收金属和制冷剂，焚烧塑料。" data="secondary" source="估计">
    <waste name="塑料、橡胶和包装" kind="solid" treatment="焚烧" amount="10.5 kg" factor="PP焚烧"/>
    <transport name="运至拆解场" mode="road" distance="80 km" factor="柴油货车运输（8t）"/>
    <recycling name="废铜" amount="4.4 kg" factor="铜（熔池熔炼+电解，全国平均）" rate="90%" recycled-feedstock="true"/>
    <recycling name="废钢板" amount="9 kg" factor="镀锌板" rate="95%" recycled-feedstock="true"/>
  </end-of-life>
  <data-quality>用量取自物料清单和全年台账；八家供应商已回函，其余采用公开因子。</data-quality>
  <limitations>各市场的运行能耗均取国内的试验值，未考虑气候差异。</limitations>
  <recommendations>提高能效，减少制冷剂的充注量，并在报废时多回收制冷剂。</recommendations>
  <scenarios target="10%">
    <scenario name="提高能效" measure="true">
      <set target="seasonal-energy" attribute="cooling" value="355 kWh"/>
      <set target="seasonal-energy" attribute="heating" value="260 kWh"/>
    </scenario>
    <scenario name="减少制冷剂充注量" measure="true">
      <set target="refrigerant" attribute="charge" value="0.55 kg"/>
    </scenario>
    <scenario name="报废时回收八成制冷剂" measure="true">
      <set target="refrigerant" attribute="recovery" value="80%"/>
    </scenario>
  </scenarios>
  <section title="生产工艺" title-en="Production process" after="overview"
           en="Sheet-metal parts are stamped and coated, and the heat exchangers are brazed from fins and tubes. Figure S1 shows the flow.">钣金件经冲压、喷涂，换热器由翅片与铜管钎焊而成，再装配为整机。流程见附图 1。
    <figure image="flow.png" caption="生产工艺流程" caption-en="Flow of production"/>
  </section>
  <translations>
    <text zh="示例认证中心有限公司" en="Example Certification Centre Ltd"/>
    <text zh="示例空调有限公司" en="Example Air Conditioners Ltd"/>
    <text zh="示例省示例市工业园区 8 号" en="8 Industrial Park, Example City"/>
    <text zh="（示例）" en="(example)"/>
    <text zh="质量部" en="Quality department"/>
    <text zh="示例空调有限公司第一工厂" en="Example Air Conditioners Ltd, Plant 1"/>
    <text zh="生产家用空调器。本研究的企业、产品和数据均为虚构。" en="Makes room air conditioners. The companies, the product and the data of this study are invented."/>
    <text zh="分体式房间空调器" en="Split room air conditioner"/>
    <text zh="分体挂壁式、热泵型" en="Wall-mounted split heat pump"/>
    <text zh="制冷、制热" en="Cooling and heating"/>
    <text zh="性能试验报告" en="Performance test report"/>
    <text zh="设计文件" en="Design documents"/>
    <text zh="全年能源消耗效率" en="Annual performance factor"/>
    <text zh="售后维修记录" en="Service records"/>
    <text zh="估计" en="Estimate"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="铭牌" en="Nameplate"/>
    <text zh="核算一台空调器的全生命周期碳排放，用于设计改进和向客户披露。" en="To quantify the life-cycle emissions of one unit, for design improvement and for disclosure to customers."/>
    <text zh="在中国生产，销往国内、泰国和意大利" en="Made in China, and sold there, in Thailand and in Italy"/>
    <text zh="示例铝箔有限公司" en="Example Foil Ltd"/>
    <text zh="销售部" en="Sales department"/>
    <text zh="示例铜管有限公司" en="Example Copper Tube Ltd"/>
    <text zh="示例钢板有限公司" en="Example Steel Sheet Ltd"/>
    <text zh="示例焊材有限公司" en="Example Brazing Alloys Ltd"/>
    <text zh="示例塑胶有限公司" en="Example Plastics Ltd"/>
    <text zh="示例泡沫有限公司" en="Example Foam Ltd"/>
    <text zh="示例风叶有限公司" en="Example Fan Blades Ltd"/>
    <text zh="示例电机有限公司" en="Example Motors Ltd"/>
    <text zh="示例橡胶有限公司" en="Example Rubber Ltd"/>
    <text zh="示例电控有限公司" en="Example Controls Ltd"/>
    <text zh="示例线缆有限公司" en="Example Cables Ltd"/>
    <text zh="示例紧固件有限公司" en="Example Fasteners Ltd"/>
    <text zh="示例保温材料有限公司" en="Example Insulation Ltd"/>
    <text zh="示例涂料有限公司" en="Example Coatings Ltd"/>
    <text zh="示例压缩机有限公司" en="Example Compressors Ltd"/>
    <text zh="示例阀件有限公司" en="Example Valves Ltd"/>
    <text zh="示例制冷剂有限公司" en="Example Refrigerants Ltd"/>
    <text zh="示例遥控器有限公司" en="Example Remote Controls Ltd"/>
    <text zh="示例纸箱有限公司" en="Example Cartons Ltd"/>
    <text zh="示例印刷有限公司" en="Example Printing Ltd"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="广东" en="Guangdong"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="江苏" en="Jiangsu"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="四川" en="Sichuan"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="泰国" en="Thailand"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="意大利" en="Italy"/>
    <text zh="原材料和外购零部件的生产及运输。" en="The production and transport of materials and bought components."/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="室内机总成" en="Indoor unit assembly"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="蒸发器组件" en="Evaporator assembly"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="铝箔" en="Aluminium foil"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="蒸发器翅片" en="Evaporator fin"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="蒸发器长U管" en="Evaporator long U tube"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="φ7×0.25 内螺纹" en="φ7×0.25 inner-grooved"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="蒸发器弯头" en="Evaporator bend"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="镀锌板" en="Galvanised sheet"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="蒸发器端板" en="Evaporator end plate"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="进出液管" en="Liquid inlet and outlet pipes"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="磷铜" en="Phosphor copper"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="磷铜焊环" en="Phosphor copper brazing ring"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="室内机壳体组件" en="Indoor unit housing assembly"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="底壳" en="Base housing"/>
    <text zh="供应商回函（数据期 2025-01-01 至 2025-12-31；按其材料和能源算出：HIPS 1.0303 kg × 2.55 kgCO₂e/kg［高抗冲聚苯乙烯］ + 注塑用电 0.878788 kWh × 0.6000 kgCO₂e/kWh［全国电网平均］）" en="Supplier's reply (data from 2025-01-01 to 2025-12-31; worked out from its materials and energy: HIPS 1.0303 kg × 2.55 kgCO₂e/kg [HIPS] + power for moulding 0.878788 kWh × 0.6000 kgCO₂e/kWh [national grid average])"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="面框" en="Front frame"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="前面板" en="Front panel"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="导风板" en="Louvre"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="扫风叶片" en="Swing vane"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="过滤网" en="Air filter"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="挂墙板" en="Wall mounting plate"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="底壳保温块" en="Base housing insulation block"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="排水管" en="Drain hose"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="室内风机组件" en="Indoor fan assembly"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="贯流风叶" en="Cross-flow fan"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="室内直流电机" en="Indoor DC motor"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="步进电机" en="Stepper motor"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="轴承胶圈" en="Bearing rubber ring"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="电机压板" en="Motor clamp plate"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="室内电控组件" en="Indoor electrical control assembly"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="室内主控板" en="Indoor main control board"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="显示板" en="Display board"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="室内电控盒" en="Indoor electrical control box"/>
    <text zh="电控盒屏蔽盖" en="Shield of the control box"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="电源线" en="Power cord"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="室内线束" en="Indoor wiring harness"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="铝合金" en="Aluminium alloy"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="辅助电加热翅片" en="Auxiliary electric heater fin"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="碳钢" en="Carbon steel"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="室内机螺钉" en="Indoor unit screw"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="管路保温套" en="Piping insulation sleeve"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="室外机总成" en="Outdoor unit assembly"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="冷凝器组件" en="Condenser assembly"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="冷凝器翅片" en="Condenser fin"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="冷凝器长U管" en="Condenser long U tube"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="冷凝器弯头" en="Condenser bend"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="冷凝器端板" en="Condenser end plate"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="冷凝器焊环" en="Condenser brazing ring"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="室外机钣金组件" en="Outdoor unit sheet metal assembly"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="底盘" en="Base pan"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="室外前面板" en="Outdoor front panel"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="顶盖" en="Top cover"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="右侧板" en="Right side panel"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="中隔板" en="Middle partition"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="电机支架" en="Motor bracket"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="阀座板" en="Valve plate"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="底脚" en="Foot"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="聚酯粉末涂料" en="Polyester powder coating"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="粉末涂料" en="Powder coating"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="户外型" en="Outdoor grade"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="出风格栅" en="Outlet grille"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="提手" en="Handle"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="制冷系统组件" en="Refrigeration system assembly"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="压缩机" en="Compressor"/>
    <text zh="供应商回函（数据期 2025-01-01 至 2025-12-31；CFP-2026-0003；据称经示例核查有限公司核查）" en="Supplier's reply (data from 2025-01-01 to 2025-12-31; CFP-2026-0003; said to be verified by Example Verification Ltd)"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="四通阀" en="Four-way valve"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="电子膨胀阀" en="Electronic expansion valve"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="黄铜" en="Brass"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="二通截止阀" en="Two-way stop valve"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="三通截止阀" en="Three-way stop valve"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="排气管" en="Discharge pipe"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="吸气管" en="Suction pipe"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="过滤器" en="Strainer"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="压缩机减振垫" en="Compressor vibration pad"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="丁基橡胶" en="Butyl rubber"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="配管阻尼块" en="Piping damping block"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="压缩机隔音棉" en="Compressor sound insulation"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="磷铜焊条" en="Phosphor copper welding rod"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="制冷剂" en="Refrigerant"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="室外风机组件" en="Outdoor fan assembly"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="轴流风叶" en="Axial fan"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="室外直流电机" en="Outdoor DC motor"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="风叶螺母" en="Fan blade nut"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="室外电控组件" en="Outdoor electrical control assembly"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="室外主控板" en="Outdoor main control board"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="散热器" en="Heat sink"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="室外电控盒" en="Outdoor electrical control box"/>
    <text zh="电控盒盖" en="Lid of the control box"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="室外线束" en="Outdoor wiring harness"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="接线盖" en="Terminal cover"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="室外机螺钉" en="Outdoor unit screw"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="压缩机螺母" en="Compressor nut"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="安装附件" en="Installation accessories"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="连接液管" en="Connecting liquid pipe"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="连接气管" en="Connecting gas pipe"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="连接管螺母" en="Connecting pipe nut"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="连接管保温套" en="Connecting pipe insulation sleeve"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="内外机连接线" en="Indoor-to-outdoor connecting cable"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="包扎带" en="Wrapping tape"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="遥控器" en="Remote control"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="电" en="Electricity"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="电池" en="Battery"/>
    <text zh="7号" en="AAA"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="包装" en="Packaging"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="瓦楞纸板" en="Corrugated board"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="室内机纸箱" en="Indoor unit carton"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="五层" en="Five-ply"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="室外机纸箱" en="Outdoor unit carton"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="室内机泡沫" en="Indoor unit foam"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="左右" en="Left and right"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="室外机泡沫" en="Outdoor unit foam"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="上下" en="Top and bottom"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="包装袋" en="Packing bag"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="打包带" en="Strapping"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="纸" en="Paper"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="说明书" en="User manual"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="能效标识" en="Energy label"/>
    <text zh="冲压、喷涂、钎焊、装配和厂内搬运。" en="Pressing, coating, brazing, assembly and handling on site."/>
    <text zh="生产台账和发票" en="Production records and invoices"/>
    <text zh="第一工厂" en="Plant 1"/>
    <text zh="该厂全年只生产本型号。" en="The plant made only this model in the year."/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="绿证 2025-0001" en="Green certificates 2025-0001"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="屋顶光伏" en="Rooftop solar power"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="蒸汽" en="Steam"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="天然气" en="Natural gas"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="柴油" en="Diesel"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="自来水" en="Tap water"/>
    <text zh="充注逸散" en="Loss in charging"/>
    <text zh="金属边角料" en="Metal offcuts"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="回收" en="Recycling"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="清洗废水" en="Cleaning waste water"/>
    <text zh="纳管处理" en="Treated through the sewer"/>
    <text zh="从工厂运至各销售市场。" en="Transport from the factory to each market."/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="销售台账" en="Sales ledger"/>
    <text zh="十年的制冷、制热运行和制冷剂泄漏。" en="Ten years of cooling and heating, and the refrigerant's leakage."/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="电力" en="Electricity"/>
    <text zh="季节耗电量试验（示例数据）" en="Test of seasonal energy (example data)"/>
    <text zh="运至拆解场，回收金属和制冷剂，焚烧塑料。" en="Transport to a dismantler, recovery of metals and refrigerant, and incineration of plastics."/>
    <text zh="塑料、橡胶和包装" en="Plastics, rubber and packaging"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="焚烧" en="Incineration"/>
    <text zh="运至拆解场" en="Collection"/>
    <!-- 词汇表（模型标注），请核对 -->
    <text zh="废铜" en="Copper scrap"/>
    <!-- 由词汇表（模型标注）中的词拼成，请核对 -->
    <text zh="废钢板" en="Steel scrap plate"/>
    <text zh="用量取自物料清单和全年台账；八家供应商已回函，其余采用公开因子。" en="Amounts come from the bill of materials and from a year's records. Eight suppliers have replied, and the others' parts take public factors."/>
    <text zh="各市场的运行能耗均取国内的试验值，未考虑气候差异。" en="Every market takes the energy of the Chinese test, whatever its climate."/>
    <text zh="提高能效，减少制冷剂的充注量，并在报废时多回收制冷剂。" en="Improve the efficiency, charge less refrigerant, and recover more of it at the end of life."/>
    <text zh="提高能效" en="Higher efficiency"/>
    <text zh="减少制冷剂充注量" en="A smaller charge of refrigerant"/>
    <text zh="报废时回收八成制冷剂" en="Recovering 80% of the refrigerant at the end of life"/>
  </translations>
</inventory>
