import io
import random

import pytest

from annotation.bitext.links import Link, LinkSet
from annotation.bitext.sentences import BiSentence, Sentence, Word
from annotation.bitext.tokenizer import tokenize
from memory.methods.translation.decoder.guide_learning import add_guides
from memory.methods.translation.decoder.scoring import METHODS
from memory.methods.translation.examples.base import ExampleBase
from memory.methods.translation.translator import Translator

ANIMALS = """
The black cat sleeps . | Le chat noir dort . | 0-0 1-2 2-1 3-3 4-4
The white dog eats . | Le chien blanc mange . | 0-0 1-2 2-1 3-3 4-4
The white bird sings . | L' oiseau blanc chante . | 0-0 1-2 2-1 3-3 4-4
The black horse runs . | Le cheval noir court . | 0-0 1-2 2-1 3-3 4-4
Two cats . | Deux chats . | 0-0 1-1 2-2
Two birds . | Deux oiseaux . | 0-0 1-1 2-2
Three animals . | Trois bêtes et chiens . | 0-0 1-1 2-4
The hound eats in 1998 . | Le chien mange en 1999 . | 0-0 1-1 2-2 3-3 4-4 5-5
The bird eats . | L' oiseau picore . | 0-0 1-1 2-2 3-3
"""


def sentence(text):
    """Tagged if its words are written as `form/lemma/POS/features`."""
    if "/" not in text:
        return Sentence.from_tokenized(text)
    words = [word.split("/") for word in text.split()]
    analysis = tuple(Word(lemma, pos, morph=morph) for _, lemma, pos, morph in words)
    return Sentence(text, tuple(word[0] for word in words), analysis)


def base_of(text, languages=("en", "fr")):
    pairs = []
    for number, line in enumerate(text.strip().splitlines(), 1):
        source, target, cells = line.strip().split(" | ")
        links = LinkSet.of(Link(*map(int, cell.split("-"))) for cell in cells.split())
        pairs.append((number, BiSentence(sentence(source), sentence(target)), links))
    return ExampleBase.build(pairs, languages)


def translated(translator, text):
    return translator.write(translator.translate(sentence(text)).words)


@pytest.fixture(scope="module")
def animals():
    return base_of(ANIMALS)


@pytest.fixture(params=METHODS)
def method(request):
    return request.param


def test_a_new_sentence_is_put_together_in_the_targets_order(animals, method):
    forward, back = (Translator(animals, side, method=method) for side in ("source", "target"))
    assert translated(forward, "The white cat runs .") == "Le chat blanc court."
    assert translated(forward, "The black bird sleeps .") == "L'oiseau noir dort."
    assert translated(back, "Le cheval blanc dort .") == "The white horse sleeps."


def test_unknown_words_pass_through_marked_and_figures_unchanged(animals, method):
    translation = Translator(animals, method=method).translate(sentence("Zork sleeps in 1998 !"))
    assert translation.words == ["Zork", "dort", "en", "1998", "!"]
    assert [piece.words for piece in translation.pieces if piece.is_unknown] == [("Zork",)]


def test_a_piece_leads_to_its_pairs_and_offers_the_other_translations(animals):
    [piece] = Translator(animals).translate(sentence("eats")).pieces
    assert (piece.words, piece.example.pairs, piece.example.frequency) == (("mange",), (2, 8), 2)
    assert [(one.words, one.pairs) for one in piece.alternatives] == [(("picore",), (9,))]


def test_lemma_matching_inflects_a_word_that_form_matching_does_not_know(animals):
    [piece] = Translator(animals, level="lemma").translate(sentence("dogs")).pieces
    assert (piece.words, piece.example.is_generated) == (("chiens",), True)
    assert Translator(animals, level="form").translate(sentence("dogs")).pieces[0].is_unknown


def test_an_article_agrees_with_a_noun_that_was_inflected():
    one, many = "Number=Sing", "Number=Plur"
    base = base_of(f"""
        the/the/DET/ cat/cat/NOUN/{one} | le/le/DET/{one} chat/chat/NOUN/{one} | 0-0 1-1
        dogs/dog/NOUN/{many} | les/le/DET/{many} chiens/chien/NOUN/{many} | 0-1
        felines/feline/NOUN/{many} | chats/chat/NOUN/{many} | 0-0
    """)
    translator = Translator(base, method="paper")
    assert translated(translator, f"the/the/DET/ cats/cat/NOUN/{many}") == "Les chats"


def test_overlapping_examples_say_their_shared_words_once():
    base = base_of("a b | p q | 0-0 1-1\nb c | q r | 0-0 1-1", ("xx", "yy"))
    translator, words = Translator(base), sentence("a b c")
    weights = {"formula": 1, "overlap": 9, "length": 1}
    translation = translator.recombine(words, translator.lattice(words), weights)
    assert [(piece.words, piece.overlap) for piece in translation.pieces] == [
        (("p", "q"), ()),
        (("r",), (1,)),
    ]


def test_a_word_that_two_examples_both_bring_is_said_once_unless_the_source_repeats(method):
    base = base_of("a | p q | 0-0 0-1\nb | q r | 0-0 0-1\nc | s | 0-0", ("xx", "yy"))
    translator = Translator(base, method=method)
    assert translated(translator, "a b") == "P q r"
    assert translated(translator, "c c") == "S s"


def test_a_corpus_that_spells_out_contractions_is_followed():
    base = base_of("of the friend | de le ami | 0-0 1-1 2-2")
    assert translated(Translator(base), "of the friend") == "De le ami"


def test_japanese_gets_no_spaces():
    translator = Translator(
        base_of("cats sleep . | 猫 は 寝 る 。 | 0-0 0-1 1-2 1-3 2-4", ("en", "ja"))
    )
    assert (
        translator.write(translator.translate(tokenize("Cats sleep.", "en")).words) == "猫は寝る。"
    )


@pytest.mark.parametrize("length", [0, 1, 7, 600])
def test_every_word_is_in_exactly_one_piece(animals, method, length):
    words = ["The", "white", "black", "cat", "cats", "dogs", "eats", "sleeps", ".", "zebra", "12"]
    text = " ".join(random.Random(length).choices(words, k=length))
    pieces = Translator(animals, method=method).translate(sentence(text)).pieces
    assert sorted(at for piece in pieces for at in piece.positions) == list(range(length))
    assert all(piece.example.pairs for piece in pieces if piece.example)


def test_a_base_with_no_examples_passes_everything_through():
    assert translated(Translator(base_of("")), "no idea .") == "No idea."


def test_a_saved_base_translates_the_same(animals):
    add_guides(animals)
    file = io.BytesIO()
    animals.save(file)
    file.seek(0)
    words = sentence("The white cat runs .")
    assert Translator(ExampleBase.load(file)).translate(words) == Translator(animals).translate(
        words
    )
