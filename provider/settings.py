"""The provider's page under Options, Processing, Providers."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtGui import QIcon

from ..algorithms.support.settings import COMPILE, MEMORY, SCHEDULER, SETTINGS, THREADS
from ..algorithms.support.translation import tr


def _config() -> Any:
    """None where the Processing plugin isn't loaded, as in a standalone script."""
    try:
        from processing.core import ProcessingConfig
    except ImportError:
        return None
    return ProcessingConfig


def add_settings(group: str, icon: QIcon) -> None:
    config = _config()
    if config is None:
        return
    config.ProcessingConfig.settingIcons[group] = icon
    for setting in (
        config.Setting(group, COMPILE, tr("Compile with numba"), True),
        config.Setting(
            group, THREADS, tr("Threads (0 uses every core)"), 0, valuetype=config.Setting.INT
        ),
        config.Setting(
            group,
            MEMORY,
            tr("Most memory for a run, in MB (0 is what is free)"),
            0,
            valuetype=config.Setting.INT,
        ),
        config.Setting(
            group,
            SCHEDULER,
            tr("Dask scheduler's address (empty works on this computer)"),
            "",
            valuetype=config.Setting.STRING,
        ),
    ):
        config.ProcessingConfig.addSetting(setting)
        setting.read()


def remove_settings() -> None:
    config = _config()
    for name in SETTINGS:
        if config is not None and name in config.ProcessingConfig.settings:
            config.ProcessingConfig.removeSetting(name)
