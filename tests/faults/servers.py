"""A PostgreSQL and a Redis that belong to one test module, which may therefore stop them."""

import os
import shutil
import signal
import socket
import subprocess
import tempfile
from contextlib import closing
from pathlib import Path

import psycopg2
import redis

from tests.support.processes import wait_for


class Server:
    user = None

    def __enter__(self):
        self.folder = Path(tempfile.mkdtemp(prefix="alignapp-faults-"))
        if self.user:
            shutil.chown(self.folder, self.user)
        self.port = _quiet_port()
        self.prepare()
        self.start()
        return self

    def __exit__(self, *error):
        self.crash()
        shutil.rmtree(self.folder)

    def prepare(self):
        pass

    def start(self):
        self.process = self.spawn(*self.command())

        def is_up():
            assert self.process.poll() is None, (self.folder / "log").read_text()
            try:
                return self.answers()
            except (psycopg2.OperationalError, redis.ConnectionError):
                return False

        wait_for(is_up)

    def crash(self):
        self.process.send_signal(self.crash_signal)
        self.process.wait(60)

    def spawn(self, *command):
        with (self.folder / "log").open("ab") as log:
            return subprocess.Popen(
                command, cwd=self.folder, user=self.user, stdout=log, stderr=log
            )


class PostgreSQL(Server):
    user = "postgres" if os.geteuid() == 0 else None  # It refuses to run as root.
    crash_signal = signal.SIGQUIT  # No checkpoint, so it has to recover from its log.

    @property
    def url(self):
        return f"postgres://postgres@127.0.0.1:{self.port}/postgres"

    def prepare(self):
        initdb = shutil.which("initdb") or max(Path("/usr/lib/postgresql").glob("*/bin/initdb"))
        self._programs = Path(initdb).resolve().parent
        options = "--username=postgres --auth=trust --encoding=UTF8 --locale=C.UTF-8 --no-sync"
        assert self.spawn(initdb, "data", *options.split()).wait() == 0

    def command(self):
        options = f"-D data -p {self.port} -h 127.0.0.1 -k {self.folder} -c fsync=off"
        return self._programs / "postgres", *options.split()

    def answers(self):
        with closing(psycopg2.connect(self.url)):
            return True


class Redis(Server):
    crash_signal = signal.SIGKILL

    @property
    def url(self):
        return f"redis://127.0.0.1:{self.port}/0"

    def command(self):
        return "redis-server", "--bind", "127.0.0.1", "--port", str(self.port), "--save", ""

    def answers(self):
        with redis.Redis.from_url(self.url) as client:
            return client.info()["process_id"] == self.process.pid

    def flush(self):
        with redis.Redis.from_url(self.url) as client:
            assert client.dbsize()
            client.flushall()


def _quiet_port():
    """Below those that the system hands out, so that nothing takes it while its server is down."""
    for port in range(20_000 + os.getpid() % 1000 * 10, 32_000):
        try:
            with socket.create_server(("127.0.0.1", port)):
                return port
        except OSError:
            continue
    raise OSError("No free port")
