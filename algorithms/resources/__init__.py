"""The toolbox group Resources."""

from ..support.base import Group

GROUP = Group("resources", "Resources", 10)
