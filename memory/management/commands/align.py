from argparse import ArgumentParser
from typing import Any

from annotation.actions.corpora import corpus_named
from annotation.actions.layers import layer_named
from annotation.management.base import UserCommand
from memory.methods.aligners.registry import ALIGNERS
from memory.suggestions.bulk import start_alignment


class Command(UserCommand):
    help = "Run an aligner over every pair of a corpus, into a layer of its own."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("name", metavar="NAME")
        parser.add_argument("--aligner", required=True, help=", ".join(ALIGNERS))
        parser.add_argument("--learn-from", metavar="LAYER", help="or the layers that teach")
        parser.add_argument("--layer", help="the layer to write, or the aligner's name")
        presets = (
            f"{one.name}: {', '.join(one.presets)}" for one in ALIGNERS.values() if one.presets
        )
        parser.add_argument("--preset", default="", help="; ".join(presets))

    def handle(self, *args: Any, **options: Any) -> None:
        corpus, teacher = corpus_named(options["name"]), options["learn_from"]
        job = start_alignment(
            corpus,
            options["aligner"],
            learn_from=layer_named(corpus, teacher) if teacher else None,
            layer_name=options["layer"],
            preset=options["preset"],
            in_foreground=True,
        )
        self.run_job(job)
        self.stdout.write(f"Aligned {corpus.pair_count:,} pairs into “{job.params['name']}”.")
