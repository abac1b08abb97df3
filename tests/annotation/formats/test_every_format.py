"""The suite that every format in the registry must pass."""

import gzip
import itertools
import random

import pytest

from annotation.bitext.records import CorpusHeader
from annotation.errors import UserError
from annotation.formats import limits
from annotation.formats.base import InputFile, ReadOptions
from annotation.formats.errors import FormatError
from annotation.formats.reading import read_corpus
from annotation.formats.registry import FORMATS
from annotation.formats.writing import write_corpus
from tests.annotation.formats.files import linked, tokens, written
from tests.annotation.formats.fixtures import HEADER, RECORDS, SAMPLES
from tests.notation import links

readable = pytest.mark.parametrize("name", [n for n, one in FORMATS.items() if one.can_read])
writable = pytest.mark.parametrize("name", [n for n, one in FORMATS.items() if one.can_write])

WAYS_TO_SAVE = {
    "plain": str.encode,
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16-be": lambda text: ("\ufeff" + text).encode("utf-16-be"),
    "unmarked-utf-16-le": lambda text: text.encode("utf-16-le"),
    "unmarked-utf-16-be": lambda text: text.encode("utf-16-be"),
    "utf-32": lambda text: text.encode("utf-32"),
    "cp1252": lambda text: text.replace("UTF-8", "windows-1252").encode("cp1252"),
    "mac-roman": lambda text: text.replace("UTF-8", "macintosh").encode("mac-roman"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "crcrlf": lambda text: text.replace("\n", "\r\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "no-last-newline": lambda text: text.rstrip("\n").encode(),
    "blank-lines-at-end": lambda text: (text + "\n \n").encode(),
    "trailing-spaces": lambda text: text.replace("\n", "  \n").encode(),
    "dos-end-mark": lambda text: (text + "\x1a" * ("<" not in text)).encode(),
    "gzip": lambda text: gzip.compress(text.encode()),
}


@readable
@pytest.mark.parametrize("way", WAYS_TO_SAVE)
def test_a_file_as_people_save_it_reads_like_a_clean_one(files, name, way):
    contents = [text and WAYS_TO_SAVE[way](text) for text in SAMPLES[name]]
    reading = files.read(*contents, source_language="fr", target_language="en")
    assert (reading.format, reading.count) == (name, 3)
    assert reading.pairs == RECORDS
    assert reading.header.layers == HEADER.layers


@readable
def test_an_empty_file_is_refused(files, name):
    empty = [None if text is None else "" for text in SAMPLES[name]]
    assert files.refusal(*empty, format=name).file == "text"


@readable
def test_nul_is_refused_with_its_line(files, name):
    text, *others = SAMPLES[name]
    error = files.refusal(text.replace("déjà", "dé\0jà"), *others)
    assert error.line == text[: text.index("déjà")].count("\n") + 1
    assert "NUL" in str(error)


@readable
def test_a_sentence_may_reach_the_token_limit_but_not_pass_it(files, name, monkeypatch):
    monkeypatch.setattr(limits, "SENTENCE_TOKENS", 3)
    assert files.read(*SAMPLES[name]).pairs == RECORDS
    monkeypatch.setattr(limits, "SENTENCE_TOKENS", 2)
    assert "limit of 2 tokens" in str(files.refusal(*SAMPLES[name]))


@readable
def test_a_pair_may_reach_the_link_limit_but_not_pass_it(files, name, monkeypatch):
    monkeypatch.setattr(limits, "PAIR_LINKS", 2)
    assert linked(files.read(*SAMPLES[name]))[0] == "1-1 2-0"
    monkeypatch.setattr(limits, "PAIR_LINKS", 1)
    assert "limit of 1 links" in str(files.refusal(*SAMPLES[name]))


@readable
def test_a_damaged_file_gives_sound_pairs_or_one_line_of_explanation(files, name):
    chance = random.Random(0)
    pieces = [b"", b"\t", b"\n", b"\r", b" ", b"|||", b"9", b"-", b'"', b"<", b"#", b"\xe9", b"\0"]
    for _ in range(400):
        contents = [text and bytearray(text.encode()) for text in SAMPLES[name]]
        victim = chance.choice([content for content in contents if content])
        for _ in range(chance.randint(1, 3)):
            start = chance.randrange(len(victim) + 1)
            victim[start : start + chance.choice([0, 1, 1, 9])] = chance.choice(pieces)
        message, records = "", []
        try:
            records = files.read(*contents, format=chance.choice([name, None])).pairs
        except FormatError as error:
            message = str(error)
        assert records or len(message.splitlines()) == 1
        for record in records:
            for alignment in record.alignments.values():
                assert not alignment.links.misfit(len(record.pair.source), len(record.pair.target))


@writable
def test_what_is_written_reads_back(files, name):
    format, (content, _) = FORMATS[name], written(name, HEADER, RECORDS)
    if format.can_read:
        assert tokens(files.read(content).pairs) == tokens(RECORDS)
    if format.can_read_links:
        found = files.layer(content, [(3, 2), (2, 3), (2, 2)])
        assert found == [links("1-1 2-0"), None, links("0p0 1-1")]


@writable
def test_writing_streams(name):
    assert next(write_corpus(name, HEADER, itertools.cycle(RECORDS), []))


def test_an_export_that_cannot_work_is_refused_before_it_starts():
    with pytest.raises(UserError, match="choose a layer"):
        write_corpus("pharaoh", CorpusHeader(), [], [])
    with pytest.raises(UserError, match="The formats are: xml"):
        write_corpus("conllu", HEADER, [], [])


def test_a_missing_file_is_named_as_the_user_named_it(tmp_path):
    with pytest.raises(FormatError, match=r"^mine\.tsv: it cannot be opened"):
        read_corpus(InputFile(tmp_path / "upload-1", "mine.tsv"), None, None, ReadOptions())


@pytest.mark.parametrize(
    ("contents", "options", "cause"),
    [
        (["a\tx\n"], {"format": "docx"}, "not a known format: add --format with one of xml"),
        (["0-0 1-1\n"], {}, "links but no text"),
        (["one language\n"], {}, "give its translation as a second file"),
        (["a;x\nb;y\n"], {}, "save the table as tab-separated text"),
        ([SAMPLES["conllu"][0]], {}, "needs a second file"),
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
