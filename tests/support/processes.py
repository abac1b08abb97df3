"""The real application in its own processes, on a scratch database.

With DATABASE_URL and REDIS_URL set, it runs on a database and a key prefix of its own there.
"""

import json
import os
import re
import shutil
import signal
import sqlite3
import subprocess
import sys
import tempfile
import time
import uuid
from contextlib import closing
from functools import cache
from pathlib import Path
from urllib.parse import urlsplit

import psycopg2
import redis
import requests

CHECKOUT = Path(__file__).resolve().parents[2]


def wait_for(condition, seconds=60):
    """Poll until the condition gives something true, and return that."""
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, f"Still not true after {seconds} s: {condition}"
        time.sleep(0.1)
    return result


@cache
def _migrated_database():
    """Made once in each test process: the migrations take seconds."""
    with Site(tempfile.mkdtemp(dir=os.environ["ALIGNAPP_DATA_DIR"])) as site:
        site.run("migrate")
    return site.folder / "data/db.sqlite3"


class Site:
    def __init__(self, folder, migrated=False, **environment):
        self.folder = Path(folder)
        self.url = None
        self.program = [sys.executable, str(CHECKOUT / "manage.py")]
        self._name = f"alignapp_site_{uuid.uuid4().hex}"
        self._processes = []
        self._seeder = None
        self._is_migrated = migrated
        self.environment = {
            **os.environ,
            "DJANGO_SETTINGS_MODULE": "alignapp.settings",
            "ALIGNAPP_DATA_DIR": str(self.folder / "data"),
            "ALIGNAPP_OFFLINE": "true",
            "ALIGNAPP_REDIS_PREFIX": f"{self._name}:",
            **environment,
        }

    def __enter__(self):
        if server := self.environment.get("DATABASE_URL"):
            self._administer(f"CREATE DATABASE {self._name}")
            self.environment["DATABASE_URL"] = urlsplit(server)._replace(path=self._name).geturl()
        elif self._is_migrated:
            data = Path(self.environment["ALIGNAPP_DATA_DIR"])
            data.mkdir(mode=0o700, parents=True, exist_ok=True)
            shutil.copy(_migrated_database(), data)
        return self

    def __exit__(self, *error):
        if self._seeder:
            self._seeder.communicate()
        for process in self._processes:
            self.stop(process)
        if self.environment.get("DATABASE_URL"):
            self._administer(f"DROP DATABASE {self._name} WITH (FORCE)")
        if url := self.environment.get("REDIS_URL"):
            broker = redis.Redis.from_url(url)
            for key in broker.scan_iter(f"{self._name}:*"):
                broker.delete(key)

    def _administer(self, statement):
        url = urlsplit(self.environment["DATABASE_URL"])._replace(path="postgres").geturl()
        with closing(psycopg2.connect(url)) as connection:
            connection.autocommit = True
            connection.cursor().execute(statement)

    def query(self, statement):
        """Run SQL on the site's database, behind its back, and return the rows."""
        if url := self.environment.get("DATABASE_URL"):
            connection = psycopg2.connect(url)
        else:
            connection = sqlite3.connect(self.folder / "data/db.sqlite3", timeout=60)
        with closing(connection), connection:
            cursor = connection.cursor()
            cursor.execute(statement)
            return cursor.fetchall() if cursor.description else []

    @property
    def running(self):
        return [process for process in self._processes if process.poll() is None]

    @property
    def log(self):
        return (self.folder / "log").read_text()

    def spawn(self, *arguments):
        """Start a command in the background, in a process group of its own."""
        with (self.folder / "log").open("ab") as log:
            process = subprocess.Popen(
                [*self.program, *arguments],
                env=self.environment,
                cwd=self.folder,
                stdout=log,
                stderr=log,
                start_new_session=True,
            )
        self._processes.append(process)
        return process

    def start(self, *arguments):
        """Start `up`, or another command that serves, and wait until it answers."""
        (self.folder / "log").touch()
        seen = len(self.log)
        process = self.spawn(*(arguments or ("up", "--offline", "--port", "0")))

        def address():
            assert process.poll() is None, self.log
            return re.search(r"running at (http\S+)/\n", self.log[seen:])

        self.url = wait_for(address)[1]
        requests.get(f"{self.url}/health/", timeout=60).raise_for_status()
        return process

    def stop(self, process, signal_number=signal.SIGINT):
        """Signal the whole group, as a terminal does on Ctrl-C."""
        if process.poll() is None:
            os.killpg(process.pid, signal_number)
        return process.wait(30)

    def run(self, *arguments, check=True, **options):
        ended = subprocess.run(
            [*self.program, *map(str, arguments)],
            env=self.environment,
            cwd=self.folder,
            capture_output=True,
            text=True,
            **options,
        )
        assert not (check and ended.returncode), ended.stderr
        return ended

    def seed(self, function, *arguments):
        """Call a function of `seeding.py` on the site's database. One process serves all calls."""
        if self._seeder is None:
            script = "from tests.support.seeding import serve; serve()"
            paths = os.pathsep.join(
                filter(None, [self.environment.get("PYTHONPATH"), str(CHECKOUT)])
            )
            self._seeder = subprocess.Popen(
                [*self.program, "shell", "--no-imports", "-c", script],
                env=self.environment | {"PYTHONPATH": paths},
                cwd=self.folder,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                text=True,
            )
        print(json.dumps([function, *arguments]), file=self._seeder.stdin, flush=True)
        return json.loads(self._seeder.stdout.readline())

    def make_account(self, name, site_admin=True):
        """Make an account whose password is factories.PASSWORD, and return an API client for it."""
        return Api(self, self.seed("account", name, site_admin))


class Api:
    """One person's calls to a running site. Paths are relative to /api/v1/."""

    def __init__(self, site, token):
        self.site = site
        self.headers = {"Authorization": f"Bearer {token}"}

    def request(self, method, path, **options):
        url = f"{self.site.url}/api/v1/{path}"
        return requests.request(method, url, headers=self.headers, timeout=60, **options)

    def json(self, method, path, **options):
        response = self.request(method, path, **options)
        assert response.ok, response.text
        return json.loads(response.content)

    def finished(self, job):
        def ended():
            now = self.json("GET", f"jobs/{job['id']}/")
            return now if now["status"] not in ("queued", "running") else None

        return wait_for(ended, 90)

    def import_corpus(self, text, languages=("fr", "en"), filename="pairs.tsv", **fields):
        """Import a file's text as a new corpus, and return its id."""
        form = {
            "name": f"corpus-{uuid.uuid4().hex[:8]}",
            "source_language": languages[0],
            "target_language": languages[1],
            "tokenized": True,
            **fields,
        }
        started = self.json("POST", "corpora/", data=form, files={"file": (filename, text)})
        job = self.finished(started)
        assert job["status"] == "done", job["error"]
        return job["corpus"]
