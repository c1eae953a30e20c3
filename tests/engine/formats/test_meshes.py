import struct
import uuid
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from mesh_support import BOX_FACES, box, faces_of, obj_text, sheet

from orestat import engine
from orestat.engine.formats.meshes import parsing
from support import said, shared

UTM = (350_000.123, 6_300_000.456, 2500.789)


@pytest.fixture(autouse=True)
def _in_a_folder_of_its_own(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def read(name, content):
    Path(name).write_bytes(content.encode() if isinstance(content, str) else content)
    return engine.read_meshes(name)


def volumes(meshes):
    return {mesh.name: round(engine.mesh_health(mesh).volume, 6) for mesh in meshes}


def ply(vertices, faces, form):
    head = (
        f"ply\nformat {form} 1.0\ncomment a test\nelement vertex {len(vertices)}\n"
        "property double x\nproperty double y\nproperty double z\nproperty uchar red\n"
        f"element face {len(faces)}\nproperty list uchar int vertex_indices\n"
        "property short flags\nend_header\n"
    )
    rows = [("3dB", (*vertex, 7)) for vertex in vertices.tolist()]
    rows += [(f"B{len(face)}ih", (len(face), *map(int, face), 9)) for face in faces]
    if form == "ascii":
        return (head + "".join(" ".join(map(str, row)) + "\n" for _, row in rows)).encode()
    order = ">" if "big" in form else "<"
    return head.encode() + b"".join(struct.pack(order + kind, *row) for kind, row in rows)


def gocad(mesh):
    lines = ["GOCAD TSurf 1", "HEADER {", f"name: {mesh.name}", "}", "ZPOSITIVE Depth", "TFACE"]
    lines += [f"VRTX {7 * n} {x} {y} {-z}" for n, (x, y, z) in enumerate(mesh.vertices.tolist())]
    lines += [f"ATOM {7 * n + 1} {7 * n}" for n in range(len(mesh.vertices))]
    lines += [f"TRGL {a} {b + 1} {c}" for a, b, c in 7 * mesh.triangles]
    return "\n".join([*lines, "END\n"]).encode()


def dtm(mesh, is_binary):
    """One that holds its own points, each as a segment."""
    points = [own for x, y, z in mesh.vertices.tolist() for own in ((1, y, x, z), (0, 0, 0, 0))]
    triangles = [(n, *row, 0, 0, 0) for n, row in enumerate((2 * mesh.triangles + 1).tolist(), 1)]
    if is_binary:
        parts = [b"gone.str,\r\n\0\0\0\0", *(struct.pack(">i3d", *own) for own in points)]
        parts += [bytes(28) + b"END", struct.pack(">2i", 1, 8), struct.pack(">2i", 2, 1)]
        return b"\0".join(
            [*parts, *(struct.pack(">8i", 3, *own) for own in triangles), b"\xff" * 8]
        )
    rows = [("gone.str",), *points, (0, 0, 0, 0, "END"), ("OBJECT", 8), ("TRISOLATION", 1)]
    return "\n".join(", ".join(map(str, row)) for row in [*rows, *triangles, ("END",)]).encode()


def written(suffix):
    def content(mesh):
        engine.write_meshes("written" + suffix, [mesh])
        return Path("written" + suffix).read_bytes()

    return content


FORMS = {
    "a.dxf": written(".dxf"),
    "a.obj": written(".obj"),
    "a.omf": written(".omf"),
    "a.stl": written(".stl"),
    "text.ply": lambda mesh: ply(mesh.vertices, mesh.triangles, "ascii"),
    "little.ply": lambda mesh: ply(mesh.vertices, mesh.triangles, "binary_little_endian"),
    "big.ply": lambda mesh: ply(mesh.vertices, mesh.triangles, "binary_big_endian"),
    "a.ts": gocad,
    "text.dtm": lambda mesh: dtm(mesh, False),
    "binary.dtm": lambda mesh: dtm(mesh, True),
}


@pytest.mark.parametrize("name", FORMS)
@settings(max_examples=12)
@given(seed=st.integers(0, 999), origin=st.sampled_from([(0, 0, 0), UTM, (-5e4, 1e-3, -300)]))
def test_any_triangles_are_read_as_they_were_written(name, seed, origin):
    random = np.random.default_rng(seed)
    vertices = random.integers(-800, 800, (9, 3)) / 8 + origin
    mesh = engine.Mesh(vertices, [random.permutation(9)[:3] for _ in range(2 + seed % 9)], "a")
    (back,) = read(name, FORMS[name](mesh))
    assert np.allclose(faces_of(back), faces_of(mesh), rtol=0, atol=1e-3 * name.endswith("stl"))


PIECES = [b"", b"\0", b"\xff", b"\n", b"-", b"9", b" ", b"nan", b"1e999", b"9" * 25, b"\x7f\xf0"]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("origin", [(0, 0, 0), UTM])
@pytest.mark.parametrize("name", FORMS)
def test_a_damaged_file_gives_meshes_or_one_of_our_errors(name, origin, monkeypatch):
    monkeypatch.setattr(uuid, "uuid4", (uuid.UUID(int=n) for n in range(99)).__next__)
    whole, random, refused = FORMS[name](box(origin)), np.random.default_rng(17), 0
    for _ in range(60):
        start, piece = random.integers(len(whole)), PIECES[random.integers(len(PIECES))]
        end = start + random.choice([0, 1, len(piece), 30])
        try:
            assert read(name, whole[:start] + piece + whole[end:])
        except engine.OrestatError as error:
            refused += name in str(error)
    assert refused >= 10


@pytest.mark.parametrize("origin", [(0, 0, 0), UTM])
@pytest.mark.parametrize("name", sorted(set(FORMS) - {"a.obj"}))  # which marks no end
def test_a_file_that_is_cut_short_is_refused(name, origin):
    whole = FORMS[name](box(origin))
    for end in range(0, len(whole) - 12, 1 + len(whole) // 25):
        with pytest.raises(engine.FileError):
            read(name, whole[:end])


@pytest.mark.parametrize("name", FORMS)
def test_too_many_triangles_are_refused(name, monkeypatch):
    monkeypatch.setattr(parsing, "MAX_TRIANGLES", 11)
    with pytest.raises(engine.LimitError, match="12 triangles, and the limit is 11"):
        read(name, FORMS[name](box()))


def test_an_oversize_file_and_closed_formats_are_refused_with_the_way_out():
    with open("huge.stl", "wb") as file:
        file.truncate(2**30 + 1)
    with pytest.raises(engine.LimitError, match="limit is 1,073,741,824"):
        engine.read_meshes("huge.stl")
    for name, program in (("a.dm", "Datamine"), ("a.00t", "Vulcan"), ("a.msh", "Leapfrog")):
        with pytest.raises(engine.FileError, match=f"{program}.*Export it as DXF"):
            read(name, "anything")


@pytest.mark.parametrize("form", ["ascii", "binary_big_endian"])
def test_ply_may_mix_triangles_and_quadrilaterals(form):
    faces = [*box().triangles[:2], *BOX_FACES[1:]]
    for own in (faces, faces[::-1], BOX_FACES):
        assert volumes(read("box.ply", ply(box().vertices, own, form))) == {"box": 24}


def test_obj_may_count_back_from_the_last_vertex_and_name_textures():
    text = obj_text(box()).partition("f ")[0]
    text += "".join("f " + " ".join(f"{n - 8}/1/1" for n in face) + " # a\n" for face in BOX_FACES)
    assert volumes(read("a.obj", text.replace("\n", "\r\n").encode("utf-16"))) == {"box": 24}


def test_a_binary_stl_may_start_with_solid_and_its_rounding_in_utm_is_told():
    corners = box(UTM).vertices[box().triangles].reshape(-1, 9)
    facets = b"".join(struct.pack("<12fH", 0, 0, 0, *row, 0) for row in corners)
    meshes = read("a.stl", b"solid box".ljust(80) + struct.pack("<I", 12) + facets)
    assert len(meshes[0].triangles) == 12 and "by up to 0.25" in said(meshes.notes)


def test_stl_in_utm_is_written_with_every_digit():
    assert "by up to 0.044" in said(engine.write_meshes("a.stl", [box(UTM)]))
    assert faces_of(engine.read_meshes("a.stl")[0]) == faces_of(box(UTM))


def test_every_kind_of_face_that_ezdxf_writes_is_read():
    ezdxf = pytest.importorskip("ezdxf")
    drawing = ezdxf.new("R2010")
    space, faces = drawing.modelspace(), box(UTM).vertices[np.array(BOX_FACES)].tolist()
    for face in faces:
        space.add_3dface(face, {"layer": "óxido"})
    space.add_polyface({"layer": "polyface"}).append_faces(faces)
    with space.add_mesh({"layer": "mesh"}).edit_data() as data:
        data.vertices, data.faces = box(UTM).vertices.tolist(), BOX_FACES
    lattice = space.add_polymesh((5, 5), {"layer": "lattice"})
    for place, vertex in zip(np.ndindex(5, 5), sheet().vertices.tolist()):
        lattice.set_mesh_vertex(place, vertex)
    space.add_line((0, 0), (1, 1))
    drawing.saveas("a.dxf")
    meshes = {mesh.name: mesh for mesh in engine.read_meshes("a.dxf")}
    assert faces_of(meshes.pop("lattice")) == faces_of(sheet())
    assert volumes(meshes.values()) == {"óxido": 24, "polyface": 24, "mesh": 24}
    assert "skipped: LINE (1)" in said(engine.read_meshes("a.dxf").notes)


def test_nested_dxf_blocks_are_placed_where_ezdxf_places_them():
    ezdxf = pytest.importorskip("ezdxf")
    drawing = ezdxf.new("R2010")
    inner, outer = drawing.blocks.new("inner", (1, 2, 3)), drawing.blocks.new("outer", (5, 0, 1))
    for face in box().vertices[box().triangles].tolist():
        inner.add_3dface(face)
    outer.add_blockref("inner", (9, 8, 7), {"xscale": 2, "rotation": 30})
    turned = {"layer": "ore", "rotation": -70, "extrusion": (1, 2, 2)}
    insert = drawing.modelspace().add_blockref("outer", (100, 200, 300), turned)
    drawing.saveas("a.dxf")
    faces = [face for own in insert.virtual_entities() for face in own.virtual_entities()]
    (mesh,) = engine.read_meshes("a.dxf")
    assert mesh.name == "ore"
    assert np.allclose(mesh.vertices[mesh.triangles], [face.wcs_vertices()[:3] for face in faces])


def test_ezdxf_and_omf_read_back_what_is_written():
    ezdxf, omf = pytest.importorskip("ezdxf"), pytest.importorskip("omf")
    meshes = [box(UTM, name="óxido"), sheet(name="a/b")]
    assert "a/b is on the DXF layer a_b" in said(engine.write_meshes("a.dxf", meshes))
    engine.write_meshes("a.omf", meshes)
    drawing, project = ezdxf.readfile("a.dxf"), omf.OMFReader("a.omf").get_project()
    assert not drawing.audit().has_errors and project.validate()
    for mesh, layer, element in zip(meshes, ("óxido", "a_b"), project.elements):
        faces = [own.wcs_vertices() for own in drawing.modelspace() if own.dxf.layer == layer]
        assert np.array_equal(faces, mesh.vertices[mesh.triangles])
        assert element.name == mesh.name
        assert np.array_equal(element.geometry.vertices.array, mesh.vertices)
        assert np.array_equal(element.geometry.triangles.array, mesh.triangles)


@pytest.mark.parametrize("count", [1, 2])
@pytest.mark.parametrize("name", ["a.stl", "a.obj"])
def test_vtk_reads_back_what_is_written(name, count):
    readers = pytest.importorskip("vtkmodules.vtkIOGeometry")
    from vtkmodules.vtkFiltersCore import vtkMassProperties

    engine.write_meshes(name, [box(), box((9, 9, 9), name="other")][:count])
    reader = readers.vtkSTLReader() if name == "a.stl" else readers.vtkOBJReader()
    reader.SetFileName(name)
    mass = vtkMassProperties()
    mass.SetInputConnection(reader.GetOutputPort())
    assert (mass.GetVolume(), mass.GetSurfaceArea()) == pytest.approx((24 * count, 52 * count))


def test_names_stay_names_in_every_format():
    names = ["a\nf 1 2 3 # ", "руда", "0", "end\\"]
    for name in ("a.dxf", "a.obj", "a.stl", "a.omf"):
        engine.write_meshes(name, [box(name=own) for own in names])
        back = engine.read_meshes(name)
        assert [len(mesh.triangles) for mesh in back] == [12] * 4 and back[1].name == "руда"


def test_the_surpac_pair_equals_its_dxf_twin():
    stem = "data/meshes/24m-west-wall-presplits"
    twin = faces_of(engine.read_meshes(shared(stem + ".dxf"))[0], 3)
    for suffix in (".dtm", ".str"):
        assert faces_of(engine.read_meshes(shared(stem + suffix))[0], 3) == twin


def test_a_dtm_is_refused_without_its_own_strings():
    stem = "data/meshes/24m-west-wall-presplits"
    content = shared(stem + ".dtm").read_bytes()
    with pytest.raises(engine.FileError, match=r"Put wall\.str beside it"):
        read("wall.dtm", content)
    Path("WALL.STR").write_bytes(shared(stem + ".str").read_bytes().replace(b" 677", b" 577"))
    with pytest.raises(engine.FileError, match="don't fit the points"):
        engine.read_meshes("wall.dtm")


def test_a_binary_dtm_is_open_along_the_outline_that_it_states():
    (pit,) = engine.read_meshes(shared("data/meshes/mka_pd_stg4_202406_v1.dtm"))
    health = engine.mesh_health(pit)
    # Its last triangle is number 0x4860, and its outline has 2,779 points, the first twice.
    assert (health.triangles, health.open_edges, health.crowded_edges) == (0x4860, 2778, 0)
    assert pit.vertices[:, 0].max() < 1e6 < pit.vertices[:, 1].min()


@pytest.mark.parametrize(
    ("name", "outcome"),
    [
        ("Fault_without_crs.ts", [324]),
        ("surf2d_multi.ts", [46, 46]),
        ("ts-2props.ts", [2]),
        ("simple_shapes.stl", [18]),
        ("simple_shapes_quad.obj", [12, 6]),
        ("simple_shapes_texture_coordinates.obj", [12, 6]),
        ("omf_python_v1.omf", [50, 300]),
        ("OB25W_J1pit.dxf", "only strings"),
        ("PITSHELL-KIRRA.dxf", "only strings"),
        ("section_0.dxf", "only strings"),
        ("lineset_v1.omf", "only strings"),
        ("rotated_block_model.omf", "holds a block model"),
        ("pyramid_v2.omf", "is OMF 2"),
    ],
)
def test_other_programs_files_are_read_or_refused_for_what_they_hold(name, outcome):
    path = shared("data/meshes/" + name)
    if isinstance(outcome, str):
        with pytest.raises(engine.FileError, match=outcome):
            engine.read_meshes(path)
    else:
        assert [len(mesh.triangles) for mesh in engine.read_meshes(path)] == outcome


@pytest.mark.parametrize("start", ["o\t", "  o "])
def test_obj_objects_keep_their_names_however_they_are_spaced(start):
    text = obj_text(box(name="a"), box((9, 0, 0), name="b")).replace("o ", start)
    assert volumes(read("a.obj", text)) == {"a": 24, "b": 24}
