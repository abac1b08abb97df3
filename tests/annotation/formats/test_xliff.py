import pytest

from tests.annotation.formats.files import notes, texts


def version_1(*bodies, languages=("en fr",)):
    parts = (
        '<file source-language="{}" target-language="{}">'.format(*both.split(" "))
        + f"<body>\n{body}</body></file>"
        for body, both in zip(bodies, languages, strict=True)
    )
    return f'<xliff xmlns="urn:oasis:names:tc:xliff:document:1.2">{"".join(parts)}</xliff>'


def version_2(body):
    return (
        '<xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" srcLang="en" trgLang="fr">'
        f'<file id="f">\n<unit id="u">{body}</unit></file></xliff>'
    )


def unit(source, target=None, more=""):
    target = "" if target is None else f"<target>{target}</target>"
    return f'<trans-unit id="u"><source>{source}</source>{more}{target}</trans-unit>\n'


def marked(**segments):
    return " ".join(f'<mrk mtype="seg" mid="{n}">{text}</mrk>' for n, text in segments.items())


CAT = unit("cat", "chat")
ALTERNATIVE = "<alt-trans><source>dog</source><target>chien</target></alt-trans>"
SEGMENTED = f"<seg-source>{marked(a='One.', b='Two.')}</seg-source>"


def test_units_that_await_translation_are_left_out_and_named(files):
    copy = unit("dog", "dog").replace("<target>", '<target state="needs-translation">')
    body = (
        unit("a") + unit("b", " ") + unit("dog", more=ALTERNATIVE) + copy + CAT + unit("OK", "OK")
    )
    reading = files.read(version_1(body))
    assert texts(reading) == [("cat", "chat"), ("OK", "OK")]
    assert "4 units with no translation: lines 2, 3, 4, 5." in notes(reading)


@pytest.mark.parametrize(
    ("target", "pairs"),
    [
        (marked(b="Deux.", a="Un."), [("One.", "Un."), ("Two.", "Deux.")]),
        (f"<g>{marked(b='Deux.')}</g>", [("Two.", "Deux.")]),
        ("Un. Deux.", [("One. Two.", "Un. Deux.")]),
        (marked(a="Un.", c="Deux."), [("One. Two.", "Un. Deux.")]),
    ],
)
def test_a_paragraph_is_split_where_both_sides_mark_its_sentences(files, target, pairs):
    assert texts(files.read(version_1(unit("One. Two.", target, SEGMENTED)))) == pairs


def test_inline_codes_and_deletions_are_dropped(files):
    source = '<g>a</g><x ctype="lb"/>b<bx/><mrk mtype="x-sdl-deleted">no</mrk> <ph>%s</ph>c<ex/>'
    assert texts(files.read(version_1(unit(source, "x")))) == [("a b c", "x")]


def test_version_2_gives_a_pair_for_each_segment(files):
    reading = files.read(
        version_2(
            '<m:matches xmlns:m="m"><m:match><source>no</source><target>non</target></m:match>'
            "</m:matches><segment><source><pc>a</pc><ph/> <sm/>b<em/></source>"
            '<target>x<cp hex="001B"/></target></segment>'
            "<ignorable><source>-</source><target>-</target></ignorable>"
            '<segment id="z"><source>c</source><target><sc/>y<ec/></target></segment>'
        )
    )
    assert texts(reading) == [("a b", "x\x1b"), ("c", "y")]
    assert [record.pair.ref for record in reading.pairs] == ["u/1", "u/z"]


@pytest.mark.parametrize("code", ["0000", "D800", "110000", "", "-1"])
def test_a_code_point_must_be_a_character(files, code):
    body = f'<segment><source>a</source><target><cp hex="{code}"/></target></segment>'
    assert "line 2: <cp>" in str(files.refusal(version_2(body)))


def test_a_namespace_prefix_changes_nothing(files):
    content = version_1(CAT).replace("<", "<x:").replace("<x:/", "</x:").replace("xmlns", "xmlns:x")
    assert texts(files.read(content)) == [("cat", "chat")]


def test_files_in_several_languages_need_a_choice(files):
    bodies = CAT, unit("cat", "Katze"), unit("chien", "dog")
    content = version_1(*bodies, languages=("en fr", "en de", "fr en"))
    assert "It has en, fr, de: name two" in str(files.refusal(content))
    reading = files.read(content, source_language="en", target_language="fr")
    assert texts(reading) == [("cat", "chat"), ("dog", "chien")]


def test_reversed_languages_swap_the_sides_and_it_is_said(files):
    reading = files.read(version_1(CAT), source_language="fr", target_language="en")
    assert texts(reading) == [("chat", "cat")]
    assert "swapped" in notes(reading)


def test_another_language_than_the_files_is_used_and_it_is_said(files):
    reading = files.read(version_1(CAT), target_language="ca")
    assert (reading.header.source_language, reading.header.target_language) == ("en", "ca")
    assert "target language is fr; ca was used" in notes(reading)


def test_a_language_that_the_file_omits_is_left_to_the_user(files):
    content = version_1(CAT, languages=["en "])
    assert files.read(content).header.target_language == ""
    assert files.read(content, target_language="fr").notes == []


def test_a_file_with_no_translation_yet_is_refused(files):
    assert "no sentence with a translation" in str(files.refusal(version_1(unit("cat"))))
