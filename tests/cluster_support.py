"""A real Dask cluster of processes, which listens on loopback alone."""

import json
import os
import subprocess
import sys
import time

from support import ROOT

LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]


def wait_for(condition, seconds=90):
    deadline = time.monotonic() + seconds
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
                env={**os.environ, "PYTHONPATH": str(path)},
                stdout=log,
                stderr=log,
            )

    def add_workers(self, count, source=ROOT):
        """With no `source`, they have no engine."""
        from distributed import Client

        path = self.folder / f"python-{len(self.workers)}"
        path.mkdir()
        if source is not None:
            (path / "orestat").symlink_to(source)
        options = ["--nthreads", "1", "--no-nanny", "--local-directory", self.folder]
        self.workers += [
            self._start("worker", self.address, *options, path=path) for _ in range(count)
        ]
        alive = sum(worker.poll() is None for worker in self.workers)
        with Client(self.address, set_as_default=False) as client:
            wait_for(lambda: len(client.nthreads()) == alive)

    @staticmethod
    def kill(*processes):
        for process in processes:
            process.kill()
            process.wait()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.kill(*self.workers, self.scheduler)
