# An invented review of examples/microwave.xml, as edits to the empty record that `cfpress review` writes.
/<review /{
s/body=""/body="示例认证中心有限公司" body-en="Example Certification Centre Ltd" number="CFV-2026-0001"/
s/ date=""/ date="2026-03-20"/
s/valid-until=""/valid-until="2028-03-19"/
s/assurance=""/assurance="reasonable"/
s/conclusion=""/conclusion="pass"/
s/materiality=""/materiality="5%" check-at="check.example.com"/
s/independent-reviewer=""/independent-reviewer="示例复核员" independent-reviewer-en="Example independent reviewer"/
s/decided-by=""/decided-by="示例决定人" decided-by-en="Example decision maker"/
s/surveillance-due=""/surveillance-due="2027-03-19"/
}
s|<reviewer name=""/>|<reviewer name="示例核查员甲" name-en="Example reviewer A"/><reviewer name="示例核查员乙" name-en="Example reviewer B"/><visit date="2026-03-05" place="第一工厂" place-en="Plant 1"/>\
<finding id="NC1" grade="major" item="validation" text="冲压车间的电表未经检定。" text-en="The meter of the stamping shop was not calibrated." due="2026-03-16" response="已送检，示值误差在允许范围之内。" response-en="It has been calibrated, and its error is within the limit." evidence="检定证书 JD-0312" closed="2026-03-13"/>\
<finding id="OB1" grade="observation" text="建议向磁控管的供应商索取经核查的碳足迹。" text-en="The supplier of the magnetron could be asked for a verified footprint."/>|

/<item id="end-of-life-data"/s/decision="" reason=""/decision="accepted" reason="产品尚未报废，无法取得初级数据。" reason-en="No unit has been discarded yet, so there is no primary data."/
/<item id="secondary-fit"/s/evidence=""/evidence="因子来源一览"/
/<item id="validation"/s/evidence=""/evidence="物料清单、生产台账"/
/<item id="power-evidence"/s/evidence=""/evidence="光伏电表记录"/
/<item /s/decision=""/decision="met"/

/<sample id="use\/microwave-use\/[a-z]*-power"/s/stated="\([^"]*\)"\(.*\)seen="" evidence=""/stated="\1"\2seen="\1" evidence="型式试验报告"/
/<sample id="use\/microwave-use\/factor"/s/stated="\([^"]*\)"\(.*\)seen="" evidence=""/stated="\1"\2seen="\1" evidence="电力碳足迹因子公告"/
/<sample id=".*磁控管\]\/footprint"/s/seen="" evidence=""/seen="4.7" evidence="供应商的报告"/
/<sample id=".*冲压\]\/allocation.*MG-23A\]\/count"/s/seen="" evidence=""/seen="420000" evidence="生产台账"/
/<sample id=".*冷轧板\]"/s/seen="" evidence=""/seen="3.48" evidence="现场称重"/
/<sample id=".*硅钢片\]"/s/seen="" evidence=""/seen="2.4" evidence="供应商规格书"/
/<sample id=".*热镀锌板\]"/s/seen="" evidence=""/seen="1.88" evidence="现场称重"/
