"""Scoring every pair of a corpus, to find loose and mismatched translations."""

from collections.abc import Sequence

from django.contrib.auth.models import User
from django.db import transaction

from annotation.actions.suitability import store_suitability
from annotation.bitext.sentences import BiSentence
from annotation.db.locks import lock_corpus
from annotation.jobs.control import start_job
from annotation.jobs.kinds import JobKind, Report, batches_over
from annotation.models import Batch, Corpus, Job, Pair
from annotation.queries.corpora import pairs_between
from memory.lexicon.jobs import ensure_lexicon
from memory.lexicon.loading import lexicon_for
from memory.methods.aligners.base import Resources
from memory.methods.aligners.phrases import PhraseAligner
from memory.methods.phrases.projection import Projector
from memory.methods.windows import is_ordinary, windows_of
from memory.training.analysis import analyse_pairs

PAIRS_PER_BATCH = 100
PREPARING, SCORING = range(2)


@transaction.atomic
def start_scoring_pairs(corpus: Corpus, user: User) -> Job:
    """Or return the job that is doing so already."""
    lock_corpus(corpus)
    if job := corpus.jobs.active().filter(kind=SuitabilityJob.name).first():
        return job
    batches = [Batch(stage=PREPARING), *batches_over(corpus.last_number, PAIRS_PER_BATCH, SCORING)]
    return start_job(
        SuitabilityJob, "Score the pairs’ suitability", batches, corpus=corpus, user=user
    )


class SuitabilityJob(JobKind):
    name = "suitability"

    def run(self, batch: Batch, report: Report) -> None:
        corpus = self.corpus
        if batch.stage == PREPARING:
            # Inducing counts as one more pass over the pairs, and can be cancelled like one.
            ensure_lexicon(corpus, lambda done, of: report(done, of + corpus.last_number))
            return
        pairs = list(pairs_between(corpus, batch.first, batch.last))
        analyse_pairs(corpus, pairs)
        score_suitability(corpus, pairs)


def score_suitability(corpus: Corpus, pairs: Sequence[Pair]) -> None:
    """Always with the default preset, so that the scores of different runs can be compared."""
    # With no layer to teach it, a score tells a blind annotator nothing of anyone's links.
    lexicon = lexicon_for(corpus, layer_ids=[])
    resources = Resources(corpus.source_language, corpus.target_language, lexicon=lexicon)
    projector = PhraseAligner(resources).projector
    store_suitability({pair: _suitability(projector, pair.bisentence) for pair in pairs})


def _suitability(projector: Projector, pair: BiSentence) -> float:
    if is_ordinary(pair):
        return projector.project(pair).suitability
    windows = windows_of(pair.source.tokens, pair.target.tokens)
    scores = [projector.project(window.words_of(pair)).suitability for window in windows]
    return round(sum(scores) / len(scores), 3)
