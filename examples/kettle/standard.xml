<!-- An invented standard for kettles. Its clauses and figures are invented too. -->
<standard version="1" name="kettle">
  <elements>
    <element tag="product">
      <attribute name="capacity" type="quantity" units="L" traits="positive"/>
    </element>
    <element tag="kettle-use" in="use" stage="use" traits="line whole-life">
      <attribute name="efficiency" type="ratio" traits="required positive"/>
      <attribute name="keep-warm" type="quantity" units="W"/>
      <attribute name="factor" type="factor"/>
    </element>
  </elements>
  <defaults life="4 a" electricity="grid-footprint-national-2023"/>
  <begin>
    <unit say="unit.product-life" only="true"/>
  </begin>
  <line element="kettle-use">
    <!-- (K.1): half full, three times a day. One that keeps water warm does so for two hours a day. -->
    <let name="boiling" value="product.capacity * 50% * 0.093 kWh/L / efficiency * 3"/>
    <let name="daily" value="if(given(keep-warm), boiling + keep-warm * 2 h, boiling)"/>
    <use-energy value="daily * 365" per="year" number="K.1"/>
  </line>
  <doubts>
    <each element="kettle-use">
      <range value="efficiency" least="60" most="98" unit="%" rule="efficiency" say="doubt.efficiency" with="efficiency"/>
    </each>
  </doubts>
  <requirements emission-base="to-gate" mass-base="product">
    <row id="cutoff-item" clause="5.3.2" rule="cutoff-item"/>
    <row id="cutoff-total" clause="5.3.2" rule="cutoff-total"/>
    <row id="cutoff-mass-item" clause="5.3.2" rule="cutoff-mass-item"/>
    <row id="cutoff-mass-total" clause="5.3.2" rule="cutoff-mass-total"/>
    <row id="data-period" clause="5.4" rule="data-period"/>
    <row id="use-model" clause="6.1" rule="use-model" element="kettle-use"/>
    <row id="efficiency-test" clause="6.2" rule="by-person-if-any" reads="kettle-use"/>
    <row id="limitations" clause="8" force="should" rule="stated" reads="limitations"/>
  </requirements>
</standard>
