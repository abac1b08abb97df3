"""The application on a database of its own. Import this before anything that imports a model.

With DATABASE_URL set, the database is a new one on that server, and is dropped afterwards.
"""

import atexit
import os
import shutil
import sys
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

import django
from django.core.management import call_command
from django.db import connection

from annotation.bitext.links import LinkSet
from annotation.bitext.sentences import BiSentence
from benchmarks.gold import PIPELINES

FOLDER = Path(tempfile.mkdtemp(prefix="alignapp-benchmark-"))
atexit.register(shutil.rmtree, FOLDER, ignore_errors=True)
os.environ.pop("REDIS_URL", None)  # No real worker may hear of these corpora.
os.environ.update(
    DJANGO_SETTINGS_MODULE="alignapp.settings",
    ALIGNAPP_DATA_DIR=str(FOLDER),
    ALIGNAPP_SPACY_MODELS=PIPELINES,
    ALIGNAPP_API_LIMIT="0",
    ALIGNAPP_SEARCH_LIMIT="0",
)
django.setup()

from annotation.models import Corpus, Layer  # noqa: E402
from memory.training.analysis import analyse_pairs  # noqa: E402


@contextmanager
def database() -> Iterator[None]:
    """An empty, migrated database, with the settings that users run with."""
    own_name = connection.settings_dict["NAME"]
    name = f"alignapp_benchmark_{os.getpid()}"
    is_file = connection.vendor == "sqlite"
    connection.settings_dict["TEST"]["NAME"] = str(FOLDER / name) if is_file else name
    connection.creation.create_test_db(verbosity=0, autoclobber=True, serialize=False)
    try:
        yield
    finally:
        connection.creation.destroy_test_db(own_name, verbosity=0)


def import_pairs(name: str, languages: tuple[str, str], pairs: Sequence[BiSentence]) -> Corpus:
    """Import tokenised text by the command line, and analyse it as a worker would."""
    source, target = FOLDER / "source.txt", FOLDER / "target.txt"
    source.write_text("".join(f"{pair.source.text}\n" for pair in pairs), "utf-8")
    target.write_text("".join(f"{pair.target.text}\n" for pair in pairs), "utf-8")
    _command("import_corpus", name, source, target, "--tokenized", "--languages", *languages)
    corpus = Corpus.objects.get(name=name)
    if [_tokens(pair) for pair in stored_pairs(corpus)] != [_tokens(pair) for pair in pairs]:
        raise SystemExit(f"Importing {name} changed its tokens, so its links would not fit.")
    analyse_pairs(corpus, list(corpus.pairs.all()))
    return corpus


def import_layer(corpus: Corpus, name: str, links: Mapping[int, LinkSet]) -> Layer:
    """A layer in which only these pairs, counted from 0, are done."""
    path = FOLDER / "links.txt"
    path.write_text("".join(f"{links.get(index, '')}\n" for index in range(corpus.pair_count)))
    options = ("--layer", name, "--format", "pharaoh", "--index-base", "0")
    _command("import_links", corpus.name, path, *options)
    return corpus.layers.get(name=name)


def stored_pairs(corpus: Corpus) -> list[BiSentence]:
    return [pair.bisentence for pair in corpus.pairs.order_by("number")]


def _tokens(pair: BiSentence) -> tuple[tuple[str, ...], ...]:
    return pair.source.tokens, pair.target.tokens


def _command(*arguments: str | Path) -> None:
    call_command(*map(str, arguments), stdout=sys.stderr)
