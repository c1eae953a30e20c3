"""The toolbox group Estimation."""

from ..support.base import Group

GROUP = Group("estimation", "Estimation", 6)
