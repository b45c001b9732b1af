<?xml version="1.0" encoding="UTF-8"?>
<!-- The draft standard for motor-compressors: cradle to gate. Its formulas (1) to (10) are those of the appliances. -->
<standard version="1" name="compressor" draft="true" stages="raw-materials manufacturing">
  <elements>
    <element tag="loop" in="material" traits="once adjusts">
      <attribute name="kind" type="choice" choices="closed open" traits="required"/>
      <attribute name="recycled-content" type="ratio"/>
      <attribute name="allocation" type="ratio"/>
      <attribute name="rate" type="ratio"/>
      <attribute name="preprocessing" type="factor"/>
      <attribute name="disposal" type="factor"/>
      <attribute name="factor-source" type="text"/>
    </element>
  </elements>
  <defaults electricity="grid-footprint-national-2023" heat="compressor-heat" gwp="annex" upstream="never"/>
  <numbers>
    <number is="7" flow="combustion upstream"/>
    <number is="8" flow="heat"/>
    <number is="9" flow="electricity"/>
    <number is="10" element="waste"/>
    <number is="5" stage="raw-materials"/>
    <number is="6" stage="manufacturing"/>
    <allocation-number is="2" by-count="true"/>
    <allocation-number is="1"/>
  </numbers>
  <begin>
    <unit say="unit.packed-product" only="true"/>
  </begin>
  <!-- The boundary ends at the gate, so E_EoL and the credit are stated apart. -->
  <adjust element="loop">
    <!-- E_M = E_V + E_EoL − R·E_V -->
    <if when="kind = 'closed'">
      <warn when="given(recycled-content) or given(allocation) or given(preprocessing)" rule="loop" say="finding.closed-loop"/>
      <post value="activity" number="5, B.1"/>
      <post when="given(disposal)" value="activity" factor="disposal" flow="waste" apart="true" number="B.1"/>
      <post when="given(rate)" value="activity * rate" flow="recycling" apart="true" number="B.1"/>
    </if>
    <!-- E_M = C·A·E_V + C·E_PP + (1 − C)·E_V + E_EoL − R·A·E_V -->
    <if when="kind = 'open'">
      <need attribute="allocation" reason="reason.open-loop"/>
      <let name="C" value="if(given(recycled-content), recycled-content, 0%)"/>
      <post value="activity * (C * allocation + 1 - C)" number="5, B.5"/>
      <post when="given(preprocessing)" value="activity * C" factor="preprocessing" number="5, B.5"/>
      <post when="given(disposal)" value="activity" factor="disposal" flow="waste" apart="true" number="B.5"/>
      <post when="given(rate)" value="activity * rate * allocation" flow="recycling" apart="true" number="B.5"/>
    </if>
    <note rule="loop" say="note.loop"/>
  </adjust>
  <finish>
    <each element="loop" list="loops">
      <show name="name" value="line.title"/>
      <show name="open" value="kind = 'open'"/>
      <show name="content" value="if(given(recycled-content), recycled-content, 0%)"/>
      <show name="allocation" value="allocation"/>
      <show name="rate" value="if(given(rate), rate, 0%)"/>
      <show name="inside" value="line.inside" unit="kgCO2e" places="4"/>
      <show name="outside" value="line.outside" unit="kgCO2e" places="4"/>
      <show name="whole" value="line.inside + line.outside" unit="kgCO2e" places="4"/>
    </each>
  </finish>
  <doubts>
    <!-- An open loop charges recycled content by its allocation and its preprocessing. With neither, it comes free. -->
    <each element="loop">
      <let name="spared" value="recycled-content * (1 - allocation)"/>
      <doubt when="kind = 'open' and spared > 50% and not given(preprocessing)"
             rule="loop" say="doubt.loop-free" with="line.name; figure(spared, '%')"/>
      <doubt when="kind = 'open' and line.added-factor > line.factor"
             rule="loop" say="doubt.loop-preprocessing" with="line.name"/>
    </each>
  </doubts>
  <!-- Our copy of the draft has lost its clause numbers, so its clauses go by their headings. -->
  <requirements emission-base="total" mass-base="product" young-months="3" described="function net-mass gross-mass spec">
    <data stage="manufacturing" site="*"/>
    <row id="within-scope" clause="scope" rule="by-person" reads="product spec"/>
    <row id="principles" clause="principles" rule="by-person" reads="goal limitations"/>
    <row id="goal-complete" clause="purpose" rule="goal-complete"/>
    <row id="product" clause="product-system" rule="product-described"/>
    <row id="unit" clause="functional-unit" rule="by-method"/>
    <row id="gate-boundary" clause="boundary" rule="gate-boundary"/>
    <row id="supply-transport" clause="boundary" rule="supply-transport"/>
    <row id="partial-risk" clause="boundary" rule="by-person" reads="limitations scope-changes"/>
    <row id="cutoff-item" clause="cutoff" rule="cutoff-item"/>
    <row id="cutoff-total" clause="cutoff" rule="cutoff-total"/>
    <row id="cutoff-mass-item" clause="cutoff" rule="cutoff-mass-item"/>
    <row id="cutoff-mass-total" clause="cutoff" rule="cutoff-mass-total"/>
    <row id="exclusion-reason" clause="cutoff" rule="exclusion-reason"/>
    <row id="primary-data" clause="data-requirements" rule="main-processes"/>
    <row id="data-type" clause="data-requirements" rule="data-type"/>
    <row id="secondary-source" clause="data-requirements" rule="secondary-source"/>
    <row id="factor-source" clause="data-requirements" rule="factor-source"/>
    <row id="secondary-fit" clause="data-requirements" rule="by-person" reads="factors"/>
    <row id="data-quality" clause="data-quality" rule="data-quality"/>
    <row id="data-period" clause="time-limit" rule="data-period"/>
    <row id="complete" clause="data-collection" rule="complete"/>
    <row id="transport-mode" clause="data-collection" rule="transport-mode"/>
    <row id="component-data" clause="data-collection" rule="by-person-if-any" reads="component"/>
    <row id="waste-treatment" clause="table-4" rule="waste-treatment"/>
    <row id="waste-transport" clause="table-4" rule="waste-transport"/>
    <row id="validation" clause="data-validation" rule="by-person" reads="data-quality raw-materials manufacturing distribution use end-of-life"/>
    <row id="allocation" clause="allocation" rule="allocation"/>
    <row id="allocation-sum" clause="allocation" rule="allocation-sum"/>
    <row id="allocation-sensitivity" clause="allocation" rule="allocation-sensitivity"/>
    <row id="tracking-method" clause="tracking" rule="by-person" reads="tracking"/>
    <row id="biogenic" clause="biogenic" rule="biogenic-figures"/>
    <row id="power-evidence" clause="electricity" rule="power-evidence"/>
    <row id="grid-factor" clause="electricity" force="should" rule="grid-factor"/>
    <row id="newer-factor" clause="electricity" force="should" rule="newer-factor"/>
    <row id="formulas" clause="impact" rule="by-method"/>
    <row id="gwp-stated" clause="impact" rule="by-method"/>
    <row id="uncertainty" clause="interpretation" rule="by-method"/>
    <row id="limitations" clause="interpretation" rule="stated" reads="limitations"/>
    <row id="conclusions" clause="interpretation" rule="by-person" reads="limitations recommendations"/>
    <row id="separate-figures" clause="report" rule="biogenic-figures"/>
    <row id="parties" clause="report-a" rule="parties"/>
    <row id="identity" clause="report-a" rule="identity"/>
    <row id="category-rules" clause="report-a" rule="stated-if-any" reads="category-rules"/>
    <row id="goal" clause="report-b" rule="goal"/>
    <row id="intended-use" clause="report-b" rule="stated" reads="intended-use"/>
    <row id="report-scope" clause="report-c" rule="by-method"/>
    <row id="spatial-grid" clause="report-c" rule="stated-if-any" reads="spatial-grid"/>
    <row id="stages-described" clause="report-c" rule="stages-described"/>
    <row id="report-inventory" clause="report-de" rule="by-method"/>
    <row id="electricity-treatment" clause="report-f" rule="by-person" reads="electricity-treatment"/>
    <row id="value-choices" clause="report-f" rule="stated" reads="value-choices"/>
    <row id="scope-changes" clause="report-f" rule="stated-if-any" reads="scope-changes"/>
    <row id="tracking" clause="report-h" rule="stated" reads="tracking"/>
    <row id="comparison" clause="report-i" rule="by-person-if-any" reads="comparison"/>
    <row id="critical-review" clause="critical-review" rule="by-person" reads="report"/>
    <row id="declaration" clause="declaration" rule="by-method"/>
  </requirements>
</standard>
