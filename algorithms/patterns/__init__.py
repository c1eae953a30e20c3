"""The toolbox group Training images."""

from ..support.listed import Group

GROUP = Group("patterns", "Training images", 9)
