<!-- An invented standard for washing machines, with a choice, an element that holds others, and a line of water. -->
<standard version="1" name="washer">
  <elements>
    <element tag="product">
      <attribute name="capacity" type="quantity" units="kg" traits="positive"/>
      <attribute name="drum" type="choice" choices="front top"/>
    </element>
    <element tag="washer-use" in="use" stage="use" traits="line whole-life container">
      <attribute name="factor" type="factor"/>
      <attribute name="factor-source" type="text"/>
    </element>
    <element tag="programme" in="washer-use">
      <attribute name="name" type="text" traits="required"/>
      <attribute name="share" type="ratio" traits="required"/>
      <attribute name="energy" type="quantity" units="kWh" traits="required"/>
    </element>
    <element tag="washer-water" in="use" stage="use" traits="line whole-life">
      <attribute name="per-cycle" type="quantity" units="L" traits="required positive"/>
      <attribute name="factor" type="factor" traits="required"/>
      <attribute name="factor-source" type="text"/>
    </element>
  </elements>
  <defaults life="8 a"/>
  <line element="washer-use">
    <let name="cycles" value="if(product.drum = 'front', 220, 200)"/>
    <use-energy value="sum(programme, share * energy) * cycles" per="year" number="A.1"/>
    <group name="use"><show name="cycles" value="cycles"/></group>
  </line>
  <line element="washer-water">
    <post value="per-cycle * 220" per="year" number="A.2"/>
  </line>
  <doubts>
    <range value="capacity" least="1" most="20" unit="kg" rule="capacity" say="doubt.capacity" with="capacity"/>
  </doubts>
  <requirements emission-base="total" mass-base="product">
    <row id="cutoff-item" clause="4.4" rule="cutoff-item"/>
    <row id="test-lab" clause="6.3" rule="by-person" reads="washer-use"/>
  </requirements>
</standard>
