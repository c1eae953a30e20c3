"""Meshes whose measures are known."""

import numpy as np

from orestat import engine

BOX_FACES = [(0, 1, 3, 2), (4, 6, 7, 5), (0, 4, 5, 1), (2, 3, 7, 6), (0, 2, 6, 4), (1, 5, 7, 3)]


def box(origin=(0, 0, 0), size=(2, 3, 4), name="box"):
    corners = np.indices((2, 2, 2)).reshape(3, -1).T * np.array(size, float) + origin
    return engine.Mesh(
        corners, [t for a, b, c, d in BOX_FACES for t in ((a, b, c), (a, c, d))], name
    )


def sheet(cells=4, name="sheet"):
    """A square of side `cells` in plan, which rises 3 in 4 to the east."""
    x, y = np.indices((cells + 1, cells + 1)).reshape(2, -1)
    a, step = np.flatnonzero((x < cells) & (y < cells)), cells + 1
    triangles = np.r_[np.c_[a, a + step, a + step + 1], np.c_[a, a + step + 1, a + 1]]
    return engine.Mesh(np.c_[x, y, 0.75 * x], triangles, name)


def obj_text(*meshes):
    lines, start = [], 1
    for mesh in meshes:
        lines += [f"o {mesh.name}", *("v {} {} {}".format(*own) for own in mesh.vertices.tolist())]
        lines += ["f {} {} {}".format(*own) for own in mesh.triangles + start]
        start += len(mesh.vertices)
    return "\n".join(lines) + "\n"


def faces_of(mesh, decimals=9):
    """The triangles as a sorted list, whatever their order and their winding."""
    return sorted(map(sorted, mesh.vertices[mesh.triangles].round(decimals).tolist()))


def tilted_box(centre, size, angles, name="box"):
    """Turned about x, y and z in turn, in degrees."""
    from scipy.spatial.transform import Rotation

    plain = box(-np.array(size) / 2, size)
    turned = Rotation.from_euler("xyz", angles, degrees=True).apply(plain.vertices)
    return engine.Mesh(turned + centre, plain.triangles, name)


def finer(mesh, times=1):
    """Each triangle cut in four, with vertices of its own."""
    for _ in range(times):
        a, b, c = mesh.vertices[mesh.triangles.T]
        ab, bc, ca = (a + b) / 2, (b + c) / 2, (c + a) / 2
        corners = np.stack([a, ab, ca, ab, b, bc, ca, bc, c, ab, bc, ca], axis=1).reshape(-1, 3)
        mesh = engine.Mesh(corners, np.arange(len(corners)).reshape(-1, 3), mesh.name)
    return mesh
