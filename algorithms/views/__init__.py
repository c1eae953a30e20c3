"""The toolbox group Views."""

from ..support.base import Group

GROUP = Group("views", "Views", 11)
