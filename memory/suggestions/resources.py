"""Handing the pure aligners what the database holds, and building what they need."""

from collections.abc import Sequence
from dataclasses import replace

from annotation.errors import UserError
from annotation.models import Corpus, JobStatus
from annotation.queries.corpora import pairs_between
from memory.fragments.recall import StoredFragments
from memory.lexicon.jobs import ask_for_lexicon, ensure_lexicon
from memory.lexicon.loading import lexicon_for
from memory.methods.adaptive.link_counts import Habits
from memory.methods.adaptive.training import train
from memory.methods.aligners.base import Aligner, Need, Resources
from memory.methods.aligners.phrases import PhraseAligner
from memory.methods.aligners.registry import ALIGNERS
from memory.methods.fragments.segment import segment
from memory.methods.fragments.store import InMemoryFragments
from memory.methods.interface import Finished
from memory.methods.phrases.tag_pairs import PAIRS_TO_TAG_ENTRIES
from memory.training.adaptive import (
    ask_to_retrain,
    classifier_for,
    ensure_classifier,
    evidence_for,
    habits_of,
)
from memory.training.analysis import analyse_pairs
from memory.training.neural import current_encoder, ensure_encoder
from memory.training.statistical import (
    StatisticsJob,
    ensure_statistics,
    start_statistics,
    statistics_for,
)

DEFAULT_ALIGNER = "adaptive"


def aligner_named(name: str) -> type[Aligner]:
    if name not in ALIGNERS:
        raise UserError(f"There is no aligner named “{name}”. The aligners: {', '.join(ALIGNERS)}.")
    return ALIGNERS[name]


def preset_named(aligner: type[Aligner], name: str) -> str:
    """As the aligner spells it. No name means its default."""
    spellings = {preset.casefold(): preset for preset in ("", *aligner.presets)}
    if name.casefold() in spellings:
        return spellings[name.casefold()]
    if not aligner.presets:
        raise UserError(f"The aligner “{aligner.name}” has no presets. Leave the preset out.")
    raise UserError(
        f"The aligner “{aligner.name}” has no preset “{name}”. "
        f"Its presets: {', '.join(aligner.presets)}."
    )


def build_aligner(
    name: str, corpus: Corpus, teacher_ids: Sequence[int], preset: str = ""
) -> Aligner:
    """An aligner with the models that exist now. This never trains or downloads."""
    aligner = aligner_named(name)
    resources = replace(
        _models(aligner, corpus, teacher_ids),
        fragments=StoredFragments(corpus, teacher_ids),
        preset=preset,
    )
    if Need.CLASSIFIER in aligner.needs:
        habits, classifier = habits_of(corpus, teacher_ids), classifier_for(corpus, teacher_ids)
        resources = replace(resources, habits=habits, classifier=classifier)
    if aligner is PhraseAligner and preset:  # Its default wants more entries than this could tag.
        pairs = list(pairs_between(corpus, 1, PAIRS_TO_TAG_ENTRIES))
        analyse_pairs(corpus, pairs)
        resources = replace(resources, analysed_text=[pair.bisentence for pair in pairs])
    return aligner(resources)


def resources_from(
    corpus: Corpus, finished: Sequence[Finished], aligner: type[Aligner]
) -> Resources:
    """What the aligner would have if these were the only finished pairs, to score it on others."""
    resources = _models(aligner, corpus, teacher_ids=())
    if Need.SAVED_WORK in aligner.needs:
        taught = (example.fragment for one in finished for example in segment(*one))
        resources = replace(resources, fragments=InMemoryFragments(taught))
    if Need.CLASSIFIER in aligner.needs and finished:
        resources = replace(
            resources, habits=Habits(finished), classifier=train(finished, resources)
        )
    return resources


def prepare(aligner: type[Aligner], corpus: Corpus, teacher_ids: Sequence[int]) -> list[str]:
    """Build whatever the aligner needs. Return notes on what it will have to do without."""
    notes = []
    if Need.ENCODER in aligner.needs:
        try:
            ensure_encoder()
        except UserError as error:
            if aligner.needs == {Need.ENCODER}:
                raise
            notes.append(f"Aligned without the encoder. {error}")
    if Need.STATISTICS in aligner.needs:
        ensure_statistics(corpus)
    if Need.LEXICON in aligner.needs:
        ensure_lexicon(corpus)
    if Need.CLASSIFIER in aligner.needs:
        ensure_classifier(corpus, teacher_ids)
    return notes


def prepare_in_background(aligner: Aligner, corpus: Corpus, teacher_ids: Sequence[int]) -> None:
    """Ask workers for what an aligner that a person is using lacks, or has only an old copy of."""
    resources = aligner.resources
    if Need.STATISTICS in aligner.needs and resources.statistics is None:
        last = corpus.jobs.filter(kind=StatisticsJob.name).first()
        # Not after a failure or a cancellation, or every open editor would start it again.
        if last is None or last.status == JobStatus.DONE:
            start_statistics(corpus)
    if Need.LEXICON in aligner.needs:
        ask_for_lexicon(corpus)
    if resources.habits and resources.habits.pair_count:
        ask_to_retrain(corpus, teacher_ids)


def _models(aligner: type[Aligner], corpus: Corpus, teacher_ids: Sequence[int]) -> Resources:
    if Need.CLASSIFIER in aligner.needs:
        return evidence_for(corpus)
    return Resources(
        corpus.source_language,
        corpus.target_language,
        statistics=statistics_for(corpus) if Need.STATISTICS in aligner.needs else None,
        encoder=current_encoder() if Need.ENCODER in aligner.needs else None,
        lexicon=lexicon_for(corpus, teacher_ids) if Need.LEXICON in aligner.needs else None,
    )
