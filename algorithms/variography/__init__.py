"""The toolbox group Variography."""

from ..support.base import Group

GROUP = Group("variography", "Variography", 4)
