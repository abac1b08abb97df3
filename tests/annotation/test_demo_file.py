from importlib.resources import files
from pathlib import Path

import pytest
from lxml import etree

from annotation.bitext.groups import are_bicliques
from annotation.bitext.sentences import ROOT
from annotation.bitext.tokenizer import tokenize
from annotation.formats.common.base import InputFile, ReadOptions
from annotation.formats.reading import read_corpus
from tests.annotation.formats.files import written
from tests.annotation.formats.fixtures import SCHEMA

PATH = Path(str(files("annotation") / "demo" / "demo.xml"))


@pytest.fixture(scope="module")
def demo():
    reading = read_corpus(InputFile(PATH, PATH.name), None, None, ReadOptions())
    reading.pairs = list(reading.pairs)
    return reading


def test_it_is_valid_and_just_as_we_would_write_it(demo):
    SCHEMA.assertValid(etree.XML(PATH.read_bytes()))
    assert written("xml", demo.header, demo.pairs)[0] == PATH.read_bytes()


def test_its_layers_say_that_a_model_made_them(demo):
    layers = [(one.name, one.model_labelled, one.teaches) for one in demo.header.layers]
    assert layers == [("model-a", True, True), ("model-b", True, True)]


def test_every_sentence_has_our_tokens_and_one_tree(demo):
    for record in demo.pairs:
        for sentence, language in ((record.pair.source, "fr"), (record.pair.target, "en")):
            assert sentence.tokens == tokenize(sentence.text, language).tokens
            assert sentence.is_tagged
            assert [word.head for word in sentence.analysis].count(ROOT) == 1


def test_every_alignment_is_complete_and_made_of_bicliques(demo):
    for record in demo.pairs:
        for links in (alignment.links for alignment in record.alignments.values()):
            assert are_bicliques(links.cells)
            assert {link.label for link in links} <= {"", *demo.header.link_labels}
            sources = {link.source for link in links} | set(links.source_nulls)
            targets = {link.target for link in links} | set(links.target_nulls)
            assert (len(sources), len(targets)) == (
                len(record.pair.source),
                len(record.pair.target),
            )


def test_it_leaves_work_to_do_and_differences_to_compare(demo):
    undone = [number for number, one in enumerate(demo.pairs) if not one.alignments]
    shared = [set(one.alignments.values()) for one in demo.pairs if len(one.alignments) == 2]
    assert (demo.count, len(undone), undone[:3]) == (60, 19, [0, 2, 4])
    assert len(shared) >= 25
    assert {len(versions) for versions in shared} == {1, 2}
