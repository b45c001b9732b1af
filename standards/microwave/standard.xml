<?xml version="1.0" encoding="UTF-8"?>
<!-- T/CNLIC 0179—2024, microwave ovens. -->
<standard version="1" name="microwave">
  <elements>
    <element tag="scope">
      <attribute name="scheme" type="choice" choices="annex-a"/>
    </element>
    <element tag="product">
      <attribute name="output-power" type="quantity" units="W" traits="positive"/>
    </element>
    <element tag="microwave-use" in="use process" stage="use" traits="line whole-life">
      <attribute name="input-power" type="quantity" units="W" traits="required positive"/>
      <attribute name="standby-power" type="quantity" units="W"/>
      <attribute name="standby-time" type="quantity" units="min"/>
      <attribute name="off-power" type="quantity" units="W" traits="required"/>
      <attribute name="grill-power" type="quantity" units="W" traits="positive"/>
      <attribute name="steam-power" type="quantity" units="W" traits="positive"/>
      <attribute name="factor" type="factor"/>
      <attribute name="factor-source" type="text"/>
    </element>
  </elements>
  <!-- It prints no factor for heat. Its twin for fans does. -->
  <defaults life="10 a" electricity="microwave-e-national-2023" national-grid-in-use="true" heat="fan-heat" gwp="annex"/>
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
    <show name="scheme" value="given(scope.scheme)"/>
    <show name="use" value="false"/>
    <show name="as_printed" value="false"/>
    <show name="output_symbol" value="'P'"/>
    <!-- A.3 and A.4.1 -->
    <scheme when="given(scope.scheme)" stages="raw-materials manufacturing use"/>
    <!-- 5.2, and (4): the footprint of one product over its output. -->
    <unit say="unit.product-life"/>
    <output-unit when="given(scope.scheme) or given(scope.functional-unit) and scope.functional-unit = 'output'"
                 attribute="output-power" unit="kW" say="unit.output-power"/>
  </begin>
  <line element="microwave-use">
    <!-- The scenario of annex C: cookings a day, grillings and steamings a week, and how long each takes. -->
    <let name="cookings" value="2"/>
    <let name="grillings" value="2"/>
    <let name="steamings" value="2"/>
    <let name="one-cooking" value="5 min"/>
    <let name="one-grilling" value="1 h"/>
    <let name="one-steaming" value="20 min"/>
    <let name="days" value="365"/>
    <let name="weeks" value="52"/>
    <let name="cooking" value="cookings * one-cooking" unit="min"/>
    <let name="grilling" value="grillings * one-grilling" unit="h"/>
    <let name="steaming" value="steamings * one-steaming" unit="min"/>
    <let name="grill" value="given(grill-power)"/>
    <let name="steam" value="given(steam-power)"/>
    <refuse when="steam and not grill" say="steam-without-grill"/>
    <if when="not grill and not steam">
      <need attribute="standby-power" reason="reason.standby"/>
      <need attribute="standby-time" reason="reason.standby"/>
      <refuse when="standby-time * cookings > 24 h - cooking" say="standby-too-long" with="standby-time"/>
    </if>
    <note when="grill and (given(standby-power) or given(standby-time))" rule="standby-not-counted" say="note.standby"/>
    <!-- (C.1): each cooking is followed by standby. -->
    <let name="c1" value="(input-power * cooking + standby-power * standby-time * cookings
                           + off-power * (24 h - cooking - standby-time * cookings)) * days"/>
    <!-- (C.3), and (C.5) with the hours of steam. Neither has a term for standby. -->
    <let name="c3" value="input-power * cooking * days + grill-power * grilling * weeks
                          + off-power * [(24 h - cooking) * days - grilling * weeks]"/>
    <let name="c5" value="input-power * cooking * days + (grill-power * grilling + steam-power * steaming) * weeks
                          + off-power * [(24 h - cooking) * days - (grilling + steaming) * weeks]"/>
    <let name="yearly" value="if(steam, c5, if(grill, c3, c1))" unit="kWh"/>
    <let name="numbers" value="if(steam, '12, C.6', if(grill, '12, C.4', '12, C.2'))"/>
    <use-energy name="energy" value="yearly" per="year" number="numbers"/>
    <group name="use">
      <show name="input_kw" value="input-power" unit="kW" digits="10"/>
      <show name="standby_kw" value="standby-power" unit="kW" digits="10"/>
      <show name="standby_min" value="standby-time" unit="min" digits="10"/>
      <show name="off_kw" value="off-power" unit="kW" digits="10"/>
      <show name="grill_kw" value="grill-power" unit="kW" digits="10"/>
      <show name="steam_kw" value="steam-power" unit="kW" digits="10"/>
      <show name="days" value="days"/>
      <show name="weeks" value="weeks"/>
      <group name="cooking">
        <show name="times" value="cookings"/>
        <show name="twice" value="cookings = 2"/>
        <show name="each" value="one-cooking" unit="min"/>
        <show name="total" value="cooking" unit="min"/>
      </group>
      <group name="grilling">
        <show name="times" value="grillings"/>
        <show name="twice" value="grillings = 2"/>
        <show name="each" value="one-grilling" unit="h"/>
        <show name="total" value="grilling" unit="h"/>
      </group>
      <group name="steaming">
        <show name="times" value="steamings"/>
        <show name="twice" value="steamings = 2"/>
        <show name="each" value="one-steaming" unit="min"/>
        <show name="total" value="steaming" unit="min"/>
      </group>
      <show name="c1" value="not grill"/>
      <show name="c3" value="grill and not steam"/>
      <show name="c5" value="steam"/>
      <show name="combination" value="if(steam, word('subscript.all-three'), word('subscript.with-grill'))"/>
      <show name="grill" value="word('subscript.grill')"/>
      <show name="steam" value="word('subscript.steam')"/>
      <show name="yearly_kwh" value="yearly" unit="kWh"/>
      <show name="life_kwh" value="energy" unit="kWh"/>
    </group>
  </line>
  <doubts>
    <each element="microwave-use">
      <!-- Annex C picks its formula by the powers that are given, so one that is left out takes its function with it. -->
      <let name="no-grill" value="not given(grill-power) and (mentions.grill or mentions.combination)"/>
      <let name="no-steam" value="not no-grill and not given(steam-power) and mentions.steam"/>
      <doubt when="no-grill" rule="oven-function" about="grill" say="doubt.grill-missing"/>
      <doubt when="no-steam" rule="oven-function" about="steam" say="doubt.steam-missing"/>
      <doubt when="not no-steam and given(grill-power) and mentions.single-function"
             rule="oven-function" about="grill" say="doubt.grill-unexpected"/>
      <range value="input-power" least="400" most="6000" unit="W"
             rule="power-range" say="doubt.oven-power" with="word('property.input-power'); input-power"/>
      <range value="grill-power" least="300" most="5000" unit="W"
             rule="power-range" say="doubt.oven-power" with="word('property.grill-power'); grill-power"/>
      <range value="steam-power" least="300" most="5000" unit="W"
             rule="power-range" say="doubt.oven-power" with="word('property.steam-power'); steam-power"/>
      <range value="standby-power" least="0" most="8" unit="W"
             rule="power-range" say="doubt.oven-power" with="word('property.standby-power'); standby-power"/>
      <range value="off-power" least="0" most="3" unit="W"
             rule="power-range" say="doubt.oven-power" with="word('property.off-power'); off-power"/>
      <range value="product.output-power / input-power" least="0.3" most="1" rule="power-range" say="finding.oven-power"/>
    </each>
    <range when="lines.microwave-use = 0" value="output-power" least="200" most="4000" unit="W" rule="power-range"
           about="output-power" say="doubt.oven-power" with="word('property.output-power'); output-power"/>
    <!-- Clause 1 -->
    <doubt when="mentions.commercial or mentions.hood" rule="outside-scope" about="kind" say="doubt.outside-scope"/>
    <range value="study.rated-volts" least="0" most="250" rule="outside-scope" about="voltage"
           say="doubt.voltage-outside-scope" with="study.rated-volts; 250"/>
  </doubts>
  <requirements emission-base="to-gate" mass-base="product" young-months="1" upstream-prescribed="manufacturing"
                described="type function net-mass gross-mass spec">
    <data stage="raw-materials" primary="material component"/>
    <data stage="manufacturing" site="electricity heat fuel resource emission waste"/>
    <data stage="distribution" primary="*"/>
    <row id="within-scope" clause="1" rule="by-person" reads="product spec"/>
    <row id="goal-complete" clause="4" rule="goal-complete"/>
    <row id="product" clause="5.1, 9.3 c) 1)" rule="product-described"/>
    <row id="unit" clause="5.2" rule="by-method"/>
    <row id="supply-transport" clause="5.3.1" rule="supply-transport"/>
    <row id="partial-risk" clause="5.3.1" rule="partial-risk"/>
    <row id="cutoff-item" clause="5.3.2" rule="cutoff-item"/>
    <row id="cutoff-total" clause="5.3.2" rule="cutoff-total"/>
    <row id="cutoff-mass-item" clause="5.3.2" rule="cutoff-mass-item"/>
    <row id="cutoff-mass-total" clause="5.3.2" rule="cutoff-mass-total"/>
    <row id="exclusion-reason" clause="5.3.2, 9.3 f) 5)" rule="exclusion-reason"/>
    <row id="primary-data" clause="5.4.1" rule="main-processes"/>
    <row id="secondary-source" clause="5.4.1" rule="secondary-source"/>
    <row id="factor-source" clause="5.4.1" rule="factor-source"/>
    <row id="secondary-fit" clause="5.4.1" rule="by-person" reads="factors"/>
    <row id="data-period" clause="5.4.2 a)" rule="data-period"/>
    <row id="data-quality" clause="5.4.2, 6.1.1.1" rule="data-quality"/>
    <row id="complete" clause="6.1.1.1" rule="complete"/>
    <row id="data-type" clause="6.1.1.2–6.1.1.4" rule="data-type"/>
    <row id="transport-mode" clause="6.1.1.2 c), 6.1.1.4 a)" rule="transport-mode"/>
    <row id="waste-treatment" clause="6.1.1.3 b)" rule="waste-treatment"/>
    <row id="newer-factor" clause="6.1.1.3 c), 6.1.1.5" force="should" rule="newer-factor"/>
    <row id="use-model" clause="6.1.1.5 b)" rule="use-model" element="microwave-use"/>
    <row id="grid-factor" clause="6.4.2.3, 7.3.4, 7.5" rule="national-grid"/>
    <row id="end-of-life-data" clause="6.1.1.6" rule="end-of-life-data"/>
    <row id="validation" clause="6.1.2" rule="by-person" reads="data-quality raw-materials manufacturing distribution use end-of-life"/>
    <row id="allocation-sum" clause="6.2.1 b)" rule="allocation-sum"/>
    <row id="allocation-sensitivity" clause="6.2.1 c)" rule="allocation-sensitivity"/>
    <row id="allocation" clause="6.2.2" rule="allocation"/>
    <row id="tracking-method" clause="6.3" rule="by-person" reads="tracking"/>
    <row id="biogenic" clause="6.4.1" rule="biogenic-figures"/>
    <row id="power-evidence" clause="6.4.2" rule="power-evidence"/>
    <row id="residual-mix" clause="6.4.2.3" rule="by-method"/>
    <row id="formulas" clause="7" rule="by-method"/>
    <row id="gwp-stated" clause="7.3.1" rule="by-method"/>
    <row id="fuel-upstream" clause="7.3.2" rule="fuel-upstream"/>
    <row id="waste-transport" clause="7.3.5" rule="waste-transport"/>
    <row id="share-sum" clause="7.4" rule="share-sum"/>
    <row id="uncertainty" clause="8, 9.3 f) 2)" rule="by-method"/>
    <row id="limitations" clause="8, 9.3 f) 1)" rule="stated" reads="limitations"/>
    <row id="conclusions" clause="8, 9.1" rule="by-person" reads="limitations recommendations"/>
    <row id="separate-figures" clause="9.2" rule="biogenic-figures"/>
    <row id="aircraft" clause="9.2 d)" rule="aircraft"/>
    <row id="parties" clause="9.3 a)" rule="parties"/>
    <row id="category-rules" clause="9.3 a) 4), g)" rule="stated-if-any" reads="category-rules"/>
    <row id="goal" clause="9.3 b) 1)" rule="goal"/>
    <row id="intended-use" clause="9.3 b) 2)" rule="stated" reads="intended-use"/>
    <row id="report-scope" clause="9.3 c) 2)–4)" rule="by-method"/>
    <row id="spatial-grid" clause="9.3 c) 3)" rule="stated-if-any" reads="spatial-grid"/>
    <row id="stages-described" clause="9.3 c) 5)" rule="stages-described"/>
    <row id="scenarios" clause="9.3 c) 5)" rule="by-person-if-any" reads="use end-of-life"/>
    <row id="report-inventory" clause="9.3 d), e)" rule="by-method"/>
    <row id="gases" clause="9.3 d) 3)" rule="by-method"/>
    <row id="region" clause="9.3 d) 5)" rule="region"/>
    <row id="electricity-treatment" clause="9.3 f) 3)" rule="by-method"/>
    <row id="value-choices" clause="9.3 f) 4)" rule="stated" reads="value-choices"/>
    <row id="scope-changes" clause="9.3 f) 5)" rule="stated-if-any" reads="scope-changes"/>
    <row id="tracking" clause="9.3 h)" rule="stated" reads="tracking"/>
    <row id="comparison" clause="9.3 i)" rule="by-person-if-any" reads="comparison"/>
    <row id="critical-review" clause="10" rule="by-person" reads="report"/>
    <row id="declaration" clause="11" rule="by-method"/>
    <row id="scheme" clause="annex-a" rule="scheme"/>
  </requirements>
</standard>
