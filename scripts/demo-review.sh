#!/bin/sh
# demo-review.sh PROGRAM FOLDER: reviews one example as an invented body would. The folder gets the record, the
# reviewed report, the body's own report, the statement with its approval and seal, and the certificate of the
# throw-away key that signed it.
set -eu
program=$1 folder=$2
study=examples/microwave.xml record=$folder/record.xlsx report=$folder/report.pdf statement=$folder/statement.pdf
own_report=$folder/review-report.pdf
mkdir -p "$folder"
# shellcheck source=scripts/demo-keys.sh
. "$(dirname "$0")/demo-keys.sh"

# sed stands in for the reviewer, who would fill in the workbook.
quietly "$program" review "$study" -o "$keys/empty.xml"
sed -f examples/review/microwave.sed "$keys/empty.xml" >"$keys/filled.xml"
quietly "$program" review "$study" --from "$keys/filled.xml" -o "$record" --force
quietly "$program" report "$study" --review "$record" -o "$report"
quietly "$program" verify "$report" --allow-unsigned
quietly "$program" review-report "$study" --review "$record" -o "$own_report"
quietly "$program" verify "$own_report" --allow-unsigned

certify 演示机构（仅供演示） -keyout "$keys/key" -out "$folder/body.pem"
set -- -o "$keys/statement.pdf" --key "$keys/key" --cert "$folder/body.pem"
quietly "$program" statement "$study" --review "$record" --role approve "$@"
quietly "$program" sign "$keys/statement.pdf" --role seal --image examples/review/seal.png "$@"
cp "$keys/statement.pdf" "$statement"
quietly "$program" verify "$statement" --trust "$folder/body.pem"

echo "An invented review of one example gives its record, its report, the body's report, and a statement with an invented seal:"
printf '  %s\n' "$record" "$report" "$own_report" "$statement"
