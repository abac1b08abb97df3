"""Adding a corrected translation to its corpus."""

from annotation.actions.importing.append import append_pairs
from annotation.bitext.sentences import BiSentence, Side
from annotation.errors import UserError
from annotation.models import Corpus, Pair
from memory.models import PreferredTranslation


def add_translation(corpus: Corpus, side: Side, text: str, translation: str) -> tuple[Pair, bool]:
    """Return the pair, and whether it is new: one that the corpus has is not added again."""
    source, target = (text, translation) if side == "source" else (translation, text)
    stored = corpus.pairs.filter(source_text=source, target_text=target).last()
    pair = stored or _appended(corpus, source, target)
    PreferredTranslation.objects.update_or_create(pair=pair, side=side)
    return pair, stored is None


def _appended(corpus: Corpus, source: str, target: str) -> Pair:
    pair = BiSentence(corpus.tokenized(source, "source"), corpus.tokenized(target, "target"))
    if not (pair.source.tokens and pair.target.tokens):
        raise UserError("A pair needs words on both sides.")
    return append_pairs(corpus, [pair])[0]
