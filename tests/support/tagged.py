"""Analysed pairs in a compact notation, and random ones for property tests."""

from itertools import product

from hypothesis import strategies as st

from annotation.bitext.links import Link, LinkSet
from annotation.bitext.sentences import ROOT, BiSentence, Sentence, Word
from memory.methods.aligners.base import Resources
from memory.methods.aligners.registry import ALIGNERS
from memory.methods.fragments.segment import segment
from memory.methods.fragments.store import InMemoryFragments
from memory.methods.interface import Query


def sentence(text, heads=None):
    """`sentence("le/DET chats/NOUN/Number=Plur", heads=[1, ROOT])`."""
    items = [[*item.split("/"), ""] for item in text.split()]
    tokens = tuple(item[0] for item in items)
    words = (
        Word(pos=item[1], morph=item[2], head=head)
        for item, head in zip(items, heads or [None] * len(items), strict=True)
    )
    return Sentence(" ".join(tokens), tokens, tuple(words))


def tagged(source, target, heads=None):
    return BiSentence(sentence(source, heads), sentence(target))


CAT = tagged(
    "le/DET chat/NOUN noir/ADJ dort/VERB",
    "the/DET black/ADJ cat/NOUN sleeps/VERB",
    heads=[1, 3, 1, ROOT],
)
DOG = tagged(
    "un/DET chien/NOUN gris/ADJ mange/VERB",
    "a/DET white/ADJ dog/NOUN eats/VERB",
    heads=[1, 3, 1, ROOT],
)
CROSSED = "0-0 1-2 2-1 3-3"


def memory_of(*aligned):
    return InMemoryFragments(e.fragment for pair, links in aligned for e in segment(pair, links))


def suggest(pair, fragments=None, aligner="memory", **decided):
    resources = Resources(fragments=fragments or InMemoryFragments())
    return ALIGNERS[aligner](resources).align([Query(pair, **decided)])[0]


@st.composite
def sentences(draw):
    words = st.sampled_from(["de/ADP", "nation/NOUN", "notion/NOUN", "va/VERB", ",/PUNCT"])
    items = draw(st.lists(words, min_size=1, max_size=7))
    heads = [draw(st.integers(ROOT, len(items) - 1)) for _ in items]
    made = sentence(" ".join(items), draw(st.sampled_from([heads, None])))
    return draw(st.sampled_from([made, made, made, Sentence(made.text, made.tokens)]))


def cells_in(pair):
    cells = list(product(range(len(pair.source)), range(len(pair.target))))
    return st.frozensets(st.sampled_from(cells), max_size=6)


@st.composite
def aligned_pairs(draw):
    """The heads may form cycles, and the groups need not be bicliques."""
    pair = BiSentence(draw(sentences()), draw(sentences()))
    return pair, LinkSet.of(Link(*cell) for cell in draw(cells_in(pair)))
