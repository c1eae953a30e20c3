"""The toolbox group Start here."""

from ..support.base import Group

GROUP = Group("workflows", "Start here", 1)
