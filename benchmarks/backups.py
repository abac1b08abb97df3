"""Restoring a site, then backing it up and purging its corpora while an annotator saves.

    python -m benchmarks.backups BACKUP_FILE

With DATABASE_URL set, it runs on a new database on that server.
"""

import argparse
import gzip
import hashlib
import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks.exchange import HEADER, MEASURE, Annotator, corpus_named, measured
from benchmarks.tables import print_table
from tests.support.processes import Site

PURGE = """
from django.utils import timezone
from annotation.actions import purging
from annotation.models import Corpus
doomed = Corpus.objects.exclude(name="small")
doomed.update(is_ready=False, deleted_at=timezone.now(), kept_until=None)
purging.SECONDS_PER_TURN = float("inf")
for corpus in doomed:
    purging.take_a_turn(corpus.pk)
assert not doomed.all().exists()
"""


def rows(site: Site, backup: Path) -> Iterator[list[str]]:
    command = [sys.executable, "-c", MEASURE, *site.program, "restore", str(backup)]
    printed = subprocess.check_output(command, env=site.environment)
    seconds, cpu_seconds, kilobytes = json.loads(printed)
    yield ["Restore", f"{seconds:.1f}", f"{cpu_seconds:.1f}", f"{kilobytes / 1024:,.0f}", *[""] * 4]

    site.run("backup", "unchanged")
    if digest_of_pairs(backup) != digest_of_pairs(site.folder / "unchanged"):
        raise SystemExit("The restored site's pairs or links differ from the backup's.")

    (site.folder / "small.tsv").write_text("the cat\tle chat\n")
    site.run("import_corpus", "small", "small.tsv", "--languages", "en", "fr", "--tokenized")
    site.start("serve", "--port", "0", "--processes", "1")
    api = site.make_account("benchmark")
    annotator = Annotator(api, corpus_named(api, "small")["id"])
    annotator.save()  # The server's first request loads its code.
    yield measured(site, annotator, "Back up", "backup again")
    (site.folder / "purge.py").write_text(PURGE)
    yield measured(site, annotator, "Purge", "shell -v0 -c exec(open('purge.py').read())")


def digest_of_pairs(backup: Path) -> str:
    wanted = {
        "annotation.pair": ("id", "source_text", "target_text", "source_tokens", "target_tokens"),
        "annotation.alignment": ("id", "pair_id", "links", "updated_at"),
    }
    digest, places = hashlib.sha256(), {}
    with gzip.open(backup) as file:
        for line in file:
            if line.startswith(b"{"):
                heading = json.loads(line)
                places = {
                    heading["columns"].index(x): x for x in wanted.get(heading.get("table"), ())
                }
            elif places:
                for row in json.loads(line):
                    # Each database spells JSON in its own way.
                    values = [
                        json.loads(row[k]) if x.endswith(("tokens", "links")) else row[k]
                        for k, x in places.items()
                    ]
                    digest.update(repr(values).encode())
    return digest.hexdigest()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("backup", metavar="BACKUP_FILE", type=Path)
    backup = parser.parse_args().backup.resolve()
    with tempfile.TemporaryDirectory() as folder, Site(folder) as site:
        print_table(
            f"A backup of {backup.stat().st_size / 1e6:,.0f} MB", HEADER, rows(site, backup)
        )
    print(f"Load average: {os.getloadavg()[0]:.1f}")


if __name__ == "__main__":
    main()
