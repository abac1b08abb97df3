"""Adding a file's links to a stored corpus, as a new layer that appears whole or not at all."""

from collections.abc import Iterable
from dataclasses import replace

from django.db import IntegrityError, transaction

from annotation.actions.alignments import note_finished_work, replace_rows
from annotation.actions.corpora import add_link_labels
from annotation.actions.importing import sources
from annotation.actions.importing.purposes import adopt
from annotation.actions.importing.sources import Source, discard_source, files_of, options_of
from annotation.actions.names import checked_name
from annotation.actions.staging import clear_staging, reveal_layer, stage_layers, staged_layers
from annotation.batches import batched
from annotation.bitext.records import LayerRecord, PairRecord
from annotation.db.bulk_alignments import bulk_row
from annotation.errors import UserError
from annotation.formats.common.base import InputFile, LinksReading, Reading, ReadOptions
from annotation.formats.common.errors import FormatError
from annotation.formats.common.wording import counted
from annotation.formats.reading import read_corpus, read_links
from annotation.jobs.kinds import JobKind, Report
from annotation.models import Batch, Corpus, Job, Pair
from annotation.models.pairs import fold
from annotation.queries.documents import pairs_in_order
from annotation.queries.pair_sizes import PairSizes


class LayerNameTaken(UserError):
    def __init__(self, corpus: Corpus, name: str) -> None:
        super().__init__(f"“{corpus}” already has a layer named “{name}”. Choose another name.")


def unused_layer_name(corpus: Corpus, name: str) -> str:
    name = checked_name(name, "layer")
    if corpus.layers.filter(name=name).exists():
        raise LayerNameTaken(corpus, name)
    return name


def start_links_import(corpus: Corpus, source: Source, options: ReadOptions) -> Job:
    options = replace(options, layer=unused_layer_name(corpus, options.layer))
    title = f"Add the layer “{options.layer}”"
    return sources.start_reading(ImportLinksJob, title, source, options, corpus)


def read_layer(
    corpus: Corpus, file: InputFile, sizes: PairSizes, options: ReadOptions
) -> LinksReading:
    reading = read_links(file, sizes, _in_languages_of(corpus, options), sizes.refs)
    if text := text_beside_links(corpus, file, options):
        _check_same_text(corpus, file, text.pairs)
    return reading


def text_beside_links(corpus: Corpus, file: InputFile, options: ReadOptions) -> Reading | None:
    """None for a file of links alone. Any other fault is for `read_links` to report."""
    try:
        options = replace(_in_languages_of(corpus, options), tokenized=True)
        return read_corpus(file, None, None, options)
    except FormatError:
        return None


class ImportLinksJob(JobKind):
    name = "import-links"

    def run(self, batch: Batch, report: Report) -> None:
        self.abandon()
        options, sizes = options_of(self.job), PairSizes(self.corpus)
        with files_of(self.job) as files:
            reading = read_layer(self.corpus, files["file"], sizes, options)
            [layer] = stage_layers(self.job, [LayerRecord(options.layer)])
            done = linked = 0
            found = zip(sizes.keys(), reading.links, strict=True)
            for some in batched(found, sources.PAIRS_PER_TRANSACTION):
                rows = [
                    bulk_row(Pair(pk=pair_id, token_version=version), links, None)
                    for (pair_id, version), links in some
                    if links is not None
                ]
                done, linked = done + len(some), linked + len(rows)
                with transaction.atomic():
                    report(done, len(sizes))
                    replace_rows(layer, rows)
        if edited := linked - layer.alignments.count():
            reading.notes.append(
                f"The words of {counted(edited, 'pair')} were edited during the import, "
                "so their links were left out."
            )
        self.job.notes = reading.notes
        self.job.params["link_labels"] = getattr(reading.links, "labels", ())
        self.job.save(update_fields=["notes", "params"])

    def finish(self) -> None:
        [layer] = staged_layers(self.job)
        if not adopt(self.job, layer):
            try:
                reveal_layer(layer, self.corpus)
            except IntegrityError:
                raise LayerNameTaken(self.corpus, layer.name) from None
            note_finished_work(layer, None)
        clear_staging(self.job)
        add_link_labels(self.corpus, self.job.params["link_labels"])
        discard_source(self.job)

    def abandon(self) -> None:
        clear_staging(self.job)


def _in_languages_of(corpus: Corpus, options: ReadOptions) -> ReadOptions:
    """They tell a table's columns apart, and which code pages are likely."""
    source, target = corpus.source_language, corpus.target_language
    return replace(options, source_language=source, target_language=target)


def _check_same_text(corpus: Corpus, file: InputFile, records: Iterable[PairRecord]) -> None:
    """Other sentences of the same lengths would take the links silently. A mended word is fine."""
    stored = pairs_in_order(corpus)
    for pair, record in zip(stored, records, strict=False):
        ours = (*pair.source_tokens, *pair.target_tokens)
        theirs = (*record.pair.source.tokens, *record.pair.target.tokens)
        if ours == theirs or len(ours) != len(theirs):
            continue
        differing = sum(fold(one) != fold(other) for one, other in zip(ours, theirs, strict=True))
        if 2 * differing > len(ours):
            raise UserError(
                f"{file.name}: pair {pair.position:,} reads “{record.pair.source.text[:60]}”, "
                f"but in the corpus it reads “{pair.source_text[:60]}”. "
                "The links are for other sentences."
            )
