"""A running site and a browser on it, through the tests' helpers."""

import os
from collections.abc import Iterator
from contextlib import contextmanager

import django

# The tests' helpers import the models.
os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
django.setup()

from tests.browser.driving import EditorPage, chromium, sign_in  # noqa: E402
from tests.support.clients import as_json  # noqa: E402
from tests.support.processes import Api, Site, wait_for  # noqa: E402

__all__ = ["Api", "EditorPage", "Site", "as_json", "chromium", "sign_in"]

IS_IDLE = (
    "from annotation.models import Job; from memory.fragments.jobs import layers_behind;"
    "print(not (Job.objects.active().exists() or layers_behind().exists()))"
)


@contextmanager
def learning_site(folder: str) -> Iterator[Site]:
    """With the language model, which it downloads if need be."""
    with Site(folder, ALIGNAPP_OFFLINE="false", ALIGNAPP_ENCODER="") as site:
        site.start("up", "--port", "0")
        yield site


def wait_until_idle(site: Site) -> None:
    wait_for(lambda: site.run("shell", "--no-imports", "-c", IS_IDLE).stdout == "True\n", 600)


def train(site: Site, corpus: int) -> None:
    """Until the corpus's aligner has learned all that its layers teach."""
    script = (
        f"from memory.suggestions.resources import Setup; corpus = Corpus.objects.get(pk={corpus});"
        "Setup('', corpus, [x.pk for x in corpus.layers.filter(teaches=True)]).prepare()"
    )
    site.run("shell", "-c", script)
    wait_until_idle(site)
