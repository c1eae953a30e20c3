#!/usr/bin/env bash
# A resource study through qgis_process: demo.sh [KEY=VALUE ...], with DATA and FIELD in the environment.
set -euo pipefail
process=$(dirname "$0")/qgis_process.sh
demo=$(cd "$(dirname "$0")/.." && pwd)/build/demo

if [ -z "${DATA:-}" ]; then
    DATA=$demo/example-data
    FIELD=${FIELD:-CU_pct}
    name=example
    rm -rf "$DATA"
    "$process" run orestat:exampledata -- "FOLDER=$DATA" >/dev/null
    set -- LENGTH_UNIT=1 "$@"
else
    DATA=${DATA/#\~/$HOME}
    name=$(basename "$DATA")
fi
for table in collar assay; do
    [ -f "$DATA/$table.csv" ] || {
        echo "There is no $DATA/$table.csv. DATA is a folder with collar.csv, survey.csv and assay.csv." >&2
        exit 1
    }
done
[ -n "${FIELD:-}" ] || {
    echo "Name the grade's column with FIELD=. The assays start: $(head -n 1 "$DATA/assay.csv")" >&2
    exit 1
}

declare -A parameters=(
    [COLLARS]=$DATA/collar.csv [INTERVALS]=$DATA/assay.csv [FIELD]=$FIELD
    [FOLDER]=$demo/$name-${FIELD//[^[:alnum:]_]/_}
)
[ ! -f "$DATA/survey.csv" ] || parameters[SURVEYS]=$DATA/survey.csv
for pair in "$@"; do
    parameters[${pair%%=*}]=${pair#*=}
done
words=()
for key in "${!parameters[@]}"; do
    words+=("$key=${parameters[$key]}")
done

"$process" run orestat:resourcestudy -- "${words[@]}"
echo
echo "The report is ${parameters[REPORT]:-${parameters[FOLDER]}/report.html}"
