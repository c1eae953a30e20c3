"""The toolbox group Grade simulation."""

from ..support.base import Group

GROUP = Group("simulation", "Grade simulation", 7)
