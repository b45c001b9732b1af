#!/bin/sh
# embed.sh FILE...: prints the C source that holds these files, as base/resource.h declares them.
set -eu
echo '#include "base/resource.h"'
n=0
for file; do
    echo "static const unsigned char file${n}[] = {"
    od -An -v -tu1 "$file" | sed 's/[0-9][0-9]*/&,/g'
    echo '0};'
    n=$((n + 1))
done
echo 'const Resource RESOURCES[] = {'
n=0
for file; do
    echo "{\"$file\", (const char *)file$n, sizeof file$n - 1},"
    n=$((n + 1))
done
echo '{0}};'
echo "const size_t RESOURCE_COUNT = $n;"
