"""Making a file's links the gold, or the importer's own work, in place of a layer apart."""

from annotation.actions.alignments import note_finished_work
from annotation.actions.gold import gold_layer
from annotation.actions.importing.sources import options_of
from annotation.actions.layers import personal_layer
from annotation.bitext.records import LayerRecord
from annotation.db.locks import lock_pairs
from annotation.errors import UserError
from annotation.formats.common.wording import counted
from annotation.models import Corpus, Job, Layer, LayerKind, ReplacedAlignment


def check_purpose(job: Job, layer_count: int) -> None:
    if options_of(job).links_are != "comparison" and layer_count != 1:
        found = f"links in {layer_count} layers" if layer_count else "no links"
        raise UserError(f"Only one layer can be the gold or your own, and the file has {found}.")


def adopting_layer(job: Job, corpus: Corpus, record: LayerRecord) -> Layer | None:
    """The layer that is to hold the links, unless they are only for comparison."""
    purpose = options_of(job).links_are
    if purpose == "comparison":
        return None
    if purpose == "gold":
        layer = gold_layer(corpus)
    elif job.started_by:
        layer = personal_layer(corpus, job.started_by)
    else:
        raise UserError("The account that these links were for has gone.")
    if layer.kind == LayerKind.GOLD:
        layer.author = layer.author or record.author
    layer.model_labelled |= record.model_labelled
    layer.save(update_fields=["author", "model_labelled"])
    return layer


def adopt(job: Job, staged: Layer) -> bool:
    """Tell whether all the links were taken. Those for pairs that the layer has begun stay."""
    layer = adopting_layer(job, job.corpus, staged.record) if job.corpus else None
    if layer is None:
        return False
    lock_pairs(layer.corpus_id)  # Or a first save could come between the check and the move.
    begun = layer.alignments.values("pair")
    ReplacedAlignment.objects.filter(layer=staged).exclude(edit__pair__in=begun).update(layer=layer)
    staged.alignments.exclude(pair__in=begun).update(layer=layer)
    note_finished_work(layer, None)
    if left := staged.alignments.count():
        job.notes.append(
            f"“{layer}” already had work on {counted(left, 'pair')}, and keeps it. "
            f"The file's links for those are in the layer “{staged}”."
        )
        job.save(update_fields=["notes"])
    return not left
