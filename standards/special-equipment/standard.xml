<?xml version="1.0" encoding="UTF-8"?>
<!-- The draft T/CASEI general rules for special equipment. Its functions only raise doubts about the service. -->
<standard version="1" name="special-equipment" draft="true" functions="special-equipment" in-tonnes="true"
          stages="raw-materials manufacturing use end-of-life" whole-life="raw-materials manufacturing use end-of-life">
  <elements>
    <element tag="product">
      <attribute name="category" type="text" traits="classifies"/>
      <attribute name="service" type="measure" traits="positive"/>
      <attribute name="service-unit" type="measure" traits="positive"/>
      <attribute name="service-name" type="text"/>
      <attribute name="medium" type="text" traits="of-service"/>
    </element>
    <element tag="electricity">
      <attribute name="exported" type="quantity" units="kWh" traits="periodic deducted"/>
      <attribute name="green" type="quantity" units="kWh" traits="periodic deducted"/>
    </element>
    <element tag="recycling" in="end-of-life process" stage="end-of-life" traits="line saves">
      <attribute name="amount" type="quantity" traits="required periodic"/>
      <attribute name="factor" type="factor"/>
      <attribute name="factor-source" type="text"/>
      <attribute name="rate" type="ratio"/>
    </element>
  </elements>
  <!-- 5.4 c) offsets the power and heat that are given off, and sets no floor. -->
  <defaults electricity="grid-footprint-national-2023" heat="special-heat" gwp="annex" plain-methane="CH4-fugitive"
            net-exports="true"/>
  <!-- Table 1 -->
  <classes attribute="category" reason="reason.category">
    <class name="boiler" values="承压蒸汽锅炉 承压热水锅炉 有机热载体锅炉"/>
    <class name="vessel" values="固定式压力容器"/>
    <class name="tanker" values="移动式压力容器"/>
    <class name="cylinder" values="气瓶"/>
    <class name="chamber" values="氧舱"/>
    <class name="pipe" values="压力管道管子"/>
    <class name="fitting" values="压力管道管件 压力管道阀门 压力管道法兰 补偿器 压力管道密封元件 压力管道特种元件"/>
    <class name="lift" values="曳引与强制驱动电梯 液压驱动电梯 自动扶梯与自动人行道 其它类型电梯 其他类型电梯"/>
    <class name="crane" values="桥式起重机 门式起重机 塔式起重机 流动式起重机 门座式起重机 升降机 缆索式起重机 桅杆式起重机 机械式停车设备 机动工业车辆"/>
    <class name="sightseeing" values="非公路用旅游观光车辆"/>
    <!-- Special equipment too, and within the scope, though the table recommends nothing for them. -->
    <class name="untabled" values="客运索道 客运架空索道 客运缆车 客运拖牵索道 大型游乐设施"/>
    <class name="by-piece" of="vessel fitting untabled"/>
    <class name="boundary-1" of="vessel pipe fitting"/>
    <class name="boundary-2" of="boiler tanker cylinder chamber lift crane sightseeing"/>
    <!-- The functions doubt a stage of use without energy for these. -->
    <class name="powered" of="boiler tanker chamber lift crane sightseeing"/>
  </classes>
  <numbers>
    <number is="3" stage="raw-materials"/>
    <number is="4" stage="manufacturing"/>
    <number is="6" stage="use" flow="combustion"/>
    <number is="7" stage="use" flow="electricity"/>
    <number is="8" stage="use" flow="heat"/>
    <number is="5" stage="use"/>
    <number is="9"/>
  </numbers>
  <begin>
    <let name="to-gate" value="stages.raw-materials and stages.manufacturing"/>
    <show name="boundary1" value="to-gate and not stages.use and not stages.end-of-life"/>
    <show name="boundary2" value="to-gate and stages.use and stages.end-of-life"/>
    <let name="per-product" value="given(scope.functional-unit) and scope.functional-unit = 'unit'"/>
    <unit when="class.fitting" say="unit.fitting"/>
    <!-- Table 1 only recommends, so a study may size and word its unit itself, for any category. -->
    <if when="given(service-unit) and not per-product">
      <service-unit/>
      <note rule="own-unit" say="note.own-unit"/>
    </if>
    <if when="not given(service-unit)">
      <refuse when="given(category) and not class.any and not per-product"
              say="category-unknown" with="study.class-text; study.class-hint"/>
      <if when="class.by-piece">
        <unit when="class.fitting" say="unit.fitting" only="true"/>
        <unit when="not class.fitting" say="unit.product" only="true"/>
        <forbid attribute="service" reason="reason.unit-is-product"/>
        <forbid attribute="service-name" reason="reason.unit-is-product"/>
      </if>
      <let name="held" value="if(given(medium), medium, word('some-medium'))"/>
      <service-unit when="class.pipe and not per-product" size="1 t" say="unit.pipe" with="held"/>
      <!-- A service is delivered in use, so a study that ends at the gate is declared for one product. -->
      <note when="class.boundary-2 and not stages.use" rule="declared-unit" say="note.declared-unit"/>
      <if when="stages.use and not per-product">
        <service-unit when="class.boiler" size="1 GJ" say="unit.heat" lifelong="true"/>
        <service-unit when="class.tanker" size="100 t·km" say="unit.carriage" with="held" lifelong="true"/>
        <service-unit when="class.cylinder" size="1 kg" say="unit.holding" with="held" lifelong="true"/>
        <service-unit when="class.chamber" size="1 h" say="unit.treatment" lifelong="true"/>
        <service-unit when="class.lift" size="1 t·km" say="unit.conveying" lifelong="true"/>
        <service-unit when="class.crane" size="1 t·km" say="unit.lifting" lifelong="true"/>
        <service-unit when="class.sightseeing" size="100 km" say="unit.travel" lifelong="true"/>
      </if>
    </if>
  </begin>
  <!-- The second term of (9). -->
  <line element="recycling">
    <post when="given(rate)" value="amount * rate" flow="recycling"/>
    <post when="not given(rate)" value="amount" flow="recycling"/>
    <note rule="recycling-credit" say="note.recycling-credit"/>
  </line>
  <finish>
    <declared-unit when="study.partial"/>
  </finish>
  <requirements emission-base="own-stage" mass-base="materials" mass-below="true" never-cut="precious"
                upstream-prescribed="use" every-source="true">
    <row id="within-scope" clause="1" rule="by-person" reads="product spec"/>
    <row id="principles" clause="4, 6.1.1 c)" rule="by-person" reads="goal limitations"/>
    <row id="lawful" clause="5.1" rule="by-person" reads="product"/>
    <row id="one-site" clause="5.1 a)–c)" rule="site"/>
    <row id="two-boundaries" clause="5.2.1" reads="goal intended-use">
      <!-- A result for the public has boundary 1 or 2. Any other is allowed for internal use. -->
      <let name="to-gate" value="boundary.raw-materials and boundary.manufacturing"/>
      <let name="first" value="to-gate and not boundary.use and not boundary.end-of-life"/>
      <let name="second" value="to-gate and boundary.use and boundary.end-of-life"/>
      <verdict when="not first and not second" is="by-person" internal-only="true" rule="boundary" at="study" say="finding.boundary"/>
      <note when="class.boundary-1 and second" rule="boundary" at="study" say="note.boundary" with="1"/>
      <note when="class.boundary-2 and first" rule="boundary" at="study" say="note.boundary" with="2"/>
      <verdict is="met"/>
    </row>
    <row id="unit" clause="5.3, 6.1.1 g)" rule="by-method"/>
    <row id="unit-fit" clause="5.3" rule="by-person" reads="product goal"/>
    <row id="biomass" clause="5.4 a)" rule="biomass"/>
    <row id="exports" clause="5.4 c), 6.2.4" rule="by-person-if-any" reads="use electricity heat"/>
    <row id="primary-data" clause="6.1.1 b), 6.3" rule="primary-data"/>
    <row id="factor-source" clause="6.1.1 d)" rule="factor-source"/>
    <row id="newer-factor" clause="official-factors" force="should" rule="newer-factor"/>
    <row id="factor-current" clause="6.1.1 e)" rule="factor-current"/>
    <row id="latest-gwp" clause="gwps" rule="own-gwps">
      <!-- 6.1.1 f), and the note to table A.1, which is that of AR6. -->
      <verdict when="study.gwp != 'annex' and study.gwp != 'ar6'" is="not-met" rule="gwp-set" at="scope"
               say="finding.gwp-set" with="study.gwp"/>
    </row>
    <row id="complete" clause="6.1.1, 6.1.2" rule="complete"/>
    <row id="cutoff-item" clause="6.1.3 a)" rule="cutoff-item"/>
    <row id="cutoff-total" clause="6.1.3 b)" rule="cutoff-total"/>
    <row id="formulas" clause="6.2" rule="by-method"/>
    <row id="fuel-upstream" clause="6.2.4" rule="fuel-upstream"/>
    <row id="green-metered" clause="6.2.4">
      <each element="electricity">
        <verdict when="given(green)" is="by-person"/>
      </each>
      <verdict is="not-applicable"/>
    </row>
    <row id="supplier-footprint" clause="6.3" rule="supplier-footprint"/>
    <row id="every-source" clause="6.4.1, 7.2 g)" rule="every-source"/>
    <row id="data-management" clause="6.4.1" rule="by-person" reads="data-quality"/>
    <row id="data-period" clause="6.4.2" rule="production-cycle"/>
    <row id="allocation" clause="6.4.3, 6.4.4 d)" rule="allocation-by-mass"/>
    <row id="cutoff-mass-item" clause="6.4.4 a)" rule="cutoff-mass-item"/>
    <row id="cutoff-mass-total" clause="6.4.4 a)" rule="cutoff-mass-total"/>
    <row id="physical-energy" clause="6.4.5" rule="physical-energy"/>
    <row id="supply-transport" clause="6.4.6 a)" rule="main-supply-transport"/>
    <row id="transport-mode" clause="6.4.6 a)" rule="transport-mode"/>
    <row id="waste-treatment" clause="6.4.6 d)" rule="waste-treatment"/>
    <row id="scenarios" clause="6.4.7" rule="by-person-if-any" reads="use end-of-life"/>
    <row id="database-share" clause="6.5.1 c)" force="should" rule="database-share"/>
    <row id="database-fit" clause="6.3, 6.5.2" rule="by-person" reads="factors"/>
    <row id="identity" clause="5.1 a), 7.2 a)" rule="identity"/>
    <row id="product" clause="7.2 a)" rule="described"/>
    <row id="report-contents" clause="7.2 b)–d), i)–k)" rule="by-method"/>
    <row id="stages-described" clause="7.2 e)" rule="stages-described"/>
    <row id="exclusion-reason" clause="7.2 f)" rule="exclusion-reason"/>
    <row id="gases" clause="7.2 h)" rule="by-method"/>
  </requirements>
</standard>
