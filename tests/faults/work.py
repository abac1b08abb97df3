"""The work that goes on while things break, and what must be true of it afterwards."""

import json
import threading
import time
from collections import Counter
from contextlib import contextmanager

import requests

from memory.methods.fragments.segment import segment
from tests.support.clients import as_text
from tests.support.notation import links, pair
from tests.support.processes import wait_for

# More than one batch of a job. Words repeat, so that counts add up across transactions.
PAIRS = [pair(f"un s{n % 7} bleu", f"one blue t{n % 7}") for n in range(120)]
LINKS = "0-0 1-2 2-1"


class Annotator:
    """Saves one pair again and again. Like the editor, it sends a save until it is answered."""

    def __init__(self, api, corpus, number):
        self._api, self._pair = api, f"corpora/{corpus}/pairs/{number}"
        self.acknowledged = {}
        self.failures = []

    def save(self, status="draft", text=None):
        revision = len(self.acknowledged)
        text = text or f"{revision % 3}-{revision // 3 % 3}"
        cells = [{"source": link.source, "target": link.target} for link in links(text)]
        body = {"revision": revision, "status": status, "links": cells}
        try:
            response = self._api.request("PUT", f"{self._pair}/alignment/", json=body)
        except requests.RequestException:
            self.failures.append(None)
            return None
        if response.ok:
            self.acknowledged[response.json()["revision"]] = text
        else:
            self.failures.append(response.status_code)
        return response

    def check_history(self):
        """Every acknowledged save is there, once, and nothing else is."""
        stored, page = [], 1
        while page:
            answer = self._api.json("GET", f"{self._pair}/history/?page_size=500&page={page}")
            stored += [(one["revision"], as_text(one)) for one in answer["results"]]
            page = answer["next"] and page + 1
        assert sorted(stored) == list(self.acknowledged.items())
        assert as_text(self._api.json("GET", f"{self._pair}/alignment/")) == stored[0][1]


class Team:
    def __init__(self, annotators):
        self.annotators = annotators

    @property
    def failures(self):
        return {failure for one in self.annotators for failure in one.failures}

    def wait_for_saves(self):
        before = {one: len(one.acknowledged) for one in self.annotators}
        wait_for(lambda: all(len(one.acknowledged) >= before[one] + 3 for one in before))

    def wait_for_failures(self):
        wait_for(lambda: all(one.failures for one in self.annotators))


@contextmanager
def saving(api, corpus):
    """Three people save before, during and after the block. None of them may lose a save."""
    team, done = Team([Annotator(api, corpus, n) for n in (1, 2, 3)]), threading.Event()

    def keep_saving(annotator):
        while not done.is_set():
            annotator.save()
            time.sleep(0.05)

    threads = [threading.Thread(target=keep_saving, args=[one]) for one in team.annotators]
    for thread in threads:
        thread.start()
    try:
        team.wait_for_saves()
        yield team
        team.wait_for_saves()
    finally:
        done.set()
        for thread in threads:
            thread.join()
    for annotator in team.annotators:
        annotator.check_history()


def start_learning_and_aligning(api, corpus):
    body = {"aligner": "memory", "learn_from": "teacher", "layer": "aligned"}
    return api.json("POST", f"corpora/{corpus}/align/", json=body)


def check_learned_and_aligned(api, job):
    ended = api.finished(job)
    assert (ended["status"], ended["done"]) == ("done", ended["total"]), ended["error"]
    assert counts_in(api.site, job["corpus"], "teacher") == taught_by(PAIRS)
    aligned = api.site.query(
        "SELECT CAST(links AS text) FROM annotation_alignment "
        f"WHERE layer_id = ({_layer(job['corpus'], 'aligned')})"
    )
    cells = [[tuple(link[:2]) for link in json.loads(text)] for (text,) in aligned]
    assert cells == [sorted(links(LINKS).cells)] * len(PAIRS)


def taught_by(pairs):
    """Worked out here, with no database: how often each fragment should have been counted."""
    return Counter(x.fragment.digest for one in pairs for x in segment(one, links(LINKS)))


def counts_in(site, corpus, layer):
    rows = site.query(
        "SELECT digest, seen FROM memory_learnedfragment "
        f"WHERE layer_id = ({_layer(corpus, layer)})"
    )
    return Counter(dict(rows))


def _layer(corpus, name):
    return f"SELECT id FROM annotation_layer WHERE corpus_id = {corpus} AND name = '{name}'"
