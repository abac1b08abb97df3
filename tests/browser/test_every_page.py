"""One tour of every page and dialog, in a corpus where all that people type is markup."""

import uuid
from urllib.parse import urlsplit

from django.urls import resolve
from playwright.sync_api import expect

from tests.alignapp.test_access import TABLE
from tests.browser.auditing import MARKUP, faults_of
from tests.browser.driving import EditorPage, sign_in
from tests.support.clients import as_json
from tests.support.notation import links

NO_PAGE_OF_THEIR_OWN = {
    *("health", "ready", "export-report", "published-xml"),
    *("continue", "continue-gold", "browse-layer"),
}
UNCLAIMED_SITE_ONLY = {"setup"}  # Audited in test_main_job.py.
PAGES = {name for name, methods in TABLE.items() if "get" in methods and "api-" not in name}

PAIRS = f"lo {MARKUP} somia\tthe {MARKUP} dreams\t0-0 1-1 2-2\n" * 3
LANGUAGES = ("oc", "gd")  # No pipeline to wait for.


class Tour:
    def __init__(self, page):
        self.page, self.seen, self.faults = page, set(), []
        page.context.on("console", self._note_error)

    def _note_error(self, message):
        if message.type == "error" and not self.is_expected(message):
            self.faults.append(f"{self.page.url}: {message.text}")

    @staticmethod
    def is_expected(message):
        """Chromium logs the conflict and the missing page that the tour brings about."""
        return "status of 409" in message.text or message.location["url"].endswith("/pairs/99/")

    def look(self, shows_markup=None):
        """Audit what is on screen. The markup must be there to read, in the part given."""
        self.page.wait_for_load_state()
        if shows_markup:
            expect(self.page.locator(shows_markup).first).to_contain_text(MARKUP)
        self.seen.add(resolve(urlsplit(self.page.url).path).url_name)
        self.faults += [f"{self.page.url}: {fault}" for fault in faults_of(self.page)]

    def visit(self, address, shows_markup=None):
        assert self.page.goto(address).ok, address
        self.look(shows_markup)

    def press(self, button):
        with self.page.expect_navigation():
            self.page.get_by_role("button", name=button).first.click()


def marked_up_corpus(api, name):
    corpus = api.import_corpus(PAIRS, LANGUAGES, name=MARKUP + name, layer=MARKUP)
    at = f"corpora/{corpus}/"
    api.json("PATCH", at, json={"guidelines": MARKUP, "link_labels": [MARKUP]})
    for number, text in ((1, "0-0 1-1"), (2, "0-0 1-1 2-2")):
        body = {"revision": 0, "status": "done", **as_json(links(text))}
        body["links"][0]["label"] = MARKUP
        api.json("PUT", f"{at}pairs/{number}/alignment/", json=body)
    api.json("PUT", f"{at}pairs/2/gold/alignment/", json=body)
    api.json("POST", f"{at}releases/", json={"name": MARKUP})
    return corpus


def see_the_way_in(tour, visitor, home):
    tour.visit(f"{home}team/members/")
    tour.press("Make a link")
    invitation = tour.page.get_by_label("Invitation link").input_value()
    tour.visit("/faults/")
    tour.visit("/accounts/")
    tour.press("Make a reset link")
    visitor.visit(tour.page.get_by_role("textbox").input_value())
    visitor.visit(invitation, "h1")
    visitor.visit("/login/")
    visitor.visit("/reset/")

    tour.visit("/account/password/")
    tour.page.goto("/account/")
    tour.page.get_by_label("What is it for?").fill(MARKUP)
    tour.press("Make a token")
    tour.look("main")


def see_importing(tour, api, home):
    for start, text in (
        ("/corpora/new/", PAIRS),
        (f"{home}append/", PAIRS),
        (f"{home}layers/new/", "0-0\n1-1\n2-2\n"),
    ):
        tour.visit(start)
        file = {"name": "<img src=x onerror=1>.txt", "mimeType": "", "buffer": text.encode()}
        tour.page.locator("[type=file]").first.set_input_files(file)
        tour.press("Preview")
        tour.look("link-diagram")
    tour.visit("/corpora/new/paste/")
    tour.visit(f"{home}append/paste/")

    form = {"name": f"{MARKUP} broken", "source_language": "oc", "target_language": "gd"}
    broken = {"file": ("pairs.tsv", "un\tone\t0-0\n" * 5000 + "un\tone\t5-5\n")}
    job = api.finished(api.json("POST", "corpora/", data=form, files=broken))
    tour.visit(f"/jobs/{job['id']}/", "main")


