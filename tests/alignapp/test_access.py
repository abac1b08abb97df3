"""Every route, tried by everyone. A route that is not in the table fails the test."""

import pytest
from django.db import transaction
from django.test import Client
from django.urls import URLResolver, get_resolver, reverse

from annotation.models import Job, Upload
from tests.clients import Member
from tests.factories import make_layer

LADDER = ["anonymous", "stranger", "viewer", "annotator", "curator", "admin", "site admin"]

# By route and method, the first on the ladder who gets in.
TABLE = {
    "health": {"get": "anonymous"},
    "login": {"get": "anonymous"},
    "setup": {"get": "anonymous"},
    "logout": {"post": "stranger"},
    "account": {"get": "stranger", "post": "stranger"},
    "revoke-token": {"post": "stranger"},
    "corpora": {"get": "stranger"},
    "new-corpus": {"get": "stranger", "post": "stranger"},
    "paste-corpus": {"get": "stranger", "post": "stranger"},
    "preview": {"get": "its owner"},
    "job": {"get": "viewer"},
    "cancel-job": {"post": "curator"},
    "corpus": {"get": "viewer"},
    "continue": {"get": "annotator"},
    "editor": {"get": "viewer"},
    "layers": {"get": "viewer"},
    "layer-teaching": {"post": "admin"},
    "evaluate": {"get": "viewer"},
    "memory": {"get": "viewer"},
    "fragment-switch": {"post": "curator"},
    "export": {"get": "admin", "post": "admin"},
    "corpus-settings": {"get": "admin", "post": "admin"},
    "jobs": {"get": "viewer", "post": "curator"},
    "analyse": {"post": "curator"},
    "install-pipeline": {"post": "site admin"},
    "api-docs": {"get": "stranger"},
    "api-schema": {"get": "stranger"},
    "api-corpora": {"get": "stranger", "post": "stranger"},
    "api-corpus": {"get": "viewer", "patch": "admin"},
    "api-layers": {"get": "viewer"},
    "api-export": {"get": "admin"},
    "api-pairs": {"get": "viewer"},
    "api-pair": {"get": "viewer"},
    "api-alignment": {"get": "viewer", "put": "annotator"},
    "api-history": {"get": "viewer"},
    "api-suggestions": {"get": "annotator"},
    "api-why": {"get": "annotator"},
    "api-evaluate": {"get": "viewer"},
    "api-fragments": {"get": "viewer"},
    "api-switch": {"post": "curator"},
    "api-flag": {"delete": "annotator"},
    "api-comparison": {"get": "viewer"},
    "api-gold": {"get": "viewer", "put": "curator"},
    "api-gold-history": {"get": "viewer"},
    "api-gold-flag": {"delete": "curator"},
    "api-merge": {"post": "curator"},
    "api-align": {"post": "curator"},
    "api-jobs": {"get": "stranger"},
    "api-job": {"get": "viewer"},
    "api-job-cancel": {"post": "curator"},
}


def all_routes(resolver=None):
    for entry in (resolver or get_resolver()).url_patterns:
        yield from all_routes(entry) if isinstance(entry, URLResolver) else [entry]


ROUTES = {route.name: route for route in all_routes()}


def test_the_table_lists_every_route_and_every_api_method():
    assert sorted(route.name for route in all_routes()) == sorted(TABLE)
    for name, route in ROUTES.items():
        if view := getattr(route.callback, "cls", None):
            methods = {m for m in ("get", "post", "put", "patch", "delete") if hasattr(view, m)}
            assert methods == TABLE[name].keys(), name


@pytest.fixture
def ids(admin):
    corpus = admin.corpus
    return {
        "corpus_id": corpus.pk,
        "number": 1,
        "layer_id": make_layer(corpus, "peer").pk,
        "job_id": Job.objects.create(kind="align", corpus=corpus, status="done").pk,
        "upload_id": Upload.objects.create(user=admin.user, names={}).pk,
        "token_id": 1,
    }


def client_of(who, corpus):
    if who == "anonymous":
        return Client()
    is_member = who not in ("stranger", "site admin")
    return Member(corpus, who if is_member else None, is_superuser=who == "site admin").client


def gets_in(client, method, url):
    with transaction.atomic():
        cookies = client.cookies.output(attrs=[], header="", sep=";")
        response = getattr(Client(headers={"Cookie": cookies}), method)(url)
        transaction.set_rollback(True)
    assert response.status_code != 405
    sent_to_sign_in = response.get("Location", "").startswith("/login/?next=")
    return response.status_code not in (401, 403, 404) and not sent_to_sign_in


@pytest.mark.parametrize("who", LADDER)
def test_each_route_lets_in_whom_it_should_and_nobody_else(who, corpus, ids):
    client, expected, actual = client_of(who, corpus), {}, {}
    for name, methods in TABLE.items():
        url = reverse(name, kwargs={key: ids[key] for key in ROUTES[name].pattern.converters})
        for method, least in methods.items():
            expected[name, method] = least in LADDER[: LADDER.index(who) + 1]
            actual[name, method] = gets_in(client, method, url)
    assert actual == expected


def test_lists_hold_nothing_of_other_peoples_corpora(corpus, ids):
    stranger = client_of("stranger", corpus)
    assert corpus.name not in stranger.get("/").text
    assert stranger.get("/api/v1/corpora/").json()["count"] == 0
    assert stranger.get("/api/v1/jobs/").json()["count"] == 0
