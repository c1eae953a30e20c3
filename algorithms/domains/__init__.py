"""The toolbox group Domain simulation."""

from ..support.base import Group

GROUP = Group("domains", "Domain simulation", 8)
