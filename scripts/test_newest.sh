#!/usr/bin/env bash
# Every test, in conda-forge's newest QGIS. To take a newer one later, delete build/newest.
# Arguments replace pytest's: test_newest.sh tests/docks
set -euo pipefail
cd "$(dirname "$0")/.."
. scripts/micromamba.sh
root=$PWD/build/newest
qgis=$root/qgis

install_qgis() {
    need_micromamba "the newest QGIS"
    rm -rf "$root"
    # Unless it is told the version, the solver may give up QGIS's for a newer Python or library.
    local version numpy
    version=$(micromamba search -c conda-forge qgis | awk '/^ *Version +[0-9]/ { print $2 }')
    micromamba create -y -p "$qgis" -c conda-forge "qgis=$version" numba scipy matplotlib plotly pip
    numpy=$("$qgis/bin/python" -c 'import numpy; print(numpy.__version__)')
    grep -vE '^(mypy|ruff|flake8)' tests/requirements.txt >"$root/requirements.txt"
    "$qgis/bin/python" -m pip install -q -r "$root/requirements.txt" "numpy==$numpy"
}

# Nothing of another QGIS or Python may be found.
unset PYTHONPATH PYTHONHOME QT_PLUGIN_PATH QGIS_PREFIX_PATH
export PYTHONNOUSERSITE=1

recipe=$(declare -f install_qgis; cat tests/requirements.txt)
if [ "$recipe" != "$(cat "$root/installed.txt" 2>/dev/null)" ]; then
    install_qgis
    echo "$recipe" >"$root/installed.txt"
fi

set +u  # conda's scripts read variables that may be unset
export CONDA_PREFIX=$qgis PATH=$qgis/bin:$PATH
for script in "$qgis"/etc/conda/activate.d/*.sh; do . "$script"; done
set -u

# The scripts that start qgis_process and the window take them from PATH, and this Python with them.
export QGIS_PYTHON=$qgis/bin/python ORESTAT_PROFILE=$root/profile ORESTAT_CACHE=$root/cache
export OPENBLAS_NUM_THREADS=1 QT_QPA_PLATFORM=offscreen
for program in qgis qgis_process; do
    [ "$(command -v $program)" = "$qgis/bin/$program" ] || {
        echo "$qgis has no $program. Delete $root, and run this again." >&2
        exit 1
    }
done
"$QGIS_PYTHON" -c '
import platform, matplotlib, numba, numpy, osgeo, scipy
from qgis.core import Qgis
print("QGIS", Qgis.version(), "Python", platform.python_version())
print(*(f"{m.__name__} {m.__version__}" for m in (numpy, scipy, numba, matplotlib, osgeo)))'

(($#)) || set -- -n auto --maxprocesses 4 --dist loadfile
exec "$QGIS_PYTHON" -m pytest -q "$@"
