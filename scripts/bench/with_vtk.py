"""Times VTK's stencil at 4 x 4 x 4 points a block, in CPU seconds. It follows solids.py."""

from __future__ import annotations

import json
import time
from typing import Any

import numpy as np
from vtkmodules.util import numpy_support
from vtkmodules.vtkCommonCore import vtkPoints
from vtkmodules.vtkCommonDataModel import vtkCellArray, vtkPolyData
from vtkmodules.vtkImagingStencil import vtkImageStencilToImage, vtkPolyDataToImageStencil

SIZE = np.array([100.0, 100.0, 30.0])


def points_inside(solid: Any, shape: tuple[int, ...]) -> Any:
    stencil = vtkPolyDataToImageStencil()
    stencil.SetInputData(solid)
    stencil.SetOutputOrigin(*SIZE / 8)
    stencil.SetOutputSpacing(*SIZE / 4)
    stencil.SetOutputWholeExtent(*(end for count in shape[::-1] for end in (0, 4 * count - 1)))
    image = vtkImageStencilToImage()
    image.SetInputConnection(stencil.GetOutputPort())
    image.SetInsideValue(1)
    image.Update()
    return numpy_support.vtk_to_numpy(image.GetOutput().GetPointData().GetScalars())


def proportions(inside: Any, shape: tuple[int, ...]) -> Any:
    levels, rows, columns = shape
    upward = inside.reshape(levels, 4, -1).sum(axis=1, dtype=np.uint8)
    northward = upward.reshape(levels * rows, 4, -1).sum(axis=1, dtype=np.uint8)
    return sum(northward[:, step::4] for step in range(4)).reshape(levels, rows, columns) / 64


def main() -> None:
    given, ours = np.load("solid.npz"), np.load("proportions.npy")
    solid, points, cells = vtkPolyData(), vtkPoints(), vtkCellArray()
    points.SetData(numpy_support.numpy_to_vtk(given["vertices"] - given["origin"], deep=True))
    cells.SetData(3, numpy_support.numpy_to_vtkIdTypeArray(given["triangles"].ravel(), deep=True))
    solid.SetPoints(points)
    solid.SetPolys(cells)
    times = []
    for _ in range(5):
        start = time.process_time()
        parts = proportions(points_inside(solid, ours.shape), ours.shape)
        times.append(time.process_time() - start)
    found = {
        "volume": parts.sum() * SIZE.prod(),
        "apart": np.abs(parts - ours)[ours % 1 > 0].mean(),
    }
    print(json.dumps({"seconds": min(times), **found}))


if __name__ == "__main__":
    main()
