<inventory version="1" standard="washer">
  <report number="W-001" date="2026-03-01" issuer="A body"/>
  <producer name="A maker"/>
  <product name="Washer" model="W-10" gross-mass="65 kg" capacity="10 kg" drum="front"/>
  <goal>An invented study.</goal>
  <scope from="2025-01-01" to="2025-12-31"/>
  <use>
    <washer-use factor="0.5 kgCO2e/kWh" factor-source="Invented">
      <programme name="Cotton" share="60%" energy="0.8 kWh"/>
      <programme name="Quick" share="40%" energy="0.15 kWh"/>
    </washer-use>
    <washer-water per-cycle="50 L" factor="0.25 kgCO2e/m3" factor-source="Invented"/>
  </use>
</inventory>
