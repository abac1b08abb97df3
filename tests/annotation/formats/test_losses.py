from dataclasses import replace

from annotation.bitext.links import Link, LinkSet, NullLabel
from annotation.bitext.phrasing import Phrase, Phrasing
from annotation.bitext.records import AlignmentRecord, LayerRecord, PairRecord
from annotation.bitext.sentences import BiSentence, Sentence, Word
from annotation.formats.common.losses import KINDS, LossTally, cannot_hold
from tests.annotation.formats.fixtures import HEADER
from tests.support.notation import links, pair

RICH = PairRecord(
    BiSentence(
        Sentence("sinh viên!", ("sinh viên", "!"), (Word("a"),) * 2),
        Sentence("x", ("x",)),
        "s1",
        (("genre", "news"),),
    ),
    {
        "imported": AlignmentRecord(
            LinkSet.of(
                [Link(0, 0, False, "loose", "drawn", 0.0)], [1], [], [NullLabel("source", 1, "x")]
            ),
            "draft",
            ((1, 0),),
            flag="odd",
            phrasing=Phrasing((Phrase("chunk", "NP", (0,)),)),
        )
    },
)


def losses_of(holds, records, header=HEADER):
    losses = []
    found = [links for _, links in LossTally(holds, losses).each(header, records)]
    return found, losses


def test_each_kind_that_is_not_held_is_declared_and_counted_once():
    assert (cannot_hold(KINDS), losses_of(KINDS, [RICH])[1]) == ((), [])
    for kind in KINDS - {"links", "tokens"}:
        [message] = losses_of(KINDS - {kind}, [RICH, PairRecord(pair("a", "x")), RICH])[1]
        assert message.endswith("(2 pairs).")
        assert len(cannot_hold(KINDS - {kind})) == 1


def test_a_skipped_pair_gives_no_links_and_other_layers_are_named():
    header = replace(HEADER, layers=(*HEADER.layers, LayerRecord("gold")))
    skipped = PairRecord(pair("a", "x"), {"imported": AlignmentRecord(links("0-0"), "skipped")})
    assert losses_of({"links"}, [skipped], header) == (
        [None],
        [
            "The format holds one layer. Left out: gold.",
            "Skipped pairs were written with no links (1 pair).",
        ],
    )
