"""Suggestions from the real worker, in the open editor."""

from playwright.sync_api import expect

COGNATES = ("Marie visite Toronto", "Marie visits Toronto")


def test_a_finished_pair_teaches_the_next_which_takes_two_keys(open_editor):
    editor = open_editor(
        ("le chat noir dort", "the black cat sleeps"),
        ("le chat noir dort ici", "the black cat sleeps here"),
    )
    for source, target in ((0, 0), (1, 2), (2, 1), (3, 3)):
        editor.drag(editor.source(source), editor.target(target))
    editor.press("Enter")
    editor.expect_pair(2)

    expect(editor.words("suggested")).to_contain_text(["noir", "dort", "black", "sleeps"])
    editor.expect_suggestions_ready()
    assert editor.stored(2)["links"] == []
    editor.press("a Enter")
    assert {"0-0", "1-2", "2-1", "3-3"} <= set(editor.saved_links(2).split())
    assert editor.saved(2)["status"] == "done"


def test_a_rejected_suggestion_stays_rejected_after_a_reload(open_editor):
    editor = open_editor(COGNATES)
    expect(editor.source(0)).to_contain_class("suggested")
    editor.press("r")
    assert editor.saved()["rejected"] == [[0, 0]]
    editor.page.reload()
    editor.expect_suggestions_ready()
    expect(editor.source(2)).to_contain_class("suggested")
    expect(editor.source(0)).not_to_contain_class("suggested")


def test_suggestions_leave_the_persons_links_alone(open_editor):
    editor = open_editor(COGNATES)
    editor.drag(editor.source(0), editor.target(1))
    editor.expect_suggestions_ready()
    editor.page.mouse.dblclick(*editor.link(2, 2))
    editor.press("a")
    assert editor.saved_links() == "0-1 2-2"
    assert [link["origin"] for link in editor.saved()["links"]] == ["drawn", "accepted"]
