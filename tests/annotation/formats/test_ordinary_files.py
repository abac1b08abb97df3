"""The shapes in which data sets and tools write their pairs, and their look-alikes."""

import json

import pytest

from tests.annotation.formats.files import linked, notes, texts

ENGLISH = ["It rains today.", "The bread is warm.", "Come in, please.", "We went to the market."]
FRENCH = ["Il pleut ce soir.", "Le pain est chaud.", "Entrez, je vous prie.", "Nous sommes partis."]
PAIRS = list(zip(ENGLISH, FRENCH, strict=True))
LANGUAGES = {"source_language": "en", "target_language": "fr"}
RECORDS = [{"en": en, "fr": fr} for en, fr in PAIRS]


def table(top, row):
    return top + "".join(
        row.format(en=en, fr=fr, n=n) + "\n" for n, (en, fr) in enumerate(PAIRS, 1)
    )


def two_texts(line, top=""):
    return [
        top + "".join(line.format(text=text, n=n) + "\n" for n, text in enumerate(side, 1))
        for side in (ENGLISH, FRENCH)
    ]


@pytest.mark.parametrize(
    ("top", "row", "ref"),
    [
        ("eng_Latn\tfra_Latn\n", "{en}\t{fr}", ""),
        ("src\tmt\tref\n", "{en}\t{fr} Oui.\t{fr}", ""),
        ("French\tEnglish\n", "{fr}\t{en}", ""),
        ("source\treference\n", "{en}\t{fr}", ""),
        ("speaker\ttext\ttranslation\n", "A\t{en}\t{fr}", ""),
        ("English words/sentences,French words/sentences\n", '"{en}","{fr}"', ""),
        (",0,1\n", '{n},"{en}","{fr}"', "1"),
        ("My corpus\n", "{en}\t{fr}", ""),
        ("Corpus\t2024\n\n", "{en}\t{fr}", ""),
        ("", "1.0{n}37\t{en}\t{fr}", ""),
        ("", "Genesis\t7\t{n}\t{en}\t{fr}", "1"),
        ("", "Song of Songs 1:{n}\t{en}\t{fr}", "Song of Songs 1:1"),
    ],
)
def test_a_table(files, top, row, ref):
    reading = files.read(table(top, row), **LANGUAGES)
    assert (texts(reading), reading.pairs[0].pair.ref) == (PAIRS, ref)


@pytest.mark.parametrize(
    ("top", "row", "cause"),
    [
        ("", "{en}\t{n}", "numbers and one language"),
        ("source\tFrench\n", "news\t{fr}", "one language"),
        ("text\tlabel\n", "{en}\tgood", "codes or numbers"),
        ("English\tGerman\tSpanish\n", "{en}\tEs ist {n} Uhr.\tSon las {n} ya.", "columns 2, 3"),
        ("", "{en}\t{{'fr': '{fr}'}}", "holds JSON"),
    ],
)
def test_a_table_that_lacks_a_side_asks_for_its_columns(files, top, row, cause):
    error = files.refusal(table(top, row), **LANGUAGES)
    assert (cause in error.cause, error.option) == (True, "columns")


@pytest.mark.parametrize(
    "whole",
    [
        [{"translation": {"fr": fr, "en": en}} for en, fr in PAIRS],
        [{"translations": {"language": ["fr", "en"], "translation": x[::-1]}} for x in PAIRS],
        [{"source": en, "references": [fr, "Une autre phrase."]} for en, fr in PAIRS],
        {"version": "1", "languages": ["en", "fr"], "data": RECORDS},
        {"features": [{"name": "en"}], "rows": [{"row": one} for one in RECORDS]},
        {"train": RECORDS[:2], "test": RECORDS[2:]},
        {"en": ENGLISH, "fr": FRENCH},
        {"en": dict(enumerate(ENGLISH)), "fr": dict(enumerate(FRENCH))},
        {"columns": ["fr", "en"], "index": [0, 1, 2, 3], "data": [x[::-1] for x in PAIRS]},
        dict(PAIRS),
        PAIRS,
    ],
)
def test_json(files, whole):
    assert texts(files.read(json.dumps(whole, indent=1), **LANGUAGES)) == PAIRS


def test_links_in_json_count_its_tokens_and_not_its_text(files):
    record = {"src": "Go!", "tgt": "Va!", "src_tokens": ["Go", "!"], "tgt_tokens": ["Va", "!"]}
    assert linked(files.read(json.dumps(record | {"links": [[0, 0], [1, 1]]}))) == ["0-0 1-1"]


def test_json_that_is_no_data_set_is_refused(files):
    settings = {"name": "my package", "version": "1.0", "description": "It does things."}
    assert "no list of sentence pairs" in files.refusal(json.dumps(settings, indent=1)).cause


