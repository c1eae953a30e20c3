#!/usr/bin/env bash
# The engine, the drawings and a study, with the libraries of QGIS's oldest macOS installer.
# Arguments replace pytest's: test_oldest.sh tests/engine/space
set -euo pipefail
cd "$(dirname "$0")/.."
. scripts/micromamba.sh
root=$PWD/build/oldest
libraries=$root/libraries/lib/python3.9/site-packages

install_libraries() {
    need_micromamba "Python 3.9 and GDAL 3.3"
    rm -rf "$root"
    micromamba create -q -y -p "$root/libraries" -c conda-forge python=3.9 numpy=1.20.1 scipy=1.5 \
        matplotlib-base=3.3.2 gdal=3.3.2 pip
    # Beside GDAL, Python would make QGIS load GDAL's old dependencies instead of its own.
    micromamba create -q -y -p "$root/python" -c conda-forge python=3.9
    # QGIS's libgeotiff has the same name but another libtiff, and to share it crashes.
    local lib=$root/libraries/lib
    LC_ALL=C sed 's/libgeotiff\.so\.5/libgeotiff.so.0/g' "$lib/libgeotiff.so.5" >"$lib/libgeotiff.so.0"
    LC_ALL=C sed -i --follow-symlinks 's/libgeotiff\.so\.5/libgeotiff.so.0/g' "$lib/libgdal.so"
    local pip=("$root/libraries/bin/python" -m pip install -q)
    "${pip[@]}" 'setuptools<60' wheel hypothesis pytest pytest-xdist 'pytest-qgis<3'
    "${pip[@]}" PyQt5-sip pyyaml psycopg2-binary plotly==4.6.0  # what QGIS and its Processing import
    # Neither has a wheel for Python 3.9. llvmlite's is the same for every Python, and numba is built.
    "${pip[@]}" --no-deps --target "$libraries" --python-version 3.8 --only-binary :all: llvmlite==0.33.0
    CFLAGS=-O0 "${pip[@]}" --no-deps --no-build-isolation numba==0.50.1
}

# No QGIS is built for these libraries, but its bindings call nothing that Python 3.9 lacks.
link_qgis() {
    local theirs package file name
    theirs=$("${QGIS_PYTHON:-/usr/bin/python3}" -c \
        'import importlib.util as u; print(u.find_spec("qgis").submodule_search_locations[0])')/..
    for package in qgis PyQt5; do
        mkdir -p "$libraries/$package"
        for file in "$theirs/$package"/*; do
            name=$(basename "$file")
            case $name in
                __pycache__ | sip.*) ;;
                *) ln -sfn "$file" "$libraries/$package/${name/.cpython-*.so/.so}" ;;
            esac
        done
    done
}

# The drawings by themselves, and each test of one algorithm that asks for a report.
tests_that_draw() {
    echo tests/algorithms/support/test_drawings.py
    awk '/^def / { name = $2; sub(/\(.*/, "", name) }
        /REPORT/ && name ~ /^test_/ { print FILENAME "::" name; name = "" }' \
        tests/algorithms/*/test_*.py | grep -vE '/(support|workflows)/'
}

recipe=$(declare -f install_libraries link_qgis)
if [ "$recipe" != "$(cat "$root/installed.txt" 2>/dev/null)" ]; then
    install_libraries
    link_qgis
    echo "$recipe" >"$root/installed.txt"
fi

# QGIS would look for its files, and for Processing, beside the Python that runs it.
QGIS_PREFIX_PATH=${QGIS_PREFIX_PATH:-$(dirname "$(dirname "$(command -v qgis_process)")")}
export QGIS_PREFIX_PATH PYTHONPATH=$libraries:$QGIS_PREFIX_PATH/share/qgis/python/plugins
export PYTHONNOUSERSITE=1 PYTHONPYCACHEPREFIX=$root/bytecode QT_QPA_PLATFORM=offscreen
if (($# == 0)); then
    mapfile -t drawing < <(tests_that_draw)
    study=tests/algorithms/workflows/test_resourcestudy.py
    study+=::test_the_study_delivers_files_that_agree_with_each_other
    # VTK's own readers are not installed here.
    set -- -n auto --maxprocesses 4 --dist loadfile -k "not real_vtk_reader" \
        tests/engine "${drawing[@]}" "$study"
fi
exec "$root/python/bin/python" -m pytest -q -W ignore::DeprecationWarning "$@"
