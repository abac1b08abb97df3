"""Confidence in the open editor."""

from playwright.sync_api import expect

PAIR = ("le chat noir dort", "the black cat sleeps")
CONFIDENCES = {(0, 0): 0.98, (1, 2): 0.62, (2, 1): 0.41, (3, 3): 0.9}


def test_one_key_goes_to_the_most_doubtful_word_then_the_next(open_editor):
    editor = open_editor(PAIR)
    links = [
        {"source": source, "target": target, "sure": True, "confidence": confidence}
        for (source, target), confidence in CONFIDENCES.items()
    ]
    groups = [
        {"source": [source], "target": [target], "confidence": rating, "doubtful": rating < 0.7}
        for (source, target), rating in CONFIDENCES.items()
    ]
    answer = {"state": "ready", "links": links, "groups": groups, "notes": []}
    editor.page.route("**/suggestions/", lambda route: route.fulfill(json=answer))
    editor.page.reload()
    expect(editor.words("doubtful")).to_have_text(["chat", "noir", "black", "cat"])
    expect(editor.page.locator("#suggestions")).to_have_text("4 suggested groups, 2 doubtful")

    for word, confidence in (("noir", "41%"), ("chat", "62%"), ("dort", "90%")):
        editor.press("q")
        expect(editor.words("at-cursor")).to_have_text(word)
        expect(editor.page.locator("#at-cursor")).to_contain_text(f"{confidence} confident")


def test_an_address_puts_a_word_in_hand(open_editor):
    editor = open_editor(PAIR, PAIR).open(2, "#cell=2-1")
    expect(editor.words("at-cursor")).to_have_text("noir")
