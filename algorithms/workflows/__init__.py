"""The toolbox group Start here."""

from ..support.listed import Group

GROUP = Group("workflows", "Start here", 1)
