#!/bin/sh
# build-release.sh FOLDER: builds the last release there, from this repository's history, for `make bench` to compare
# with. Without that history it says so and builds nothing.
set -eu
commit=f7023a2 folder=$1
[ ! -x "$folder/out/bin/cfpress" ] || exit 0
if ! git cat-file -e "$commit^{commit}" 2>/dev/null; then
    echo "Commit $commit is not in this tree's git history, so nothing is compared with it. A full clone has it." >&2
    exit 0
fi
echo "Building commit $commit, to compare with."
mkdir -p "$folder"
git archive "$commit" | tar -x -C "$folder"
# The variables of the calling make, such as OUT, are not meant for this tree.
MAKEFLAGS='' make --silent -C "$folder" -j"$(nproc)" all SAY=: OUT=out
