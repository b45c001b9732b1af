#!/bin/sh
# fingerprints.sh [TREE]: prints the two revisions of the source in TREE (by default this one), each with a hash of
# all the files that could change what it stands for. See "Revisions" in docs/architecture.md.
set -eu
cd "${1:-.}"
revision() {
    sed -n "s/^enum.* $1 = \([0-9]*\).*/\1/p" src/report/attachments/format.h
}
fingerprint() {
    find "$@" -type f ! -name README.md ! -name '.*' ! -name '*~' ! -path 'templates/workbook/*' \
        ! -path templates/completion.bash ! -path 'src/base/spreadsheet/*' -print0 |
        LC_ALL=C sort -z | xargs -0 sha256sum | sha256sum | cut -d ' ' -f 1
}
set -- factors src/base src/study src/exchange/results src/exchange/suppliers
[ ! -d standards ] || set -- "$@" standards # the first release has none
echo "method $(revision METHOD_REVISION) $(fingerprint "$@")"
echo "layout $(revision LAYOUT_REVISION) $(fingerprint "$@" fonts templates src/document src/report)"
