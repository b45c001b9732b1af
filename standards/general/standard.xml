<?xml version="1.0" encoding="UTF-8"?>
<!-- A method for any product, which follows no standard's text: the shared lines, with the appliances' formulas.
     Since no standard prescribes them, it has no default life and no default factor for electricity or heat. -->
<standard version="1" name="general" unpublished="true">
  <elements>
    <element tag="product">
      <attribute name="service" type="measure" traits="positive"/>
      <attribute name="service-unit" type="measure" traits="positive"/>
      <attribute name="service-name" type="text"/>
    </element>
    <element tag="recycling" in="end-of-life process" stage="end-of-life" traits="line saves">
      <attribute name="amount" type="quantity" traits="required periodic"/>
      <attribute name="factor" type="factor"/>
      <attribute name="factor-source" type="text"/>
      <attribute name="rate" type="ratio"/>
    </element>
  </elements>
  <defaults gwp="ar6"/>
  <numbers>
    <number is="13" stage="end-of-life"/>
    <number is="12" stage="use" flow="electricity"/>
    <number is="11" stage="distribution" flow="transport"/>
    <number is="7" flow="combustion upstream"/>
    <number is="8" flow="heat"/>
    <number is="9" flow="electricity"/>
    <number is="10" element="waste"/>
    <number is="5" stage="raw-materials"/>
    <number is="6" stage="manufacturing"/>
    <number is="3"/>
    <allocation-number is="2" by-count="true"/>
    <allocation-number is="1"/>
  </numbers>
  <begin>
    <forbid attribute="report.standard-number" reason="reason.no-standard-number"/>
    <forbid when="given(scope.gwp) and scope.gwp = 'annex'" attribute="scope.gwp" reason="reason.no-annex"/>
    <show name="scheme" value="false"/>
    <show name="use" value="false"/>
    <show name="as_printed" value="false"/>
    <show name="output_symbol" value="'Q'"/>
    <unit when="given(study.life) and stages.use" say="unit.product-life"/>
    <service-unit/>
  </begin>
  <line element="recycling">
    <post when="given(rate)" value="amount * rate" flow="recycling"/>
    <post when="not given(rate)" value="amount" flow="recycling"/>
    <note rule="recycling-credit" say="note.general-credit"/>
  </line>
  <!-- What a standard would require is only a doubt here. -->
  <doubts>
    <shared-doubt name="production-cycle"/>
    <shared-doubt name="every-source"/>
    <shared-doubt name="factor-source"/>
    <shared-doubt name="exclusion-reason"/>
    <shared-doubt name="supply-transport"/>
    <shared-doubt name="waste-transport"/>
    <shared-doubt name="transport-mode"/>
    <shared-doubt name="waste-treatment"/>
    <shared-doubt name="fuel-upstream"/>
    <shared-doubt name="usual-cutoff"/>
    <shared-doubt name="service-range"/>
  </doubts>
  <!-- There is no text to hold a study against, so no row is ever met or broken: each is a person's. -->
  <requirements emission-base="total" mass-base="product" every-source="true">
    <row id="named-rules" clause="no-clause" reads="report category-rules scope raw-materials manufacturing distribution use end-of-life">
      <verdict when="given(report.rules)" is="by-person"/>
      <verdict is="not-applicable"/>
    </row>
    <row id="scope-fits-goal" clause="no-clause" rule="by-person" reads="goal intended-use scope product excluded"/>
    <row id="data-fits-goal" clause="no-clause" rule="by-person" reads="data-quality factors raw-materials manufacturing distribution use end-of-life"/>
  </requirements>
</standard>
