"""Adding a corrected translation to its corpus."""

from annotation.actions.appending import append_pairs
from annotation.bitext.sentences import BiSentence, Side
from annotation.bitext.tokenizer import tokenize
from annotation.errors import UserError
from annotation.models import Corpus, Pair


def add_translation(corpus: Corpus, side: Side, text: str, translation: str) -> tuple[Pair, bool]:
    """Return the pair, and whether it is new: one that the corpus has is not added again."""
    source, target = (text, translation) if side == "source" else (translation, text)
    if stored := corpus.pairs.filter(source_text=source, target_text=target).first():
        return stored, False
    pair = BiSentence(
        tokenize(source, corpus.source_language), tokenize(target, corpus.target_language)
    )
    if not (pair.source.tokens and pair.target.tokens):
        raise UserError("A pair needs words on both sides.")
    return append_pairs(corpus, [pair])[0], True
