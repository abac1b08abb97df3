"""Importing two documents, whose sentences are aligned on the way in."""

from collections.abc import Iterator, Mapping, Sequence

from django.conf import settings
from django.utils.module_loading import import_string

from annotation.bitext.documents import Passage, Unit, is_doubtful
from annotation.bitext.records import PairRecord
from annotation.errors import UserError
from annotation.formats.common.base import InputFile, Reading, ReadOptions
from annotation.formats.common.wording import counted
from annotation.formats.documents.pairing import TwoDocuments
from annotation.jobs.kinds import Report

FORMAT = "documents"


def align_sentences(
    source: Sequence[Passage], target: Sequence[Passage], report: Report, notes: list[str]
) -> list[Unit]:
    return list(import_string(settings.SENTENCE_ALIGNER)(source, target, report, notes))


def two_documents(files: Mapping[str, InputFile], options: ReadOptions) -> TwoDocuments:
    if "links_file" in files:
        raise UserError("Links need sentences that are aligned already. Leave that file out.")
    return TwoDocuments.read(files["file"], files.get("target_file"), options)


def read_documents(files: Mapping[str, InputFile], options: ReadOptions, report: Report) -> Reading:
    """The aligner runs when the first pair is asked for, so every other check comes before it."""
    documents = two_documents(files, options)

    def pairs() -> Iterator[PairRecord]:
        documents.notes.extend(documents.doubts())
        units = align_sentences(*documents.sentences, report, documents.notes)
        reading.count = len(units)
        if doubtful := sum(is_doubtful(x.confidence, bool(x.source and x.target)) for x in units):
            documents.notes.append(f"The aligner is in doubt about {counted(doubtful, 'pair')}.")
        yield from documents.records(units)

    reading = Reading(FORMAT, "", documents.header, documents.notes, 0, pairs())
    return reading
