#!/bin/sh
# release-record.sh [--replace] [TREE]: writes into releases/ what later programs must know of the release in TREE (by
# default this one): its fingerprints, the hashes of its templates and factor tables, its words and its settings. It also
# stores the templates for the tests, which then fail if the view loses a name that they use.
# --replace writes a record again. That is right only while no program with these revisions has been handed out.
set -eu
replace=
if [ "${1:-}" = --replace ]; then
    replace=yes
    shift
fi
tree=${1:-.}
fingerprints=$("$(dirname "$0")/fingerprints.sh" "$tree")
revision() {
    echo "$fingerprints" | sed -n "s/^$1 \([0-9]*\) .*/\1/p"
}
name=releases/method-$(revision method)-layout-$(revision layout)
style=tests/report/stored/house-style-layout-$(revision layout).tar.gz
if [ -e "$name.txt" ] && [ -z "$replace" ]; then
    echo "$name.txt exists. Raise the revisions, or give --replace if that release was never handed out." >&2
    exit 1
fi
mkdir -p releases "${style%/*}"
{
    sed -n 's/^enum.* ATTACHMENTS_FORMAT = \([0-9]*\).*/format \1/p' "$tree/src/report/attachments/format.h"
    echo "$fingerprints"
    (cd "$tree" && find factors templates -type f ! -name README.md ! -path 'templates/workbook/*' ! -path 'factors/names/*' |
        LC_ALL=C sort | xargs sha256sum)
} >"$name.txt"
cat "$tree"/templates/catalogue/*.txt >"$name.words.txt"
cp "$tree/templates/settings.txt" "$name.settings.txt"
tar -C "$tree/templates" --exclude=./workbook --exclude=./completion.bash --sort=name --owner=0 --group=0 \
    --numeric-owner --mtime=@0 -czf "$style" .
echo "Commit $name.txt, $name.words.txt, $name.settings.txt and $style"
