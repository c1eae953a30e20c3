"""The toolbox group Grade simulation."""

from ..support.listed import Group

GROUP = Group("simulation", "Grade simulation", 7)
