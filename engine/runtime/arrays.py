"""The array type of annotations."""

from typing import Any

import numpy.typing as npt

Array = npt.NDArray[Any]
