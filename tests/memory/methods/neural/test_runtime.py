import numpy as np
import pytest

from annotation.bitext.groups import are_bicliques
from memory.methods.aligners.base import Resources
from memory.methods.aligners.neural import NeuralAligner
from memory.methods.interface import Query
from memory.methods.neural.bert_graph import quantise_weights
from tests.support.notation import links, pair
from tests.support.tiny_bert import WORDS, reference_vectors, softmax


def suggest(encoder, asked, **decisions):
    return NeuralAligner(Resources(encoder=encoder)).align([Query(asked, **decisions)])[0]


def vectors_of(encoder, *texts):
    return encoder.vectors([encoder.splitter.split(text.split()) for text in texts])


def test_vectors_are_those_of_the_float_model_at_the_chosen_layers(model, encoder):
    assert encoder.layers == (2, 3, 4)
    short, long = vectors_of(encoder, "cats", "w1 cating . w2 w3 w4")
    for ours, subwords in ((short, "cat ##s"), (long, "w1 cat ##ing . w2 w3 w4")):
        expected = reference_vectors(model, subwords.split())[[2, 3, 4]]
        assert np.linalg.norm(ours - expected) < 0.025 * np.linalg.norm(expected)


def test_similarities_pool_each_words_subwords(encoder):
    source, target = vectors_of(encoder, "cats w1", "w2 w1 cating")
    dots = source @ target.swapaxes(1, 2)
    forward, backward = softmax(dots, 2), softmax(dots, 1)
    (view,) = encoder.similarities([pair("cats w1", "w2 w1 cating")])
    for i, rows in enumerate([slice(0, 2), slice(2, 3)]):
        for j, columns in enumerate([slice(0, 1), slice(1, 2), slice(2, 4)]):
            a, b = source[:, rows].mean(1), target[:, columns].mean(1)
            cosine = (a * b).sum(1) / np.linalg.norm(a, axis=1) / np.linalg.norm(b, axis=1)
            softmaxes = (forward, backward, np.minimum(forward, backward))
            expected = [cosine, *(grid[:, rows, columns].max((1, 2)) for grid in softmaxes)]
            np.testing.assert_allclose(np.array(view)[..., i, j], expected, atol=1e-4)


def test_a_pair_gets_the_same_answer_alone_as_in_a_batch(encoder):
    pairs = [pair(" ".join(WORDS[n : n + n % 17]), " ".join(WORDS[n : n + 5])) for n in range(60)]
    for asked, together in zip(pairs, encoder.similarities(pairs), strict=True):
        np.testing.assert_allclose(together.cosine, encoder.similarities([asked])[0][0], atol=0.01)


def test_two_products_of_a_byte_and_a_weight_fit_in_16_bits():
    weights, scales = quantise_weights(np.array([[3, -1e6, 0], [3, -1e6, 0]], np.float32))
    assert np.abs(255 * weights.astype(int).sum(axis=0)).max() <= np.iinfo(np.int16).max
    np.testing.assert_allclose(weights[0] * scales, [3, -1e6, 0])


@pytest.mark.parametrize("length", [510, 511, 600])
def test_a_long_sentence_is_linked_to_its_last_word(encoder, length):
    asked = pair(" ".join(WORDS[:length]), " ".join(["cat", *WORDS[:length]]))
    cells = suggest(encoder, asked, bicliques=False).links.cells
    assert {(i, i + 1) for i in range(length)} <= cells


@pytest.mark.parametrize(("source", "target"), [("", ""), ("w1", ""), ("", "w1"), ("\xad", "w1")])
def test_a_side_without_subwords_gets_empty_grids_and_no_links(encoder, source, target):
    asked = pair(source, target)
    grids = np.array(encoder.similarities([asked])[0])
    assert grids.shape == (4, 3, len(asked.source), len(asked.target))
    assert not grids.any()
    assert suggest(encoder, asked).links == links()


def test_an_invisible_word_keeps_its_place_and_gets_no_link(encoder):
    asked = pair("\u200b w1 \xad w2 \xa0", "w2 w1")
    assert str(suggest(encoder, asked).links) == "1-1 3-0"
    assert not encoder.similarities([asked])[0].cosine[:, [0, 2, 4]].any()


def test_suggestions_respect_what_was_decided(encoder):
    asked = pair("w1 w2 w3 w4 w4", "w3 w2 w1 w4 w4")
    proposal = suggest(encoder, asked, fixed=links("0-2"), rejected=frozenset({(1, 1), (3, 4)}))
    assert (2, 0) in proposal.links.cells
    assert not proposal.links.cells & {(0, 2), (1, 1), (3, 4)}
    assert are_bicliques(proposal.links.cells)
    assert {tuple(cell) for cell in proposal.reasons[0]["cells"]} == proposal.links.cells


def test_no_pairs_give_no_answers(encoder):
    assert encoder.similarities([]) == []
