import json
from argparse import ArgumentParser
from typing import Any

from annotation.actions.corpora import corpus_named
from annotation.actions.layers import layer_named
from annotation.management.base import UserCommand
from annotation.queries.evaluation import evaluate


class Command(UserCommand):
    help = "Score a layer against another, on the pairs that the other has done."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("name", metavar="NAME")
        parser.add_argument("layer", metavar="LAYER", help="the layer to score")
        parser.add_argument("--against", metavar="LAYER", required=True, help="the reference")
        parser.add_argument(
            "--common-only",
            action="store_true",
            help="leave out the pairs that the scored layer has not done, which count as missed",
        )
        parser.add_argument("--json", action="store_true", help="print one JSON object")

    def handle(self, *args: Any, **options: Any) -> None:
        corpus = corpus_named(options["name"])
        layer, reference = (layer_named(corpus, options[key]) for key in ("layer", "against"))
        evaluation = evaluate(layer, reference, common_only=options["common_only"])
        self.note(evaluation.scope)
        if options["json"]:
            self.stdout.write(json.dumps(evaluation.figures))
            return
        for name, value in evaluation.figures.items():
            self.stdout.write(f"{name:<20}{value:{'d' if isinstance(value, int) else '.4f'}}")
