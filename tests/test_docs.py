"""The manual's links lead somewhere, and its references leave nothing out."""

import re

import pytest
from django.core.management import get_commands

from memory.methods.aligners.registry import ALIGNERS
from tests.support.processes import CHECKOUT

PAGES = [CHECKOUT / "README.md", *sorted((CHECKOUT / "docs").rglob("*.md"))]
REFERENCE = CHECKOUT / "docs/reference"


def anchors_of(page):
    headings = re.findall(r"^#+ (.+)", page.read_text(), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links_of(page):
    for address in re.findall(r"\]\((?!http)([^)\s]+)\)", page.read_text()):
        path, _, anchor = address.partition("#")
        yield (page.parent / path).resolve() if path else page, anchor


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_a_page_and_its_heading(page):
    broken = [
        f"{target.name}#{anchor}"
        for target, anchor in links_of(page)
        if not target.exists() or (anchor and anchor not in anchors_of(target))
    ]
    assert broken == []


def test_another_page_leads_to_every_page():
    reached = {target for page in PAGES for target, _ in links_of(page) if target != page}
    assert set(PAGES[1:]) - reached == set()


def missing_from(reference, names):
    text = (REFERENCE / reference).read_text()
    return [name for name in names if not re.search(rf"`{name}[` ]", text)]


def test_every_aligner_is_listed():
    assert missing_from("aligners.md", ALIGNERS) == []


def test_every_command_is_listed():
    ours = ("alignapp", "annotation", "memory")
    commands = [name for name, app in get_commands().items() if app in ours]
    assert missing_from("commands.md", commands) == []


def test_every_setting_is_listed():
    source = (CHECKOUT / "alignapp/settings.py").read_text()
    names = set(re.findall(r'"(ALIGNAPP_\w+|[A-Z]+_URL)"', source))
    assert missing_from("settings.md", names) == ["ALIGNAPP_LOOPBACK_ONLY"]  # `up` sets it.
