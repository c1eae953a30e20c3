"""The toolbox group Block models."""

from ..support.listed import Group

GROUP = Group("blockmodels", "Block models", 5)
