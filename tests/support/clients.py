"""A signed-in member of a corpus, who goes through the pages and the API in this process."""

import re
from html.parser import HTMLParser

from django.core.management import call_command
from django.test import Client

from tests.support.factories import make_user
from tests.support.notation import links


def as_json(link_set):
    return {
        "links": [{"source": x.source, "target": x.target, "sure": x.sure} for x in link_set],
        "source_nulls": link_set.source_nulls,
        "target_nulls": link_set.target_nulls,
    }


def as_text(data):
    """An answer's links in the compact notation."""
    return " ".join(f"{x['source']}{'-' if x['sure'] else 'p'}{x['target']}" for x in data["links"])


def command(capsys, *arguments):
    """Run a command, and return what it printed as its result."""
    call_command(*map(str, arguments))
    return capsys.readouterr().out


class _Fields(HTMLParser):
    def __init__(self):
        super().__init__()
        self.forms, self._textarea = [], None

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        if tag == "form":
            self.forms.append({})
        elif tag == "textarea":
            self._textarea = given["name"]
        elif tag == "input" and "name" in given:
            is_box = given.get("type") in ("checkbox", "radio")
            if "checked" in given or not is_box:
                value = given.get("value", "on" if is_box else "")
                self.forms[-1].setdefault(given["name"], []).append(value)

    def handle_data(self, data):
        if self._textarea:
            self.forms[-1][self._textarea] = [re.sub(r"\r?\n", "\r\n", data.removeprefix("\n"))]
            self._textarea = None


def form_on(page, field):
    """What a browser would send for the page's first form that has this field, untouched."""
    parser = _Fields()
    parser.feed(page.text)
    return next(form for form in parser.forms if field in form)


class Member:
    def __init__(self, corpus, role, name=None, **fields):
        self.corpus = corpus
        self.user = make_user(name, corpus if role else None, role, **fields)
        self.client = Client()
        self.client.force_login(self.user)

    @property
    def layer(self):
        return self.corpus.layers.get(owner=self.user)

    def api(self, method, path, data=None):
        url = f"/api/v1/corpora/{self.corpus.pk}/{path}"
        if method == "get":
            return self.client.get(url, data)
        return getattr(self.client, method)(url, data, content_type="application/json")

    def get(self, path, **query):
        response = self.api("get", path, query or None)
        assert response.status_code == 200, response.content
        return response.json()

    def page(self, path="", **query):
        return self.client.get(f"/corpora/{self.corpus.pk}/{path}", query or None, follow=True)

    def submit(self, path, **data):
        return self.client.post(f"/corpora/{self.corpus.pk}/{path}", data, follow=True)

    def save(self, number, text, status="draft", revision=None, **fields):
        """Save on top of the latest revision, unless one is given."""
        path = f"pairs/{number}/alignment/"
        if revision is None:
            revision = self.get(path)["revision"]
        body = {"revision": revision, "status": status, **as_json(links(text)), **fields}
        return self.api("put", path, body)

    def finish(self, number, text, **fields):
        response = self.save(number, text, "done", **fields)
        assert response.status_code == 200, response.content

    def suggestions(self, number):
        """The first call asks a worker, which here answers at once."""
        self.get(f"pairs/{number}/suggestions/")
        return self.get(f"pairs/{number}/suggestions/")
