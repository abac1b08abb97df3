"""The Hansards in a database that is kept between runs, and a copy repeated to a million pairs."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from benchmarks import scratch  # noqa: F401

# isort: split
from django.conf import settings
from django.core.management import call_command
from django.db import connection, transaction
from django.db.models import Max, Model

from annotation.models import Alignment, Corpus, Pair
from memory.concordance.indexing import index
from memory.concordance.vocabularies import store_lemmas
from memory.db import full_text
from memory.models import IndexEntry, IndexProgress

HANSARDS = "parallel/hansards.en-fr.tsv.gz"
NAME, LAYER = "hansards", "statistical"
HANSARDS_PAIRS, MILLION = 231_164, 1_000_000


def open_hansards(data: Path, kept: Path) -> Corpus:
    """Imported, indexed and aligned by the commands, unless an earlier run has done that."""
    kept.mkdir(parents=True, exist_ok=True)
    settings.MEDIA_ROOT = kept / "files"
    is_file = connection.vendor == "sqlite"
    name = str(kept / "hansards.sqlite3") if is_file else "alignapp_benchmark_concordance"
    connection.settings_dict["TEST"]["NAME"] = name
    connection.creation.create_test_db(verbosity=0, serialize=False, keepdb=True)
    if not Corpus.objects.ready().exists():
        with _timed("Importing"):
            _command(
                "import_corpus", NAME, data / HANSARDS, "--tokenized", "--languages", "en", "fr"
            )
    corpus = Corpus.objects.ready().get()
    with _timed("Indexing what is left"):
        index(corpus)
        store_lemmas(corpus)
    if Alignment.objects.count() < corpus.pair_count:
        _command("align", NAME, "--aligner", LAYER)
        _settle()
    return corpus


def open_million() -> Corpus:
    """Rows are copied, since importing and aligning the same text would give the same ones."""
    connection.close()
    connection.creation.clone_test_db("million", verbosity=0, keepdb=True)
    connection.settings_dict.update(connection.creation.get_test_db_clone_settings("million"))
    connection.close()
    call_command("migrate", verbosity=0)
    corpus = Corpus.objects.ready().get()
    if corpus.pair_count < MILLION:
        with _timed("Repeating"):
            while corpus.pair_count < MILLION:
                _repeat(corpus, min(corpus.pair_count, MILLION - corpus.pair_count))
            _settle()
    return corpus


@transaction.atomic
def _repeat(corpus: Corpus, count: int) -> None:
    """Add the first pairs again."""
    shift = Pair.objects.aggregate(last=Max("pk"))["last"]
    last_id, shifted = corpus.pairs.get(number=count).pk, {"pair_id": f"pair_id + {shift}"}
    _copy(Pair, "id", last_id, id=f"id + {shift}", number=f"number + {corpus.pair_count}")
    _copy(IndexEntry, "pair_id", last_id, **shifted)
    _copy(Alignment, "pair_id", last_id, id="", **shifted)
    corpus.pair_count += count
    corpus.save(update_fields=["pair_count"])
    IndexProgress.objects.update(last_number=corpus.pair_count)


def _copy(model: type[Model], pair_column: str, last_id: int, **changed: str) -> None:
    """A column that is changed to nothing gets its default."""
    table, columns = model._meta.db_table, (str(one.column) for one in model._meta.fields)
    values = {name: value for name in columns if (value := changed.get(name, name))}
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            cursor.execute("SET LOCAL work_mem = '256MB'")
        cursor.execute(
            f"INSERT INTO {table} ({', '.join(values)}) SELECT {', '.join(values.values())} "
            f"FROM {table} WHERE {pair_column} <= {last_id} ORDER BY {pair_column}"
        )


def _settle() -> None:
    full_text.settle()
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute("VACUUM ANALYZE")  # As autovacuum soon would.


def _command(*arguments: str | Path) -> None:
    call_command(*map(str, arguments), stdout=sys.stderr)


@contextmanager
def _timed(title: str) -> Iterator[None]:
    wall, cpu = time.perf_counter(), time.process_time()
    yield
    wall, cpu = time.perf_counter() - wall, time.process_time() - cpu
    print(f"{title}: {wall:.1f} s, {cpu:.1f} s of this process's CPU", file=sys.stderr)
