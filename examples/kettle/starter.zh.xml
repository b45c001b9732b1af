<inventory version="1" standard="kettle">
  <report number="EXAMPLE-001" date="2026-03-01" issuer="【示例】认证中心"/>
  <producer name="【示例】电器有限公司"/>
  <product name="电水壶" model="K-15" gross-mass="1 kg" capacity="1.5 L"/>
  <goal>【示例】了解本产品的碳足迹。</goal>
  <scope from="2025-01-01" to="2025-12-31"/>
  <raw-materials>
    <material name="壶身" amount="0.5 kg" factor="4 kgCO2e/kg" factor-source="虚构的示例值"/>
    <material name="塑料件" amount="0.5 kg" factor="3 kgCO2e/kg" factor-source="虚构的示例值"/>
  </raw-materials>
  <manufacturing><electricity amount="0.6 kWh"/></manufacturing>
  <use><kettle-use efficiency="90%" keep-warm="30 W"/></use>
</inventory>
