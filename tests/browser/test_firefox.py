"""The main journey in Firefox, through Marionette: Playwright cannot drive a released Firefox."""

import shutil
import uuid
from contextlib import contextmanager

import pytest
from lxml import etree
from marionette_driver import By, Wait
from marionette_driver.errors import MarionetteException
from marionette_driver.keys import Keys
from marionette_driver.marionette import Marionette

from tests.support.factories import PASSWORD

FIREFOX = shutil.which("firefox-esr") or shutil.which("firefox")
TALE = "Le roi ou la reine\tThe king or the queen\nUn garçon ouvre la porte\tA boy opens the door\n"


@contextmanager
def firefox(folder):
    files = {"gecko_log": str(folder / "gecko.log"), "workspace": str(folder)}
    # Port 0 lets Firefox choose one, which it writes into the new profile.
    driver = Marionette(bin=FIREFOX, headless=True, port=0, **files)
    try:
        driver.start_session()
        driver.set_window_rect(width=1366, height=768)
        driver.timeout.implicit = 30
        yield driver
    finally:
        driver.cleanup()


@pytest.mark.skipif(not FIREFOX, reason="needs Firefox")
def test_import_align_in_every_view_and_export(site, tmp_path):
    name = f"firefox-{uuid.uuid4().hex[:6]}"
    api = site.make_account(name)
    (tmp_path / f"{name}.fr-en.tsv").write_text(TALE)
    with firefox(tmp_path) as driver:

        def find(selector):
            return driver.find_element(By.CSS_SELECTOR, selector)

        def click(text):
            named = f"//*[self::a or self::button][normalize-space()='{text}' and not(@disabled)]"
            patient = Wait(driver, 30, ignored_exceptions=MarionetteException)
            patient.until(lambda _: driver.find_element(By.XPATH, named).click() or True)

        def press(keys):
            driver.actions.sequence("key", "keyboard").send_keys(keys).perform()

        def drag(start, end):
            mouse = driver.actions.sequence("pointer", "mouse", {"pointerType": "mouse"})
            mouse.pointer_move(0, 0, origin=find(start)).pointer_down()
            mouse.pointer_move(0, 0, origin=find(end), duration=50).pointer_up().perform()

        driver.navigate(f"{site.url}/login/")
        find("[name=username]").send_keys(name)
        find("[name=password]").send_keys(PASSWORD + Keys.ENTER)
        click("New corpus")
        find("input[type=file]").send_keys(str(tmp_path / f"{name}.fr-en.tsv"))
        click("Preview")
        click("Import")
        click("Start aligning")

        for index, view in enumerate(("interlinear", "rows", "bands")):
            click(view.title())
            drag(f"#{view}-source-{index}", f"#{view}-target-{index}")
        press("].")
        press("m")
        find("#matrix-target-3.linked")
        press("m" + Keys.ENTER)
        find("[data-pair='2'] #bands-source-1.suggested")
        press("a" + Keys.ENTER)
        find("#pair-status .done")
        find("#save-state[data-state=saved]")
        corpus = driver.get_url().split("/")[4]

    xml = etree.fromstring(api.request("GET", f"corpora/{corpus}/export/?format=xml").content)
    first, second = xml.findall("pair/alignment")
    drawn = [f"{link.get('source')}-{link.get('target')}" for link in first.findall("link")]
    assert drawn == ["0-0", "1-1", "2-2", "2-3", "3-2", "3-3"]
    assert {link.get("origin") for link in second.findall("link")} == {"accepted"}
