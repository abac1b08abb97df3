"""An aligner's phrases and stages in a layer: read, exported, and carried through edits."""

import pytest

from annotation.actions.alignments import replace_alignments, save_alignment
from annotation.actions.token_edits import edit_tokens
from annotation.bitext.phrasing import Phrase, Phrasing, StagedLink
from annotation.bitext.records import AlignmentRecord
from annotation.bitext.token_edits import TokenEdit
from annotation.models import Alignment, Corpus
from tests.support.clients import command
from tests.support.factories import make_layer
from tests.support.notation import links

PHRASING = Phrasing(
    (Phrase("phrase", "NP", (0, 1, 2), (0, 1, 2)), Phrase("phrase", "VP", (3,), (3,))),
    (StagedLink(1, 2, 1), StagedLink(2, 2, 3), StagedLink(3, 3, 2)),
)


@pytest.fixture
def layer(corpus):
    layer, first = make_layer(corpus, "machine", kind="aligner"), corpus.pairs.get(number=1)
    replace_alignments(layer, {first: links("1-2 2p2 3-3")}, phrasings={first: PHRASING})
    return layer


def stored(layer):
    return layer.alignments.get().full_record


def test_the_api_gives_it_with_the_layers_links(layer, admin):
    [shown] = admin.get("pairs/1/comparison/")["layers"]
    verb = {"kind": "phrase", "label": "VP", "source": [3], "target": [3]}
    assert shown["alignment"]["phrases"][1] == verb
    assert shown["alignment"]["stages"][1] == {"source": 2, "target": 2, "stage": 3}


def test_a_blind_annotator_is_not_given_it(layer, annotator):
    Corpus.objects.update(is_blind=True)
    for path in ("pairs/1/comparison/", "pairs/1/", "pairs/1/alignment/"):
        assert b"VP" not in annotator.api("get", path).content


@pytest.mark.parametrize("name", ["xml", "tei"])
def test_an_export_imports_with_it(layer, capsys, tmp_path, name):
    file = tmp_path / "export.xml"
    command(capsys, "export_corpus", layer.corpus.name, "--format", name, "--output", file)
    command(capsys, "import_corpus", "again", file)
    assert Alignment.objects.get(layer__corpus__name="again").full_record.phrasing == PHRASING


def test_it_does_not_outlive_the_links_that_it_describes(layer):
    first = layer.corpus.pairs.get(number=1)
    save_alignment(layer, first, AlignmentRecord(links("0-0"), revision=1))
    assert not stored(layer).phrasing
    replace_alignments(layer, {first: links("1-2 2p2 3-3")}, phrasings={first: PHRASING})
    replace_alignments(layer, {first: links("0-0")})
    assert not stored(layer).phrasing


@pytest.mark.parametrize(
    ("edit", "phrases", "stages"),
    [
        (("source", 1, 2, ("ch", "at")), [((0, 1, 2, 3), (0, 1, 2)), ((4,), (3,))], [1, 1, 3, 2]),
        (("source", 1, 3, ("chatnoir",)), [((0, 1), (0, 1, 2)), ((2,), (3,))], [1, 2]),
        (("target", 2, 4, ("catnaps",)), [((0, 1, 2), (0, 1, 2)), ((3,), ())], [1, 3, 2]),
    ],
)
def test_it_follows_words_that_are_split_or_merged(layer, admin, edit, phrases, stages):
    edit_tokens(layer.corpus.pairs.get(number=1), TokenEdit(*edit), 1, admin.user)
    after = stored(layer)
    assert [one[2:] for one in after.phrasing.phrases] == phrases
    assert [one.stage for one in after.phrasing.stages] == stages
    assert {one.cell for one in after.phrasing.stages} == after.links.cells


def test_an_anchor_that_a_merge_leaves_with_one_side_goes():
    anchors = Phrasing((Phrase("anchor", "S", (0,), (0,)), Phrase("anchor", "S", (1,), (1,))))
    assert anchors.carried(TokenEdit("source", 0, 2, ("ab",))).phrases == anchors.phrases[:1]
