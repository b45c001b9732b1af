<?xml version="1.0" encoding="UTF-8"?>
<!-- The draft T/CNLIC standard for electric fans. -->
<standard version="1" name="fan" draft="true">
  <elements>
    <element tag="scope">
      <attribute name="scheme" type="choice" choices="annex-a"/>
    </element>
    <element tag="product">
      <attribute name="airflow" type="quantity" units="m3/min" traits="positive"/>
    </element>
    <element tag="fan-use" in="use process" stage="use" traits="line whole-life">
      <attribute name="daily-energy" type="quantity" units="kWh" traits="required positive"/>
      <attribute name="factor" type="factor"/>
      <attribute name="factor-source" type="text"/>
    </element>
  </elements>
  <defaults life="5 a" electricity="grid-footprint-national-2023" heat="fan-heat" gwp="annex"/>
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
    <show name="output_symbol" value="'U'"/>
    <!-- A.3 and A.4.1 -->
    <scheme when="given(scope.scheme)" stages="raw-materials manufacturing use"/>
    <!-- 5.2, and (4): the footprint of one product over its output. -->
    <unit say="unit.product-life"/>
    <output-unit when="given(scope.scheme) or given(scope.functional-unit) and scope.functional-unit = 'output'"
                 attribute="airflow" unit="m3/min" say="unit.airflow"/>
  </begin>
  <line element="fan-use">
    <!-- (C.1): the energy of the 24-hour test, on so many days a year. -->
    <let name="days" value="180"/>
    <let name="daily" value="daily-energy" unit="kWh"/>
    <use-energy name="energy" value="daily * days" per="year" number="12, C.1"/>
    <group name="use">
      <show name="daily_kwh" value="daily" unit="kWh"/>
      <show name="days" value="days"/>
      <show name="life_kwh" value="energy" unit="kWh"/>
    </group>
  </line>
  <finish>
    <!-- (4) is printed with a factor of 100 that its own unit, 5.2 and the example there all contradict. -->
    <if when="study.by-output">
      <indicator key="formula4_as_printed" value="study.per-unit * 100" unit="kgCO2e" printed="kgCO₂e·min/m³"/>
      <show name="as_printed" value="true"/>
      <note rule="formula4" at="scope" say="note.formula4"/>
    </if>
  </finish>
  <doubts>
    <each element="fan-use">
      <!-- Ten hours at 0.5 W to 2 kW. -->
      <range value="daily-energy" least="0.005" most="20" unit="kWh"
             rule="power-range" say="finding.fan-energy" with="daily-energy"/>
      <!-- C.2 runs the fan for 10 h at its highest speed, and leaves it on standby for 14 h. -->
      <let name="hours" value="daily-energy / study.rated-power"/>
      <range value="hours" least="5" most="15" unit="h" rule="power-range" say="doubt.fan-hours"
             with="daily-energy; figure(study.rated-power, 'W'); figure(hours, 'h')"/>
      <!-- From a ceiling fan with a DC motor to a tower fan, for each m³/min. -->
      <range value="daily-energy / (product.airflow / 1 m3/min)" least="0.0013" most="0.1" unit="kWh"
             rule="power-range" say="doubt.fan-airflow" with="daily-energy; product.airflow"/>
    </each>
    <!-- Clause 1. A fan that does not say how many phases it has is given the wider limit. -->
    <doubt when="called.ventilator" rule="outside-scope" about="kind" say="doubt.outside-scope"/>
    <let name="volts" value="if(mentions.single-phase and not mentions.three-phase, 250, 480)"/>
    <doubt when="study.rated-volts > volts" rule="outside-scope" about="voltage"
           say="doubt.voltage-outside-scope" with="study.rated-volts; volts"/>
  </doubts>
  <requirements emission-base="to-gate" mass-base="product" young-months="1" upstream-prescribed="manufacturing"
                described="function net-mass gross-mass airflow spec">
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
    <row id="use-model" clause="6.1.1.5 b)" rule="use-model" element="fan-use"/>
    <row id="use-test" clause="6.1.1.5 b), C.1, C.2">
      <!-- The day's energy is the result of a test, which secondary data is not. -->
      <each element="fan-use">
        <verdict when="given(data) and data = 'secondary'" is="not-met" rule="data-type" say="finding.use-test"/>
        <verdict is="by-person"/>
      </each>
      <verdict is="not-applicable"/>
    </row>
    <row id="airflow" clause="6.1.1.5 c)" reads="product">
      <verdict when="given(airflow)" is="by-person"/>
      <verdict is="not-applicable"/>
    </row>
    <row id="grid-factor" clause="6.4.2.3" rule="grid-factor"/>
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
