"""Importing a corpus, all or nothing: it fills while hidden, and appears in one step."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import asdict
from datetime import UTC
from pathlib import Path

from django.contrib.auth.models import User
from django.db import transaction
from django.utils import timezone

from annotation import events
from annotation.actions.corpora import purge_corpus, unused_name, update_corpus
from annotation.actions.names import checked_language, checked_name
from annotation.actions.uploads import discard_upload, local_files
from annotation.batches import batches
from annotation.bitext.groups import are_bicliques
from annotation.bitext.records import CorpusHeader, PairRecord
from annotation.errors import UserError
from annotation.formats.base import InputFile, Reading, ReadOptions
from annotation.formats.reading import read_corpus
from annotation.jobs.control import start_job
from annotation.jobs.kinds import JobKind, Report
from annotation.models import (
    Alignment,
    Chunk,
    Comment,
    Corpus,
    Job,
    Layer,
    LayerKind,
    Pair,
    Role,
    Thread,
    Upload,
)

PAIRS_A_TRANSACTION = 500


def read_parts(files: Mapping[str, InputFile], options: ReadOptions) -> Reading:
    return read_corpus(files["file"], files.get("target_file"), files.get("links_file"), options)


def start_upload_import(name: str, upload: Upload, options: ReadOptions) -> Job:
    name = unused_name(name)
    params = {"name": name, "options": asdict(options), "upload": str(upload.pk)}
    return start_job(ImportJob, f"Import “{name}”", [], user=upload.user, params=params)


def start_file_import(name: str, paths: Mapping[str, Path], options: ReadOptions) -> Job:
    """For a command, which runs the job itself: a worker might not see the files."""
    name = unused_name(name)
    files = {part: str(path) for part, path in paths.items()}
    params = {"name": name, "options": asdict(options), "paths": files}
    return start_job(ImportJob, f"Import “{name}”", [], params=params, in_foreground=True)


class ImportJob(JobKind):
    """One long chunk, since a file cannot be read from the middle. A retry starts afresh."""

    name = "import"

    def run(self, chunk: Chunk, report: Report) -> None:
        self.abandon()
        with self._files() as files:
            reading = read_parts(files, ReadOptions(**self.job.params["options"]))
            corpus, layers = self._create_corpus(reading.header)
            needs_free_links = False
            for records in batches(reading.pairs, PAIRS_A_TRANSACTION):
                _append(corpus, layers, records)
                needs_free_links = needs_free_links or not _only_bicliques(records)
                report(corpus.pair_count, max(reading.count, corpus.pair_count))
        if not corpus.pair_count:
            raise UserError(f"{files['file'].name} holds no pairs.")

        notes = list(reading.notes)
        if reading.header.free_links is None and needs_free_links:
            corpus.free_links = True
            notes.append("Some groups do not link each of their words, so free links are allowed.")
        corpus.save(update_fields=["pair_count", "free_links"])
        Job.objects.filter(pk=self.job.pk).update(notes=notes)

    def finish(self) -> None:
        corpus = self.corpus
        update_corpus(corpus, is_ready=True)
        if self.job.started_by:
            corpus.memberships.create(user=self.job.started_by, role=Role.ADMIN)
        if upload := Upload.objects.filter(pk=self.job.params.get("upload")).first():
            transaction.on_commit(lambda: discard_upload(upload), robust=True)
        events.announce(events.corpus_imported, corpus=corpus)

    def abandon(self) -> None:
        # The upload stays, so that the person can go back to the preview and mend an option.
        if self.job.corpus:
            purge_corpus(self.job.corpus)

    @contextmanager
    def _files(self) -> Iterator[dict[str, InputFile]]:
        if paths := self.job.params.get("paths"):
            yield {part: InputFile(Path(path), path) for part, path in paths.items()}
            return
        upload = Upload.objects.filter(pk=self.job.params["upload"]).first()
        if upload is None:
            raise UserError("The uploaded files are no longer on the server. Upload them again.")
        with local_files(upload) as files:
            yield files

    @transaction.atomic
    def _create_corpus(self, header: CorpusHeader) -> tuple[Corpus, dict[str, Layer]]:
        corpus = Corpus.objects.create(
            name=self.job.params["name"],
            source_language=checked_language(header.source_language, "source"),
            target_language=checked_language(header.target_language, "target"),
            guidelines=header.guidelines,
            link_labels=[checked_name(label, "link label") for label in header.link_labels],
            free_links=bool(header.free_links),
            is_blind=header.is_blind,
        )
        Job.objects.filter(pk=self.job.pk).update(corpus=corpus)
        layers = {}
        for record in header.layers:
            fields = asdict(record) | {"name": checked_name(record.name, "layer")}
            if record.kind == LayerKind.GOLD and corpus.layers.filter(kind=record.kind).exists():
                raise UserError(f"The file has a second gold layer, “{record.name}”.")
            if record.kind == LayerKind.PERSON:
                # People find their own work again, though only membership lets them in.
                namesakes = User.objects.filter(username=record.author)
                fields["owner"] = namesakes.exclude(layers__corpus=corpus).first()
            layers[record.name] = corpus.layers.create(**fields)
        return corpus, layers


@transaction.atomic
def _append(corpus: Corpus, layers: Mapping[str, Layer], records: Sequence[PairRecord]) -> None:
    pairs = []
    for number, record in enumerate(records, corpus.pair_count + 1):
        pair = Pair(corpus_id=corpus.pk, number=number)
        pair.bisentence = record.pair
        pairs.append(pair)
    Pair.objects.bulk_create(pairs)

    alignments = []
    for pair, record in zip(pairs, records, strict=True):
        for name, aligned in record.alignments.items():
            alignment = Alignment(layer_id=layers[name].pk, pair_id=pair.pk)
            alignment.full_record = aligned
            alignments.append(alignment)
    Alignment.objects.bulk_create(alignments)
    _add_threads(pairs, records)
    corpus.pair_count += len(pairs)


def _add_threads(pairs: Sequence[Pair], records: Sequence[PairRecord]) -> None:
    """Comments keep their author's name and get no account: a file can claim any name."""
    threads, comments = [], []
    for pair, record in zip(pairs, records, strict=True):
        for discussed in record.threads:
            thread = Thread(
                pair=pair,
                source_words=discussed.source_words,
                target_words=discussed.target_words,
                is_resolved=discussed.is_resolved,
            )
            threads.append(thread)
            for said in discussed.comments:
                moment = said.created_at or timezone.now()
                comment = Comment(thread=thread, author_name=said.author, text=said.text)
                comment.created_at = moment if moment.tzinfo else moment.replace(tzinfo=UTC)
                comments.append(comment)
    Thread.objects.bulk_create(threads)
    Comment.objects.bulk_create(comments)


def _only_bicliques(records: Sequence[PairRecord]) -> bool:
    return all(
        are_bicliques(alignment.links.cells)
        for record in records
        for alignment in record.alignments.values()
    )
