"""Cases that users of other tools have reported, where they cut across the product's parts.

Those that concern one part are with its tests: index bases in `test_pharaoh.py`, for example.
"""

import unicodedata
from dataclasses import replace

import pytest
from django.utils.html import escape

from annotation.bitext.links import Link, LinkSet
from annotation.bitext.records import AlignmentRecord, PairRecord
from annotation.bitext.sentences import BiSentence, Sentence
from annotation.formats.registry import FORMATS
from annotation.models import Corpus
from memory.methods.aligners.base import Resources
from memory.methods.aligners.registry import ALIGNERS
from memory.methods.interface import Finished, Query
from memory.methods.lexicon.entries import Entry
from memory.methods.lexicon.lexicon import Lexicon
from memory.methods.statistical.training import train
from tests.annotation.formats.files import Files, written
from tests.annotation.formats.fixtures import HEADER
from tests.memory.methods.adaptive.invented import MirrorEncoder, invented, taught
from tests.support.clients import Member, as_text, command
from tests.support.factories import make_corpus
from tests.support.notation import links, pair
from tests.support.tagged import memory_of

every_aligner = pytest.mark.parametrize("aligner", ALIGNERS)
every_round_trip = pytest.mark.parametrize(
    "name", [name for name, one in FORMATS.items() if one.can_read and one.can_write]
)

NO_PIPELINES = ("hi", "my")
LONG = " ".join(f"Name{n}" for n in range(600))
SCRIPTS = ("😀", "မြန်မာ", "हिन्दी", unicodedata.normalize("NFD", "été"))


def read_back(folder, name, tokens):
    """The source tokens after an export, and the one that its only link, if it is kept, is on."""
    both = BiSentence(Sentence(" ".join(tokens), tokens), Sentence.from_tokenized("x y"))
    alignment = AlignmentRecord(LinkSet.of([Link(len(tokens) - 1, 0)]))
    content, _ = written(name, HEADER, [PairRecord(both, {"imported": alignment})])
    (record,) = Files(folder).read(content, source_language="fr", target_language="en").pairs
    found = record.pair.source.tokens
    return found, [found[link.source] for one in record.alignments.values() for link in one.links]


@every_round_trip
def test_a_space_inside_a_token_shifts_no_link_in_any_format(tmp_path, name):
    found, linked = read_back(tmp_path, name, ("sinh viên", "giỏi"))
    if linked:
        assert ([one.replace("\u00a0", " ") for one in found], linked) == (
            ["sinh viên", "giỏi"],
            ["giỏi"],
        )
    else:
        assert " ".join(found).replace("_", " ").split() == ["sinh", "viên", "giỏi"]


@every_round_trip
def test_no_letter_is_lost_and_markup_stays_text_in_any_format(tmp_path, name):
    tokens = ("=SUM(A1)", "<b>x</b>", "a\u2028b\x85c", *SCRIPTS)
    # Readers of fast_align's files split at any white space.
    kept = tuple("_".join(one.split()) for one in tokens) if name == "fastalign" else tokens
    assert read_back(tmp_path, name, tokens)[0] == kept


@pytest.mark.parametrize("name", ["xml", "xlsx", "tsv"])
def test_a_control_character_comes_back(tmp_path, name):
    assert read_back(tmp_path, name, ("a\x1bb", "c\fd"))[0] == ("a\x1bb", "c\fd")


def test_words_of_every_script_are_whole_from_import_to_the_api(transactional_db, tmp_path, capsys):
    text = f"{SCRIPTS[0]}{' '.join(SCRIPTS[1:])}!"
    (tmp_path / "pairs.tsv").write_text(f"{text}\tgreat!\n", encoding="utf-8")
    command(
        capsys, "import_corpus", "scripts", tmp_path / "pairs.tsv", "--languages", *NO_PIPELINES
    )
    source = Member(Corpus.objects.get(), "annotator").get("pairs/1/")["source"]
    assert (source["text"], source["tokens"]) == (text, [*SCRIPTS, "!"])


def test_markup_stays_text_in_the_list_of_pairs(transactional_db):
    text = "<b>x</b> =SUM(A1) a\x1bb"
    page = Member(make_corpus([pair(text, "y")], languages=NO_PIPELINES), "annotator").page().text
    assert (escape(text) in page, "<b>x</b>" in page) == (True, False)


@every_aligner
def test_a_600_token_pair_gets_suggestions_to_its_last_word(aligner):
    (proposal,) = ALIGNERS[aligner](Resources(fragments=memory_of())).align(
        [Query(pair(LONG, LONG))]
    )
    assert (599, 599) in proposal.links.cells


def test_suggestions_for_the_600th_token_reach_the_editor(transactional_db):
    member = Member(make_corpus([pair(LONG, LONG)], languages=NO_PIPELINES), "annotator")
    assert as_text(member.suggestions(1)).endswith("599-599")


@pytest.fixture(scope="module")
def resources():
    """Everything that any aligner can draw on, from pairs in which `with` is `htiw`."""
    known = [
        pair(f"with {name}", f"htiw {name[::-1]}") for name in ("anna", "paul", "omar", "lise")
    ]
    finished = [*invented(15), *(Finished(one, links("0-0 1-1")) for one in known)]
    return taught(
        finished,
        encoder=MirrorEncoder(),
        fragments=memory_of(*((one.pair, one.links) for one in finished)),
        statistics=train([one.pair for one in finished]),
    )


@pytest.mark.parametrize(
    "aligner", [name for name in ALIGNERS if name not in ("cognates", "neural")]
)
def test_each_with_is_suggested_for_its_own_translation(resources, aligner):
    """The encoder is left out: a real one tells the two apart by context, which this one lacks."""
    query = Query(pair("with paul with omar", "htiw luap htiw ramo"))
    lexicon = Lexicon(Entry(word, word[::-1]) for word in ("with", "paul", "omar"))
    resources = replace(resources, encoder=None, lexicon=lexicon)
    (proposal,) = ALIGNERS[aligner](resources).align([query])
    assert str(proposal.links) == "0-0 1-1 2-2 3-3"
