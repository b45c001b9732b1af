#!/bin/sh
# fuzz.sh TARGET SECONDS FOLDER CFPRESS: seeds and runs one fuzzer. The corpus, the log and any find stay in FOLDER.
set -eu
target=$1 seconds=$2 folder=$3 cfpress=$4
corpus=$folder/corpus/$target
mkdir -p "$corpus" "$folder/finds"
longest=16384

case $target in
quantity) longest=96 ;;
inventory) cp examples/*.xml examples/families/*.xml templates/workbook/*.xml "$corpus" ;;
standard) for name in fan microwave compressor general; do cp "standards/$name/standard.xml" "$corpus/$name.xml"; done ;;
workbook)
    longest=100000
    "$cfpress" calc examples/pressure-vessel.xml -o "$corpus/ledger.xlsx" -q
    for part in _rels/.rels xl/workbook.xml xl/_rels/workbook.xml.rels xl/styles.xml xl/sharedStrings.xml \
        xl/worksheets/sheet1.xml xl/worksheets/sheet2.xml; do
        printf '%s\0' "$part"
        unzip -p "$corpus/ledger.xlsx" "$part"
        printf '\0'
    done >"$corpus/parts"
    ;;
record)
    "$cfpress" review tests/standards/worked/pressure-vessel.xml -o "$folder/record.xml" --force -q
    sed -f examples/review/microwave.sed "$folder/record.xml" >"$corpus/filled.xml"
    ;;
template) cp templates/zh/*.md templates/zh/parts/*.md templates/settings.txt templates/catalogue/analysis.txt "$corpus" ;;
markdown)
    longest=4096
    for example in microwave refrigeration; do
        "$cfpress" report examples/$example.xml --markdown -q -o "$folder/$example.md"
        split -C 1500 "$folder/$example.md" "$corpus/$example-"
    done
    ;;
signature) longest=8192 ;;
verify)
    longest=600000
    cp tests/verify/stored/*.pdf "$corpus"
    "$cfpress" declare examples/pressure-vessel.xml -q -o "$corpus/declaration.pdf"
    # With nothing compressed, a mutation can reach the attachments and the pages.
    qpdf --stream-data=uncompress --object-streams=disable "$corpus/declaration.pdf" "$corpus/plain.pdf"
    qpdf --stream-data=uncompress --object-streams=generate "$corpus/declaration.pdf" "$corpus/packed.pdf"
    qpdf --linearize "$corpus/declaration.pdf" "$corpus/linearized.pdf"
    ;;
esac
[ ! -d "tests/fuzz/inputs/$target" ] || cp "tests/fuzz/inputs/$target"/* "$corpus"

log=$folder/$target.log
# A short quarantine and short traces make more runs in the time.
export ASAN_OPTIONS=quarantine_size_mb=16:malloc_context_size=6:allocator_release_to_os_interval_ms=-1
if FUZZ_TARGET=$target "$folder/bin/fuzzer" "$corpus" -max_total_time="$seconds" -max_len=$longest -timeout=30 \
    -rss_limit_mb=3072 -artifact_prefix="$folder/finds/$target-" >"$log" 2>&1; then
    echo "$target: $(tail -n 1 "$log")"
else
    tail -n 40 "$log"
    echo "$target: a find is in $folder/finds. Mend the fault, and keep the input in tests/fuzz/inputs/$target/."
    exit 1
fi
