"""Why two words were linked, in an annotator's words."""

from collections.abc import Sequence
from itertools import pairwise

from annotation.bitext.links import Cell
from memory.methods.chunks.matrix import Anchor, Basis, Label, Matrix

_LONGEST_QUOTE = 12
_CLASS_NAMES = {
    name: tags.split()
    for name, tags in {
        "nouns or names": "NOUN PROPN",
        "verbs": "VERB FINITE",
        "auxiliaries": "AUX FINITE_AUX",
        "adjectives": "ADJ",
        "adverbs": "ADV",
        "determiners": "DET",
        "prepositions or the like": "ADP GENITIVE",
        "pronouns": "PRON",
        "conjunctions": "CCONJ SCONJ",
        "numbers": "NUM",
        "negations": "NEG",
        "punctuation of one kind": "PUNCT",
    }.items()
}


def because(matrix: Matrix, cell: Cell, anchor: Anchor | None) -> list[str]:
    if anchor is None:
        return [
            _looked_up(matrix, cell),
            "The chunks around them do not match well enough to confirm it.",
        ]
    if anchor.basis == Basis.FINAL:
        return ["Both marks close their sentences."]
    if anchor.basis == Basis.ADJACENT:
        return [f"{_same_class(matrix, cell)}, and they stand right beside two chunks that match."]
    if anchor.links[cell] == Label.SURE:
        own = _looked_up(matrix, cell)
    else:
        own = f"{_same_class(matrix, cell)}, and neither has another partner in these chunks."
    if len(anchor.source) == len(anchor.target) == 1:
        return [own, "Each is a chunk by itself."]
    source = _quoted(matrix.sides[0].tokens, anchor.source)
    target = _quoted(matrix.sides[1].tokens, anchor.target)
    share = "all" if anchor.similarity == 1 else f"{anchor.similarity:.0%}"
    return [own, f"The chunks {source} and {target} match: {share} of their words pair up."]


def _looked_up(matrix: Matrix, cell: Cell) -> str:
    match = matrix.lexical[cell].match
    if match is None:
        return "The two are written the same."
    ending = ", and these are forms of them." if match.by_lemma else "."
    return f"The lexicon has “{match.entry.source}” and “{match.entry.target}”{ending}"


def _same_class(matrix: Matrix, cell: Cell) -> str:
    tag = matrix.sides[0].tags[cell[0]]
    names = (name for name, tags in _CLASS_NAMES.items() if tag in tags)
    return f"Both are {next(names, 'the same part of speech')}"


def _quoted(tokens: Sequence[str], words: Sequence[int]) -> str:
    if len(words) > _LONGEST_QUOTE:
        words = [*words[: _LONGEST_QUOTE - 1], words[-1]]
    rest = (f"{'… ' * (word > before + 1)}{tokens[word]}" for before, word in pairwise(words))
    return f"“{' '.join([tokens[words[0]], *rest])}”"
