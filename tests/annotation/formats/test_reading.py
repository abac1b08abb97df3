"""Requests that no format can meet."""

import pytest

from annotation.bitext.records import CorpusHeader
from annotation.errors import UserError
from annotation.formats.common.base import InputFile, ReadOptions
from annotation.formats.common.errors import FormatError
from annotation.formats.reading import read_corpus
from annotation.formats.writing import write_corpus
from tests.annotation.formats.fixtures import HEADER, conllu


def test_an_export_that_cannot_work_is_refused_before_it_starts():
    with pytest.raises(UserError, match="choose a layer"):
        write_corpus("pharaoh", CorpusHeader(), [], [])
    with pytest.raises(UserError, match=r"The formats are: .*xml"):
        write_corpus("po", HEADER, [], [])


def test_a_missing_file_is_named_as_the_user_named_it(tmp_path):
    with pytest.raises(FormatError, match=r"^mine\.tsv: it cannot be opened"):
        read_corpus(InputFile(tmp_path / "upload-1", "mine.tsv"), None, None, ReadOptions())


@pytest.mark.parametrize(
    ("contents", "options", "cause"),
    [
        (["a\tx\n"], {"format": "docx"}, "not a known format: add --format with one of"),
        (["0-0 1-1\n"], {}, "links but no text"),
        (["1 1 1 S\n"], {}, "links but no text"),
        (["0 0:0:unspec\n"], {}, "links but no text"),
        (["one language\n"], {}, "give its translation as a second file"),
        ([conllu("a b")], {}, "needs a second file"),
        (["a ||| x\n", "0-0\n"], {}, "give it with --links"),
        (["a\tx\n", "0-0\n"], {}, "give it with --links"),
        (["a\n", "0-0\n"], {}, "looks like “Pharaoh links”"),
        (["a\tx\n"], {"index_base": 2}, "cannot count from 2"),
    ],
)
def test_files_that_do_not_make_a_corpus_are_explained(files, contents, options, cause):
    error = files.refusal(*contents, **options)
    assert cause in str(error)
    assert "--" not in error.for_page()
