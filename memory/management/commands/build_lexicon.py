from argparse import ArgumentParser
from typing import Any

from tqdm import tqdm

from annotation.actions.corpora import corpus_named
from annotation.management.base import UserCommand
from memory.lexicon.building import collect_part, induce_part, outcome


class Command(UserCommand):
    help = "Induce entries for a corpus's lexicon from its text, or collect them from its gold."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("name", metavar="NAME")
        parser.add_argument("--from", choices=("text", "gold"), default="text")
        parser.add_argument("--lemmas", action="store_true", help="in place of word forms")

    def handle(self, *args: Any, **options: Any) -> None:
        corpus = corpus_named(options["name"])
        build = collect_part if options["from"] == "gold" else induce_part
        with tqdm(disable=None, leave=False, unit=" pairs") as bar:

            def show(done: int, total: int) -> None:
                bar.total = total
                bar.update(done - bar.n)

            part = build(corpus, options["lemmas"], show)
        self.stdout.write(outcome(part))
