<?xml version="1.0" encoding="UTF-8"?>
<!-- The draft GB/T standard for refrigeration and air-conditioning equipment. Its functions compute the refrigerants
     and the seasonal energy, and decide four rows on them. -->
<standard version="1" name="refrigeration" draft="true" functions="refrigeration">
  <elements>
    <element tag="product">
      <attribute name="cooling-capacity" type="quantity" units="kW" traits="capacity"/>
      <attribute name="heating-capacity" type="quantity" units="kW" traits="capacity"/>
      <attribute name="capacity-data" type="choice" choices="site primary secondary"/>
      <attribute name="capacity-source" type="text" source-of="cooling-capacity heating-capacity"/>
      <attribute name="lifetime-data" type="choice" choices="site primary secondary"/>
      <attribute name="lifetime-source" type="text" source-of="lifetime"/>
    </element>
    <element tag="material">
      <attribute name="refrigerant" type="code" traits="contained"/>
    </element>
    <element tag="refrigerant" in="product" traits="line">
      <attribute name="charge" type="quantity" units="kg" traits="required"/>
      <attribute name="leak-rate" type="ratio"/>
      <attribute name="recovery" type="ratio"/>
      <attribute name="reuse" type="ratio"/>
      <attribute name="gwp" type="number"/>
      <attribute name="carbon" type="ratio"/>
      <attribute name="factor-source" type="text"/>
      <attribute name="leak-data" type="choice" choices="site primary secondary"/>
      <attribute name="leak-source" type="text" source-of="leak-rate"/>
      <attribute name="recovery-data" type="choice" choices="site primary secondary"/>
      <attribute name="recovery-source" type="text" source-of="recovery reuse"/>
      <attribute name="source" type="text" source-of="charge"/>
    </element>
    <element tag="seasonal-energy" in="use process" stage="use" traits="container line whole-life">
      <attribute name="cooling" type="quantity" units="kWh kWh/a m3 m3/a kg kg/a"/>
      <attribute name="heating" type="quantity" units="kWh kWh/a m3 m3/a kg kg/a"/>
      <attribute name="renewable" type="ratio"/>
      <attribute name="factor" type="factor"/>
      <attribute name="factor-source" type="text"/>
      <attribute name="model" type="text"/>
      <attribute name="carrier" type="choice" choices="electricity fuel heat"/>
      <attribute name="upstream" type="factor"/>
    </element>
    <element tag="bin" in="seasonal-energy">
      <attribute name="season" type="choice" choices="cooling heating" traits="required"/>
      <attribute name="temperature" type="number" traits="signed"/>
      <attribute name="hours" type="quantity" units="h" traits="required"/>
      <attribute name="load" type="quantity" units="kW" traits="required"/>
      <attribute name="cop" type="number" traits="required positive"/>
      <attribute name="backup" type="quantity" units="kW"/>
    </element>
    <element tag="test-point" in="seasonal-energy">
      <attribute name="name" type="text" traits="required"/>
      <attribute name="indoor-dry" type="code"/>
      <attribute name="indoor-wet" type="code"/>
      <attribute name="outdoor-dry" type="code"/>
      <attribute name="outdoor-wet" type="code"/>
      <attribute name="source" type="text"/>
    </element>
    <element tag="recycling" in="end-of-life process" stage="end-of-life" traits="line saves">
      <attribute name="amount" type="quantity" traits="required periodic"/>
      <attribute name="factor" type="factor"/>
      <attribute name="factor-source" type="text"/>
      <attribute name="rate" type="ratio"/>
      <attribute name="recycled-feedstock" type="flag"/>
    </element>
  </elements>
  <!-- Table C.1 has the GWPs of 1995. -->
  <defaults life="10 a" electricity="rac-grid-national" heat="rac-heat" gwp="ar6" annex-report="ar2" annex-fallback="ar4"
            own-fuel-factors="true" upstream="if-given"/>
  <numbers>
    <number is="3" stage="raw-materials" flow="transport"/>
    <!-- (4) is for parts that are bought. The materials of an own assembly are the product's, in (2). -->
    <number is="4" stage="raw-materials" flow="component"/>
    <number is="4" stage="raw-materials" in-bought-part="true"/>
    <number is="2" stage="raw-materials"/>
    <number is="9" stage="manufacturing" flow="waste"/>
    <number is="8" stage="manufacturing" process="handling"/>
    <number is="5" stage="manufacturing" flow="transport"/>
    <number is="6" stage="manufacturing" process="machining"/>
    <number is="7" stage="manufacturing" process="assembly"/>
    <number is="6/7" stage="manufacturing"/>
    <number is="10" stage="distribution" flow="transport"/>
    <number is="21" stage="distribution"/>
    <number is="14" stage="use" flow="replacement"/>
    <number is="11" stage="use"/>
    <number is="19" flow="transport"/>
    <number is="20" flow="waste"/>
    <number is="15"/>
    <allocation-number is="8" process="handling"/>
    <allocation-number is="1"/>
  </numbers>
  <begin>
    <unit say="unit.design-life" only="true"/>
    <show name="cooling_kw" value="cooling-capacity" unit="kW"/>
    <show name="heating_kw" value="heating-capacity" unit="kW"/>
  </begin>
  <!-- (16). A is 0.5 where what is recovered serves as a raw material. The standard has no default for the rate. -->
  <line element="recycling">
    <post value="amount * if(given(rate), rate, 100%) * if(recycled-feedstock, 0.5, 0)" flow="recycling" number="16"/>
    <note when="recycled-feedstock and not given(rate)" rule="recycling-rate" say="note.recycling-rate" with="line.name"/>
  </line>
  <finish>
    <each element="recycling" list="recycling">
      <show name="name" value="line.name"/>
      <show name="rate" value="word('by-assumption', 100%)"/>
      <show when="given(rate)" name="rate" value="rate"/>
      <show name="share" value="if(recycled-feedstock, 0.5, 0)"/>
      <show name="source" value="source"/>
    </each>
    <!-- (22) -->
    <let name="capacity" value="if(given(cooling-capacity), cooling-capacity, 0 kW) + if(given(heating-capacity), heating-capacity, 0 kW)"/>
    <show when="capacity > 0 kW" name="capacity_kw" value="capacity" unit="kW"/>
    <indicator when="capacity > 0 kW" key="emission_coefficient" value="study.total / (capacity * study.life)"
               unit="kgCO2e/kW" printed="kgCO₂e/(kW·a)" whole-life="true"/>
  </finish>
  <doubts>
    <each element="refrigerant">
      <doubt when="stages.end-of-life and recovery * reuse > 95%" rule="recovery-range" about="recovery"
             say="doubt.recovery" with="name; figure(recovery * reuse, '%')"/>
    </each>
    <each element="seasonal-energy">
      <doubt when="renewable >= 50%" rule="deduction-range" about="renewable"
             say="doubt.deduction" with="line.name; figure(renewable, '%')"/>
    </each>
    <!-- Clause 1 -->
    <doubt when="called.heater" rule="outside-scope" about="kind" say="doubt.outside-scope"/>
  </doubts>
  <!-- 6.1.3.3 a) and 6.1.3.4 d) admit lesser data. -->
  <requirements emission-base="total" mass-base="materials" mass-below="true" never-cut="material precious"
                waste-by-mass="true" young-months="1" described="gross-mass spec"
                lesser-data-admitted="distribution use" every-source="true">
    <data stage="raw-materials" primary="*"/>
    <data stage="manufacturing" site="*"/>
    <data stage="distribution" primary="*"/>
    <data stage="use" primary="refrigerant"/>
    <row id="within-scope" clause="1" rule="by-person" reads="product spec"/>
    <row id="identity" clause="5.1 a), c), 9 a)" rule="identity"/>
    <row id="product" clause="5.1 b), 9 a)" rule="product-described"/>
    <row id="refrigerant" clause="5.1 b), 9 a)" reads="product">
      <each element="refrigerant">
        <verdict when="charge > 0 kg" is="met"/>
        <verdict is="by-person"/>
      </each>
      <!-- The standard also covers parts, which may hold none. -->
      <verdict is="by-person" say="finding.refrigerant"/>
    </row>
    <row id="drawings" clause="5.1 d)–f)" rule="by-person" reads="product"/>
    <row id="refrigerant-production" clause="5.2.2 c)" rule="refrigerant-making"/>
    <row id="supply-transport" clause="5.2.2 d)" rule="supply-transport"/>
    <row id="waste-transport" clause="5.2.3 e)" rule="waste-transport"/>
    <row id="use-energy" clause="5.2.5 a)" rule="use-energy"/>
    <row id="refrigerant-loss" clause="5.2.5 b), 5.2.6" rule="refrigerant-loss"/>
    <row id="consumables" clause="5.2.5 c)" rule="by-person-if-any" reads="use"/>
    <row id="scrap-transport" clause="5.2.6 a)" rule="scrap-transport"/>
    <row id="dismantling" clause="5.2.6 b)" rule="by-person-if-any" reads="end-of-life"/>
    <row id="disposal" clause="5.2.6 c)" rule="scrap-disposal"/>
    <row id="main-inputs" clause="5.3 a)" rule="by-person-if-any" reads="excluded"/>
    <row id="cutoff-item" clause="5.3 b)–e)" rule="cutoff-any-ground"/>
    <row id="cutoff-total" clause="5.3 d)" rule="cutoff-total"/>
    <row id="data-period" clause="5.4" rule="data-period"/>
    <row id="factor-source" clause="5.4" rule="factor-source"/>
    <row id="factor-priority" clause="5.4" rule="by-person" reads="factors"/>
    <row id="data-quality" clause="5.4, 9 c)" rule="data-quality"/>
    <row id="complete" clause="5.2, 6.1.1, 6.1.2" rule="complete"/>
    <row id="data-type" clause="5.4, 6.1.3" rule="data-type"/>
    <row id="every-source" clause="6.1.2, 6.1.3" rule="every-source"/>
    <row id="transport-mode" clause="6.1.3" rule="transport-mode"/>
    <row id="waste-treatment" clause="6.1.3.2 a)" rule="waste-treatment"/>
    <row id="design-life" clause="6.1.3.4 a)" reads="product">
      <verdict when="stages.use" is="by-person"/>
      <verdict is="not-applicable"/>
    </row>
    <row id="end-of-life-data" clause="6.1.3.5 a)" rule="end-of-life-data"/>
    <row id="validation" clause="6.1.3, 6.2" rule="by-person" reads="data-quality raw-materials manufacturing distribution use end-of-life"/>
    <row id="exclusion-reason" clause="6.3" rule="exclusion-reason"/>
    <row id="allocation" clause="6.4.1 a), b)" rule="allocation"/>
    <row id="allocation-output" clause="6.4.1 c)–e)" rule="by-person-if-any" reads="allocation"/>
    <row id="allocation-sum" clause="6.4.1 f)" rule="allocation-sum"/>
    <row id="allocation-sensitivity" clause="6.4.1 g)" rule="allocation-sensitivity"/>
    <row id="biogenic" clause="6.5" rule="biogenic-figures"/>
    <row id="power-evidence" clause="6.5" rule="power-evidence"/>
    <row id="removals" clause="6.5" rule="by-person-if-any" reads="removal"/>
    <row id="latest-gwp" clause="7.1" rule="own-gwps" reads="value-choices">
      <!-- Note 1: the latest GWPs, unless the study justifies others. -->
      <verdict when="study.gwp != 'ar6'" is="by-person" rule="gwp-set" at="scope" say="finding.gwp-set" with="study.gwp"/>
    </row>
    <row id="formulas" clause="7.2" rule="by-method"/>
    <row id="local-grid" clause="7.2.2.2, 7.2.2.3" rule="local-grid"/>
    <row id="handling-period" clause="7.2.2.4">
      <each element="process">
        <verdict when="given(kind) and kind = 'handling'" is="by-person"/>
      </each>
      <verdict is="not-applicable"/>
    </row>
    <row id="energy-model" clause="7.2.4.2" rule="energy-model"/>
    <row id="energy-tested" clause="7.2.4.2, D.1–D.15" reads="seasonal-energy">
      <!-- Note 2 asks for a test, but table 1 only advises primary data. So secondary data is no breach. -->
      <each element="seasonal-energy">
        <warn when="given(data) and data = 'secondary'" rule="data-type" say="finding.energy-untested" with="line.name"/>
      </each>
      <verdict when="lines.seasonal-energy > 0" is="by-person"/>
      <verdict is="not-applicable"/>
    </row>
    <row id="use-grid" clause="7.2.4.2" force="should" rule="use-grid"/>
    <row id="goal" clause="9 b)" rule="goal"/>
    <row id="report-contents" clause="9 b)–d)" rule="by-method"/>
    <row id="coefficient" clause="9 d)" reads="product">
      <!-- (22) divides the total of the whole life. -->
      <verdict when="study.partial" is="not-applicable"/>
      <verdict when="given(cooling-capacity) and cooling-capacity > 0 kW" is="met"/>
      <verdict when="given(heating-capacity) and heating-capacity > 0 kW" is="met"/>
      <verdict is="not-met" rule="capacity" say="finding.capacity"/>
    </row>
  </requirements>
</standard>
