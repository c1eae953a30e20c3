"""The toolbox group Block models."""

from ..support.base import Group

GROUP = Group("blockmodels", "Block models", 5)
