import math

import pytest

from orestat.engine import Job, LimitError
from orestat.engine.runtime import budget as module
from orestat.engine.runtime.budget import FEWER_BLOCKS, FEWER_ROWS, FEWER_THREADS, Budget
from orestat.engine.runtime.capacity import _linux


def test_needs_add_up_and_the_way_out_is_that_of_the_largest():
    budget = Budget(10e6)
    budget.need_memory(7e6, FEWER_BLOCKS)
    budget.need_memory(6e6, FEWER_BLOCKS)  # the same work again, once the first has ended
    with pytest.raises(LimitError, match=r"about 11\.0 MB of memory, and 10\.0 MB.*larger blocks"):
        budget.need_memory(4e6, FEWER_ROWS)


def test_each_thread_counts():
    Job(2, budget=Budget(10e6)).need_memory(1e6, FEWER_THREADS, each_task=4e6)
    with pytest.raises(LimitError, match=r"13\.0 MB.*fewer threads"):
        Job(3, budget=Budget(10e6)).need_memory(1e6, FEWER_THREADS, each_task=4e6)


def test_files_add_up_on_one_disk_and_not_across_disks(tmp_path, monkeypatch):
    monkeypatch.setattr(module, "disk_of", lambda path: (path.parent.name, 5e9))
    budget = Budget()
    for name in ("a/one.tif", "a/one.tif", "b/two.tif"):
        budget.need_disk(tmp_path / name, 3e9, FEWER_BLOCKS)
    with pytest.raises(LimitError, match=r"about 6\.0 GB on the disk of .*three.*5\.0 GB is free"):
        budget.need_disk(tmp_path / "a/three.tif", 3e9, FEWER_BLOCKS)


def test_free_memory_is_the_least_that_the_computer_and_its_container_leave(tmp_path):
    def put(name, text):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)

    assert _linux(tmp_path) == math.inf
    put("proc/meminfo", "MemTotal: 9000 kB\nMemAvailable:   700 kB\nSwapFree: 300 kB\n")
    put("sys/fs/cgroup/memory.max", "max\n")
    assert _linux(tmp_path) == 1000 * 1024
    put("sys/fs/cgroup/memory.max", "5000\n")
    put("sys/fs/cgroup/memory.current", "4000\n")
    put("sys/fs/cgroup/memory.stat", "anon 1\ninactive_file 2500\n")
    assert _linux(tmp_path) == 3500


def test_only_a_chosen_limit_is_offered_as_a_way_out(monkeypatch):
    monkeypatch.setattr(module, "free_memory", lambda: 1e6)
    for limit, ending in ((0, r"smaller area\.$"), (1e6, "Or raise 'Most memory")):
        with pytest.raises(LimitError, match=ending):
            Budget(limit).need_memory(2e6, FEWER_BLOCKS)
