"""Adding pairs to the end of a stored corpus.

A file's pairs are stored past `Corpus.last_number`, where nobody sees them, and one short
transaction then raises it. Those numbers are one job's at a time.
"""

from collections.abc import Sequence
from dataclasses import replace

from django.db import transaction
from django.db.models import F, QuerySet

from annotation import events
from annotation.actions.alignments import note_finished_work
from annotation.actions.corpora import add_link_labels, delete_last_pairs
from annotation.actions.importing import sources
from annotation.actions.importing.append_checks import imported_layer, read_for_appending
from annotation.actions.importing.contents import Contents, add_contents
from annotation.actions.importing.purposes import adopt, check_purpose
from annotation.actions.importing.sources import Source, discard_source, files_of, options_of
from annotation.actions.staging import clear_staging, reveal_layer, stage_layers, staged_layers
from annotation.batches import batched
from annotation.bitext.records import PairRecord
from annotation.bitext.sentences import BiSentence
from annotation.db.bulk_pairs import PairBatch
from annotation.errors import UserError
from annotation.formats.common.base import ReadOptions
from annotation.formats.common.limits import SENTENCE_TOKENS
from annotation.jobs.kinds import JobKind, Report
from annotation.jobs.runner import clear_up_after
from annotation.models import Batch, Corpus, Job, Pair
from annotation.queries.corpora import pairs_between


class AppendUnderWay(UserError):
    def __init__(self, corpus: Corpus, job: Job) -> None:
        super().__init__(
            f"Other pairs are being added to “{corpus}”. Wait for that job to end, or cancel it."
        )
        self.job = job


def append_pairs(corpus: Corpus, pairs: Sequence[BiSentence]) -> list[Pair]:
    """Add a few pairs to the last document at once, within a request."""
    if any(max(len(pair.source), len(pair.target)) > SENTENCE_TOKENS for pair in pairs):
        raise UserError(f"A sentence has at most {SENTENCE_TOKENS:,} words.")
    if any("\0" in pair.source.text + pair.target.text + pair.ref for pair in pairs):
        raise UserError("A sentence cannot hold a NUL character (U+0000).")
    if not pairs:
        return []
    rows = PairBatch([PairRecord(pair) for pair in pairs], {})
    clear_up_after(_unfinished_appends(corpus))
    with transaction.atomic():
        before = take_turn(corpus)
        rows.insert(corpus, 0)
        last = corpus.documents.latest("pk").pk
        corpus.documents.filter(pk=last).update(pair_count=F("pair_count") + len(pairs))
        _reveal_pairs(corpus, len(pairs))
    return list(pairs_between(corpus, before + 1, corpus.last_number))


def start_append(corpus: Corpus, source: Source, options: ReadOptions) -> Job:
    clear_up_after(_unfinished_appends(corpus))
    with transaction.atomic():
        take_turn(corpus)
        return sources.start_reading(AppendJob, f"Add pairs to “{corpus}”", source, options, corpus)


class AppendJob(JobKind):
    name = "append"

    def run(self, batch: Batch, report: Report) -> None:
        self.abandon()
        corpus, done = self.corpus, 0
        with files_of(self.job) as files:
            reading, destinations = read_for_appending(corpus, files, options_of(self.job), report)
            contents = Contents(
                reading.header, options_of(self.job).title, files["file"].name, "Untitled"
            )
            records = reading.header.layers
            check_purpose(self.job, len(records))
            staged = stage_layers(
                self.job, (replace(x, name=destinations[x.name]) for x in records)
            )
            layers = {record.name: layer for record, layer in zip(records, staged, strict=True)}
            for pairs in batched(reading.pairs, sources.PAIRS_PER_TRANSACTION):
                rows = PairBatch(pairs, layers)
                contents.add(pairs)
                with transaction.atomic():
                    # First, so that a worker that has lost the job stores nothing more.
                    report(done + len(pairs), max(reading.count, done + len(pairs)))
                    rows.insert(corpus, done)
                done += len(pairs)
        if not done:
            raise UserError(f"{files['file'].name} holds no pairs.")
        self.job.notes = reading.notes
        self.job.params["link_labels"] = reading.header.link_labels
        self.job.params["contents"] = contents.packed()
        self.job.save(update_fields=["notes", "params"])

    def finish(self) -> None:
        corpus = self.corpus
        _lock(corpus)
        for staged in staged_layers(self.job):
            if adopt(self.job, staged):
                continue
            if layer := imported_layer(corpus, staged.name):
                # The one step that grows with the file. Written straight into the layer, links
                # would have to be hidden again by everything that reads a layer.
                staged.alignments.update(layer=layer)
                note_finished_work(layer, None)
            else:
                reveal_layer(staged, corpus)
        clear_staging(self.job)
        add_link_labels(corpus, self.job.params["link_labels"])
        add_contents(corpus, self.job.params["contents"])
        _reveal_pairs(corpus, self.job.done)
        discard_source(self.job)

    def abandon(self) -> None:
        while self.job.corpus and self._delete_some_pairs():
            pass
        clear_staging(self.job)

    @transaction.atomic
    def _delete_some_pairs(self) -> bool:
        _lock(self.corpus)
        # Once another worker has cleared up, the hidden pairs may be the next job's.
        return self.job.batches.exists() and delete_last_pairs(self.corpus, self.corpus.last_number)


def _unfinished_appends(corpus: Corpus) -> QuerySet[Job]:
    """A job keeps its batch until it is done, or has been cleared up."""
    return corpus.jobs.filter(kind=AppendJob.name, batches__isnull=False)


def _lock(corpus: Corpus) -> None:
    corpus.refresh_from_db(from_queryset=Corpus.objects.select_for_update(no_key=True))


def take_turn(corpus: Corpus) -> int:
    """Return the number of the last pair, which stays so until the transaction ends."""
    _lock(corpus)
    if job := _unfinished_appends(corpus).first():
        raise AppendUnderWay(corpus, job)
    return corpus.last_number


def _reveal_pairs(corpus: Corpus, count: int) -> None:
    first = corpus.last_number + 1
    corpus.pair_count += count
    corpus.last_number += count
    corpus.save(update_fields=["pair_count", "last_number"])
    events.announce(events.pairs_appended, corpus=corpus, first=first)
