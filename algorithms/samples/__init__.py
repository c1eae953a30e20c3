"""The toolbox group Drillholes and samples."""

from ..support.base import Group

GROUP = Group("samples", "Drillholes and samples", 2)
