import json
from argparse import ArgumentParser
from dataclasses import fields
from typing import Any

from tqdm import tqdm

from annotation.actions.corpora import corpus_named
from annotation.management.base import UserCommand
from annotation.models import Corpus
from memory.concordance import printing
from memory.concordance.filtering import ensure_filter
from memory.concordance.indexing import forget_index, index, last_indexed
from memory.concordance.options import MERGINGS, SEARCHED_SIDES, SearchOptions
from memory.concordance.scopes import View
from memory.concordance.search import search
from memory.concordance.vocabularies import store_lemmas
from memory.methods.concordance.spotters.registry import LENGTH_RATIO, SPOTTERS
from memory.training.statistical import ensure_statistics


class Command(UserCommand):
    help = "Find a phrase in a corpus, and count its translations."

    def add_arguments(self, parser: ArgumentParser) -> None:
        add = parser.add_argument
        add("name", metavar="NAME")
        add("query", metavar="QUERY", help="a phrase, in which .. is a gap")
        add("--layer", help="read translations from this layer alone, not from the best one")
        add("--spotter", help=f"in place of any layer: {', '.join(SPOTTERS)}")
        add("--side", help=f"where to search: {', '.join(SEARCHED_SIDES)}")
        add("--language", metavar="LANG", help="search only the side in this language")
        add("--document", metavar="TITLE", help="search this document alone")
        add("--other", metavar="PHRASE", help="a phrase that the other side must hold")
        add("--inflected", action="store_true", help="match inflected forms too")
        add("--ignore-accents", action="store_true")
        add("--merging", help=f"what variants may differ by: {', '.join(MERGINGS)}")
        add("--unfiltered", dest="filtering", action="store_false", help="switch the filter off")
        add("--limit", type=int, metavar="N", help=f"hits to translate: {SearchOptions.limit}")
        add("--reindex", action="store_true", help="first build the corpus's index again")
        add("--json", action="store_true")

    def handle(self, *args: Any, **options: Any) -> None:
        corpus = corpus_named(options["name"])
        given = {field.name: options.get(field.name) for field in fields(SearchOptions)}
        asked = SearchOptions(**{k: v for k, v in given.items() if v is not None}, count_all=True)
        asked.check()
        if options["reindex"]:
            forget_index(corpus)
        _prepare(corpus, asked)
        found = search([corpus], asked)
        for note in found.notes:
            self.note(note)
        if found.is_capped:
            self.note(f"{len(found.hits):,} of the hits are translated. --limit takes more.")
        if options["json"]:
            self.stdout.write(json.dumps(printing.as_json(found)))
        else:
            self.stdout.write("\n".join(printing.as_lines(found)))


def _prepare(corpus: Corpus, options: SearchOptions) -> None:
    """What workers would have built by now, if there were any."""
    with _bar("Index the pairs", corpus, last_indexed(corpus)) as bar:
        index(corpus, lambda done: bar.update(done - bar.n))
    if options.inflected:
        store_lemmas(corpus)
    if not options.layer and options.spotter != LENGTH_RATIO:
        with _bar("Learn which words occur together", corpus, 0) as bar:
            ensure_statistics(corpus, lambda done, _: bar.update(done - bar.n))
    if options.filtering:
        ensure_filter(View(corpus))


def _bar(title: str, corpus: Corpus, done: int) -> Any:
    counts: dict[str, Any] = {"initial": done, "total": corpus.pair_count, "unit": " pairs"}
    return tqdm(desc=title, disable=None, leave=False, delay=1, **counts)
