"""What workers would have learned by now, for the commands that run with none."""

from argparse import ArgumentParser
from collections.abc import Sequence

from annotation.management.base import UserCommand
from annotation.models import Corpus
from memory.methods.aligners.adaptive import AdaptiveAligner
from memory.suggestions.resources import Setup
from memory.training.analysis import analyse_pairs
from memory.training.finished_pairs import MAX_PAIRS, done_best_first
from memory.training.tuning import start_tuning


class LearningCommand(UserCommand):
    def learn(self, corpus: Corpus, layer_ids: Sequence[int], with_tuning: bool) -> list[str]:
        """Return notes on what the aligner has to do without."""
        finished = done_best_first(layer_ids).select_related("pair")[:MAX_PAIRS]
        analyse_pairs(corpus, [alignment.pair for alignment in finished])
        notes = Setup(AdaptiveAligner.name, corpus, layer_ids).prepare()
        if with_tuning and (job := start_tuning(corpus, layer_ids, in_foreground=True)):
            self.run_job(job)
        return notes


def add_tuning_option(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--no-tuning",
        dest="with_tuning",
        action="store_false",
        help="do not wait for the encoder to be tuned",
    )
