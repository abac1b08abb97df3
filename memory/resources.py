"""Handing the pure aligners what the database holds."""

from collections.abc import Sequence

from annotation.errors import UserError
from annotation.models import Corpus
from memory.aligners.base import Aligner, Resources
from memory.aligners.registry import ALIGNERS
from memory.recall import StoredFragments

DEFAULT_ALIGNER = "memory"


def aligner_named(name: str) -> type[Aligner]:
    if name not in ALIGNERS:
        raise UserError(f"There is no aligner named “{name}”. The aligners: {', '.join(ALIGNERS)}.")
    return ALIGNERS[name]


def build_aligner(name: str, corpus: Corpus, teacher_ids: Sequence[int]) -> Aligner:
    fragments = StoredFragments(corpus, teacher_ids)
    return aligner_named(name)(Resources(corpus.source_language, corpus.target_language, fragments))


def prepare(aligner: type[Aligner], corpus: Corpus, teacher_ids: Sequence[int]) -> list[str]:
    """Build whatever the aligner needs. Return notes on what it will have to do without."""
    return []
