"""How long the Agreement page takes for 5 layers that have each done 10,000 pairs.

    python -m benchmarks.agreement DATA_FOLDER [--gold hansards.en-fr]

The pairs and links are a public gold set's, repeated. Each layer drops, moves and doubts some
links at random, and stores them with an origin, as the editor does. The page keeps no cache.
"""

from benchmarks import scratch

# isort: split

import argparse
import math
import os
import random
import statistics
import time
from pathlib import Path

from django.contrib.auth.models import User
from django.db import connection
from django.test import Client
from django.urls import reverse

from annotation.batches import batched
from annotation.bitext.links import Link, LinkSet
from annotation.bitext.records import AlignmentRecord
from annotation.models import Alignment, Corpus, LayerKind, Pair
from benchmarks.gold import GoldSet, load_gold
from benchmarks.tables import print_table

PAIRS = 10_000
LAYERS = 5
LOADS = 5
SLIP_RATE = 0.05


def slipped(links: LinkSet, targets: int, chance: random.Random) -> LinkSet:
    return LinkSet.of(
        Link(
            link.source,
            chance.randrange(targets) if chance.random() < SLIP_RATE else link.target,
            link.sure and chance.random() >= SLIP_RATE,
            origin="drawn",
        )
        for link in links
        if chance.random() >= SLIP_RATE
    )


def build(gold: GoldSet) -> tuple[Corpus, int]:
    """The corpus, and how many links it holds."""
    source_language, target_language = gold.languages
    corpus = Corpus.objects.create(
        name=gold.name,
        source_language=source_language,
        target_language=target_language,
        pair_count=PAIRS,
        last_number=PAIRS,
        is_ready=True,
    )
    layers = [
        corpus.layers.create(name=f"layer-{n}", kind=LayerKind.IMPORTED) for n in range(LAYERS)
    ]
    chance, link_count = random.Random(0), 0
    for numbers in batched(range(1, PAIRS + 1), 500):
        originals = [number % len(gold.pairs) for number in numbers]
        pairs = Pair.objects.bulk_create(
            Pair(corpus=corpus, number=number, position=number, bisentence=gold.pairs[index])
            for number, index in zip(numbers, originals, strict=True)
        )
        alignments = Alignment.objects.bulk_create(
            Alignment(
                layer=layer,
                pair=pair,
                record=AlignmentRecord(slipped(gold.links[index], len(pair.target_tokens), chance)),
            )
            for pair, index in zip(pairs, originals, strict=True)
            for layer in layers
        )
        link_count += sum(len(alignment.links) for alignment in alignments)
    return corpus, link_count


def server_cpu() -> float:
    """Seconds that a PostgreSQL on this Linux machine has spent on our connection, or NaN."""
    if connection.vendor == "sqlite":
        return 0
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_backend_pid()")
        stat = Path(f"/proc/{cursor.fetchone()[0]}/stat")
    if not stat.exists() or "(postgres)" not in stat.read_text():
        return math.nan
    user, system = stat.read_text().split()[13:15]
    return (int(user) + int(system)) / os.sysconf("SC_CLK_TCK")


def load(client: Client, url: str) -> tuple[float, float, float]:
    """Seconds on the wall, of our CPU time and of the database server's, on a new connection."""
    connection.close()
    wall, cpu = time.perf_counter(), time.process_time()
    page = client.get(url)
    times = time.perf_counter() - wall, time.process_time() - cpu, server_cpu()
    if f"Measured on the {PAIRS:,} pairs" not in page.text:
        raise SystemExit(f"The page answered {page.status_code}, without its figures.")
    return times


def main() -> None:
    parser = argparse.ArgumentParser(description="Time the Agreement page.")
    parser.add_argument("data_folder", type=Path)
    parser.add_argument("--gold", default="hansards.en-fr", help="the gold set to repeat")
    options = parser.parse_args()

    with scratch.database():
        corpus, link_count = build(load_gold(options.data_folder, options.gold))
        client = Client(headers={"Host": "localhost"})
        client.force_login(User.objects.create_user("admin", is_superuser=True))
        client.get(reverse("corpora"))  # A server has imported its views before anyone asks.
        times = [load(client, reverse("agreement", args=[corpus.pk])) for _ in range(LOADS)]
    medians = map(statistics.median, zip(*times, strict=True))
    figures = (*times[0][:2], *medians, os.getloadavg()[0])
    print_table(
        f"{LAYERS} layers of {PAIRS:,} pairs from {options.gold}, {os.cpu_count()} cores, seconds",
        ["Database", "Links", "First load", "Its CPU", "Median", "CPU", "Server CPU", "Load"],
        [[connection.display_name, f"{link_count:,}", *(f"{one:.2f}" for one in figures)]],
    )


if __name__ == "__main__":
    main()
