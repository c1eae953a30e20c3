"""The engine's one door to GDAL, which only grid files need."""

from __future__ import annotations

import re
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from ..runtime.messages import FileError, OrestatError


@contextmanager
def using_gdal(failure: Callable[[str], OrestatError]) -> Iterator[Any]:
    """Give the `gdal` module, and turn its errors into `failure(text)`.

    Whether GDAL raises or returns codes is a setting of the whole process, which other plugins
    rely on. So this copes with both, and changes neither.
    """
    try:
        from osgeo import gdal
    except ImportError as error:
        raise FileError(
            "Grid files need GDAL's Python package. Install it (python3-gdal, "
            "or conda install gdal), or use CSV or GSLIB files."
        ) from error
    errors: list[str] = []

    def hear(level: int, _: int, text: str) -> None:
        # A TIFF cut short at its end only draws a warning, and opens without its metadata.
        if level >= gdal.CE_Failure or re.search("reading of .*; tag ignored", text):
            errors.append(text)

    gdal.PushErrorHandler(hear)
    try:
        yield gdal
    except RuntimeError as error:
        # The bindings' frames would keep the file open, and Windows can't delete an open file.
        traceback.clear_frames(error.__traceback__)
        raise failure(_cause((errors or [str(error)])[0])) from error
    finally:
        gdal.PopErrorHandler()
    if errors:
        raise failure(_cause(errors[0]))


def _cause(text: str) -> str:
    """Recent GDALs add a line for each earlier error."""
    return text.strip().partition("\n")[0].rstrip(".")


def present(result: Any) -> Any:
    """For use inside `using_gdal`, on a result that is None when GDAL fails."""
    if result is None:
        raise RuntimeError("GDAL does not know its format")
    return result
