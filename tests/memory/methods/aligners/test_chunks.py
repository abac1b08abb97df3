import pytest
from hypothesis import given
from hypothesis import strategies as st

from annotation.bitext.sentences import BiSentence
from memory.methods.aligners.base import Resources
from memory.methods.aligners.chunks import MAX_REMOVED_SHOWN, ChunkAligner
from memory.methods.interface import Query
from memory.methods.lexicon.entries import Entry
from memory.methods.lexicon.lexicon import Lexicon
from memory.methods.windows import windows_of
from tests.support.notation import links, pair
from tests.support.tagged import sentence, tagged

VALLEY = tagged("along/ADP the/DET valley/NOUN", "dans/ADP la/DET haute/ADJ vallée/NOUN")


def aligner(*entries, on_lemmas=False, preset=""):
    lexicon = Lexicon((Entry(*entry) for entry in entries), on_lemmas)
    return ChunkAligner(Resources("en", "fr", lexicon=lexicon, preset=preset))


def propose(chunks, asked, **decided):
    return chunks.align([Query(asked, bicliques=False, **decided)])[0]


def marks(chunks, asked, **decided):
    """Reads `0S1`: source word, label or weight, target word."""
    found = (one for one in propose(chunks, asked, **decided).phrases if one.kind == "mark")
    labels = ((*one.source, one.label, *one.target) for one in found)
    return " ".join(f"{i}{m if m.isalpha() else f'({m})'}{j}" for i, m, j in labels)


def test_one_lexical_link_and_two_by_tag_make_three_words_and_four_86_percent_similar():
    chunks = aligner(("valley", "vallée", 7))
    [anchor] = chunks.matrix(Query(VALLEY)).anchors
    assert round(anchor.similarity, 2) == 0.86
    assert marks(chunks, VALLEY) == "0p0 1p1 2S3"
    assert propose(chunks, VALLEY).reasons[0]["because"] == [
        "Both are prepositions or the like, and neither has another partner in these chunks.",
        "The chunks “along the valley” and “dans la haute vallée” match: 86% of their words "
        "pair up.",
    ]


@pytest.mark.parametrize(
    ("target", "expected"),
    [
        ("la/DET haute/ADJ vallée/NOUN", "0p0 1S2"),
        ("la/DET haute/ADJ vallée/NOUN verte/ADJ", "1(7)2"),
    ],
)
def test_contiguous_chunks_need_80_percent(target, expected):
    asked = tagged("the/DET valley/NOUN", target)
    assert marks(aligner(("valley", "vallée", 7)), asked) == expected


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("the/DET summer/NOUN rain/NOUN", "0p0 1S5 2S1"),
        ("the/DET long/ADJ summer/NOUN rain/NOUN", "2(5)5 3(5)1"),
    ],
)
def test_non_contiguous_chunks_need_every_word(source, expected):
    asked = tagged(source, "la/DET pluie/NOUN qui/PRON tombe/VERB ici/ADV été/NOUN")
    assert marks(aligner(("summer", "été"), ("rain", "pluie")), asked) == expected


def test_two_source_chunks_are_anchored_to_one_from_the_target_side():
    asked = tagged("a/DET wall/NOUN ruined/VERB", "un/DET vieux/ADJ mur/NOUN ruiné/ADJ")
    chunks = aligner(("wall", "mur"), ("ruined", "ruiné"))
    assert marks(chunks, asked) == "0p0 1S2 2S3"


def test_the_heaviest_link_chooses_the_chunk_and_its_rivals_are_removed():
    asked = tagged("the/DET bank/NOUN", "la/DET rive/NOUN et/CCONJ la/DET banque/NOUN")
    chunks = aligner(("bank", "rive", 2), ("bank", "banque", 6))
    assert marks(chunks, asked) == "0p3 1r1 1S4"
    assert propose(chunks, asked).links.cells == links("0-3 1-4").cells


def test_function_words_get_no_lexical_link_and_identical_words_do():
    asked = tagged(
        "of/ADP my/PRON/Poss=Yes and/CCONJ ,/PUNCT Oslo/PROPN",
        "Oslo/PROPN ,/PUNCT et/CCONJ mon/DET de/ADP",
    )
    chunks = aligner(("of", "de"), ("my", "mon"), ("and", "et"))
    assert list(chunks.matrix(Query(asked)).lexical) == [(4, 0)]


