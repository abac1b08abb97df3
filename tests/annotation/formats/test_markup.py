"""What every XML format refuses, and what it never does."""

import socket

import pytest

from annotation.formats.common import limits
from annotation.formats.markup import limits as xml_limits
from tests.annotation.formats.files import texts, zipped
from tests.annotation.formats.samples import SAMPLES, alpheios, tmx, xces

ROOTS = {"xml": "alignapp", "tmx": "tmx", "xliff": "xliff", "tei": "TEI"}
ROOTS |= {"alpheios": "aligned-text", "xces": "document"}
every_format = pytest.mark.parametrize("name", ROOTS)


def sample(name, doctype="", word="thé"):
    """The format's sample with another DOCTYPE, and with something else for one word."""
    text, target, links = SAMPLES[name].contents
    text = text.replace('<!DOCTYPE tmx SYSTEM "tmx14.dtd">\n', "").replace("thé<", f"{word}<")
    text = text.replace("?>\n", f"?>\n{doctype}", 1)
    return zipped({"a.xml": text, "b.xml": target, "c.xml": links}) if target else text


@pytest.fixture
def server():
    """Its address. A connection would wait in the queue, and fail the test."""
    with socket.create_server(("127.0.0.1", 0)) as listener:
        yield f"http://127.0.0.1:{listener.getsockname()[1]}"
        listener.setblocking(False)
        with pytest.raises(BlockingIOError):
            listener.accept()


@pytest.mark.parametrize("name", [name for name in ROOTS if name != "xml"])
def test_an_external_doctype_is_accepted_and_never_fetched(files, name, server, tmp_path):
    dtd = tmp_path / "own.dtd"
    dtd.write_text('<!ENTITY e "fetched">')
    for address in (f"{server}/own.dtd", dtd.as_uri()):
        doctype = f'<!DOCTYPE {ROOTS[name]} SYSTEM "{address}" [<!-- ]> \' -->]>\n'
        assert texts(files.read(sample(name, doctype)))[0][0] == "le thé glacé"
        assert "Entity 'e' not defined" in str(files.refusal(sample(name, doctype, "&e;")))


@every_format
def test_declared_entities_are_refused_with_their_line(files, name, server, tmp_path):
    private = tmp_path / "private.txt"
    private.write_text("private")
    bomb = '<!ENTITY e0 "ha">' + "".join(
        f'<!ENTITY e{n + 1 if n < 11 else ""} "{f"&e{n};" * 10}">' for n in range(12)
    )
    for subset in (
        bomb,
        f'<!ENTITY e SYSTEM "{private.as_uri()}">',
        f'<!ENTITY e SYSTEM "{server}/e">',
        f'<!ENTITY % p SYSTEM "{server}/p"> %p;',
        f'<!ENTITY e "{"ha" * 50_000}">',
    ):
        error = files.refusal(sample(name, f"<!DOCTYPE {ROOTS[name]} [\n{subset}]>\n", "&e;"))
        assert ("declares entities" in str(error), error.line) == (True, 3)


def test_an_inclusion_is_not_followed(files, server):
    include = f'<i:include xmlns:i="http://www.w3.org/2001/XInclude" href="{server}/i"/>thé'
    assert texts(files.read(sample("tmx", word=include)))[0][0] == "le thé glacé"


@every_format
def test_endless_nesting_is_refused_with_its_line(files, name):
    error = files.refusal(sample(name, word="<hi>" * 100_000))
    assert f"limit of {xml_limits.DEPTH} levels" in str(error)
    assert error.line > 1


def test_elements_may_reach_the_depth_limit_but_not_pass_it(files):
    def nested(depth):
        inside_seg = depth - 5
        return sample("tmx", word=f"{'<hi>' * inside_seg}thé{'</hi>' * inside_seg}")

    assert texts(files.read(nested(xml_limits.DEPTH)))[0][0] == "le thé glacé"
    assert "nested past the limit" in str(files.refusal(nested(xml_limits.DEPTH + 1)))


@every_format
def test_one_element_of_endless_children_is_refused(files, name, monkeypatch):
    monkeypatch.setattr(xml_limits, "RECORD_NODES", 20_000)
    assert "20,000 tags" in str(files.refusal(sample(name, word="<a/>" * 60_000)))


def test_endless_markup_between_units_is_refused(files, monkeypatch):
    monkeypatch.setattr(xml_limits, "RECORD_NODES", 20_000)
    assert "20,000 tags" in str(files.refusal(tmx.TEXT.replace("<body>", "<a/>" * 60_000)))


def test_open_elements_count_towards_the_limit(files, monkeypatch):
    monkeypatch.setattr(limits, "XML_RECORD_CHARACTERS", 300_000)
    level = f'<group note="{"a" * 70_000}"><tu/><x/>'
    assert "300,000 characters" in str(files.refusal(tmx.TEXT.replace("<body>", level * 9)))


@every_format
def test_a_forbidden_character_is_read_as_a_space_with_a_note(files, name):
    for spelling in ("a\x1bb", "a&#x1B;b"):
        text = sample(name, word=spelling)
        if name == "xml":  # Ours has a spelling for them, so this one was damaged.
            assert "U+001B" in str(files.refusal(text))
        else:
            assert "Control characters" in " ".join(files.read(text).notes)


@pytest.mark.parametrize("text", [tmx.TEXT, alpheios.TEXT])
def test_a_file_that_was_cut_short_is_refused(files, text):
    assert "cut short" in str(files.refusal(text[:-12]))


def test_a_document_that_was_cut_short_after_its_last_sentence_is_refused(files):
    source, target, alignment = xces.SAMPLE.contents
    packed = zipped({"a.xml": source, "b.xml": target[:-5], "c.xml": alignment})
    assert files.refusal(packed).file == "b.xml"


def test_unknown_xml_is_not_taken_for_a_table(files):
    error = files.refusal('<?xml version="1.0"?>\n<menu>\n\t<a>x</a>\t<b>y</b>\n</menu>\n')
    assert "root is “menu”" in str(error)
    assert "TMX, XLIFF" in str(error)
    assert error.line == 2


def test_a_wrong_choice_of_format_names_the_right_one(files):
    assert "it is TMX, not XLIFF: leave --format out" in str(
        files.refusal(tmx.TEXT, format="xliff")
    )
