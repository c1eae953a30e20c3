#!/usr/bin/env bash
# Installs what is missing for one purpose: install.sh run|test|oldest|newest|generate|bench|browser
set -euo pipefail
cd "$(dirname "$0")/.."

packages=(qgis python3-qgis qgis-providers python3-numba python3-scipy python3-gdal
    python3-matplotlib python3-plotly python3-venv libopenblas0-pthread)
case "$1" in
    test | newest) packages+=(poppler-utils xvfb xauth) ;;
    oldest) packages+=(g++) ;;
    generate) packages+=(qttools5-dev-tools xvfb xauth) ;;
    bench) packages+=(r-cran-gstat) ;;
    browser) packages+=(chromium) ;;
esac

if command -v dpkg-query >/dev/null && command -v apt-get >/dev/null; then
    missing=()
    for package in "${packages[@]}"; do
        dpkg-query -W -f='${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
    done
    if ((${#missing[@]})); then
        echo "Installing ${missing[*]}"
        as_root=()
        [ "$(id -u)" = 0 ] || as_root=(sudo)
        "${as_root[@]}" apt-get update -q
        "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
            apt-get install -y -q --no-install-recommends "${missing[@]}"
    fi
fi

# The python3 on PATH is often not the one that sees QGIS.
python=${QGIS_PYTHON:-/usr/bin/python3}
if ! "$python" -c 'import qgis.core, osgeo.gdal, scipy, matplotlib' 2>/dev/null; then
    cat >&2 <<MESSAGE
$python can't import QGIS, GDAL, scipy and matplotlib, and only Debian and Ubuntu are set up unasked.
Install QGIS 3.22 or later with its Python bindings, and numba, scipy and matplotlib for that Python
(for 'make bench', also R with gstat). Then run this again with QGIS_PYTHON set to that Python.
MESSAGE
    exit 1
fi

[ -x .venv/bin/python ] || "$python" -m venv --system-site-packages .venv
if [ "$1" = test ] && ! cmp -s tests/requirements.txt .venv/installed.txt; then
    # A newer numpy in the environment would hide the one that QGIS, scipy and numba were built for.
    .venv/bin/python -m pip install -q -r tests/requirements.txt \
        "numpy==$("$python" -c 'import numpy; print(numpy.__version__)')"
    cp tests/requirements.txt .venv/installed.txt
fi

# The peers want a newer numpy than QGIS has, so they get an environment of their own.
if [ "$1" = bench ] && ! cmp -s scripts/bench/peers.txt build/peers/installed.txt; then
    "$python" -m venv build/peers
    build/peers/bin/python -m pip install -q -r scripts/bench/peers.txt
    cp scripts/bench/peers.txt build/peers/installed.txt
fi

# The plugin under its own name, whatever the checkout is called.
mkdir -p build/plugins/orestat
for part in __init__.py metadata.txt provider algorithms engine i18n models; do
    ln -sfn "../../../$part" "build/plugins/orestat/$part"
done
