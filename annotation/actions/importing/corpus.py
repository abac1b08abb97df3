"""Importing a corpus, all or nothing: it fills while hidden, and appears in one step."""

from collections.abc import Sequence
from dataclasses import asdict

from django.contrib.auth.models import User
from django.db import transaction

from annotation import events
from annotation.actions.corpora import purge_corpus, unused_name, update_corpus
from annotation.actions.importing import sources
from annotation.actions.importing.contents import Contents, add_contents
from annotation.actions.importing.purposes import adopting_layer, check_purpose
from annotation.actions.importing.sources import Source, discard_source, files_of, options_of
from annotation.actions.names import checked_language, checked_name
from annotation.batches import batched
from annotation.bitext.groups import are_bicliques
from annotation.bitext.records import CorpusHeader, PairRecord
from annotation.bitext.sentences import SIDES
from annotation.bitext.tokenizer import tokenizer_behind
from annotation.db.bulk_pairs import PairBatch
from annotation.errors import UserError
from annotation.formats.common.base import ReadOptions
from annotation.formats.common.errors import FormatError, Remedy
from annotation.jobs.kinds import JobKind, Report
from annotation.models import Batch, Corpus, Job, Layer, LayerKind, Role


def start_import(name: str, source: Source, options: ReadOptions) -> Job:
    name = unused_name(name)
    return sources.start_reading(ImportJob, f"Import “{name}”", source, options, name=name)


class ImportJob(JobKind):
    name = "import"

    def run(self, batch: Batch, report: Report) -> None:
        self.abandon()
        with files_of(self.job) as files:
            reading = sources.read_parts(files, options_of(self.job), report)
            self._check_languages(reading.header, files["file"].name)
            check_purpose(self.job, len(reading.header.layers))
            corpus, layers = self._create_corpus(reading.header)
            contents = Contents(
                reading.header, options_of(self.job).title, files["file"].name, corpus.name
            )
            needs_free_links = False
            for records in batched(reading.pairs, sources.PAIRS_PER_TRANSACTION):
                rows, done = PairBatch(records, layers), corpus.pair_count + len(records)
                with transaction.atomic():
                    report(done, max(reading.count, done))
                    rows.insert(corpus, 0)
                if not corpus.pair_count:
                    _note_characters(corpus, records)
                corpus.pair_count = corpus.last_number = done
                contents.add(records)
                needs_free_links = needs_free_links or not _only_bicliques(records)
        if not corpus.pair_count:
            raise UserError(f"{files['file'].name} holds no pairs.")

        notes = list(reading.notes)
        if reading.header.free_links is None and needs_free_links:
            corpus.free_links = True
            notes.append("Some groups do not link each of their words, so free links are allowed.")
        corpus.save()
        add_contents(corpus, contents.packed())
        Job.objects.filter(pk=self.job.pk).update(notes=notes)

    def finish(self) -> None:
        corpus = self.corpus
        update_corpus(corpus, is_ready=True)
        if self.job.started_by:
            corpus.memberships.create(user=self.job.started_by, role=Role.ADMIN)
        discard_source(self.job)
        events.announce(events.corpus_imported, corpus=corpus)

    def abandon(self) -> None:
        if self.job.corpus:
            purge_corpus(self.job.corpus)

    def _check_languages(self, header: CorpusHeader, file: str) -> None:
        if not (header.source_language and header.target_language):
            side = "target" if header.source_language else "source"
            remedy = Remedy("source_language", "add --languages SRC TGT", "give both languages")
            raise FormatError(file, None, f"the {side} language is missing", remedy)

    @transaction.atomic
    def _create_corpus(self, header: CorpusHeader) -> tuple[Corpus, dict[str, Layer]]:
        corpus = Corpus.objects.create(
            name=self.job.params["name"],
            source_language=checked_language(header.source_language, "source"),
            target_language=checked_language(header.target_language, "target"),
            source_tokenizer=header.tokenizers[0],
            target_tokenizer=header.tokenizers[1],
            guidelines=header.guidelines,
            link_labels=[checked_name(label, "link label") for label in header.link_labels],
            free_links=bool(header.free_links),
            is_blind=header.is_blind,
        )
        Job.objects.filter(pk=self.job.pk).update(corpus=corpus)
        layers = {}
        for record in header.layers:
            if layer := adopting_layer(self.job, corpus, record):
                return corpus, {record.name: layer}
            fields = asdict(record) | {"name": checked_name(record.name, "layer")}
            if record.kind == LayerKind.GOLD and corpus.layers.filter(kind=record.kind).exists():
                raise UserError(f"The file has a second gold layer, “{record.name}”.")
            if record.kind == LayerKind.PERSON:
                # People find their own work again, though only membership lets them in.
                namesakes = User.objects.filter(username=record.author)
                fields["owner"] = namesakes.exclude(layers__corpus=corpus).first()
            layers[record.name] = corpus.layers.create(**fields)
        return corpus, layers


def _note_characters(corpus: Corpus, records: Sequence[PairRecord]) -> None:
    """Tokens that came ready-made may be characters, which later text must then be too."""
    for side in SIDES:
        if corpus.tokenizer_of(side) == "spaces":
            setattr(
                corpus, f"{side}_tokenizer", tokenizer_behind(x.pair.side(side) for x in records)
            )


def _only_bicliques(records: Sequence[PairRecord]) -> bool:
    return all(
        are_bicliques(alignment.links.cells)
        for record in records
        for alignment in record.alignments.values()
    )
