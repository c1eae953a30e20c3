import pickle
import threading
import time

import numpy as np
import pytest

from orestat.engine import CancelledError, InputError, Job
from orestat.engine.runtime.blas import multiply_rows
from orestat.engine.runtime.job import IN_TASK, pulse
from orestat.engine.runtime.messages import note
from orestat.engine.runtime.seeds import random_stream
from support import PATIENCE


def test_results_come_in_order_though_tasks_finish_out_of_it():
    finished = [threading.Event() for _ in range(9)]

    def work(shared, task):
        if task % 3 == 0:
            assert finished[task + 1].wait(PATIENCE)
        finished[task].set()
        return shared + task

    assert list(Job(threads=3).map(work, 100, range(9))) == list(range(100, 109))


def test_progress_of_a_part_stays_within_its_span():
    heard = []
    list(Job(on_progress=heard.append).part(0.2, 0.6).map(lambda _, task: task, None, range(4)))
    assert heard == pytest.approx([0.3, 0.4, 0.5, 0.6])


def test_cancelling_leaves_the_remaining_tasks_undone():
    done = []
    job = Job(threads=2, is_cancelled=lambda: len(done) > 5)
    with pytest.raises(CancelledError):
        list(job.map(lambda _, task: done.append(task), None, range(1000)))
    assert len(done) < 15


def test_streams_depend_on_the_seed_and_on_every_part_of_the_purpose():
    keys = [(1, "a", 1), (2, "a", 1), (1, "b", 1), (1, "a", 2), (1, "a1")]
    assert len({random_stream(*key).random() for key in keys}) == len(keys)
    assert random_stream(1, "a", 1).random() == random_stream(1, "a", 1).random()


def test_an_error_is_translated_with_its_nested_notes_and_survives_pickling():
    error = pickle.loads(
        pickle.dumps(InputError("{what} is {count:,}.", what=note("the sill"), count=1200))
    )
    spanish = {"{what} is {count:,}.": "{what} es {count:,}.", "the sill": "la meseta"}
    assert str(error) == "the sill is 1,200."
    assert error.note.text(spanish.get) == "la meseta es 1,200."


def test_the_matrix_product_is_numpys():
    left, right = (np.random.default_rng(rows).random((rows, 7), np.float32) for rows in (5, 3))
    product = np.empty((5, 3), np.float32)
    multiply_rows(left, right, product)
    np.testing.assert_allclose(product, left @ right.T, rtol=1e-6)


def test_a_long_task_reports_its_progress_and_is_stopped_midway():
    heard, stopped = [], threading.Event()

    def work(_, task):
        """It never ends by itself, and moves on only when it has been heard."""
        try:
            while True:
                pulse(0.5 if heard else 0.25)
                time.sleep(0.005)
        finally:
            stopped.set()

    with pytest.raises(CancelledError):
        list(Job(1, heard.append, lambda: 0.5 in heard).map(work, None, [0]))
    assert (heard[0], heard[-1]) == (0.25, 0.5)
    assert stopped.wait(PATIENCE)


def test_a_job_within_a_task_stays_on_its_thread():
    def outer(_, task):
        return threading.get_ident(), set(IN_TASK.map(lambda *_: threading.get_ident(), None, "ab"))

    assert [inner == {own} for own, inner in Job(2).map(outer, None, range(4))] == [True] * 4
