"""Three people at once, from their invitation to released XML."""

import uuid
from pathlib import Path

from lxml import etree
from playwright.sync_api import expect

from tests.browser.driving import EditorPage
from tests.browser.test_main_job import XSD
from tests.support.factories import PASSWORD

PAIRS = "le chat noir\tthe black cat\nil dort\the sleeps\n"


def join(page, link):
    name = f"annotator-{uuid.uuid4().hex[:6]}"
    page.goto(link)
    page.get_by_label("Username").fill(name)
    page.get_by_label("Password", exact=True).fill(PASSWORD)
    page.get_by_label("Password again").fill(PASSWORD)
    page.get_by_role("button", name="Create an account and join").click()
    expect(page.get_by_role("link", name="Start aligning")).to_be_visible()
    return name


def finish(editor, number, *cells):
    editor.expect_pair(number)
    for source, target in cells:
        editor.drag(editor.source(source), editor.target(target))
    editor.press("Enter")
    editor.expect_saving("saved")


def download(page, name):
    with page.expect_download() as started:
        page.get_by_role("link", name=name).click()
    return Path(started.value.path()).read_bytes()


def test_from_invitation_to_released_xml(new_context, login, api):
    corpus = api.import_corpus(PAIRS)
    admin, home = new_context(storage_state=login).new_page(), f"/corpora/{corpus}/"
    admin.goto(f"{home}settings/")
    admin.get_by_label("Guidelines").fill("Link meaning, not position.")
    admin.get_by_label("Blind annotation").check()
    admin.get_by_role("button", name="Save settings").click()
    admin.goto(f"{home}team/members/")
    admin.get_by_label("Several people may use the link").check()
    admin.get_by_role("button", name="Make a link").click()
    link = admin.get_by_label("Invitation link").input_value()

    one, two = (EditorPage(new_context().new_page(), api, corpus) for _ in range(2))
    names = [join(editor.page, link) for editor in (one, two)]
    admin.get_by_role("link", name="Share out pairs").click()
    admin.get_by_role("button", name="Share out").click()

    for editor in (one, two):
        editor.page.get_by_role("link", name="Start aligning").click()
    finish(one, 1, (0, 0), (1, 2), (2, 1))
    expect(two.button("Compare")).to_have_count(0)
    finish(two, 1, (0, 0), (1, 2))
    for editor in (one, two):
        finish(editor, 2, (0, 0), (1, 1))
    expect(admin.get_by_text("2 of 2 assigned done")).to_have_count(2)  # With no reload.

    admin.get_by_role("link", name="Review", exact=True).click()
    admin.get_by_role("link", name="Settle the next pair").click()
    curator = EditorPage(admin, api, corpus)
    expect(curator.words("disputed")).to_have_text(["noir", "black"])
    curator.press("1 Enter")
    curator.look_at(2)
    expect(curator.words("linked")).to_have_count(4)
    curator.press("Enter")
    curator.expect_saving("saved")

    admin.goto(f"{home}export/")
    admin.get_by_label("Name of the release").fill("1.0")
    admin.get_by_role("button", name="Release 2 pairs").click()
    released = download(admin, "Download XML of 1.0")
    xml = etree.fromstring(released)
    etree.XMLSchema(file=XSD).assertValid(xml)
    assert [[x.get("target") for x in gold] for gold in xml.iter("alignment")] == [
        ["0", "2", "1"],
        ["0", "1"],
    ]
    assert all(text.encode() in released for text in (*names, "Link meaning", "kappa"))

    admin.goto(f"{home}pairs/1/words/")
    admin.get_by_role("button", name="chat").click()
    admin.get_by_label("Becomes").fill("chaton")
    admin.keyboard.press("Enter")
    expect(admin.get_by_text("Every link has followed its words")).to_be_visible()
    admin.goto(f"{home}export/")
    assert download(admin, "Download XML of 1.0") == released
