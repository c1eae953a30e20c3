import json
import os
import time

import pytest

from orestat.engine.runtime import cache, version
from orestat.engine.runtime.cache import CheckedFiles
from support import run_python

STUDY = """
import json, numpy as np
from orestat.engine import *
from orestat.engine.runtime.kernels import watch_compilation
random, heard = np.random.default_rng(0), []
samples = Samples(random.uniform(0, 50, (70, 3)), random.lognormal(size=70))
model = parse_model("0.1 nugget + 0.5 exponential(30) + 0.4 spherical(60, 30, 20, azimuth=20)")
grid = Grid((0, 0, 0), (20, 20, 20), (3, 2, 2))
near, nearest = Neighbourhood(max_samples=9, max_per_octant=2), Neighbourhood(max_samples=8)
with watch_compilation(heard.append):
    results = [
        krige(samples, grid, model, near, discretization=[2]).estimate,
        simulate_grades(samples, grid, model, nearest, discretization=[2], lines=20).realization(2),
        experimental_variogram(samples, [Direction(30, lag=10, lags=3)]).curves[0].gamma,
    ]
values = np.concatenate([part.ravel() for part in results])
print(json.dumps([values.tolist(), list(map(str, heard))]))
"""
SHAPE = """
from orestat.engine import parse_model
from orestat.engine.runtime.kernels import watch_compilation
with watch_compilation(print):
    print(parse_model("1 spherical(100)").variogram([50, 0]))
"""


def test_without_numba_the_same_kernels_give_the_same_results_after_a_warning():
    compiled, _ = json.loads(run_python(STUDY))
    plain, heard = json.loads(run_python("import sys; sys.modules['numba'] = None" + STUDY))
    assert plain == pytest.approx(compiled, rel=1e-5)
    assert len(heard) == 1
    assert "pip install numba" in heard[0]


def test_kernels_compile_once_and_recover_from_a_damaged_cache(tmp_path):
    assert run_python(SHAPE, ORESTAT_CACHE=str(tmp_path)).startswith("Compiling")
    assert run_python(SHAPE, ORESTAT_CACHE=str(tmp_path)).strip() == "0.6875"
    # Zeros in the machine code, as a power cut leaves, still unpickle.
    for damage in (lambda data: data[:40], lambda data: data[:500] + bytes(900) + data[1400:]):
        for file in tmp_path.rglob("*.nb?"):
            file.write_bytes(damage(file.read_bytes()))
        heard, value = run_python(SHAPE, ORESTAT_CACHE=str(tmp_path)).splitlines()
        assert heard.startswith("Compiling") and value == "0.6875"


def test_a_cache_that_cannot_be_written_or_has_one_changed_bit_gives_nothing(tmp_path):
    pytest.importorskip("numba")
    CheckedFiles(tmp_path / "gone", list).save("key", b"code")
    files = CheckedFiles(tmp_path, list)
    files.save("key", b"code")
    assert (files.load("key"), files.load("other")) == (b"code", None)
    (file,) = tmp_path.iterdir()
    file.write_bytes(file.read_bytes().replace(b"code", b"codd"))
    assert files.load("key") is None


def test_numbas_own_switch_runs_kernels_uncompiled():
    assert run_python(SHAPE, NUMBA_DISABLE_JIT="1").endswith("Orestat.\n0.6875\n")


def test_an_engine_updated_since_its_import_counts_as_another(monkeypatch):
    monkeypatch.setattr(version, "_IMPORTED", time.time())
    untouched = version.engine_version.__wrapped__()
    monkeypatch.setattr(version, "_IMPORTED", 0.0)
    assert version.engine_version.__wrapped__() != untouched


def test_a_numba_that_is_too_old_runs_kernels_uncompiled_with_a_warning():
    heard, value = run_python("import numba; numba.__version__ = '0.45.1'" + SHAPE).splitlines()
    assert heard.startswith("numba 0.45.1 is older than") and value == "0.6875"


def test_a_kernel_that_fails_to_compile_runs_uncompiled_with_a_warning(tmp_path):
    code = """
import numba.core.dispatcher as dispatcher
def fail(*_): raise RuntimeError("LLVM error")
dispatcher.Dispatcher.compile = fail
"""
    *_, heard, value = run_python(code + SHAPE, ORESTAT_CACHE=str(tmp_path)).splitlines()
    assert "could not compile" in heard and value == "0.6875"


def test_a_numba_that_refuses_the_short_cuts_compiles_in_its_own_way(tmp_path):
    code = """
from orestat.engine.runtime import quickcompile
def fail(_):
    print("Refused")
    raise AttributeError("_final_module")
quickcompile._finish_for_linking = fail
"""
    first, *heard, value = run_python(code + SHAPE, ORESTAT_CACHE=str(tmp_path)).splitlines()
    assert first.startswith("Compiling") and set(heard) == {"Refused"} and value == "0.6875"


def test_the_short_cuts_work_with_this_numba_and_leave_garbage_collection_on(tmp_path):
    code = """
import gc
from orestat.engine.runtime.kernels import Kernel
del Kernel.compiled_plainly, Kernel.__base__.compiled_plainly
"""
    lines = run_python(code + SHAPE + "print(gc.isenabled())", ORESTAT_CACHE=str(tmp_path))
    assert lines.splitlines()[1:] == ["0.6875", "True"]


def test_a_kernel_compiles_again_for_what_it_uses_and_for_nothing_else(tmp_path):
    (tmp_path / "outer.py").write_text(
        "from orestat.engine.runtime.kernels import kernel\nfrom inner import scaled\n"
        "@kernel\ndef total(pair):\n    return scaled(pair.first)\n"
    )

    def outcome(factor=2, sign="", fields="first second", more=""):
        (tmp_path / "plain.py").write_text(
            f"import collections\nFACTOR = {factor}\n"
            f"Pair = collections.namedtuple('Pair', '{fields}')\n{more}"
        )
        (tmp_path / "inner.py").write_text(
            "from orestat.engine.runtime.kernels import kernel\nfrom plain import FACTOR\n"
            f"{more}\n@kernel\ndef scaled(x):\n    return {sign}FACTOR * x\n"
        )
        code = (
            f"import sys; sys.path.append({str(tmp_path)!r}); import outer, plain\n"
            "from orestat.engine.runtime.kernels import watch_compilation\n"
            "with watch_compilation(print): print(outer.total(plain.Pair(first=3, second=5)))"
        )
        lines = run_python(code, ORESTAT_CACHE=str(tmp_path), PYTHONDONTWRITEBYTECODE="1")
        return "Compiling" in lines, int(lines.split()[-1])

    assert outcome() == (True, 6)
    assert outcome(more="UNUSED = 1") == (False, 6)
    assert outcome(factor=4) == (True, 12)
    assert outcome(sign="-") == (True, -6)
    assert outcome(fields="second first") == (True, 6)


def test_kernels_unused_for_long_are_removed_and_nothing_else_is(tmp_path, monkeypatch):
    monkeypatch.setenv("ORESTAT_CACHE", str(tmp_path))
    used, unused, foreign = cache.cache_folder("a"), cache.cache_folder("b"), tmp_path / "orestat/x"
    recent = cache.cache_folder("c")
    foreign.mkdir()
    for folder in (used, unused, foreign):
        os.utime(folder, (0, time.time() - 31 * 86_400))
    cache._prune.cache_clear()
    cache.cache_folder("a")
    assert set(used.parent.iterdir()) == {used, recent, foreign}
