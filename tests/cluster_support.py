"""A real Dask cluster of processes, which listens on loopback alone."""

import json
import os
import subprocess
import sys
import time
from unittest import mock

from orestat.engine.runtime import cluster
from support import PATIENCE, ROOT

LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
PATIENT_DASK = {
    "DASK_DISTRIBUTED__COMM__TIMEOUTS__CONNECT": f"{PATIENCE}s",
    "DASK_DISTRIBUTED__SCHEDULER__WORKER_TTL": f"{PATIENCE}s",
}


def wait_for(condition):
    deadline = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.05)


class LocalCluster:
    """Started as the manual says. The scheduler has no engine; each worker has the one given."""

    def __init__(self, folder):
        self.folder, self.workers = folder, []
        contact = folder / "scheduler.json"
        self.scheduler = self._start("scheduler", "--port", "0", "--scheduler-file", contact)
        wait_for(lambda: contact.is_file() and contact.read_text().rstrip().endswith("}"))
        self.address = json.loads(contact.read_text())["address"]

    def _start(self, program, *arguments, path=""):
        with open(self.folder / f"{program}.log", "a") as log:
            return subprocess.Popen(
                [sys.executable, "-m", "dask", program, *map(str, arguments), *LOOPBACK],
                cwd=self.folder,
                env={**os.environ, "PYTHONPATH": str(path), **PATIENT_DASK},
                stdout=log,
                stderr=log,
            )

    def add_workers(self, count, source=ROOT):
        """With no `source`, they have no engine."""
        from distributed import Client

        path = self.folder / f"python-{len(self.workers)}"
        path.mkdir()
        if source is not None:
            (path / "orestat").symlink_to(source, target_is_directory=True)
        options = ["--nthreads", "1", "--no-nanny", "--local-directory", self.folder]
        for _ in range(count):
            name = ["--name", f"worker-{len(self.workers)}"]
            self.workers.append(self._start("worker", self.address, *options, *name, path=path))
        # By name, since the scheduler may still list a worker that was killed.
        alive = {f"worker-{n}" for n, worker in enumerate(self.workers) if worker.poll() is None}
        with Client(self.address, timeout=PATIENCE, set_as_default=False) as client:
            wait_for(
                lambda: (
                    client.run_on_scheduler(lambda dask_scheduler: set(dask_scheduler.aliases))
                    == alive
                )
            )

    @staticmethod
    def kill(*processes):
        for process in processes:
            process.kill()
            process.wait()

    def __enter__(self):
        """While it runs, the engine waits for it however slow the machine is."""
        limits = dict.fromkeys(("BUSY_SECONDS", "_IMPORT_SECONDS", "WORKERLESS_SECONDS"), PATIENCE)
        self._patient = mock.patch.multiple(cluster, **limits)
        self._patient.start()
        return self

    def __exit__(self, *_):
        self._patient.stop()
        self.kill(*self.workers, self.scheduler)
