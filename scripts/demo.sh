#!/bin/sh
# demo.sh PROGRAM FOLDER: writes each example's report into the folder and verifies it. One of them is then signed in
# all four roles with throw-away keys, of which only the authority's certificate is kept.
set -eu
program=$1 folder=$2
signed=$folder/microwave-signed.pdf authority=$folder/demo-authority.pem
# shellcheck source=scripts/demo-keys.sh
. "$(dirname "$0")/demo-keys.sh"

echo "The examples' reports are in $(cd "$folder" && pwd), each recomputed from its own PDF:"
for example in examples/*.xml; do
    report=$folder/$(basename "$example" .xml).pdf
    quietly "$program" report "$example" -o "$report"
    quietly "$program" verify "$report" --allow-unsigned
    echo "  $report"
done

echo "One inventory of a plant's monthly bills gives a report for each of four fans:"
quietly "$program" report examples/families/fans.xml -o "$folder/fans/"
for report in "$folder"/fans/*.pdf; do
    quietly "$program" verify "$report" --allow-unsigned
    echo "  $report"
done

"$(dirname "$0")/demo-chain.sh" "$program" "$folder/chain"

make_authority "$authority"
cp "$folder/microwave.pdf" "$keys/work.pdf"
for signer in prepare:演示编制人 review:演示审核人 approve:演示批准人 seal:演示机构（仅供演示）; do
    make_signer "$authority" "${signer#*:}"
    "$program" sign --quiet "$keys/work.pdf" -o "$keys/work.pdf" --role "${signer%%:*}" --key "$keys/key" \
        --cert "$keys/pem" --cert "$authority"
done
cp "$keys/work.pdf" "$signed"
quietly "$program" verify "$signed" --trust "$authority"
echo "One is also signed in four roles, with throw-away keys, and verified. To see the verdicts, run:"
echo "  $program verify $signed --trust $authority"

sealed=$folder/fan-sm2.pdf sm2_authority=$folder/demo-sm2-authority.pem
make_sm2_signer "$sm2_authority" 演示机构（仅供演示）
"$program" sign --quiet --force "$folder/fan.pdf" -o "$sealed" --role seal --key "$keys/sm2.key" --cert "$keys/sm2.pem" \
    --cert "$sm2_authority"
quietly "$program" verify "$sealed" --trust "$sm2_authority"
echo "Another is sealed with a throw-away SM2 key:"
echo "  $program verify $sealed --trust $sm2_authority"
