"""The toolbox group Estimation."""

from ..support.listed import Group

GROUP = Group("estimation", "Estimation", 6)
