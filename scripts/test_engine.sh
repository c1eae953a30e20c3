#!/usr/bin/env bash
# The engine as pip gives it: with the newest numpy, scipy and numba, and no QGIS or GDAL.
# Arguments replace pytest's: test_engine.sh tests/engine/space
set -euo pipefail
cd "$(dirname "$0")/.."
python=build/engine/bin/python

[ -x $python ] || "${ENGINE_PYTHON:-/usr/bin/python3}" -m venv build/engine
grep -vE '^(pytest-qgis|mypy|ruff|flake8|bandit)' tests/requirements.txt >build/engine/requirements.txt
$python -m pip install -q -r build/engine/requirements.txt

# setuptools would pack whatever an earlier build left behind.
rm -rf build/lib build/orestat-*.whl
$python -m pip wheel -q --no-deps -w build .
$python -m pip uninstall -q -y orestat 2>/dev/null  # pip keeps an installed wheel of the same version
$python -m pip install -q --upgrade --upgrade-strategy eager build/orestat-*.whl
$python -m pip list 2>/dev/null | grep -E '^(numpy|scipy|numba) '

(($#)) || set -- tests/test_wheel.py tests/engine
ORESTAT_WHEEL=1 exec $python -m pytest -q "$@"
