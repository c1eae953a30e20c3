"""The toolbox group Domain simulation."""

from ..support.listed import Group

GROUP = Group("domains", "Domain simulation", 8)
