"""Words that other editors cut, turn round or lose."""

import unicodedata

from playwright.sync_api import expect

_LEFT_EDGES = """(element, words) => words.map((word) => {
    const range = new Range();
    const start = element.firstChild.data.indexOf(word);
    range.setStart(element.firstChild, start);
    range.setEnd(element.firstChild, start + word.length);
    return range.getBoundingClientRect().left;
})"""


def test_words_of_every_script_are_whole_and_in_their_places(open_editor):
    words = ["😀", "မြန်မာ", "हिन्दी", unicodedata.normalize("NFD", "été"), "a\x1bb"]
    editor = open_editor((" ".join(words), "x y"))
    copy = editor.page.locator(".context .copy .source")
    assert [editor.source(index).text_content() for index in range(5)] == words
    assert copy.locator(".word").all_text_contents() == words
    assert copy.text_content() == " ".join(words)
    editor.drag(editor.source(3), editor.target(1))
    assert editor.saved_links() == "3-1"


def test_a_group_is_written_out_with_its_gap_and_in_its_direction(open_editor):
    editor = open_editor(("il ne dort pas", "الأمم المتحدة"), languages=("fr", "ar"))
    for word in (editor.source(1), editor.source(3), editor.target(0), editor.target(1)):
        word.click()
    editor.press("l")
    assert editor.saved_links() == "1-0 1-1 3-0 3-1"
    editor.source(1).hover()
    sides = editor.page.locator("#at-cursor .sentence")
    expect(sides).to_have_text(["ne … pas", "الأمم المتحدة"])
    first, second = sides.last.evaluate(_LEFT_EDGES, ["الأمم", "المتحدة"])
    assert first > second
