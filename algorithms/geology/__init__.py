"""The toolbox group Geology."""

from ..support.listed import Group

GROUP = Group("geology", "Geology", 3)
