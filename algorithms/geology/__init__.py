"""The toolbox group Geology."""

from ..support.base import Group

GROUP = Group("geology", "Geology", 3)
