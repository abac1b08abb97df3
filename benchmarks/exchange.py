"""Importing and exporting the Hansards by command, while an annotator saves.

    python -m benchmarks.exchange DATA_FOLDER [--only tenth|all]

A web server runs on the same database, with no worker. The annotator saves through its API, again
and again with a short pause: in a small corpus during an import, and otherwise in the corpus that
the command is working on.
"""

import argparse
import gzip
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

import django

from benchmarks.tables import print_table

# The tests' helpers import the models.
os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
django.setup()

from tests.support.processes import Api, Site  # noqa: E402

HANSARDS = "parallel/hansards.en-fr.tsv.gz"
HANSARDS_PAIRS = 231_164
SIZES = {"tenth": HANSARDS_PAIRS // 10, "all": HANSARDS_PAIRS}
SECONDS_BETWEEN_SAVES = 0.2
HEADER = [
    *("Command", "Seconds", "CPU seconds", "Peak MB"),
    *("Saves", "Failed", "Median save, ms", "Slowest save, ms"),
]

# A child's peak memory counts its parent's, so a small process stands between.
MEASURE = """
import json, resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:], check=True, stdout=sys.stderr)
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(json.dumps([time.perf_counter() - start, used.ru_utime + used.ru_stime, used.ru_maxrss]))
"""


class Annotator:
    def __init__(self, api: Api, corpus_id: int) -> None:
        self._api, self._path = api, f"corpora/{corpus_id}/pairs/1/alignment/"
        self._revision = api.json("GET", self._path)["revision"]

    def save(self) -> tuple[float, bool]:
        """The milliseconds that it took, and whether it was stored as a new revision."""
        link = {"source": 0, "target": self._revision % 2, "sure": True}
        body = {"revision": self._revision, "status": "draft", "links": [link]}
        start = time.perf_counter()
        answer = self._api.request("PUT", self._path, json=body)
        is_stored = answer.ok and answer.json()["revision"] == self._revision + 1
        self._revision += is_stored
        return 1000 * (time.perf_counter() - start), is_stored


def measured(site: Site, annotator: Annotator, title: str, arguments: str) -> list[str]:
    command = [sys.executable, "-c", MEASURE, *site.program, *arguments.split()]
    saves = []
    with subprocess.Popen(
        command, env=site.environment, cwd=site.folder, stdout=subprocess.PIPE
    ) as process:
        while process.poll() is None:
            saves.append(annotator.save())
            time.sleep(SECONDS_BETWEEN_SAVES)
        if process.returncode:
            raise SystemExit(f"`{arguments}` failed.")
        seconds, cpu_seconds, kilobytes = json.loads(process.communicate()[0])
    times = [milliseconds for milliseconds, _ in saves]
    failed = sum(not is_stored for _, is_stored in saves)
    counts = kilobytes / 1024, len(saves), failed, statistics.median(times), max(times)
    return [title, f"{seconds:.1f}", f"{cpu_seconds:.1f}", *(f"{one:,.0f}" for one in counts)]


def rows(site: Site, api: Api, pair_count: int) -> Iterator[list[str]]:
    annotator = Annotator(api, corpus_named(api, "small")["id"])
    annotator.save()  # The server's first request loads its code.
    text = "pairs.tsv.gz --languages en fr"
    yield measured(site, annotator, "Import", f"import_corpus raw {text}")
    yield measured(
        site, annotator, "Import, `--tokenized`", f"import_corpus big {text} --tokenized"
    )

    site.run("align", "big", "--aligner", "statistical")
    site.run("export_corpus", "big", "--format=pharaoh", "--layer=statistical", "--output=links")
    linked = f"{text} --links links --layer copy"
    yield measured(site, annotator, "Import, `--links`", f"import_corpus linked {linked}")

    annotator = Annotator(api, corpus_named(api, "big")["id"])
    for title, arguments in {
        "Export XML with links": "export_corpus big --format xml --layer statistical --output xml",
        "Add the links as a layer": "import_links big links --layer copy",
        "Append it all again, to that layer": f"import_corpus big {linked} --append",
    }.items():
        yield measured(site, annotator, title, arguments)

    with (site.folder / "xml").open() as xml:
        exported = sum(line.lstrip().startswith("<alignment ") for line in xml)
    stored = [corpus_named(api, name)["pair_count"] for name in ("raw", "linked", "big")]
    if [exported, *stored] != [pair_count, pair_count, pair_count, 2 * pair_count]:
        raise SystemExit(f"Of {pair_count} pairs, {stored} were stored and {exported} exported.")


def corpus_named(api: Api, name: str) -> dict[str, int]:
    return next(one for one in api.json("GET", "corpora/")["results"] if one["name"] == name)


def run(hansards: Path, pair_count: int) -> None:
    with tempfile.TemporaryDirectory() as folder, Site(folder) as site:
        with gzip.open(hansards) as whole, gzip.open(site.folder / "pairs.tsv.gz", "wb", 6) as part:
            part.write(b"".join(islice(whole, pair_count)))
        (site.folder / "small.tsv").write_text("the cat\tle chat\n")
        site.start("serve", "--port", "0", "--processes", "1")
        site.run("import_corpus", "small", "small.tsv", "--languages", "en", "fr", "--tokenized")
        api = site.make_account("annotator")
        print_table(f"{pair_count:,} pairs", HEADER, rows(site, api, pair_count))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", metavar="DATA_FOLDER", type=Path)
    parser.add_argument("--only", choices=list(SIZES))
    arguments = parser.parse_args()
    for size in [arguments.only] if arguments.only else SIZES:
        run(arguments.data / HANSARDS, SIZES[size])


if __name__ == "__main__":
    main()
