"""The toolbox group Workflows."""

from ..support.base import Group

GROUP = Group("workflows", "Workflows")
