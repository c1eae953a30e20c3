#!/usr/bin/env bash
# qgis_process with this checkout's plugin, in a profile of its own under build/.
set -euo pipefail
build=$(cd "$(dirname "$0")/.." && pwd)/build
export QGIS_PLUGINPATH=${QGIS_PLUGINPATH:-$build/plugins}
export QGIS_CUSTOM_CONFIG_PATH=${ORESTAT_PROFILE:-$build/profile}
export QT_QPA_PLATFORM=offscreen
export XDG_RUNTIME_DIR=${XDG_RUNTIME_DIR:-$QGIS_CUSTOM_CONFIG_PATH/runtime}
mkdir -p "$QGIS_CUSTOM_CONFIG_PATH" && mkdir -p -m 700 "$QGIS_CUSTOM_CONFIG_PATH/runtime"

program=$(command -v qgis_process) || {
    echo "qgis_process is not on PATH. Install QGIS, or add its bin folder to PATH." >&2
    exit 1
}
# Debian's wrapper adds an option that the program rejects, so prefer the program behind it.
[ ! -x "$program.bin" ] || program=$program.bin
# QGIS finds its Python's libraries from the first python3 on PATH.
PATH=$(dirname "${QGIS_PYTHON:-/usr/bin/python3}"):$PATH

if [ ! -e "$QGIS_CUSTOM_CONFIG_PATH/enabled" ]; then
    "$program" plugins enable orestat >/dev/null 2>&1 || true  # it fails if already enabled
    touch "$QGIS_CUSTOM_CONFIG_PATH/enabled"
fi
exec "$program" "$@"
