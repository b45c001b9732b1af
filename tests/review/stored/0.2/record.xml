<?xml version="1.0" encoding="UTF-8"?>
<!-- 核查记录。assurance 取 reasonable 或 limited；conclusion 取 pass、qualified 或 fail；日期写作 2026-03-20。每位核查人员一个 reviewer；每次现场核查可加一个带 date 和 place 的 visit。
     每个 item 的 decision 取 met、accepted 或 not-met。后两者须写明 reason，把检查发现的偏离判为 met 的也须写明。
     对抽查的 sample，在 seen 中按其 unit 填写凭证上的数值，并在 materiality 中填写阈值，如 5%。 -->
<review version="1" inventory-sha256="0f802c9d2e1a23ae895cff6f5c097944ca6aaad43df3b9cff4c081785a3f291b" body="示例核查机构" date="2026-03-20" valid-until="2028-03-19" assurance="reasonable" conclusion="pass" materiality="5%" number="V-2026-7" remarks="示例说明" total="277.682527">
  <reviewer name="示例核查员"/>
  <visit date="2026-03-05" place="第一工厂"/>
  <!-- 待评审：4 量化目的涵盖应用意图、理由、目标受众和信息交流
       量化目的：比较不同风量电风扇的碳足迹水平，用于产品改进。
       预期用途：供企业改进产品，并向客户披露。 -->
  <item id="goal-complete" decision="accepted" reason="示例理由" evidence="" digest="8a420306291d1df6"/>
  <!-- 待评审：5.1, 9.3 c) 1) 描述产品的功能、质量和技术参数
       落地扇：FS-40；送风；5.1 kg；5.9 kg；42 m3/min；0.36 kgC
       扇叶规格：400 mm
       电机类别：电容运转异步电动机
       额定功率：50 W -->
  <item id="product" decision="accepted" reason="示例理由" evidence="" digest="890e94e03bda39f8"/>
  <!-- 待评审：5.4.1 次级数据适用于本产品，采用未经验证的数据时说明理由
       聚丙烯：1.95 kgCO₂e/kg；CFP_P_02 公开数据集
       柴油货车运输（18t）：0.129 kgCO₂e/(t·km)；制冷空调设备国标（征求意见稿）表B.4
       ABS 树脂：2.788 kgCO₂e/kg；CFP_P_02 公开数据集
       碳钢混合（全国平均）：2.143 kgCO₂e/kg；制冷空调设备国标（征求意见稿）表B.1
       瓦楞纸板：1.3 kgCO₂e/kg；CFP_P_02 公开数据集
       电机：5.2 kgCO₂e；供应商碳足迹报告（虚构）
       柴油货车运输（8t）：0.179 kgCO₂e/(t·km)；制冷空调设备国标（征求意见稿）表B.4
       电源软线与开关：0.7 kgCO₂e；供应商碳足迹报告（虚构）
       全国电力平均碳足迹因子（2024）：0.5777 kgCO₂e/kWh；生态环境部等，2024 年电力碳足迹因子公告
       塑料焚烧：2.655 kgCO₂e/kg；ADEME Base Carbone V23.6
       天然气（燃烧）：2.162133 kgCO₂e/m³；特种设备产品碳足迹核算通则（征求意见稿）表B.1
       天然气上游：0.5313 kgCO₂e/m³；CFP_P_02 公开数据集
       另有 2 项 -->
  <item id="secondary-fit" decision="accepted" reason="示例理由" evidence="" digest="8400e430a5f90d05"/>
  <!-- 待评审：5.4.2, 6.1.1.1 数据有代表性，并从定量和定性两方面描述其质量
       2025-01-01；2025-12-31；以产品的输出为单位；中国大陆
       数据质量的定性评价：材料用量取自物料清单，制造阶段的数据取自台账，覆盖整个数据期；多数材料因子来自公开数据集，未必代表实际的供应商。 -->
  <item id="data-quality" decision="accepted" reason="示例理由" evidence="" digest="4e4805782b3b76d9"/>
  <!-- 待评审：6.1.1.1 系统边界内的单元过程没有遗漏，也没有重复计算
       原材料获取：原材料和外购零部件的生产，以及运至工厂的运输。
       产品制造：注塑、喷涂和组装。
       分销：从工厂经公路运往全国。
       使用：家庭使用，日耗电量按附录 C 试验测得。
       生命末期：废弃产品运至拆解场地，金属回收，塑料焚烧。 -->
  <item id="complete" decision="accepted" reason="示例理由" evidence="" digest="e32257a2b548539b"/>
  <!-- 待评审：6.1.1.5 b), C.1, C.2 日耗电量按附录 C 的试验测得
       使用耗电：0.49 kWh；grid；初级数据；24 h 耗电量试验 -->
  <item id="use-test" decision="accepted" reason="示例理由" evidence="" digest="4c2576dd3ea81864"/>
  <!-- 待评审：6.1.1.5 c) 风量按 GB/T 43552 测量
       落地扇：FS-40；送风；5.1 kg；5.9 kg；42 m3/min；0.36 kgC -->
  <item id="airflow" decision="accepted" reason="示例理由" evidence="" digest="21bd4130ef8dbf37"/>
  <!-- 待评审：6.1.1.6 生命末期采用初级数据，无法获取时才用次级数据
       废弃产品运输：公路运输；柴油货车 8 t；80 km；柴油货车运输（8t）；次级数据；估计
       塑料：固体废物；焚烧；2 kg；burn-plastic；次级数据；物料清单
       金属：固体废物；回收；3.1 kg；scrap；次级数据；物料清单 -->
  <item id="end-of-life-data" decision="accepted" reason="示例理由" evidence="" digest="c845bd0eff3e14aa"/>
  <!-- 待评审：6.1.2 数据的有效性经过检查，并有证据
       原材料获取：原材料和外购零部件的生产，以及运至工厂的运输。
       产品制造：注塑、喷涂和组装。
       分销：从工厂经公路运往全国。
       使用：家庭使用，日耗电量按附录 C 试验测得。
       生命末期：废弃产品运至拆解场地，金属回收，塑料焚烧。
       数据质量的定性评价：材料用量取自物料清单，制造阶段的数据取自台账，覆盖整个数据期；多数材料因子来自公开数据集，未必代表实际的供应商。 -->
  <item id="validation" decision="accepted" reason="示例理由" evidence="" digest="da6c88c3012edd39"/>
  <!-- 待评审：6.3 用于绩效追踪时，各时间点的功能单位和方法相同，间隔不短于数据期
       绩效追踪的情况：本研究不用于绩效追踪。 -->
  <item id="tracking-method" decision="accepted" reason="示例理由" evidence="" digest="a78ad71b15782a58"/>
  <!-- 待评审：7.3.5 委外处理的废弃物给出运输数据
       废塑料：固体废物；焚烧；50 g；burn-plastic；现场数据；生产台账
       前处理废水：废水；厂内处理后纳管；4 kg；none；现场数据；监测报告 -->
  <item id="waste-transport" decision="accepted" reason="示例理由" evidence="" digest="81c650ebb581f25c"/>
  <!-- 待评审：8, 9.1 结论完整、准确、不带偏向，并与研究的目的和范围相符
       研究的局限性：使用阶段按标准情景模拟，实际排放随使用习惯和电网变化。
       改进建议：改用直流无刷电机以降低使用阶段的耗电，并在底座中使用再生聚丙烯。 -->
  <item id="conclusions" decision="accepted" reason="示例理由" evidence="" digest="027716708c46c54a"/>
  <!-- 待评审：9.3 c) 5) 描述使用和生命末期的假设情景，并评价替代情景的影响
       使用：家庭使用，日耗电量按附录 C 试验测得。
       生命末期：废弃产品运至拆解场地，金属回收，塑料焚烧。 -->
  <item id="scenarios" decision="accepted" reason="示例理由" evidence="" digest="39ac6ed0ebd14f3c"/>
  <!-- 待评审：10 如开展鉴定性评审，按 GB/T 24067 进行
       CFP-2026-0003；2026-03-18；示例认证中心有限公司；示例环境电器有限公司；示例环境电器有限公司 -->
  <item id="critical-review" decision="accepted" reason="示例理由" evidence="" digest="46b987b6bde5ad49"/>
  <!-- 使用耗电：初级数据；24 h 耗电量试验
       0.49 kWh × 180 × 5 a -->
  <sample id="use/fan-use" stated="441" unit="kWh" seen="450" evidence=""/>
  <!-- 塑料：次级数据；物料清单 -->
  <sample id="end-of-life/waste[塑料]" stated="2" unit="kg" seen="" evidence=""/>
  <!-- 电机：现场数据；采购台账
       1 -->
  <sample id="raw-materials/component[电机]" stated="1" seen="1" evidence=""/>
  <!-- 钢管与钢丝（立柱、网罩）：现场数据；物料清单 -->
  <sample id="raw-materials/material[立柱、网罩/钢管与钢丝]" stated="1.7" unit="kg" seen="" evidence=""/>
  <!-- PP（底座、扇叶）：现场数据；物料清单 -->
  <sample id="raw-materials/material[底座、扇叶/PP]" stated="1.55" unit="kg" seen="1.6" evidence=""/>
  <!-- ABS（机头外壳）：现场数据；物料清单 -->
  <sample id="raw-materials/material[机头外壳/ABS]" stated="0.45" unit="kg" seen="" evidence=""/>
  <!-- 瓦楞纸箱（包装）：现场数据；物料清单 -->
  <sample id="raw-materials/material[包装/瓦楞纸箱]" stated="0.8" unit="kg" seen="" evidence=""/>
  <!-- 注塑，电力：现场数据；生产台账 -->
  <sample id="manufacturing/process[注塑]/electricity" stated="1.7" unit="kWh" seen="" evidence=""/>
  <!-- 工厂至经销商，全国（公路运输）：现场数据；物流台账
       7.08 t × 950 km ÷ 1200 -->
  <sample id="distribution/shipment" stated="5.605" unit="t·km" seen="" evidence=""/>
  <!-- 电源软线与开关：现场数据；采购台账
       1 -->
  <sample id="raw-materials/component[电源软线与开关]" stated="1" seen="" evidence=""/>
  <!-- 金属：次级数据；物料清单 -->
  <sample id="end-of-life/waste[金属]" stated="3.1" unit="kg" seen="" evidence=""/>
  <!-- 喷涂，天然气：现场数据；生产台账 -->
  <sample id="manufacturing/process[喷涂]/fuel[天然气]" stated="0.06" unit="m³" seen="" evidence=""/>
  <!-- 注塑，废塑料：现场数据；生产台账 -->
  <sample id="manufacturing/process[注塑]/waste[废塑料]" stated="50" unit="g" seen="" evidence=""/>
  <!-- 喷涂，热力：现场数据；生产台账 -->
  <sample id="manufacturing/process[喷涂]/heat" stated="0.0008" unit="GJ" seen="" evidence=""/>
  <!-- 组装，电力：现场数据；生产台账 -->
  <sample id="manufacturing/process[组装]/electricity" stated="0.15" unit="kWh" seen="" evidence=""/>
  <!-- 废弃产品运输（公路运输）：次级数据；估计
       5.9 kg × 80 km -->
  <sample id="end-of-life/transport[废弃产品运输]" stated="0.472" unit="t·km" seen="" evidence=""/>
  <!-- 钢管与钢丝（立柱、网罩）（公路运输）：1.7 kg × 240 km -->
  <sample id="raw-materials/material[立柱、网罩/钢管与钢丝]/transport" stated="0.408" unit="t·km" seen="" evidence=""/>
  <!-- PP（底座、扇叶）（公路运输）：1.55 kg × 180 km -->
  <sample id="raw-materials/material[底座、扇叶/PP]/transport" stated="0.279" unit="t·km" seen="0.3" evidence=""/>
  <!-- 电机（公路运输）：1.25 kg × 60 km -->
  <sample id="raw-materials/component[电机]/transport" stated="0.075" unit="t·km" seen="" evidence=""/>
  <!-- ABS（机头外壳）（公路运输）：0.45 kg × 180 km -->
  <sample id="raw-materials/material[机头外壳/ABS]/transport" stated="0.081" unit="t·km" seen="" evidence=""/>
  <!-- 瓦楞纸箱（包装）（公路运输）：0.8 kg × 20 km -->
  <sample id="raw-materials/material[包装/瓦楞纸箱]/transport" stated="0.016" unit="t·km" seen="" evidence=""/>
  <!-- 电源软线与开关（公路运输）：0.2 kg × 40 km -->
  <sample id="raw-materials/component[电源软线与开关]/transport" stated="0.008" unit="t·km" seen="" evidence=""/>
  <!-- 喷涂废气（VOCs）：现场数据；监测报告 -->
  <sample id="manufacturing/waste[喷涂废气（VOCs）]" stated="0.5" unit="g" seen="" evidence=""/>
  <!-- 前处理废水：现场数据；监测报告 -->
  <sample id="manufacturing/waste[前处理废水]" stated="4" unit="kg" seen="" evidence=""/>
</review>
