"""Zip archives, and what the names of files say."""

import gzip
import io
import random
import tarfile
import zipfile

import pytest

from annotation.formats.common.errors import FormatError
from annotation.formats.files.packing import zipped as packed
from tests.annotation.formats.files import linked, notes, texts, unzipped, zipped


def languages(reading):
    return reading.header.source_language, reading.header.target_language


def test_the_files_of_a_zip_take_their_parts_and_the_clutter_is_ignored(files):
    clutter = ["a/", "__MACOSX/a/x", "a/.DS_Store", "a/README.md", "LICENSE"]
    contents = {"a/gold": "0-1", "../../x.tgt": gzip.compress(b"x y"), "C:\\y.src": "a"}
    reading = files.read(zipped(contents | dict.fromkeys(clutter, "")))
    assert (texts(reading), linked(reading)) == ([("a", "x y")], ["0-1"])
    assert "y.src was read as the source, x.tgt was read as the target, gold" in notes(reading)


def test_links_may_come_beside_a_zip_or_in_one(files):
    assert linked(files.read(zipped({"a": "a", "b": "x"}), links="0-0")) == ["0-0"]
    assert str(files.layer(zipped({"t": "a ||| x", "l": "0-0"}), [(1, 1)])[0]) == "0-0"


def test_the_chosen_languages_say_which_file_of_a_zip_is_the_source(files):
    opus = zipped({"n.en-fr.en": "tea", "n.en-fr.fr": "thé", "n.en-fr.ids": "1 1"})
    assert (texts(files.read(opus)), languages(files.read(opus))) == (
        [("tea", "thé")],
        ("en", "fr"),
    )
    reading = files.read(opus, source_language="fr")
    assert (texts(reading), languages(reading)) == ([("thé", "tea")], ("fr", "en"))
    assert "Not read: n.en-fr.ids." in notes(reading)


def test_names_that_differ_in_a_language_give_the_languages_and_so_the_code_page(files):
    russian = files.named("news_rus.txt", "Кошка спит".encode("koi8-r"))
    english = files.named("news_eng.txt", "The cat sleeps")
    reading = files.read(russian, english)
    assert (languages(reading), texts(reading)[0][0]) == (("ru", "en"), "Кошка спит")
    reading = files.read(russian, english, source_language="en", target_language="ru")
    assert languages(reading) == ("en", "ru")
    assert "you chose the reverse" in notes(reading)


def test_other_names_give_no_languages(files):
    assert languages(files.read(files.named("a.fr", "a"), files.named("b.en", "x"))) == ("", "")


def with_password(archive):
    flags = archive.index(b"PK\x01\x02") + 8
    return archive[:flags] + b"\x01" + archive[flags + 1 :]


def tarred(content):
    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode="w:gz") as archive:
        archive.addfile(tarfile.TarInfo("a"), io.BytesIO(content))
    return packed.getvalue()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (zipped({}), "holds no files"),
        (zipped(dict.fromkeys(["n.en", "n.fr", "n.de"], "a")), "which of 3 files"),
        (zipped({"[Content_Types].xml": "", "word/document.xml": ""}), "DOCX, not aligned"),
        (zipped({"[Content_Types].xml": "", "ppt/presentation.xml": ""}), "office document"),
        (zipped({"inner.zip": zipped({"a": "a\tx"})}), "inner.zip: it is a zip archive"),
        (zipped({"a": "a\tx"}, zipfile.ZIP_BZIP2), "unusual method"),
        (with_password(zipped({"a": "a\tx"})), "has a password"),
        (zipped({"a": "a\tx"})[:-9], "damaged or cut short"),
        (gzip.compress(b"a\tx\n" * 99, mtime=0)[:-9], "damaged or cut short"),
        (tarred(b""), "a tar archive"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_archive_that_cannot_be_read_is_explained(files, content, cause):
    assert cause in str(files.refusal(content))


def test_a_damaged_zip_gives_the_same_pairs_or_our_own_error(files):
    chance, archive = random.Random(0), zipped({"a": "a ||| x\n", "b": "0-0\n"})
    for _ in range(300):
        damaged = bytearray(archive)
        for _ in range(chance.randint(1, 3)):
            damaged[chance.randrange(4, len(damaged))] = chance.choice([0, 1, 8, 0x80, 0xFF])
        try:
            reading = files.read(damaged)
        except FormatError:
            continue
        assert texts(reading) == [("a", "x")]


def test_the_pieces_of_several_files_may_be_written_in_any_order():
    pieces = [("a", "1"), ("b", "é"), ("c", ""), ("a", "2"), ("b", "x" * 100_000)]
    assert unzipped(b"".join(packed(pieces))) == {"a": "12", "b": "é" + "x" * 100_000, "c": ""}
