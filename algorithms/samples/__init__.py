"""The toolbox group Samples."""

from ..support.base import Group

GROUP = Group("samples", "Samples")
