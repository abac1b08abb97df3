"""A small site on which every kind of work has been done, through its own pages and routes.

The sentences were written for this project, and the links are model-labelled.
"""

import tempfile
from contextlib import chdir
from pathlib import Path
from typing import NamedTuple

from django.apps import apps
from django.core.files.base import ContentFile
from django.core.management import call_command

from annotation.actions.accounts import create_token
from annotation.actions.importing.uploads import store_upload
from annotation.actions.members import invite
from annotation.models import Assignment, Corpus
from memory.concordance.indexing import index
from memory.suggestions.bulk import start_alignment
from tests.support.clients import Member
from tests.support.factories import PAIRS, make_corpus
from tests.support.notation import pair

NAME = "Pets"
GUIDELINES = 'Link "ne … pas" to “not”.\n\tKeep <tags>, 100% of \\ and 🐈 as they are.'
WEATHER = (
    "source\ttarget\tgenre\n"
    "Il pleut.\tIt is raining.\tforecast\n"
    "Il neige aussi.\tIt is snowing too.\tforecast\n"
    "Quel froid !\tHow cold it is!\tspeech\n"
)


class WorkedSite(NamedTuple):
    admin: Member
    annotator: Member
    token: str


def work_on_a_site():
    pairs = (*PAIRS, pair("l' été à Noël", "summer at Christmas"))
    corpus = make_corpus(pairs, NAME, guidelines=GUIDELINES, link_labels=["idiom"])
    admin = Member(corpus, "admin", "admin", is_superuser=True)
    annotator = Member(corpus, "annotator", "annotator-1")

    _add_a_document(admin)
    annotator.save(1, "0-0")
    for member in (admin, annotator):
        member.finish(1, "0-0 1-2 2-1 3-3")
        member.finish(3, "0-0 1-2 2-3 3-2", target_nulls=[1])
    admin.finish(2, "0-0 1-2 2-1 3-3")
    annotator.finish(2, "0-0 1-2 2p1 3-3", rejected=[[1, 1]])
    labelled = {"source": 3, "target": 2, "sure": False, "label": "idiom"}
    annotator.save(4, "", links=[labelled])
    corpus.layers.update(model_labelled=True)
    Assignment.objects.create(pair=corpus.pairs.get(number=4), user=annotator.user)

    for path, body in {
        "gold/merge/": {"layers": ["admin", "annotator-1"], "rule": "union"},
        "pairs/2/threads/": {"text": "@annotator-1 is “blanc” only possible?"},
        "lexicon/": {"source": "été", "target": "summer"},
    }.items():
        _accepted(admin.api("post", path, body))
    corpus.layers.update(model_labelled=True)
    release = _accepted(admin.api("post", "releases/", {"name": "1.0"})).json()
    _accepted(admin.api("put", f"releases/{release['id']}/publication/", {"licence": "CC0 1.0"}))
    place = {"corpus": corpus.pk, "number": 4, "source": [2], "target": [1]}
    decision = {"verdict": "sure", "occurrences": [place]}
    _accepted(annotator.client.post("/api/v1/decisions/", decision, "application/json"))

    start_alignment(corpus, "statistical")
    index(corpus)
    annotator.suggestions(4)
    invite(corpus, "viewer", admin.user)
    store_upload(admin.user, {"file": ContentFile(b"un chat\ta cat\n", "more.tsv")})

    deleted = make_corpus(name="Deleted")
    _accepted(admin.client.delete(f"/api/v1/corpora/{deleted.pk}/"))
    Corpus.objects.create(name="Its id must never be used again").delete()
    return WorkedSite(admin, annotator, create_token(annotator.user, "script"))


def _add_a_document(admin):
    """With metadata of its own and on its pairs, two of which a repair then merges."""
    with tempfile.TemporaryDirectory() as folder, chdir(folder):  # Its job records the path.
        (path := Path("weather.tsv")).write_text(WEATHER, "utf-8")
        call_command("import_corpus", NAME, path, append=True, title="Weather")
    admin.corpus.refresh_from_db()
    document = admin.corpus.documents.get(title="Weather")
    description = {"title": "Weather", "metadata": {"season": "winter"}}
    _accepted(admin.api("put", f"documents/{document.pk}/", description))
    merge = {"action": "merge", "token_version": 1, "neighbour_version": 1}
    _accepted(admin.api("post", "pairs/5/repair/", merge))
    admin.corpus.refresh_from_db()


def every_row():
    """Each table's rows as the application sees them, by the model's label."""
    models = apps.get_models(include_auto_created=True)
    return {model._meta.label_lower: rows_of(model) for model in models}


def rows_of(model):
    return [
        {name: bytes(x) if isinstance(x, memoryview) else x for name, x in row.items()}
        for row in model._base_manager.order_by("pk").values()
    ]


def _accepted(response):
    assert response.status_code < 300, response.content
    return response
