#!/usr/bin/env bash
# QGIS's real window on a hidden screen, running a script: qgis_window.sh LANGUAGE SCRIPT
set -euo pipefail
build=$(cd "$(dirname "$0")/.." && pwd)/build
export QGIS_PLUGINPATH=${QGIS_PLUGINPATH:-$build/plugins}
export QT_QPA_PLATFORM=xcb
export QGIS_GLOBAL_SETTINGS_FILE=${build%/build}/scripts/qgis_window.ini
# QGIS finds its Python's libraries from the first python3 on PATH.
PATH=$(dirname "${QGIS_PYTHON:-/usr/bin/python3}"):$PATH
exec xvfb-run -a -s "-screen 0 1600x1200x24" qgis --nologo --noversioncheck --lang "$1" \
    --profiles-path "${ORESTAT_PROFILE:-$build/profile}" --code "$2"
