"""Annotators on the whole Hansards, while an aligner runs over it.

    python -m benchmarks.load DATA_FOLDER [--annotators N] [--seconds S] [--aligner NAME]

By default it runs `up`, with 20 annotators. With DATABASE_URL and REDIS_URL set it runs what
docker-compose.yml does, on a database of its own there, with 100.
"""

import argparse
import json
import os
import random
import tempfile
import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import django
import numpy as np

from benchmarks.load_annotator import SAVES_PER_PAIR, SECONDS_BETWEEN_SAVES, Annotator, Tally
from benchmarks.tables import print_table

# The tests' helpers import the models.
os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
django.setup()

from tests.support.processes import Site, wait_for  # noqa: E402

HANSARDS = "parallel/hansards.en-fr.tsv.gz"
IS_A_TEAMS_SERVER = bool(os.environ.get("DATABASE_URL"))
SECONDS_TO_WARM_UP = 20
PAIRS_EACH = 100

# A browser's cookies, so that each request pays for its session and its CSRF check.
SIGN_IN = """
from django.test import Client
corpus = Corpus.objects.get(name="hansards")
for number in range({count}):
    user = User.objects.create_user(f"annotator-{{number}}")
    corpus.memberships.create(user=user, role="annotator")
    client = Client()
    client.force_login(user)
    print(client.cookies["sessionid"].value)
"""
HISTORY = """
import json
saves = Revision.objects.values_list(
    "alignment__layer__name", "alignment__pair__number", "revision", "links"
)
print(json.dumps([[*save[:3], [link[:2] for link in save[3]]] for save in saves]))
"""


def prepare(site: Site, data_folder: Path) -> None:
    """The annotators copy the statistical aligner's links, so theirs are model-labelled."""
    text = (data_folder / HANSARDS).resolve()
    site.run("migrate")
    site.run("import_corpus", "hansards", text, "--tokenized", "--languages", "en", "fr")
    site.run("align", "hansards", "--aligner", "statistical")
    site.run("concordance", "hansards", "order")  # Builds the search index.
    site.run("export_corpus", "hansards", "--format=pharaoh", "--layer=statistical", "--output=ij")
    shell(site, "Corpus.objects.update(free_links=True)")
    shell(site, "import memory.training.neural; memory.training.neural.ensure_encoder()")


def shell(site: Site, script: str) -> str:
    return site.run("shell", "--verbosity", "0", "--command", script).stdout


def start(site: Site) -> None:
    if not IS_A_TEAMS_SERVER:
        site.start("up", "--port", "0")
        return
    site.start("serve", "--port", "0")
    for queue in ("interactive", "bulk"):
        site.spawn("worker", "--queue", queue)


def team(site: Site, corpus_id: int, count: int, tally: Tally) -> list[Annotator]:
    """Each has a run of pairs of their own, spread over the corpus."""
    lines = (site.folder / "ij").read_text().splitlines()
    token, annotators = "x" * 32, []
    for place, session in enumerate(shell(site, SIGN_IN.format(count=count)).split()):
        first = place * (len(lines) // count)
        links = {
            number: [_cell(link) for link in line.split()]
            for number, line in enumerate(lines[first : first + PAIRS_EACH], first + 1)
        }
        headers = {"Cookie": f"sessionid={session}; csrftoken={token}", "X-CSRFToken": token}
        annotators.append(Annotator(site.url, headers, corpus_id, links, tally))
    return annotators


def _cell(link: str) -> tuple[int, int]:
    source, target = link.replace("p", "-").split("-")
    return int(source), int(target)


def lost_saves(site: Site, annotators: Sequence[Annotator]) -> int:
    stored = {tuple(row[:3]): row[3] for row in json.loads(shell(site, HISTORY))}
    return sum(
        stored.get((f"annotator-{place}", *save)) != sorted(map(list, cells))
        for place, annotator in enumerate(annotators)
        for save, cells in annotator.acknowledged.items()
    )


def measure(site: Site, count: int, seconds: int, aligner: str) -> None:
    api = site.make_account("admin")
    corpus_id = api.json("GET", "corpora/")["results"][0]["id"]
    job = api.json("POST", f"corpora/{corpus_id}/align/", json={"aligner": aligner})

    def bulk_job() -> Any:
        return api.json("GET", f"jobs/{job['id']}/")

    tally, chance = Tally(0, 0), random.Random(0)
    annotators = team(site, corpus_id, count, tally)
    wait_for(lambda: bulk_job()["done"], 600)
    tally.start = time.monotonic() + SECONDS_TO_WARM_UP
    tally.end = tally.start + seconds
    with ThreadPoolExecutor(2 * count) as threads:
        running = [threads.submit(annotator.watch) for annotator in annotators]
        for annotator in annotators:
            due = time.monotonic() + chance.uniform(0, SECONDS_BETWEEN_SAVES)
            running.append(threads.submit(annotator.work, due, chance.randrange(SAVES_PER_PAIR)))
        time.sleep(SECONDS_TO_WARM_UP)
        before = bulk_job()
        for one in running:
            one.result()
    after = bulk_job()

    rows = (
        [
            kind,
            f"{len(times):,}",
            *(f"{1000 * x:,.0f}" for x in np.percentile(times, [50, 95, 100])),
        ]
        for kind, times in sorted(tally.seconds.items(), reverse=True)
    )
    header = ["Milliseconds", "Times", "Median", "95th percentile", "Slowest"]
    print_table(f"{count} annotators for {seconds} s", header, rows)
    print(f"Opened with suggestions at hand: {sum(tally.opened)} of {len(tally.opened)} pairs")
    print(f"From word statistics alone: {np.mean(tally.simpler):.0%} of the answers")
    print(f"Errors: {len(tally.errors)}", *tally.errors[:5], sep="\n")
    acknowledged = sum(len(annotator.acknowledged) for annotator in annotators)
    print(f"Lost: {lost_saves(site, annotators)} of {acknowledged:,} saves")
    print(f"`{aligner}`: {after['done'] - before['done']:,} pairs meanwhile, {after['status']}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data_folder", type=Path)
    parser.add_argument("--annotators", type=int, default=100 if IS_A_TEAMS_SERVER else 20)
    parser.add_argument("--seconds", type=int, default=120)
    parser.add_argument("--aligner", default="neural")
    options = parser.parse_args()
    environment = {"ALIGNAPP_OFFLINE": "false", "ALIGNAPP_ENCODER": ""}
    with tempfile.TemporaryDirectory() as folder, Site(folder, **environment) as site:
        prepare(site, options.data_folder)
        start(site)
        measure(site, options.annotators, options.seconds, options.aligner)


if __name__ == "__main__":
    main()
