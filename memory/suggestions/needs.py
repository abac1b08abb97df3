"""What aligners draw on, and which of it a corpus lacks, in an annotator's words."""

from annotation.bitext.sentences import SIDES
from annotation.models import Alignment, Status
from annotation.queries.permissions import Access
from annotation.templatetags.languages import language_name_of
from memory.fragments.jobs import teachers_for
from memory.lexicon.parts import parts_for
from memory.methods.aligners.base import Need
from memory.training.analysis import language_of, pipeline_for, unanalysed
from memory.training.model_files import trained_models
from memory.training.neural import EncoderState, encoder_status
from memory.training.statistical import KEY as STATISTICS_KEY

# A classifier is left out: it is trained from the finished pairs, with nothing to ask for.
NEED_NAMES = {
    Need.SAVED_WORK: "finished pairs",
    Need.ENCODER: "the language model",
    Need.STATISTICS: "word statistics",
    Need.LEXICON: "a lexicon",
    Need.TAGS: "tags",
    Need.PARSE: "a parse",
}


def missing_for(access: Access) -> dict[Need, str]:
    """How to get each thing that is missing, or why it cannot be had."""
    corpus, missing = access.corpus, {}
    if not Alignment.objects.filter(layer__in=teachers_for(access), status=Status.DONE).exists():
        missing[Need.SAVED_WORK] = "No pair is finished in a layer that teaches you."
    encoder = encoder_status()
    if encoder.state != EncoderState.READY:
        missing[Need.ENCODER] = encoder.reason
    if not trained_models(corpus).filter(key=STATISTICS_KEY).exists():
        missing[Need.STATISTICS] = (
            "Word statistics are counted in the background when first needed."
        )
    if not parts_for(access):
        missing[Need.LEXICON] = (
            "A lexicon is induced when first needed, or upload one under Look up."
        )
    untagged = [
        language_name_of(language_of(corpus, side))
        for side in SIDES
        if unanalysed(corpus, side).exists() and not pipeline_for(corpus, side)
    ]
    if untagged:
        advice = f"No tagger for {' or '.join(untagged)}: see the Pairs tab."
        missing[Need.TAGS] = missing[Need.PARSE] = advice
    return missing
