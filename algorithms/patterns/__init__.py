"""The toolbox group Training images."""

from ..support.base import Group

GROUP = Group("patterns", "Training images", 9)
