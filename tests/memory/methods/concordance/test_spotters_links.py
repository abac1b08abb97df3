import pytest

from memory.methods.concordance.spotters.links import spot_from_links
from memory.methods.concordance.spotters.occurrences import Occurrence, phrase_at
from tests.support.notation import links

NEGATION = "I do not eat", "je ne mange pas"
PAPER = "measures in keeping with our duties", "mesures conformes à nos devoirs"
GAPPED = "take this into account", "prendre ceci en compte"
CREDIT = "credit card", "carte de crédit"

CASES = [
    # The pair, its links, the query, and what people's and an aligner's links give.
    (NEGATION, "0-0 2-1 2-3 3-2", [2], "ne … pas", "ne … pas"),
    (NEGATION, "0-0 2-1 2p3 3-2", [2, 3], "ne mange pas", "ne mange pas"),
    (NEGATION, "0-0 2-1 2-3 3-2", [1], "", ""),
    (CREDIT, "0-2 1-0", [0, 1], "carte … crédit", "carte de crédit"),
    (("a b", "v w x y z"), "0-0 1-3", [0, 1], "v … y", "v w x y"),
    (("a b", "v w x y z"), "0-0 1-4", [0, 1], "v … z", "v … z"),
    (PAPER, "0-0 2-1 4-3 5-4", [1, 2, 3], "conformes", "conformes à"),
    (PAPER, "0-0 2-1 4-3 5-4", [2], "conformes", "conformes"),
    (("a b c", "x y"), "2-1", [0, 1, 2], "y", "x y"),
    (GAPPED, "0-0 1-1 2-2 3-3", [0, 2, 3], "prendre … en compte", "prendre … en compte"),
    (GAPPED, "0-0 2-2 3-3", [0, 2, 3], "prendre … en compte", "prendre … en compte"),
]


@pytest.mark.parametrize(("texts", "written", "query", "peoples", "machines"), CASES)
def test_links_give_the_translation_from_either_side(texts, written, query, peoples, machines):
    occurrence = Occurrence(texts[0].split(), texts[1].split(), query)
    stored = [list(link.cell) for link in links(written).swapped()]
    for side, given in (("source", links(written).links), ("target", stored)):
        for by_people, expected in ((True, peoples), (False, machines)):
            found = spot_from_links(given, occurrence, side, by_people=by_people)
            assert " ".join(phrase_at(occurrence.other, found)) == expected
