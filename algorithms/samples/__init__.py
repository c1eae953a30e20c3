"""The toolbox group Drillholes and samples."""

from ..support.listed import Group

GROUP = Group("samples", "Drillholes and samples", 2)