def see_the_editor(tour, editor):
    page = tour.page
    editor.open(1).press("k")
    tour.look("#discussion")
    editor.open(1, "?compare=1").press("m")
    tour.look("#layers")
    editor.press("m c ArrowRight")
    for key, dialog in (("g", "guidelines"), ("t", "labels"), ("h", "history"), ("i", "elsewhere")):
        editor.press(key)
        tour.look(f"#{dialog}")
        editor.press("Escape")
    editor.press("Shift+R")
    tour.look("#repair")
    editor.press("Escape ?")
    tour.look()

    editor.open(1, "?gold=true")
    expect(editor.words("disputed")).to_have_count(2)
    tour.look(".stage")

    editor.open(3)
    expect(editor.source(1)).to_contain_class("suggested")
    editor.press("ArrowRight w")
    expect(page.locator("#why")).not_to_contain_text("Loading")
    tour.look("#why")
    body = {"revision": 0, "status": "draft", **as_json(links("1-0"))}
    editor.press("Escape /")
    tour.look()
    editor.press("Escape Shift+M")
    tour.look(".interlinear")
    editor.api.json("PUT", f"corpora/{editor.corpus}/pairs/3/alignment/", json=body)
    editor.press("x")
    tour.look("#conflict")
    editor.button("Use the saved version").click()
    tour.visit("/practice/")


def see_the_corpus(tour, home, name):
    page = tour.page
    for address in ("", "team/", "team/assign/", "suggestions/", "suggestions/check/", "memory/"):
        tour.visit(home + address, "h1")
    for address, part in {
        "gold/": "main form",
        "agreement/": "main table",
        "layers/": "main table",
        "discussion/": "main [data-live]",
        "jobs/": ".card.flush",
        "translate/": "#advanced",
        "export/": ".release",
        "settings/": "textarea",
        "settings/delete/": "main",
        "pairs/1/words/": ".tokens",
        "documents/": "h1",
        "links/": ".hit",
        "model/": "h1",
        "tokens/?side=source&tokenizer=words": ".token-line",
    }.items():
        tour.visit(home + address, part)

    page.goto(f"{home}documents/")
    page.get_by_role("link", name="Check the sentences").click()
    tour.look(".document-rows [role=row]")
    page.goto(f"{home}documents/")
    page.get_by_role("link", name="Read", exact=True).click()
    tour.look(".passage")
    page.goto(f"{home}export/")
    page.get_by_text("Publish…").click()
    page.get_by_label("Licence").fill(MARKUP)
    tour.press("Publish")
    page.get_by_role("link", name="/published/").click()
    page.get_by_role("button", name="Interlinear").click()
    tour.look(".passage")

    page.goto(f"{home}layers/evaluate/")
    page.get_by_label("Layer to score").select_option(label=name)
    page.get_by_label("Reference").select_option(label=MARKUP)
    tour.press("Score")
    tour.look("main table")

    page.goto(f"{home}lexicon/")
    for side in ("source", "target"):
        page.locator(f".new-entry [name={side}]").fill(MARKUP)
    tour.press("Add")
    tour.look("main table")

    tour.visit("/concordance/?q=somia")
    tour.visit(f"{home}concordance/?q=somia", ".hit")
    page.locator(".hit [type=checkbox]").first.check()
    tour.press("Link as possible")
    tour.look("main")


def test_every_page_is_accessible_quiet_and_keeps_text_as_text(new_context, site, api):
    name = f"tourist-{uuid.uuid4().hex[:6]}"
    own_api = site.make_account(name)
    corpus = marked_up_corpus(own_api, name)
    api.json("POST", f"corpora/{corpus}/pairs/1/threads/", json={"text": f"@{name} {MARKUP}"})
    home = f"/corpora/{corpus}/"
    tour, visitor = Tour(new_context().new_page()), Tour(new_context().new_page())
    sign_in(tour.page, site.url, name)

    tour.visit("/", "main")
    tour.visit("/inbox/", "#inbox")
    see_the_way_in(tour, visitor, home)
    see_importing(tour, own_api, home)
    see_the_corpus(tour, home, name)
    see_the_editor(tour, EditorPage(tour.page, own_api, corpus))
    tour.page.goto("/api/v1/docs/")
    expect(tour.page.get_by_text("/api/v1/corpora/").first).to_be_visible()
    tour.look()
    tour.page.goto(f"{home}pairs/99/")
    tour.look()

    assert not tour.faults + visitor.faults, "\n".join(tour.faults + visitor.faults)
    assert not PAGES - NO_PAGE_OF_THEIR_OWN - UNCLAIMED_SITE_ONLY - tour.seen - visitor.seen
