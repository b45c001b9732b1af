<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented review of ../compressor.xml. Nobody carried it out. scripts/demo-chain.sh fills in the hashes. -->
<review version="1" inventory-sha256="" body="示例认证中心有限公司" body-en="Example Certification Centre Ltd" number="VS-2026-0031" date="2026-03-25" valid-until="2029-03-24" assurance="reasonable" conclusion="pass">
  <reviewer name="（示例）" name-en="(example)"/>
  <visit date="2026-03-20" place="示例压缩机有限公司第一工厂" place-en="Example Compressors Ltd, Plant 1"/>
  <item id="within-scope" decision="met" evidence="产品规格书"/>
  <item id="principles" decision="met" evidence="报告全文"/>
  <item id="goal-complete" decision="met" evidence="报告第 2 部分"/>
  <item id="product" decision="met" evidence="产品规格书"/>
  <item id="partial-risk" decision="met" evidence="报告的局限性说明"/>
  <item id="secondary-fit" decision="met" evidence="因子来源清单"/>
  <item id="data-quality" decision="met" evidence="2025 年生产台账"/>
  <item id="complete" decision="met" evidence="现场巡查记录"/>
  <item id="component-data" decision="met" evidence="电动机的碳足迹声明；储液器供应商的报告"/>
  <item id="waste-transport" decision="accepted" reason="废矿物油每台仅 12 g，其运输未计入，对结果的影响不足 0.01%。" reason-en="The transport of 12 g of waste oil is left out, which changes the result by under 0.01%." evidence="危险废物转移联单"/>
  <item id="validation" decision="met" evidence="物料平衡表"/>
  <item id="tracking-method" decision="met" evidence="报告的绩效追踪说明"/>
  <item id="biogenic" decision="met" evidence="物料清单和能源台账"/>
  <item id="separate-figures" decision="met" evidence="物料清单和能源台账"/>
  <item id="electricity-treatment" decision="met" evidence="报告的电力处理说明"/>
  <item id="conclusions" decision="met" evidence="报告的结论和建议"/>
  <item id="critical-review" decision="met" evidence="委托合同"/>
</review>
