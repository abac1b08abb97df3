"""What the fault tests run in a site's own processes, through its `shell` command."""

import itertools
import pkgutil
import time
from pathlib import Path

from django.core.management import call_command

from alignapp.management.commands import worker
from annotation.actions.accounts import create_token
from annotation.jobs.delivery import BULK, deliver
from tests.faults.work import LINKS, PAIRS
from tests.support.factories import make_corpus, make_layer, make_user


def fill(corpora):
    """With an account there is no demo, and with no import there is no model to train."""
    call_command("migrate", verbosity=0)
    for _ in range(corpora):
        corpus = make_corpus(PAIRS, languages=("xx", "yy"))
        make_layer(corpus, "teacher", dict.fromkeys(range(1, len(PAIRS) + 1), LINKS))
    print(create_token(make_user("admin", is_superuser=True), "tests"))


def work():
    """A bulk worker, but not so polite that other tests could starve it."""
    worker.NICENESS[BULK] = 0
    call_command("worker", queue=BULK)


def work_and_pause(function, call, sign):
    """A worker which stops after one call of a function for as long as a file stays."""
    owner_name, _, name = function.rpartition(".")
    owner, calls = pkgutil.resolve_name(owner_name), itertools.count(1)
    original = getattr(owner, name)

    def pausing(*arguments):
        result = original(*arguments)
        if next(calls) == call:
            Path(sign).touch()
            while Path(sign).exists():
                time.sleep(0.05)
        return result

    setattr(owner, name, pausing)
    work()


def send(messages):
    for task, *arguments in messages:
        deliver(task, *arguments, queue=BULK)