def test_two_files_of_messages_are_paired_by_key(files):
    source = {"menu": {"open": "Open", "quit": "Quit"}, "hi": "Hello"}
    target = {"hi": "Salut", "menu": {"open": "Ouvrir"}}
    reading = files.read(json.dumps(source), json.dumps(target))
    assert texts(reading) == [("Open", "Ouvrir"), ("Hello", "Salut")]
    assert (reading.pairs[0].pair.ref, "Left out 1 key" in notes(reading)) == ("menu.open", True)


@pytest.mark.parametrize(
    ("top", "line", "ref"),
    [
        ("", "MRK 1:{n} {text}", "MRK 1:1"),
        ("", "Gen\t1\t{n}\t{text}", "Gen 1 1"),
        ("", "2|{n}|{text}", "2|1"),
        ("id\ttext\n", "{n}\t{text}", "1"),
    ],
)
def test_what_begins_the_lines_of_both_texts_alike_is_an_identifier(files, top, line, ref):
    reading = files.read(*two_texts(line, top))
    assert (texts(reading), reading.pairs[0].pair.ref) == (PAIRS, ref)


@pytest.mark.parametrize(
    ("top", "line", "name"),
    [
        ("", "key{n}={text}", "keys and values"),
        ("", '<seg id="{n}">{text}</seg>', "markup"),
        ("<CHAPTER ID=1>\n", "{text}", "Europarl"),
        ("", "[00:0{n}.00]{text}", "timed text"),
        ("id,text\n", '{n},"{text}"', "a table"),
        ("", "cat NN B-NP", "one word a line"),
        ("<?php\n", "'k{n}' => '{text}',", "PHP"),
        ('<?xml version="1.0"?>\n<resources>\n', "<string>{text}</string>", "“resources”"),
    ],
)
def test_structured_text_is_refused_by_name_unless_it_is_said_to_be_text(files, top, line, name):
    assert name in files.refusal(*two_texts(line, top)).cause
    assert files.read(*two_texts(line, top), format="text").count >= len(PAIRS)


def catalogue(header, entries):
    return f'msgid ""\nmsgstr ""\n"{header}\\n"\n\n{entries}'


def test_a_catalogue_is_read_in_its_own_charset_without_its_credits(files):
    entries = 'msgid "Yellow"\nmsgstr "Żółty"\n\nmsgid "translator-credits"\nmsgstr "x"\n'
    content = catalogue("Content-Type: text/plain; charset=ISO-8859-2", entries)
    assert texts(files.read(content.encode("iso8859-2"))) == [("Yellow", "Żółty")]


@pytest.mark.parametrize(
    ("rule", "expected"),
    [
        ("n==0 ? 0 : n==1 ? 1 : 2", [("file", "b"), ("files", "c")]),
        ("n != 1", [("file", "a"), ("files", "b")]),
        ("0", [("files", "a")]),
    ],
)
def test_plural_forms_follow_the_catalogues_rule(files, rule, expected):
    forms = "".join(f'msgstr[{at}] "{form}"\n' for at, form in enumerate("abc"))
    content = catalogue(
        f"Plural-Forms: nplurals=3; plural={rule};", f'msgid "file"\nmsgid_plural "files"\n{forms}'
    )
    assert texts(files.read(content)) == expected


@pytest.mark.parametrize("top", ["\\id mrk\n", "\\h Marc\n", ""])
def test_a_usfm_book_is_matched_however_it_is_named(files, top):
    reading = files.read("\\id MRK\n\\c 1\n\\p\n\\v 1 One.\n", f"{top}\\c 1\n\\p\n\\v 1 Un.\n")
    assert (texts(reading), reading.pairs[0].pair.ref) == ([("One.", "Un.")], "MRK 1:1")


def test_a_range_in_a_table_joins_the_verse_before(files):
    content = "MRK 1:1\tHe came and sat.\tIl vint.\nMRK 1:2\t<range>\tIl s'assit.\n"
    assert texts(files.read(content)) == [("He came and sat.", "Il vint. Il s'assit.")]


def test_a_row_of_sentences_is_no_header_though_it_names_their_languages(files):
    rows = [
        f"eng\t{code}\t{en}\t{fr}\n"
        for code, (en, fr) in zip(["fra", "wln"] * 2, PAIRS, strict=True)
    ]
    assert texts(files.read("".join(rows), **LANGUAGES)) == PAIRS


def test_xliff_gives_escaped_characters_and_no_target_that_awaits_a_translator(files):
    targets = [
        '<target>l<ph id="1">\\u8217?</ph>caf<ph id="2">\\\'e9</ph></target>',
        '<target state="needs-review-translation" state-qualifier="fuzzy-match">près</target>',
        '<target state="needs-l10n">a</target>',
    ]
    units = "".join(f'<trans-unit id="u"><source>a</source>{x}</trans-unit>' for x in targets)
    content = f'<xliff version="1.2"><file><body>{units}</body></file></xliff>'
    assert texts(files.read(content, **LANGUAGES)) == [("a", "l’café")]
