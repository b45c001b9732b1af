<?xml version="1.0" encoding="UTF-8"?>
<!-- The draft T/CASEI general rules for special equipment. Its functions set the unit by table 1, and decide the rules
     that only it has. -->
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
  <numbers>
    <number is="3" stage="raw-materials"/>
    <number is="4" stage="manufacturing"/>
    <number is="6" stage="use" flow="combustion"/>
    <number is="7" stage="use" flow="electricity"/>
    <number is="8" stage="use" flow="heat"/>
    <number is="5" stage="use"/>
    <number is="9"/>
  </numbers>
  <!-- The second term of (9). -->
  <line element="recycling">
    <post when="given(rate)" value="amount * rate" flow="recycling"/>
    <post when="not given(rate)" value="amount" flow="recycling"/>
    <note rule="recycling-credit" say="note.recycling-credit"/>
  </line>
  <requirements emission-base="own-stage" mass-base="materials" mass-below="true" never-cut="precious"
                upstream-prescribed="use" every-source="true">
    <row id="within-scope" clause="1" rule="by-person" reads="product spec"/>
    <row id="principles" clause="4, 6.1.1 c)" rule="by-person" reads="goal limitations"/>
    <row id="lawful" clause="5.1" rule="by-person" reads="product"/>
    <row id="one-site" clause="5.1 a)–c)" rule="site"/>
    <row id="two-boundaries" clause="5.2.1" rule="boundary"/>
    <row id="unit" clause="5.3, 6.1.1 g)" rule="by-method"/>
    <row id="unit-fit" clause="5.3" rule="by-person" reads="product goal"/>
    <row id="biomass" clause="5.4 a)" rule="biomass"/>
    <row id="exports" clause="5.4 c), 6.2.4" rule="by-person-if-any" reads="use electricity heat"/>
    <row id="primary-data" clause="6.1.1 b), 6.3" rule="primary-data"/>
    <row id="factor-source" clause="6.1.1 d)" rule="factor-source"/>
    <row id="newer-factor" clause="official-factors" force="should" rule="newer-factor"/>
    <row id="factor-current" clause="6.1.1 e)" rule="factor-current"/>
    <row id="latest-gwp" clause="gwps" rule="latest-gwp"/>
    <row id="complete" clause="6.1.1, 6.1.2" rule="complete"/>
    <row id="cutoff-item" clause="6.1.3 a)" rule="cutoff-item"/>
    <row id="cutoff-total" clause="6.1.3 b)" rule="cutoff-total"/>
    <row id="formulas" clause="6.2" rule="by-method"/>
    <row id="fuel-upstream" clause="6.2.4" rule="fuel-upstream"/>
    <row id="green-metered" clause="6.2.4" rule="green"/>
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
