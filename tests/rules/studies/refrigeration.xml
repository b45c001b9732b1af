<?xml version='1.0' encoding='UTF-8'?>
<!-- An invented study that keeps its standard. The tests of this folder change it in one way at a time. -->
<inventory version='1' standard='refrigeration'>
  <report number='T-1' date='2026-03-18' issuer='示例认证中心' client='示例公司'/>
  <producer name='示例公司' factory='示例工厂'/>
  <product name='水冷式冷水机组' type='冷水机组' function='制冷' model='M1' gross-mass='1000 kg' lifetime='10 a' cooling-capacity='100 kW'><spec name='额定电压' value='220 V'/>
    <refrigerant name='R134a' charge='30 kg' data='site' source='台账' leak-data='site' recovery-data='site'/>
  </product>
  <goal>对外披露。</goal>
  <scope from='2025-01-01' to='2025-12-31' region='中国'/>
  <raw-materials description='见清单。'>
    <material name='钢' amount='970 kg' factor='2 kgCO2e/kg' factor-source='钢厂' data='site' source='台账'><transport mode='road' distance='100 km' factor='柴油货车运输（18t）'/></material>
    <material name='R134a' refrigerant='R134a' amount='30 kg' factor='8 kgCO2e/kg' factor-source='供应商' data='site' source='台账'><transport mode='road' distance='100 km' factor='柴油货车运输（18t）'/></material>
  </raw-materials>
  <manufacturing description='见清单。'>
    <process name='装配' kind='assembly'><electricity name='网电' amount='300 kWh' factor='电力二氧化碳-华东-2023' data='site' source='台账'/></process>
  </manufacturing>
  <distribution description='见清单。'>
    <shipment mode='road' distance='100 km' factor='柴油货车运输（18t）' data='site' source='台账'/>
  </distribution>
  <use description='见清单。'>
    <seasonal-energy cooling='30000 kWh' factor='电力碳足迹-全国-2024' model='JB/T 14572' data='site' source='台账'/>
  </use>
  <end-of-life description='见清单。'>
    <transport mode='road' distance='50 km' factor='柴油货车运输（18t）' data='site' source='台账'/>
    <waste name='金属' treatment='填埋' amount='970 kg' factor='0.02 kgCO2e/kg' factor-source='文献' data='site' source='台账'/>
  </end-of-life>
  <data-quality>活动数据取自台账，覆盖整个数据期。</data-quality>
  <limitations>只反映气候变化一种影响。</limitations>
  <intended-use>向客户披露。</intended-use>
  <category-rules>无其他规则。</category-rules>
  <spatial-grid>不适用。</spatial-grid>
  <timing>使用阶段的排放均匀分布在寿命期内。</timing>
  <electricity-treatment>外购电力按电网平均计。</electricity-treatment>
  <value-choices>无。</value-choices>
  <scope-changes>无。</scope-changes>
  <tracking>本研究不用于绩效追踪。</tracking>
</inventory>
