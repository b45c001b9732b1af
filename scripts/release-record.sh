#!/bin/sh
# release-record.sh [TREE]: writes into releases/ what later programs must know of the release in TREE (by default
# this one): the hashes of its templates and factor tables, and its words. It also stores the templates for the tests,
# which then fail if the view loses a name that they use. Run it once, when a release is tagged.
set -eu
tree=${1:-.}
headers() {
    find "$tree/src" -name '*.h' -exec cat {} +
}
number() {
    headers | sed -n "s/^enum.* $1 = \([0-9]*\).*/\1/p"
}
name=releases/method-$(number METHOD_REVISION)-layout-$(number LAYOUT_REVISION)
mkdir -p releases
{
    echo "format $(number ATTACHMENTS_FORMAT)"
    (cd "$tree" && find factors templates -type f ! -name README.md ! -path 'templates/workbook/*' ! -path 'factors/names/*' |
        LC_ALL=C sort | xargs sha256sum)
} >"$name.txt"
cat "$tree"/templates/catalogue/*.txt >"$name.words.txt"
style=tests/report/stored/house-style-$(headers | sed -n 's/^#define CFPRESS_VERSION "\(.*\)"/\1/p').tar.gz
if [ ! -e "$style" ]; then
    mkdir -p "${style%/*}"
    tar -C "$tree/templates" --exclude=./workbook --exclude=./completion.bash --sort=name --owner=0 --group=0 \
        --numeric-owner --mtime=@0 -czf "$style" .
fi
echo "Commit $name.txt, $name.words.txt and $style"