@pytest.mark.parametrize(("on_lemmas", "weight"), [(False, 3), (True, 6)])
def test_a_lemma_counts_half_in_a_lexicon_of_forms(on_lemmas, weight):
    chunks = aligner(("horse", "cheval", 6), on_lemmas=on_lemmas)
    assert chunks.matrix(Query(pair("horses", "chevaux"))).lexical[0, 0].weight == weight


def test_an_expression_is_anchored_whole_from_either_side():
    asked = tagged("a/DET potato/NOUN", "une/DET pomme/NOUN de/ADP terre/NOUN")
    entries = [("potato", "pomme de terre"), ("potato", "pomme")]
    assert marks(aligner(*entries), asked) == "0p0 1S1 1S2 1S3"
    assert marks(aligner(*(one[::-1] for one in entries)), asked.swapped()) == "0p0 1S1 2S1 3S1"


def test_lone_function_words_are_linked_beside_an_anchor_and_at_the_end():
    asked = tagged(
        "Ann/PROPN ,/PUNCT and/CCONJ x/VERB or/CCONJ y/VERB ./PUNCT ”/PUNCT",
        "Ann/PROPN ,/PUNCT et/CCONJ v/VERB ou/CCONJ w/VERB »/PUNCT !/PUNCT",
    )
    assert marks(aligner(), asked) == "0S0 1p1 2p2 6p7 7p6"


def test_the_anchors_preset_leaves_out_the_other_lexical_links():
    asked = tagged("Ann/PROPN ran/VERB Oslo/PROPN", "Ann/PROPN à/ADP la/DET Oslo/PROPN")
    assert marks(aligner(), asked) == "0S0 2(10)3"
    assert marks(aligner(preset="anchors"), asked) == "0S0"


def test_a_drawn_link_anchors_its_chunks_and_a_rejected_one_counts_against_them():
    assert marks(aligner(), VALLEY) == ""
    assert marks(aligner(), VALLEY, fixed=links("2-3")) == "0p0 1p1"
    chunks, rejected = aligner(("valley", "vallée")), frozenset({(0, 0)})
    assert marks(chunks, VALLEY, rejected=rejected) == "2(5)3"
    assert marks(chunks, VALLEY, fixed=links("", [0], [0])) == "1p1 2S3"


def test_word_lists_give_anchors_with_no_tagger():
    asked = pair("in the valley .", "dans la vallée .")
    assert marks(aligner(("valley", "vallée")), asked) == "0p0 1p1 2S2 3p3"


def test_each_of_600_words_finds_its_own_partner_among_repeats():
    asked = tagged("the/DET cat/NOUN ,/PUNCT " * 200, "le/DET chat/NOUN ,/PUNCT " * 200)
    [proposal] = aligner(("cat", "chat")).align([Query(asked)])
    assert proposal.links.cells == {(word, word) for word in range(600)}
    windows = windows_of(asked.source.tokens, asked.target.tokens)
    assert 0 < sum(one.label == "r" for one in proposal.phrases) <= MAX_REMOVED_SHOWN * len(windows)


WORDS = "the/DET of/ADP cat/NOUN dog/NOUN old/ADJ ran/VERB and/CCONJ ,/PUNCT ./PUNCT"
SENTENCES = st.lists(st.sampled_from(WORDS.split()), min_size=1, max_size=12).map(" ".join)


@given(SENTENCES, SENTENCES)
def test_anchors_are_whole_chunks_that_never_overlap_and_pass_the_test(source, target):
    asked = BiSentence(sentence(source), sentence(target))
    chunks = aligner(("cat", "dog", 3), ("old dog", "of cat", 8))
    matrix = chunks.matrix(Query(asked))
    for axis, side in enumerate(matrix.sides):
        words = [word for anchor in matrix.anchors for word in anchor[axis]]
        assert len(words) == len(set(words))
        for anchor in matrix.anchors:
            assert anchor[axis] == side.words_in(sorted({side.chunk_of[w] for w in anchor[axis]}))
    proposed = propose(chunks, asked).links.cells
    for anchor in matrix.anchors:
        inside = {(i, j) for i, j in proposed if i in anchor.source and j in anchor.target}
        linked = len({i for i, _ in inside}) + len({j for _, j in inside})
        least = 1 if anchor.basis == "non-contiguous" else 0.8
        assert linked / len(anchor.source + anchor.target) >= least
        assert not any((i in dict(inside)) and j not in anchor.target for i, j in proposed)
