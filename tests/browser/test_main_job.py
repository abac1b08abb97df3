"""A new site, from its first visit to exported XML, all in the browser."""

from pathlib import Path

import pytest
from lxml import etree
from playwright.sync_api import expect

import annotation.formats
from tests.browser.auditing import faults_of
from tests.support.factories import PASSWORD
from tests.support.passes import ON_SERVICES
from tests.support.processes import CHECKOUT, Site

XSD = Path(annotation.formats.__file__).parent / "alignapp.xsd"
ALIBI = CHECKOUT.parent / "shared/data/gold/alibi.fr-en.tsv"
TALE = (
    "Le roi ou la reine\tThe king or the queen\t0-0 1-1 2-2 3-3 4-4\n"
    "Un garçon a ouvert la porte .\tA boy opened the door .\t\n"
)


@pytest.fixture
def file(tmp_path):
    """A real corpus in one pass, if it is beside the checkout."""
    if ALIBI.exists() and not ON_SERVICES:
        return ALIBI
    (tmp_path / "tale.fr-en.tsv").write_text(TALE)
    return tmp_path / "tale.fr-en.tsv"


def test_import_align_learn_and_export(browser, tmp_path, file):
    with Site(tmp_path) as site, browser.new_context() as context:
        site.start()
        page = context.new_page()
        page.goto(site.url)
        assert not faults_of(page)
        page.get_by_label("Username").fill("first")
        page.get_by_label("Password", exact=True).fill(PASSWORD)
        page.get_by_label("Password again").fill(PASSWORD)
        page.keyboard.press("Enter")

        page.get_by_role("link", name="New corpus").click()
        page.get_by_label("Document or sentences").set_input_files(file)
        page.get_by_role("button", name="Preview").click()
        expect(page.locator("link-diagram line").first).to_be_attached()
        page.get_by_label("Only for comparison").check()
        page.get_by_role("button", name="Import").click()
        page.get_by_role("link", name="Start aligning").click()
        corpus_url = page.url.split("pairs/")[0]

        def word(side, index):
            return page.locator(f".bands .{side}").get_by_role("option").nth(index)

        for index in (0, 1):  # An article and a noun, in both files.
            word("source", index).click()
            word("target", index).click()
            word("target", index).click(button="right")
        page.keyboard.press("Enter")

        # The second pair's first two words look nothing like their translations.
        page.wait_for_url("**/pairs/2/*")
        expect(word("source", 1)).to_contain_class("suggested")
        page.keyboard.press("a")
        with page.expect_response(lambda answer: '"done"' in (answer.request.post_data or "")):
            page.keyboard.press("Enter")

        page.goto(f"{corpus_url}export/")
        with page.expect_download() as download:
            page.get_by_role("button", name="Download").click()
        xml = etree.parse(download.value.path())

    etree.XMLSchema(file=XSD).assertValid(xml)
    mine = xml.xpath("//*[local-name()='alignment'][@layer='first']")
    assert [{link.get("origin") for link in alignment} for alignment in mine] == [
        {"drawn"},
        {"accepted"},
    ]
