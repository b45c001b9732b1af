#!/bin/sh
# factor-tables-suite.sh PROGRAM FOLDER: loads three published databases, and holds rows against figures that were
# read from the files apart from the program.
set -eu
program=$1 folder=$2

# expect FILE ID FIGURE, where an empty figure means that the row must not be offered.
expect() {
    found=$("$program" factors "$2" --factors "$folder/$1" --json 2>/dev/null |
        python3 -c 'import json, sys
for row in json.load(sys.stdin):
    if row["id"] == sys.argv[1]:
        print("%.8g %s" % (row["value"], row["unit"]))' "$2")
    if [ "$found" != "$3" ]; then
        echo "$1: $2 gives \"$found\", not \"$3\"" >&2
        exit 1
    fi
}

expect desnz-2024-flat.xlsx 1_100_1000_15_1 '3033.3807 kgCO2e/t'
expect desnz-2024-flat.xlsx 1_100_1000_15_2 '' # its CO2 alone
expect desnz-2024-flat.xlsx 4_300_3245_4_1 ''  # empty, but filled in on a sheet that the copier added
expect base-carbone-23.6.xlsx 20534 '2090 kgCO2e/t'
expect base-carbone-23.6.xlsx 34052 '' # archived
expect oekobaudat-2020-ii.csv 6b2b9708-14d8-4f3a-8a75-0b7481c5e0f8 '3.5 kgCO2e/kg'
echo "The three databases give their figures."
