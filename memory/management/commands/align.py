from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.template.defaultfilters import pluralize

from annotation.actions.corpora import corpus_named
from annotation.actions.layers import layer_named
from memory.fragments.jobs import training_layers
from memory.management.learning import LearningCommand, add_tuning_option
from memory.methods.aligners.adaptive import AdaptiveAligner
from memory.methods.aligners.registry import ALIGNERS
from memory.suggestions.bulk import start_alignment


class Command(LearningCommand):
    help = "Run an aligner over every pair of a corpus, into a layer of its own."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("name", metavar="NAME")
        parser.add_argument("--aligner", required=True, help=", ".join(ALIGNERS))
        parser.add_argument("--learn-from", metavar="LAYER", help="or the layers that teach")
        parser.add_argument("--model", metavar="FILE", type=Path, help="or what export_model wrote")
        add_tuning_option(parser)
        parser.add_argument("--layer", help="the layer to write, or the aligner's name")
        presets = (
            f"{one.name}: {', '.join(one.presets)}" for one in ALIGNERS.values() if one.presets
        )
        parser.add_argument("--preset", default="", help="; ".join(presets))

    def handle(self, *args: Any, **options: Any) -> None:
        corpus, teacher = corpus_named(options["name"]), options["learn_from"]
        learn_from = layer_named(corpus, teacher) if teacher else None
        if options["aligner"] == AdaptiveAligner.name and not options["model"]:
            teaching = training_layers(corpus).exclude(name=options["layer"] or options["aligner"])
            layers = [learn_from] if learn_from else teaching
            self.learn(corpus, [layer.pk for layer in layers], options["with_tuning"])
        job = start_alignment(
            corpus,
            options["aligner"],
            learn_from=learn_from,
            model=options["model"],
            layer_name=options["layer"],
            preset=options["preset"],
            in_foreground=True,
        )
        self.run_job(job)
        pairs = f"{corpus.pair_count:,} pair{pluralize(corpus.pair_count)}"
        self.stdout.write(f"Aligned {pairs} into “{job.params['name']}”.")
