"""The three stages on whole pairs."""

import math
import random
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from annotation.bitext.groups import are_bicliques
from annotation.bitext.links import LinkSet
from annotation.bitext.sentences import ROOT, BiSentence, Sentence, Word
from memory.methods.aligners.base import Resources
from memory.methods.aligners.phrases import PhraseAligner
from memory.methods.interface import Query
from memory.methods.lexicon.entries import Entry
from memory.methods.lexicon.lexicon import Lexicon
from memory.methods.phrases.features import nearness, similarity
from memory.methods.phrases.parser import phrases_of
from memory.methods.phrases.projection import Projector
from memory.methods.phrases.settings import PRESETS
from memory.methods.phrases.steps import Step
from memory.methods.phrases.tag_pairs import count_tags, tag_counterparts
from tests.support.notation import links, pair
from tests.support.tagged import aligned_pairs, cells_in, sentence, tagged

FEMININE = "Gender=Fem|Number=Sing"


def parsed(text):
    """`parsed("the/DET/det/1 cat/NOUN/root/-1")`."""
    items = [item.split("/") for item in text.split()]
    words = tuple(Word(pos=pos, dep=dep, head=int(head)) for _, pos, dep, head in items)
    tokens = tuple(item[0] for item in items)
    return Sentence(" ".join(tokens), tokens, words)


def entries(text):
    return [Entry(*item.replace("_", " ").split("=")) for item in text.split()]


def project(asked, listed="", preset="E", languages=("fr", "en"), **decided):
    listed = entries(listed) if isinstance(listed, str) else listed
    return Projector(Lexicon(listed), languages, PRESETS[preset]).project(asked, **decided)


def phrased(asked, projection):
    return [
        (one.label, *(" ".join(side.tokens[i] for i in words) for side, words in sides))
        for one in projection.phrases
        for sides in [((asked.source, one.source), (asked.target, one.target))]
    ]


GOAT = BiSentence(
    sentence(
        f"la/DET/{FEMININE} chèvre/NOUN/{FEMININE} a/AUX dormi/VERB dans/ADP 2/NUM granges/NOUN"
    ),
    parsed(
        "the/DET/det/1 goat/NOUN/nsubj/2 slept/VERB/root/-1 "
        "in/ADP/case/5 2/NUM/nummod/5 barns/NOUN/obl/2"
    ),
)
GOAT_WORDS = "chèvre=goat dormi=slept granges=barns"


def test_the_parsed_sides_phrases_are_projected_and_each_link_has_its_stage():
    aligner = PhraseAligner(Resources("fr", "en", lexicon=Lexicon(entries(GOAT_WORDS))))
    [proposal] = aligner.align([Query(GOAT)])
    assert phrased(GOAT, proposal) == [
        ("NP", "la chèvre", "the goat"),
        ("VP", "a dormi", "slept"),
        ("PP", "dans 2 granges", "in 2 barns"),
    ]
    assert str(proposal.links) == "0p1 1-1 2p2 3-2 4p4 5-4 6-5"
    assert [link.stage for link in proposal.stages] == [2, 1, 3, 1, 3, 1, 1]


def test_the_parser_may_be_on_the_source_side():
    straight = project(GOAT, GOAT_WORDS)
    listed = [entry.swapped() for entry in entries(GOAT_WORDS)]
    mirrored = project(GOAT.swapped(), listed, languages=("en", "fr"))
    assert (straight.parsed_side, mirrored.parsed_side) == ("target", "source")
    assert mirrored.links == {cell[::-1]: step for cell, step in straight.links.items()}
    assert [one.target for one in mirrored.phrases] == [one.source for one in straight.phrases]


def test_a_preposition_that_heads_its_noun_gives_the_same_phrase():
    words = parsed("slept/VERB/root/-1 in/ADP/prep/0 old/ADJ/amod/3 barns/NOUN/pobj/1")
    assert phrases_of(words, "en") == [(0, 1, "VP"), (1, 4, "PP")]


def test_a_number_is_linked_before_the_lexicon_is_asked():
    assert project(pair("12", "twelve 12"), "12=twelve").links == {(0, 1): Step.NUMBER}


def test_the_lexicon_is_asked_before_spelling():
    found = project(pair("librairie", "library bookshop"), "librairie=bookshop")
    assert found.links == {(0, 1): Step.LEXICON}


@pytest.mark.parametrize(("preset", "found"), [("E", {(0, 1): Step.SPELLING}), ("C", {})])
def test_another_script_is_transliterated_if_the_preset_takes_similar_spellings(preset, found):
    asked = pair("δημοκρατία", "young demokratie")
    assert project(asked, preset=preset, languages=("el", "de")).links == found


def test_an_expression_is_linked_whole_and_hides_its_parts():
    found = project(pair("pomme de terre", "potato"), "pomme_de_terre=potato terre=potato")
    assert found.links == dict.fromkeys(links("0-0 1-0 2-0").cells, Step.LEXICON)


def test_a_tie_that_stage_1_left_open_is_settled_by_order_in_stage_2():
    found = project(pair("chat 7", "cat 7 cat"), "chat=cat")
    assert found.links == {(1, 1): Step.NUMBER, (0, 0): Step.REOPENED}


@pytest.mark.parametrize(
    ("pos", "morph", "alike"),
    [
        ("ADJ", FEMININE, 1),
        ("DET", "Definite=Def|Number=Sing", 0.5),
        ("ADJ", "Gender=Fem,Masc|Number=Sing", 1),
        ("ADJ", "Gender=Masc|Number=Sing", 0),
        ("VERB", FEMININE, 0),
    ],
)
def test_similarity_to_a_feminine_noun(pos, morph, alike):
    assert similarity(Word(pos="NOUN", morph=FEMININE), Word(pos=pos, morph=morph)) == alike


