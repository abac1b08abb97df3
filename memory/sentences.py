"""The sentence aligner with the site's encoder. `annotation` reaches it through a setting."""

from collections.abc import Iterator, Sequence

from annotation.bitext.documents import Passage, Unit
from annotation.errors import UserError
from annotation.jobs.kinds import Report
from memory.methods.interface import Grid
from memory.training.neural import current_encoder, ensure_encoder

SENTENCES_PER_REPORT = 100
WITHOUT_ENCODER = "The sentences were aligned without the language model, so check them closely."


def align(
    source: Sequence[Passage], target: Sequence[Passage], report: Report, notes: list[str]
) -> list[Unit]:
    from memory.methods.sentences.aligner import align_sentences

    encoder, done = current_encoder(), 0
    if encoder is None and WITHOUT_ENCODER not in notes:
        notes.append(WITHOUT_ENCODER)

    def encode(texts: Sequence[str]) -> Iterator[Grid]:
        nonlocal done
        for vectors in encoder.subword_vectors(texts) if encoder else ():
            if (done := done + 1) % SENTENCES_PER_REPORT == 0:
                report(done, len(source) + len(target))
            yield vectors

    return align_sentences(source, target, encode if encoder else None)


def fetch_encoder() -> str:
    """For a command, which has no worker to do it. Returns why it cannot be had, if so."""
    try:
        ensure_encoder()
    except UserError as error:
        return str(error)
    return ""
