#!/bin/sh
# fill-record.sh INVENTORY RECORD LANGUAGE STEP: makes the entries in a reviewer's workbook that docs/guides/body.md
# asks its reader to type at that step, which is "review" or "conclude". It goes by way of the record's XML.
set -eu
inventory=$1 record=$2 language=$3 step=$4
if [ "$language" = zh ]; then
    body=示例认证中心有限公司 reviewer=示例核查员 checker=示例复核员 decider=示例决定人 place=第一工厂
    reason=产品尚未报废。 finding=电表未检定。 evidence=检定证书
else
    body='Example Certification Centre Ltd' reviewer='A. Reviewer' checker='B. Checker' decider='C. Director' place='Plant 1'
    reason='No product has been discarded yet.' finding='The meter is not calibrated.' evidence='Certificate of calibration'
fi
today=$(date +%F)

cfpress review "$inventory" --from "$record" -o typed.xml
if [ "$step" = review ]; then
    sed -i -e "s/ body=\"\"/ body=\"$body\" number=\"V-2026-7\"/; s/independent-reviewer=\"\"/independent-reviewer=\"$checker\"/" \
        -e "s/decided-by=\"\"/decided-by=\"$decider\"/; s/assurance=\"\"/assurance=\"reasonable\"/; s/materiality=\"\"/materiality=\"5%\"/" \
        -e "s|<reviewer name=\"\"/>|<reviewer name=\"$reviewer\"/><visit date=\"2026-03-19\" place=\"$place\"/>\\
<finding id=\"NC1\" grade=\"major\" item=\"primary-data\" text=\"$finding\" due=\"$(date -d '1 month' +%F)\"/>|" \
        -e "/\"end-of-life-data\"/s/decision=\"\" reason=\"\"/decision=\"accepted\" reason=\"$reason\"/" \
        -e '/"use\/fan-use\/daily-energy"/s/seen=""/seen="0.52"/; /电机\]\/footprint"/s/seen=""/seen="7.2"/' typed.xml
else
    sed -i -e "s/ date=\"\"/ date=\"$today\"/; s/valid-until=\"\"/valid-until=\"$(date -d '2 years' +%F)\"/" \
        -e "s/surveillance-due=\"\"/surveillance-due=\"$(date -d '1 year' +%F)\"/; s/conclusion=\"\"/conclusion=\"pass\"/" \
        -e "/<finding /s/evidence=\"\" closed=\"\"/evidence=\"$evidence\" closed=\"$today\"/" typed.xml
fi
sed -i 's/decision=""/decision="met"/' typed.xml
rm "$record"
cfpress review "$inventory" --from typed.xml -o "$record" --lang "$language"
rm typed.xml