def test_agreement_fades_with_distance_as_a_gaussian():
    assert [nearness(between, 2) for between in (0, 2)] == [1, math.exp(-0.5)]
    asked = tagged(f"chèvre/NOUN/{FEMININE} très/ADV maigre/ADJ/{FEMININE}", "goat/NOUN")
    assert project(asked, "chèvre=goat", "A").steps[2] == Step.FEATURES
    assert project(asked, "chèvre=goat", "D").steps[2] == Step.NEIGHBOURS


def test_stage_3_measures_agreement_to_the_phrase_and_not_to_the_word():
    asked = BiSentence(
        sentence(f"chèvre/NOUN/{FEMININE} très/ADV maigre/ADJ/{FEMININE}"),
        parsed("very/ADV/advmod/1 thin/ADJ/amod/2 goat/NOUN/root/-1"),
    )
    assert project(asked, "chèvre=goat très=very").steps[2] == Step.PHRASE_FEATURES


@pytest.mark.parametrize(("known", "by_tags"), [(100, True), (99, False)])
def test_tags_correspond_as_the_lexicon_has_them_given_enough_entries(known, by_tags):
    listed = [Entry(f"a{n}", f"b{n}", None, "ADJ", "NOUN") for n in range(known)]
    found = project(tagged("7/NUM laitier/ADJ", "7/NUM big/ADJ milk/NOUN"), listed, "C")
    assert (found.links.get((1, 2)) == Step.TAGS) == by_tags


def test_a_tag_with_no_majority_has_no_counterpart():
    tags = [("ADJ", "ADJ"), ("ADJ", "NOUN"), ("NOUN", "NOUN")]
    counts = count_tags(Lexicon(Entry(f"a{n}", "b", None, *two) for n, two in enumerate(tags)))
    assert tag_counterparts(counts, PRESETS["B"]) == {"NOUN": "NOUN"}


def test_entries_with_no_tags_take_them_from_analysed_text():
    asked = tagged("laitier/ADJ sucrier/ADJ", "milk/NOUN sugar/NOUN")
    lexicon = Lexicon([*entries("laitier=milk vache=cow"), Entry("lait", "milk", None, "NOUN")])
    assert count_tags(lexicon, [asked]) == {("ADJ", "NOUN"): 1, ("NOUN", "NOUN"): 1}
    found = Projector(lexicon, ("fr", "en"), PRESETS["B"], [asked]).project(asked)
    assert found.links[1, 1] == Step.TAGS


def test_a_word_between_two_of_one_phrase_joins_it():
    asked = BiSentence(pair("7 zz 8", "").source, parsed("7/NUM/nummod/1 8/NUM/root/-1"))
    found = project(asked)
    assert (found.phrases[0].source, found.steps[1]) == ((0, 1, 2), Step.NEIGHBOURS)


def test_a_fixed_link_decides_its_words_phrase_and_a_null_is_in_none():
    found = project(GOAT, GOAT_WORDS, fixed=links("1-5", source_nulls=[2]))
    assert [one.source for one in found.phrases][1:] == [(3,), (0, 1, 4, 5, 6)]
    assert not [cell for cell in found.links if cell[0] in (1, 2) or cell[1] == 5]


def test_rejecting_a_link_lets_its_rival_through():
    found = project(pair("7 chat", "7 cat of a cat"), "chat=cat", rejected={(1, 1)})
    assert found.links[1, 4] == Step.LEXICON


def test_with_no_tagger_word_lists_give_the_phrases():
    asked = pair("la chèvre , dans la grange", "the goat , in the barn")
    found = project(asked, "chèvre=goat grange=barn")
    assert [one[1:] for one in phrased(asked, found)] == [
        ("la chèvre", "the goat"),
        (",", ","),
        ("dans la grange", "in the barn"),
    ]


def test_a_sentence_of_600_tokens_that_repeats_its_words():
    source, target = (
        " ".join(f"{words} {n} ," for n in range(150)) for words in ("la chèvre", "the goat")
    )
    found = project(pair(source, target), "la=the chèvre=goat")
    assert found.links.keys() == {(n, n) for n in range(600)}


def test_suitability_is_the_mean_of_the_shares_aligned_after_stages_1_and_2():
    assert project(GOAT, GOAT_WORDS).suitability == round((8 / 13 + 9 / 13) / 2, 3)
    assert project(pair("chat", "cat"), "chat=cat").suitability == 1
    assert project(pair("chat", "cat sleeps very soundly"), "chat=cat").suitability == 0.4
    assert project(pair("chat", "rain")).suitability == project(pair("", "")).suitability == 0


@settings(max_examples=150)
@given(aligned=aligned_pairs(), preset=st.sampled_from(list(PRESETS)), data=st.data())
def test_every_word_has_one_phrase_whatever_the_order_of_the_lexicon(aligned, preset, data):
    asked, drawn = aligned
    if asked.target.is_parsed:
        words = (w._replace(dep="det" * (w.head != ROOT)) for w in asked.target.analysis)
        asked = replace(asked, target=replace(asked.target, analysis=tuple(words)))
    listed = entries("de=de de=va nation=notion nation=va de_nation=notion va=va")
    decided = {"fixed": LinkSet.of(drawn.links[:1]), "rejected": data.draw(cells_in(asked))}

    found = project(asked, listed, preset, **decided)

    assert found == project(asked, random.Random(0).sample(listed, len(listed)), preset, **decided)
    assert are_bicliques(found.links)
    assert not found.links.keys() & decided["rejected"]
    for side in ("source", "target"):
        words = sorted(word for one in found.phrases for word in getattr(one, side))
        is_phrased = found.steps or side == found.parsed_side
        assert words == list(range(len(asked.side(side)) if is_phrased else 0))
