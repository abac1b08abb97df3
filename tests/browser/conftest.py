"""Chromium, signed in to the real application."""

import uuid

import pytest
from playwright.sync_api import expect

from tests.browser.driving import EditorPage, chromium, sign_in

# Suggestions wait for a worker, which may be busy or only just started.
expect.set_options(timeout=30_000)


@pytest.fixture(scope="package")
def browser():
    """Not for the whole session: Django refuses queries while Playwright's event loop runs."""
    with chromium() as browser:
        yield browser


@pytest.fixture(scope="package")
def username():
    return f"annotator-{uuid.uuid4().hex[:6]}"


@pytest.fixture(scope="package")
def api(site, username):
    return site.make_account(username)


@pytest.fixture(scope="package")
def login(browser, site, api, username):
    with browser.new_context() as context:
        sign_in(context.new_page(), site.url, username)
        return context.storage_state()


@pytest.fixture
def new_context(browser, site):
    """Make browser profiles. A script error or a breach of the CSP in one fails the test."""
    contexts, errors = [], []

    def note_breach(message):
        if "Content Security Policy" in message.text:
            errors.append(message.text)

    def make(**options):
        defaults = {"viewport": {"width": 1280, "height": 720}, "reduced_motion": "reduce"}
        context = browser.new_context(base_url=site.url, **defaults | options)
        context.on("weberror", lambda event: errors.append(event.error.stack))
        context.on("console", note_breach)
        contexts.append(context)
        return context

    yield make
    for context in contexts:
        context.close()
    assert not errors


@pytest.fixture
def open_editor(new_context, login, api, site):
    """Make a corpus of the pairs, with the given settings, and open the first."""

    def open_(*pairs, languages=("fr", "en"), settings=None, aligner=None, **options):
        fields = {"aligner": aligner or "", **(settings or {})}
        if any(len(row) > 2 for row in pairs):  # With links, which an import makes a layer of.
            corpus = api.import_corpus("".join("\t".join(row) + "\n" for row in pairs), languages)
            site.seed("change", corpus, fields)
        else:
            corpus = site.seed("corpus", pairs, languages, fields)
        page = new_context(storage_state=login, **options).new_page()
        return EditorPage(page, api, corpus).open()

    return open_
