"""The phrases of the parsed side: flat, like a chunker's, and with every word in exactly one."""

from itertools import groupby

from annotation.bitext.sentences import BiSentence, Sentence, Side, Word
from memory.methods.chunks.chunker import Chunk, chunks_of

# Universal Dependencies' relations, and those of spaCy's English, German and Dutch pipelines.
_INSIDE = frozenset(
    {"det", "amod", "nummod", "compound", "flat", "fixed", "goeswith", "clf", "case", "aux"}
    | {"predet", "quantmod", "auxpass", "neg", "prt", "pobj"}
    | {"nk", "pnc", "nmc", "pm", "ng", "svp"}
)
_INSIDE_BY_TAG = {
    "poss": {"PRON", "DET"},
    "nmod": {"PRON", "DET"},
    "mark": {"ADP", "PART"},
    "expl": {"PRON"},
}
_GRADED = frozenset({"ADJ", "ADV", "NUM"})
_LABELS = {
    "VP": ("VERB", "AUX"),
    "NP": ("NOUN", "PROPN", "PRON", "NUM", "DET"),
    "ADJP": ("ADJ",),
    "ADVP": ("ADV",),
    "CONJ": ("CCONJ", "SCONJ"),
    "PUNCT": ("PUNCT",),
    "PP": ("ADP",),
}
_LABEL_OF = {tag: label for label, tags in _LABELS.items() for tag in tags}


def parsed_side(pair: BiSentence) -> Side:
    """The side that is better analysed. Between equals it is the target, as in the paper."""
    source, target = ((side.is_parsed, side.is_tagged) for side in (pair.source, pair.target))
    return "source" if source > target else "target"


def phrases_of(sentence: Sentence, language: str) -> list[Chunk]:
    """From the parse. With none, rules cut the sentence by its tags, or else by word lists."""
    if not (sentence.is_parsed and sentence.is_tagged and sentence.analysis):
        return chunks_of(sentence, language)
    words = sentence.analysis
    if not any(word.dep for word in words):
        return chunks_of(sentence, language)
    phrases = []
    for head, run in groupby(range(len(words)), lambda index: _head_of_phrase(words, index)):
        members = list(run)
        leader = head if head in members else members[-1]
        label = _LABEL_OF.get(words[leader].pos, "X")
        if label == "NP" and any(words[member].pos == "ADP" for member in members):
            label = "PP"
        phrases.append(Chunk(members[0], members[-1] + 1, label))
    return phrases


def _head_of_phrase(words: tuple[Word, ...], index: int) -> int:
    for _ in words:  # Bounded, since heads that come from a file may form a cycle.
        head = words[index].head
        if head is None or not 0 <= head < len(words) or not _is_inside(words[index], words[head]):
            break
        index = head
    return index


def _is_inside(word: Word, head: Word) -> bool:
    relation = word.dep.partition(":")[0]
    if relation == "advmod":
        return head.pos in _GRADED or "Polarity=Neg" in word.morph
    if relation in ("nmod", "expl") and word.dep not in ("nmod:poss", "expl:pv"):
        return False
    return relation in _INSIDE or word.pos in _INSIDE_BY_TAG.get(relation, ())
