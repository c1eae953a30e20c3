"""The toolbox group Views."""

from ..support.listed import Group

GROUP = Group("views", "Views", 11)
