import shutil
import signal
import socket
import sys
import threading
from concurrent.futures import Future
from contextlib import ExitStack

import numpy as np
import pytest
from cluster_support import LocalCluster, wait_for

from orestat import engine
from orestat.engine.runtime import cluster as module
from orestat.engine.runtime.serialization import Parcel, pack, unpack
from orestat.engine.text.numbers import read_number
from support import ROOT

pytest.importorskip("distributed")


@pytest.fixture(scope="module")
def two_workers(tmp_path_factory):
    with LocalCluster(tmp_path_factory.mktemp("cluster")) as local:
        local.add_workers(2)
        yield local


def test_shared_data_is_sent_once_and_few_tasks_are_in_flight(two_workers, monkeypatch):
    sent, send = [], engine.Cluster._send
    monkeypatch.setattr(
        engine.Cluster, "_send", lambda *given: sent.append(len(given[2])) or send(*given)
    )
    shared = np.arange(100_000.0)
    with engine.Cluster(two_workers.address) as cluster:
        assert (cluster.workers, cluster.slots) == (2, 2)
        for index, value in enumerate(engine.Job(executor=cluster).map(np.take, shared, range(30))):
            assert value == index
            assert len(sent) <= 1 + index + 4
    assert index == 29
    assert sent[0] > shared.nbytes and max(sent[1:]) < 1000


def test_a_large_cluster_brings_no_more_results_here_at_once(two_workers, monkeypatch):
    arrived, deliver = [], engine.Cluster._deliver
    monkeypatch.setattr(engine.Cluster, "_deliver", lambda *call: arrived.append(deliver(*call)))
    with engine.Cluster(two_workers.address) as cluster:
        cluster.slots = 20
        results = engine.Job(executor=cluster).map(np.take, np.arange(40), range(40))
        assert next(results) == 0
        assert cluster.submit(abs, -7).result() == 7
        wait_for(lambda: all(remote.done() for remote in cluster._unfetched.values()))
        assert len(arrived) <= 4 + 1
        assert list(results) == list(range(1, 40))


def test_held_data_outlives_the_holding_of_what_it_refers_to(two_workers):
    inner = np.arange(5)
    outer = [inner]
    with engine.Cluster(two_workers.address) as cluster, ExitStack() as longer:
        with cluster.holding(inner):
            longer.enter_context(cluster.holding(outer))
        assert cluster.submit(np.sum, outer).result() == 10


def test_a_worker_that_was_missed_long_ago_is_not_taken_for_a_lost_cluster(two_workers):
    with engine.Cluster(two_workers.address) as cluster:
        cluster._census = Future()
        cluster._census.set_result({})
        cluster._asked = cluster._checked = cluster._last_seen = (
            cluster._asked - 2 * module.WORKERLESS_SECONDS
        )
        cluster.check()
        assert len(cluster._census.result()) == 2


def test_what_is_held_is_named_in_later_parcels_and_not_repeated():
    held = np.arange(1000.0)
    data, used = pack([held, 2], {id(held): "key"})
    assert used == {"key"} and len(data) < 200
    assert unpack(data, {"key": Parcel(pack(held, {})[0])})[0].tolist() == held.tolist()


def test_an_engine_under_another_name_reads_the_same_parcel():
    data = pack(engine.parse_model("1 spherical(30)"), {})[0].replace(b"orestat.", b"renamed.")
    assert unpack(data, {}) == engine.parse_model("1 spherical(30)")


def test_a_workers_refusal_reaches_the_user_as_it_is(two_workers):
    with engine.Cluster(two_workers.address) as cluster, pytest.raises(engine.InputError) as error:
        list(engine.Job(executor=cluster).map(read_number, "abc", ["The lag"]))
    assert "The lag" in str(error.value)


@pytest.mark.parametrize("peer", ["refuses", "is silent", "is no address"])
def test_a_scheduler_that_does_not_answer_is_named(peer, monkeypatch):
    monkeypatch.setattr(module, "ANSWER_SECONDS", 0.5)
    monkeypatch.setattr(module, "BUSY_SECONDS", 0.5)
    with socket.socket() as own:
        own.bind(("127.0.0.1", 0))
        if peer == "is silent":
            own.listen()
        address = f"tcp://127.0.0.1:{'port' if peer == 'is no address' else own.getsockname()[1]}"
        with pytest.raises(engine.ClusterError, match=f"No Dask scheduler answers at {address}"):
            engine.Cluster(address)


@pytest.mark.skipif(not hasattr(signal, "SIGSTOP"), reason="Windows has no signal to pause it")
def test_a_scheduler_that_listens_but_is_too_busy_to_answer_is_waited_for(two_workers, monkeypatch):
    monkeypatch.setattr(module, "ANSWER_SECONDS", 0.5)
    two_workers.scheduler.send_signal(signal.SIGSTOP)
    threading.Timer(1.5, two_workers.scheduler.send_signal, [signal.SIGCONT]).start()
    with engine.Cluster(two_workers.address) as cluster:
        assert cluster.workers == 2


def test_the_wait_for_a_scheduler_can_be_cancelled():
    with socket.socket() as own, pytest.raises(engine.CancelledError):
        own.bind(("127.0.0.1", 0))
        own.listen()
        engine.Cluster(
            f"tcp://127.0.0.1:{own.getsockname()[1]}", engine.Job(is_cancelled=lambda: True)
        )


def test_without_dask_the_error_says_how_to_install_it(two_workers, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(engine.ClusterError, match="pip install distributed"):
        engine.Cluster(two_workers.address)


def test_unfit_workers_are_refused_and_a_lost_cluster_ends_the_wait(tmp_path, monkeypatch):
    other = tmp_path / "other"
    shutil.copytree(ROOT / "engine", other / "engine")
    shutil.copy(ROOT / "__init__.py", other)
    with open(other / "engine/estimation/system.py", "a") as source:
        source.write("# edited\n")
    with LocalCluster(tmp_path) as local:
        with pytest.raises(engine.ClusterError, match="has no workers"):
            engine.Cluster(local.address)
        local.add_workers(1, other)
        with pytest.raises(engine.ClusterError, match=r"has version \S+ of the engine, and this"):
            engine.Cluster(local.address)
        local.kill(*local.workers)

        local.add_workers(1)
        with engine.Cluster(local.address) as cluster:
            job = engine.Job(executor=cluster)
            local.kill(*local.workers)
            local.add_workers(1, other)  # it joins after the versions were compared
            with pytest.raises(engine.ClusterError, match="has version"):
                list(job.map(np.take, np.arange(3), [1]))

            local.kill(*local.workers)
            with monkeypatch.context() as hasty:
                hasty.setattr(module, "WORKERLESS_SECONDS", 1.0)
                with pytest.raises(engine.ClusterError, match="was lost"):
                    list(job.map(np.take, np.arange(3), [1]))


def test_a_cluster_of_another_python_or_numpy_is_refused():
    module._require_alike({"python": "{}.{}.99".format(*sys.version_info), "numpy": None})
    for name in ("python", "numpy"):
        with pytest.raises(engine.ClusterError, match=f"runs {name} 9.1"):
            module._require_alike({name: "9.1"})
