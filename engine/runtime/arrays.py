"""The array type of annotations, and the shape of points."""

from typing import TYPE_CHECKING, Any

import numpy as np

from .messages import InputError

if TYPE_CHECKING:
    Array = np.ndarray[Any, np.dtype[Any]]
    Labels = Array
else:
    Array = np.ndarray  # numpy 1.20's takes no subscript
    Labels = Any  # names or numbers, where an argument that is an Array must be numbers


def unmasked(values: Any) -> Array:
    """As an array, with NaN for what is masked. `np.asarray` would show the NoData code beneath."""
    if np.ma.is_masked(values):
        return np.where(np.ma.getmaskarray(values), np.nan, values.data)
    return np.asarray(values)


def zero_filled(values: Array) -> Array:
    """With 0 for NaN. `np.nan_to_num` looks for infinities too, which takes five times as long."""
    return np.where(np.isnan(values), 0, values)


def require_points(points: Array) -> None:
    if points.ndim != 2 or points.shape[1] not in (2, 3):
        raise InputError("Coordinates need two columns, x and y, or three, with z.")
