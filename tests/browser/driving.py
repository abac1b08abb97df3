"""Starting Chromium, and using the editor as a person does."""

import os
import shutil
from contextlib import contextmanager
from itertools import product

from playwright.sync_api import expect, sync_playwright

from tests.support.factories import PASSWORD


@contextmanager
def chromium():
    """ALIGNAPP_CHROMIUM, or one on the PATH, or else Playwright's own."""
    # The whole browser draws its own toolbars for every test, even when it is headless.
    installed = shutil.which("chromium-headless-shell") or shutil.which("chromium")
    path = os.environ.get("ALIGNAPP_CHROMIUM") or installed
    with (
        sync_playwright() as playwright,
        playwright.chromium.launch(executable_path=path) as browser,
    ):
        yield browser


def sign_in(page, url, username):
    page.goto(f"{url}/login/")
    page.fill("[name=username]", username)
    page.fill("[name=password]", PASSWORD)
    page.get_by_role("button", name="Sign in").click()
    expect(page.get_by_role("button", name="Sign out")).to_be_visible()


def centre(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def written(links):
    return " ".join(f"{x['source']}{'-' if x['sure'] else 'p'}{x['target']}" for x in links)


class EditorPage:
    def __init__(self, page, api, corpus):
        self.page, self.api, self.corpus = page, api, corpus

    def open(self, number=1, query=""):
        self.page.goto(f"/corpora/{self.corpus}/pairs/{number}/{query}")
        self.expect_pair(number)
        return self

    def another_tab(self):
        return EditorPage(self.page.context.new_page(), self.api, self.corpus).open()

    def source(self, index):
        return self.page.locator(f".stage .word[data-side=source][data-index='{index}']:visible")

    def target(self, index):
        return self.page.locator(f".stage .word[data-side=target][data-index='{index}']:visible")

    def words(self, state):
        """The words in a state such as `linked` or `suggested`, source first."""
        return self.page.locator(f".stage .word.{state}:visible")

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=True)

    def cell(self, source, target):
        """The middle of a cell of the matrix, for a left-to-right target."""
        box = self.page.locator(".cells").bounding_box()
        step = self.source(0).bounding_box()["height"]
        return box["x"] + (target + 0.5) * step, box["y"] + (source + 0.5) * step

    def link(self, source, target):
        """The middle of the line between two words."""
        ends = centre(self.source(source)), centre(self.target(target))
        return tuple(sum(axis) / 2 for axis in zip(*ends, strict=True))

    def press(self, keys):
        for key in keys.split():
            self.page.keyboard.press(key)

    def drag(self, start, end):
        start, end = (at if isinstance(at, tuple) else centre(at) for at in (start, end))
        self.page.mouse.move(*start)
        self.page.mouse.down()
        self.page.mouse.move(*end, steps=3)
        self.page.mouse.up()

    def expect_pair(self, number):
        expect(self.page.locator(".editor")).to_have_attribute("data-pair", str(number))

    def stop_clock(self):
        """From now on, time passes for the page only in `look_at`."""
        self.page.evaluate("{ const now = performance.now(); performance.now = () => now; 0 }")

    def look_at(self, number):
        """Take in a pair that has just appeared. Done and Skip ignore a press that comes sooner."""
        self.expect_pair(number)
        self.page.evaluate(
            "{ const p = performance, now = p.now.bind(p); p.now = () => now() + 200; 0 }"
        )

    def expect_saving(self, state):
        expect(self.page.locator("#save-state")).to_have_attribute("data-state", state)

    def expect_suggestions_ready(self):
        expect(self.page.locator("#suggestions")).to_have_attribute("data-state", "ready")

    def suggest(self, groups, alternatives=()):
        """Answer in the aligner's place. A group is source words, target words, confidence."""

        def scored(source, target, confidence):
            rating = {"sure": True, "confidence": confidence, "doubtful": confidence < 0.7}
            return {"source": source, "target": target, **rating}

        answer = {
            "state": "ready",
            "links": [scored(*cell, p) for *words, p in groups for cell in product(*words)],
            "groups": [scored(*group) for group in groups],
            "alternatives": [scored(*group) for group in alternatives],
            "notes": [],
        }
        self.page.route("**/suggestions/", lambda route: route.fulfill(json=answer))
        self.page.reload()
        self.expect_suggestions_ready()

    def places(self):
        """Each word's box on the screen."""
        script = "words => words.map((word) => word.getBoundingClientRect().toJSON())"
        return self.page.locator(".stage .word:visible").evaluate_all(script)

    def stored(self, number=1):
        return self.api.json("GET", f"corpora/{self.corpus}/pairs/{number}/alignment/")

    def saved(self, number=1):
        self.expect_saving("saved")
        return self.stored(number)

    def saved_links(self, number=1):
        return written(self.saved(number)["links"])
