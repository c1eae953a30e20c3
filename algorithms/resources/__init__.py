"""The toolbox group Resources."""

from ..support.listed import Group

GROUP = Group("resources", "Resources", 10)
