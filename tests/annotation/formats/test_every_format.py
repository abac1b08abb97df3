"""The suite that every format in the registry must pass, on its module in samples/."""

import gzip
import random

import pytest

from annotation.bitext.records import PairRecord
from annotation.formats.common import limits
from annotation.formats.common.errors import FormatError
from annotation.formats.common.losses import cannot_hold
from annotation.formats.registry import FORMATS
from annotation.formats.writing import write_corpus
from tests.annotation.formats.files import tokens, zipped
from tests.annotation.formats.fixtures import HEADER, RECORDS
from tests.annotation.formats.samples import SAMPLES, links_of, reduced
from tests.support.notation import links, pair

READABLE = [name for name, sample in SAMPLES.items() if sample.contents]
TEXTUAL = [name for name in READABLE if not FORMATS[name].is_binary]
LINKED = [name for name in READABLE if "links" in SAMPLES[name].gives]
WRITABLE = [name for name in SAMPLES if FORMATS[name].can_write]
WITH_OWN_LINKS_ONLY = ("xml", "xces", "tei", "alpheios", "intertext")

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


DAMAGE = [
    *(b"", b"\t", b"\n", b"\r", b" ", b"|||", b"0", b"9", b"-", b'"', b"<", b">", b"&", b"#"),
    *(b",", b";", b":", b"({", b"\xe9", b"\0", b"9" * 30, "\u2028".encode(), "²".encode()),
]


def read(files, name, contents=None, **options):
    sample = SAMPLES[name]
    options = {"source_language": "fr", "target_language": "en"} | sample.options | options
    return files.read(*(contents or sample.contents), **options)


def assert_is_the_sample(reading, name):
    assert (reading.format, reading.count) == (name, 3)
    assert tokens(reading.pairs) == tokens(RECORDS)
    expected = [reduced(links_of(one), SAMPLES[name].gives) for one in RECORDS]
    assert [links_of(one) for one in reading.pairs] == expected
    layers = {layer.name for layer in reading.header.layers}
    assert layers == {layer for one in reading.pairs for layer in one.alignments}


def as_bytes(content):
    return content.encode() if isinstance(content, str) else content


def test_every_format_has_a_sample_to_run_the_suite_on():
    assert list(SAMPLES) == list(FORMATS)
    assert [name for name, one in FORMATS.items() if one.can_read] == READABLE


@pytest.mark.parametrize("name", TEXTUAL)
@pytest.mark.parametrize("way", WAYS_TO_SAVE)
def test_a_file_as_people_save_it_reads_like_a_clean_one(files, name, way):
    contents = [text and WAYS_TO_SAVE[way](text) for text in SAMPLES[name].contents]
    reading = read(files, name, contents)
    assert_is_the_sample(reading, name)
    assert reading.pairs == read(files, name).pairs


@pytest.mark.parametrize("name", READABLE)
def test_the_files_may_be_gzipped_or_come_in_a_zip(files, name):
    contents = [one and as_bytes(one) for one in SAMPLES[name].contents]
    assert_is_the_sample(read(files, name, [one and gzip.compress(one) for one in contents]), name)
    named = zip(("data/text", "data/text.target", "data/links"), contents, strict=True)
    archive = zipped({path: content for path, content in named if content})
    assert_is_the_sample(read(files, name, [archive]), name)


@pytest.mark.parametrize("name", READABLE)
def test_the_format_may_be_named(files, name):
    assert_is_the_sample(read(files, name, format=name), name)


@pytest.mark.parametrize("name", READABLE)
@pytest.mark.parametrize("beside", ["\n0-0 1-2\n\n", "2 1 1\n2 2 3\n"], ids=["pharaoh", "naacl"])
def test_a_file_of_links_beside_the_text_is_never_ignored(files, name, beside):
    contents = [*SAMPLES[name].contents[:2], beside]
    if name in WITH_OWN_LINKS_ONLY:
        with pytest.raises(FormatError):
            read(files, name, contents)
    else:
        found = [links_of(one) for one in read(files, name, contents).pairs]
        assert found == [None, links("0-0 1-2"), None]


@pytest.mark.parametrize("name", READABLE)
def test_an_empty_file_is_refused(files, name):
    empty = [None if text is None else "" for text in SAMPLES[name].contents]
    assert files.refusal(*empty, format=name).file in ("text", "target", "links")


@pytest.mark.parametrize("name", TEXTUAL)
def test_nul_is_refused_with_its_line(files, name):
    contents = SAMPLES[name].contents
    text = next(one for one in contents if one and "déjà" in one)
    with pytest.raises(FormatError, match="NUL") as caught:
        read(files, name, [one and one.replace("déjà", "dé\0jà") for one in contents])
    assert caught.value.line == text[: text.index("déjà")].count("\n") + 1


@pytest.mark.parametrize("name", READABLE)
def test_a_sentence_may_reach_the_token_limit_but_not_pass_it(files, name, monkeypatch):
    monkeypatch.setattr(limits, "SENTENCE_TOKENS", 3)
    assert_is_the_sample(read(files, name), name)
    monkeypatch.setattr(limits, "SENTENCE_TOKENS", 2)
    with pytest.raises(FormatError, match="limit of 2 tokens"):
        read(files, name)


@pytest.mark.parametrize("name", LINKED)
def test_a_pair_may_reach_the_link_limit_but_not_pass_it(files, name, monkeypatch):
    monkeypatch.setattr(limits, "PAIR_LINKS", 2)
    assert_is_the_sample(read(files, name), name)
    monkeypatch.setattr(limits, "PAIR_LINKS", 1)
    with pytest.raises(FormatError, match="limit of 1 links"):
        read(files, name)


@pytest.mark.parametrize("name", READABLE)
def test_a_damaged_file_gives_sound_pairs_or_one_line_of_explanation(files, name):
    chance = random.Random(0)
    for _ in range(100):
        contents = [one and bytearray(as_bytes(one)) for one in SAMPLES[name].contents]
        victim = chance.choice([content for content in contents if content])
        for _ in range(chance.randint(1, 3)):
            start = chance.randrange(len(victim) + 1)
            victim[start : start + chance.choice([0, 1, 1, 9])] = chance.choice(DAMAGE)
        message, records = "", []
        try:
            records = read(files, name, contents, format=chance.choice([name, None])).pairs
        except FormatError as error:
            message = str(error)
        assert records or len(message.splitlines()) == 1
        for record in records:
            for alignment in record.alignments.values():
                assert not alignment.links.misfit(len(record.pair.source), len(record.pair.target))


@pytest.mark.parametrize("name", WRITABLE)
def test_what_does_not_come_back_is_declared_beforehand(name):
    assert bool(FORMATS[name].cannot_hold) == bool(cannot_hold(SAMPLES[name].holds))


# A binary format may have to be whole before it is sent.
@pytest.mark.parametrize("name", [name for name in WRITABLE if not FORMATS[name].is_binary])
def test_writing_starts_before_all_pairs_are_read(name):
    chance = random.Random(0)  # Repeated pairs would pack to nearly nothing.
    pairs = (PairRecord(pair(chance.randbytes(200).hex(), "x")) for _ in range(100_000))
    assert next(write_corpus(name, HEADER, pairs, []))
    assert next(pairs, None)
