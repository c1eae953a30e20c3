"""The toolbox group Variography."""

from ..support.listed import Group

GROUP = Group("variography", "Variography", 4)
