"""Analysing stored pairs in the background. Only missing analysis is written, never a token."""

from collections.abc import Sequence
from pathlib import Path

from django.conf import settings
from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import F, QuerySet

from annotation.bitext.languages import primary_language
from annotation.bitext.sentences import SIDES, Side
from annotation.errors import UserError
from annotation.jobs.control import start_job
from annotation.jobs.kinds import JobKind, Report, batches_over
from annotation.models import Alignment, Batch, Corpus, Job, Pair, Status
from annotation.queries.corpora import pairs_between
from memory.methods.analysis import parsing
from memory.methods.analysis.pipelines import (
    download_pipeline,
    downloadable_pipeline,
    find_pipeline,
)

PAIRS_PER_BATCH = 100


def _pipelines_folder() -> Path:
    return settings.SHARED_DIR / "pipelines"


def is_split_into_characters(corpus: Corpus, side: Side) -> bool:
    """A tagger that was trained on words would give characters nonsense."""
    is_unspaced = primary_language(corpus.language_of(side)) in (
        "zh",
        "ja",
        "yue",
        "lzh",
        "th",
        "lo",
        "km",
        "my",
    )
    return is_unspaced and corpus.tokenizer_of(side) == "characters"


def pipeline_for(corpus: Corpus, side: Side) -> str | None:
    if is_split_into_characters(corpus, side):
        return None
    return find_pipeline(corpus.language_of(side), settings.SPACY_MODELS, _pipelines_folder())


def unanalysed(corpus: Corpus, side: Side) -> QuerySet[Pair]:
    return corpus.pairs.filter(**{f"{side}_analysis__isnull": True})


def can_analyse_more(corpus: Corpus, first: int = 1) -> bool:
    return any(
        unanalysed(corpus, side).filter(number__gte=first).exists() and pipeline_for(corpus, side)
        for side in SIDES
    )


def analyse_pairs(corpus: Corpus, pairs: Sequence[Pair]) -> None:
    """Fill in the sides that lack analysis and have a pipeline, here and in the database."""
    for side in SIDES:
        column = f"{side}_analysis"
        waiting = [pair for pair in pairs if getattr(pair, column) is None]
        if not waiting or not (name := pipeline_for(corpus, side)):
            continue
        sentences = [pair.sentence(side) for pair in waiting]
        analyses = parsing.analyse(parsing.load_pipeline(name), sentences)
        with transaction.atomic():
            for pair, analysis in zip(waiting, analyses, strict=True):
                setattr(pair, column, analysis)
                same_tokens = Pair.objects.filter(pk=pair.pk, token_version=pair.token_version)
                same_tokens.filter(**{f"{column}__isnull": True}).update(**{column: analysis})
            # What these pairs taught as word forms must now be learned again as tags.
            finished = Alignment.objects.filter(pair__in=waiting, status=Status.DONE)
            corpus.layers.filter(pk__in=finished.values("layer")).update(version=F("version") + 1)


def forget_analysis_as(corpus: Corpus, side: Side, language: str) -> None:
    """That of the wrong language's pipeline. One that came in a file is not like it, and stays."""
    name = find_pipeline(language, settings.SPACY_MODELS, _pipelines_folder())
    analysed = corpus.pairs.filter(**{f"{side}_analysis__isnull": False})
    sample = [pair.sentence(side) for pair in analysed.order_by("number")[:10]]
    if not name or name == pipeline_for(corpus, side) or not sample:
        return
    again = parsing.analyse(parsing.load_pipeline(name), sample)
    if 2 * sum(one.analysis == words for one, words in zip(sample, again, strict=True)) > len(
        sample
    ):
        for batch in batches_over(corpus.last_number, 10 * PAIRS_PER_BATCH):
            pairs_between(corpus, batch.first, batch.last).update(**{f"{side}_analysis": None})
        corpus.layers.update(version=F("version") + 1)


def start_analysis(corpus: Corpus, user: User | None = None) -> Job | None:
    if corpus.jobs.active().filter(kind=AnalyseJob.name).exists():
        return None
    return analyse_from(corpus, 1, user)


def analyse_from(corpus: Corpus, first: int, user: User | None = None) -> Job | None:
    """A job that is under way ends at the last pair that there was when it began."""
    if not can_analyse_more(corpus, first):
        return None
    batches = batches_over(corpus.last_number, PAIRS_PER_BATCH, start=first)
    return start_job(AnalyseJob, "Find lemmas and tags", batches, corpus=corpus, user=user)


def start_install(corpus: Corpus, side: Side, user: User) -> Job:
    name = downloadable_pipeline(corpus.language_of(side))
    if name is None:
        raise UserError(f"spaCy publishes no pipeline for “{corpus.language_of(side)}”.")
    if settings.OFFLINE:
        raise UserError(
            f"This server was started offline. Copy spaCy's {name} to a folder, "
            "and name it in ALIGNAPP_SPACY_MODELS."
        )
    params = {"pipeline": name}
    return start_job(InstallJob, f"Install {name}", [], corpus=corpus, user=user, params=params)


class AnalyseJob(JobKind):
    name = "analyse"

    def run(self, batch: Batch, report: Report) -> None:
        analyse_pairs(self.corpus, list(pairs_between(self.corpus, batch.first, batch.last)))


class InstallJob(JobKind):
    name = "install-pipeline"

    def run(self, batch: Batch, report: Report) -> None:
        download_pipeline(self.job.params["pipeline"], _pipelines_folder())

    def finish(self) -> None:
        for corpus in Corpus.objects.ready():
            start_analysis(corpus)
