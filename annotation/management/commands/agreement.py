import json
from argparse import ArgumentParser
from typing import Any

from annotation.actions.corpora import corpus_named
from annotation.actions.layers import layer_named
from annotation.management.base import UserCommand
from annotation.queries.agreement import agreement_data, agreement_of, require_two

HEADER = ("a", "b", "pairs", "f1", "kappa", "sure f1", "sure kappa")


class Command(UserCommand):
    help = "Measure how far layers agree: link F1, Cohen's kappa and Krippendorff's alpha."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("name", metavar="NAME")
        parser.add_argument("layers", metavar="LAYER", nargs="+", help="two or more")
        parser.add_argument("--json", action="store_true", help="print one JSON object")

    def handle(self, *args: Any, **options: Any) -> None:
        corpus = corpus_named(options["name"])
        layers = [layer_named(corpus, name) for name in dict.fromkeys(options["layers"])]
        require_two(layers)
        agreement = agreement_of(corpus, layers)
        if not agreement.compared_pairs:
            self.note("No pair is done in two of these layers, so no figure is defined.")
        if options["json"]:
            self.stdout.write(json.dumps(agreement_data(agreement)))
            return
        rows = [
            (a, b, str(common_pairs), *map(_shown, figures))
            for a, b, common_pairs, *figures in agreement.between
        ]
        widths = [max(map(len, column)) for column in zip(HEADER, *rows, strict=True)]
        for row in (HEADER, *rows):
            self.stdout.write("  ".join(map(str.ljust, row, widths)).rstrip())
        self.stdout.write(f"\nalpha       {_shown(agreement.alpha)}")
        self.stdout.write(f"sure alpha  {_shown(agreement.sure_alpha)}")


def _shown(figure: float | None) -> str:
    return "undefined" if figure is None else f"{figure:.4f}"
