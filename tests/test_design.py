import ast
import configparser

import pytest

from orestat.engine import VERSION
from support import ROOT, run_python

# Each folder imports only those before it, and a subfolder has a place of its own.
ENGINE_ORDER = """
    runtime text tables space solids samples drillholes variogram estimation gaussian
    gaussian/joint
    domains/samplers domains
    patterns/images patterns/target patterns
    patterns/filtersim patterns/snesim patterns/directsampling
    blockmodels domains/implicit
    resources resources/pits checks study formats
    formats/omf formats/tables formats/grids formats/meshes public
""".split()  # noqa: SIM905
UNDER_FORMATS = ENGINE_ORDER[:6]


def imports_of(path):
    """Each imported module as a tuple of names, with relative ones resolved from the root."""
    package = path.relative_to(ROOT).parts[:-1]
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (tuple(alias.name.split(".")) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = package[: len(package) - node.level + 1] if node.level else ()
            yield (*base, *(node.module.split(".") if node.module else ()))


def engine_folder(module):
    """The deepest folder that holds a module."""
    return max(
        ("/".join(module[1:end]) for end in (2, 3)),
        key=lambda name: (name in ENGINE_ORDER, len(name)),
    )


def test_every_engine_folder_has_a_place_in_the_order_and_in_the_wheel():
    folders = {path.parent for path in (ROOT / "engine").rglob("*.py")} - {ROOT / "engine"}
    assert {path.relative_to(ROOT / "engine").as_posix() for path in folders} == set(ENGINE_ORDER)
    packaged = (ROOT / "pyproject.toml").read_text(encoding="utf-8")
    assert all(f'"orestat.engine.{name.replace("/", ".")}"' in packaged for name in ENGINE_ORDER)


@pytest.mark.parametrize("folder", ENGINE_ORDER)
def test_an_engine_folder_imports_only_those_before_it(folder):
    allowed = ENGINE_ORDER[: ENGINE_ORDER.index(folder) + 1]
    if folder.startswith("formats"):
        allowed = [name for name in allowed if name in UNDER_FORMATS or name.startswith("formats")]
    for path in (ROOT / "engine" / folder).glob("*.py"):
        for module in imports_of(path):
            assert module[0] not in ("qgis", "PyQt5", "PyQt6", "algorithms", "provider", "orestat")
            assert module[0] != "engine" or engine_folder(module) in allowed, (path, module)
            assert module[0] != "osgeo" or path.name == "gdal.py", path


def test_algorithms_never_import_the_provider_or_qt_directly():
    for path in (ROOT / "algorithms").rglob("*.py"):
        assert not {module[0] for module in imports_of(path)} & {
            "provider",
            "PyQt5",
            "PyQt6",
            "orestat",
        }, path


def test_loading_the_engine_loads_nothing_heavy():
    code = (
        "import sys, orestat.engine; print({'numba', 'scipy', 'osgeo', 'matplotlib', 'qgis'} & "
        "set(sys.modules))"
    )
    assert run_python(code).strip() == "set()"


def test_the_metadata_has_the_engines_version():
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt")
    assert metadata["general"]["version"] == VERSION


def test_every_message_has_the_values_that_its_template_names():
    import string

    makers = {
        "note",
        "warning",
        "InputError",
        "TextError",
        "LimitError",
        "UnstableError",
        "FileError",
    }
    checked = 0
    for path in (*(ROOT / "engine").rglob("*.py"), *(ROOT / "algorithms").rglob("*.py")):
        for call in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if (
                isinstance(call, ast.Call)
                and getattr(call.func, "id", "") in {*makers, "tr"}
                and call.args
            ):
                assert not isinstance(call.args[0], ast.JoinedStr), (path, call.lineno)
                given = {keyword.arg for keyword in call.keywords}
                if call.func.id in makers and None not in given:
                    named = {
                        name
                        for _, name, _, _ in string.Formatter().parse(call.args[0].value)
                        if name
                    }
                    assert named == given, (path, call.lineno)
                    checked += 1
    assert checked > 100


def reached_from(folder):
    """Every module that a folder's files import, directly or through others outside the engine."""
    found, waiting = set(), list((ROOT / folder).glob("*.py"))
    while waiting:
        for module in set(imports_of(waiting.pop())) - found:
            found.add(module)
            path = ROOT.joinpath(*module)
            if module[0] == "algorithms":
                waiting += path.glob("*.py") if path.is_dir() else [path.with_suffix(".py")]
    return {".".join(module).removeprefix("algorithms.support.") for module in found}


def test_drawings_import_no_run_no_report_and_of_qgis_only_qt():
    reached = reached_from("algorithms/support/reports/drawings")
    assert "translation" in reached
    assert not {"run", "reports.page", "processing"} & reached
    assert {name for name in reached if name.startswith("qgis")} == {"qgis.PyQt.QtCore"}


def test_layers_are_read_without_a_run():
    assert "run" in reached_from("algorithms/support/inputs")
    assert "run" not in reached_from("algorithms/support/inputs/layers")
