from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from annotation.actions.corpora import corpus_named
from annotation.actions.layers import layer_named
from annotation.errors import UserError
from annotation.management.commands.export_corpus import write_file
from memory.fragments.jobs import training_layers
from memory.management.learning import LearningCommand, add_tuning_option
from memory.suggestions.portable import HOLDS_WORDS, model_file_of
from memory.training.starting import starting_version


class Command(LearningCommand):
    help = "Write what the aligner has learned from a corpus as one file, to align other text with."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("name", metavar="NAME")
        parser.add_argument("--learn-from", metavar="LAYER", help="or the layers that teach")
        parser.add_argument("--output", metavar="FILE", type=Path, required=True)
        add_tuning_option(parser)

    def handle(self, *args: Any, **flags: Any) -> None:
        corpus, name = corpus_named(flags["name"]), flags["learn_from"]
        layers = [layer_named(corpus, name)] if name else training_layers(corpus)
        layer_ids = [layer.pk for layer in layers]
        if not (layer_ids or starting_version(corpus)):
            raise UserError(f"No layer of “{corpus}” teaches. Name one with --learn-from.")
        notes = self.learn(corpus, layer_ids, flags["with_tuning"])
        write_file(flags["output"], [model_file_of(corpus, layer_ids)])
        for note in (*notes, HOLDS_WORDS):
            self.note(note)
        self.stdout.write(f"Wrote the model of “{corpus}” to {flags['output']}.")
