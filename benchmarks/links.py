"""How long the Links page takes over 10,000 annotated, tagged pairs. The target is one second.

python -m benchmarks.links DATA_FOLDER

No gold set is so large, so ALIBI and the Hansards are repeated. A real corpus of this size has
more distinct words.
"""

from benchmarks import scratch

# isort: split

import argparse
import os
import sys
import time
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import cycle, islice
from pathlib import Path

from django.contrib.auth.models import User
from django.core.management import call_command
from django.db import connection
from django.test import Client
from django.urls import reverse

from annotation.bitext.links import LinkSet
from annotation.bitext.records import AlignmentRecord, CorpusHeader, LayerRecord, PairRecord
from annotation.formats.writing import write_corpus
from annotation.models import Corpus
from benchmarks.gold import load_gold
from benchmarks.tables import print_table

Request = Mapping[str, str | Sequence[str]]

PAIRS = 10_000
LABEL, PAIRS_PER_LABELLED = "modulation", 3
CROSSED: Request = {"count_by": ["source.pos", "target.pos"]}
QUERIES: dict[str, Request] = {
    "Every group, by shape": {},
    "Nouns linked to verbs": {"source_pos": "NOUN", "target_pos": "VERB"},
    "One label": {"label": LABEL},
    "A form with wildcards": {"source_form": "*ment", "count_by": "target.lemma"},
    "Two words in CQL": {"source": '[pos="DET"] [pos="NOUN" & Number="Plur"]'},
    "Discontinuous, by metadata": {"shape": "discontinuous", "count_by": "set"},
    "Every group, by both lemmas": {"count_by": "lemma"},
    "Every group, parts of speech crossed": CROSSED,
}


def annotated_corpus(data_folder: Path) -> Corpus:
    records = []
    for name in ("alibi.fr-en", "hansards.en-fr"):
        gold = load_gold(data_folder, name).with_source("fr").analysed()
        for index, (pair, links) in enumerate(zip(gold.pairs, gold.links, strict=True)):
            label = "" if index % PAIRS_PER_LABELLED else LABEL
            labelled = LinkSet.of(x if x.sure else x._replace(label=label) for x in links)
            described = replace(pair, metadata=(("set", gold.name),))
            records.append(PairRecord(described, {"gold": AlignmentRecord(labelled)}))
    header = CorpusHeader(
        "links",
        "fr",
        "en",
        layers=(LayerRecord("gold", "gold"),),
        link_labels=(LABEL,),
        metadata_names=("set",),
    )
    path = scratch.FOLDER / "links.xml"
    path.write_bytes(b"".join(write_corpus("xml", header, islice(cycle(records), PAIRS), [])))
    call_command("import_corpus", header.name, path, stdout=sys.stderr)
    return Corpus.objects.get(name=header.name)


def rows(corpus: Corpus) -> Iterator[list[str]]:
    client = Client(headers={"host": "localhost"})
    client.force_login(User.objects.create(username="curator", is_superuser=True))

    def timed(title: str, request: Request) -> list[str]:
        wall, cpu = time.perf_counter(), time.process_time()
        response = client.get(reverse("links", args=[corpus.pk]), request)
        wall, cpu = time.perf_counter() - wall, time.process_time() - cpu
        if b'class="hit"' not in response.content:
            raise SystemExit(f"{request} found nothing, with status {response.status_code}.")
        return [title, f"{wall:.2f}", f"{cpu:.2f}", f"{os.getloadavg()[0]:.1f}"]

    client.get(corpus.get_absolute_url())  # Nobody comes to Links before any other page.
    yield timed("A process's first: parts of speech crossed", CROSSED)
    for title, request in QUERIES.items():
        yield timed(title, request)
    route = f"/api/v1/corpora/{corpus.pk}/pairs/1/gold/alignment/"
    saved = client.put(route, client.get(route).json() | {"links": []}, "application/json")
    if saved.status_code != 200:
        raise SystemExit(f"The save was refused, with status {saved.status_code}.")
    yield timed("The first after a save: parts of speech crossed", CROSSED)


def main() -> None:
    parser = argparse.ArgumentParser(description="Time queries of a layer's groups.")
    parser.add_argument("data_folder", type=Path)
    options = parser.parse_args()
    with scratch.database():
        corpus = annotated_corpus(options.data_folder)
        print_table(
            f"Seconds for the page, over {corpus.pair_count:,} pairs on {connection.display_name}",
            ["Query", "Wall", "CPU", "Load average"],
            rows(corpus),
        )


if __name__ == "__main__":
    main()
