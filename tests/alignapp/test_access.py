"""Every route, tried by everyone. A route that is not in the table fails the test."""

import copy

import pytest
from django.contrib.auth.models import User
from django.db import transaction
from django.test import Client
from django.urls import URLResolver, get_resolver, reverse

from annotation.actions.members import invite
from annotation.actions.publishing import publish
from annotation.actions.releases import create_release
from annotation.models import Corpus, Job, Upload
from tests.support.clients import Member
from tests.support.factories import make_layer

LADDER = ["anonymous", "stranger", "viewer", "annotator", "curator", "admin", "site admin"]

# By route and method, the first on the ladder who gets in.
TABLE = {
    "health": {"get": "anonymous"},
    "ready": {"get": "anonymous"},
    "login": {"get": "anonymous"},
    "setup": {"get": "anonymous"},
    "logout": {"post": "stranger"},
    "account": {"get": "stranger", "post": "stranger"},
    "change-email": {"post": "stranger"},
    "change-password": {"get": "stranger", "post": "stranger"},
    "forgotten-password": {"get": "anonymous", "post": "anonymous"},
    "reset-password": {"get": "anonymous"},
    "accounts": {"get": "site admin", "post": "site admin"},
    "faults": {"get": "site admin", "post": "site admin"},
    "join": {"get": "anonymous", "post": "anonymous"},
    "revoke-token": {"post": "stranger"},
    "corpora": {"get": "stranger"},
    "new-corpus": {"get": "stranger", "post": "stranger"},
    "paste-corpus": {"get": "stranger", "post": "stranger"},
    "preview": {"get": "its owner"},
    "append": {"get": "admin", "post": "admin"},
    "append-pasted": {"get": "admin", "post": "admin"},
    "append-preview": {"get": "its owner", "post": "its owner"},
    "new-layer": {"get": "admin", "post": "admin"},
    "layer-preview": {"get": "its owner", "post": "its owner"},
    "job": {"get": "viewer"},
    "cancel-job": {"post": "curator"},
    "corpus": {"get": "viewer"},
    "continue": {"get": "annotator"},
    "editor": {"get": "viewer"},
    "practice": {"get": "stranger"},
    "layers": {"get": "viewer"},
    "browse-layer": {"get": "viewer"},
    "team": {"get": "viewer"},
    "assign": {"get": "curator", "post": "curator"},
    "members": {"get": "admin", "post": "admin"},
    "member": {"post": "admin"},
    "withdraw-invitation": {"post": "admin"},
    "gold": {"get": "viewer", "post": "curator"},
    "continue-gold": {"get": "curator"},
    "words": {"get": "curator"},
    "tokens": {"get": "curator", "post": "curator"},
    "documents": {"get": "viewer", "post": "curator"},
    "document": {"get": "viewer"},
    "api-documents": {"get": "viewer"},
    "api-document": {"get": "viewer", "put": "curator"},
    "api-repair": {"post": "curator"},
    "api-realign": {"post": "curator"},
    "api-confirm": {"put": "curator"},
    "api-report": {"post": "annotator"},
    "api-repairs": {"get": "viewer"},
    "api-undo-repair": {"post": "curator"},
    "api-tokens": {"get": "curator", "post": "curator"},
    "read": {"get": "viewer"},
    "published": {"get": "anonymous"},
    "published-xml": {"get": "anonymous"},
    "publication": {"post": "admin"},
    "api-publication": {"put": "admin", "delete": "admin"},
    "links": {"get": "viewer"},
    "api-links": {"get": "viewer"},
    "api-links-sheet": {"get": "viewer"},
    "model": {"get": "admin", "post": "admin"},
    "api-model": {"get": "admin"},
    "api-starting-model": {"post": "admin", "delete": "admin"},
    "layer-deletion": {"post": "admin"},
    "layer-owner": {"post": "admin"},
    "layer-teaching": {"post": "admin"},
    "evaluate": {"get": "viewer"},
    "memory": {"get": "viewer"},
    "fragment-switch": {"post": "curator"},
    "export": {"get": "admin", "post": "admin"},
    "corpus-settings": {"get": "admin", "post": "admin"},
    "jobs": {"get": "viewer", "post": "curator"},
    "suggestions": {"get": "viewer", "post": "admin"},
    "score-aligners": {"post": "curator"},
    "rate-pairs": {"post": "curator"},
    "check": {"get": "annotator", "post": "annotator"},
    "dismiss-doubt": {"post": "annotator"},
    "api-check": {"get": "annotator", "post": "annotator"},
    "lexicon": {"get": "viewer"},
    "lexicon-entry": {"post": "curator"},
    "lexicon-build": {"post": "curator"},
    "lexicon-upload": {"post": "curator"},
    "lexicon-part-removal": {"post": "curator"},
    "api-lexicon": {"get": "viewer", "post": "curator"},
    "api-lexicon-entry": {"patch": "curator", "delete": "curator"},
    "api-lexicon-build": {"post": "curator"},
    "api-lexicon-export": {"get": "viewer"},
    "score-pairs": {"post": "curator"},
    "api-suitability": {"post": "curator"},
    "analyse": {"post": "curator"},
    "install-pipeline": {"post": "site admin"},
    "fetch-encoder": {"post": "site admin"},
    "api-docs": {"get": "stranger"},
    "api-schema": {"get": "stranger"},
    "api-corpora": {"get": "stranger", "post": "stranger"},
    "api-corpus": {"get": "viewer", "patch": "admin", "delete": "admin"},
    "delete-corpus": {"get": "admin", "post": "admin"},
    "undelete-corpus": {"post": "admin"},
    "api-undelete": {"post": "admin"},
    "api-deleted-corpora": {"get": "stranger"},
    "api-layers": {"get": "viewer"},
    "api-export": {"get": "admin"},
    "export-report": {"get": "admin"},
    "api-export-reports": {"get": "admin"},
    "api-figure": {"get": "viewer"},
    "api-append": {"post": "admin"},
    "api-import-layer": {"post": "admin"},
    "release": {"post": "admin"},
    "api-releases": {"get": "admin", "post": "admin"},
    "api-release": {"get": "admin"},
    "agreement": {"get": "viewer"},
    "api-agreement": {"get": "viewer"},
    "api-disputed": {"get": "viewer"},
    "api-pairs": {"get": "viewer"},
    "api-pair": {"get": "viewer"},
    "api-alignment": {"get": "viewer", "put": "annotator"},
    "api-history": {"get": "viewer"},
    "api-suggestions": {"get": "annotator"},
    "api-why": {"get": "annotator"},
    "api-evaluate": {"get": "viewer"},
    "api-fragments": {"get": "viewer"},
    "api-switch": {"post": "curator"},
    "api-words": {"get": "viewer", "post": "curator"},
    "api-undo-words": {"post": "curator"},
    "api-flag": {"delete": "annotator"},
    "api-comparison": {"get": "viewer"},
    "api-gold": {"get": "viewer", "put": "curator"},
    "api-gold-history": {"get": "viewer"},
    "api-gold-flag": {"delete": "curator"},
    "api-merge": {"post": "curator"},
    "api-align": {"post": "curator"},
    "discussion": {"get": "viewer"},
    "inbox": {"get": "stranger", "post": "stranger"},
    "api-pair-threads": {"get": "viewer", "post": "annotator"},
    "api-threads": {"get": "viewer"},
    "api-thread": {"get": "viewer", "patch": "annotator"},
    "api-replies": {"post": "annotator"},
    "api-thread-read": {"post": "viewer"},
    "api-comment": {"delete": "its owner"},
    "api-mentionable": {"get": "annotator"},
    "api-inbox": {"get": "stranger"},
    "api-unread": {"get": "stranger", "delete": "stranger"},
    "translate": {"get": "viewer"},
    "api-translate": {"post": "viewer"},
    "api-translate-write": {"post": "viewer"},
    "api-translate-add": {"post": "curator"},
    "api-examples": {"get": "viewer", "post": "viewer", "delete": "viewer"},
    "api-example-pairs": {"get": "viewer"},
    "api-examples-export": {"get": "admin"},
    "concordance": {"get": "stranger"},
    "corpus-concordance": {"get": "viewer"},
    "concordance-mark": {"post": "stranger"},
    "api-concordance": {"get": "stranger"},
    "api-concordance-sheet": {"get": "stranger"},
    "api-concordance-mark": {"post": "stranger"},
    "decide": {"post": "stranger"},
    "decision-preview": {"post": "stranger"},
    "decision-undo": {"post": "stranger"},
    "api-decisions": {"get": "stranger", "post": "stranger"},
    "api-preview": {"post": "stranger"},
    "api-undo": {"post": "its owner"},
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
    return ids_in(admin)


def ids_in(admin):
    corpus = admin.corpus
    thread = admin.api("post", "pairs/1/threads/", {"text": "Is this right?"}).json()
    if not corpus.layers.filter(kind="gold"):
        make_layer(corpus, "Settled", {3: "0-0"}, kind="gold")
    publish(release := create_release(corpus, "1.0", admin.user), "CC0 1.0")
    return {
        "corpus_id": corpus.pk,
        "number": 1,
        "layer_id": make_layer(corpus, "peer").pk,
        "job_id": Job.objects.create(kind="align", corpus=corpus, status="done").pk,
        "upload_id": Upload.objects.create(user=admin.user, names={}).pk,
        "document_id": corpus.documents.get().pk,
        "repair_id": corpus.repairs.create(document=corpus.documents.get()).pk,
        "token_id": 1,
        "doubt_id": 1,
        "part_id": 1,
        "key": "0",
        "decision_id": admin.user.decisions.create(verdict="sure").pk,
        "release_id": release.pk,
        "public_id": release.public_id,
        "user_id": admin.user.pk,
        "invitation_id": 0,
        "secret": invite(corpus, "viewer", admin.user),
        "uidb64": "MQ",
        "token": "expired",
        "thread_id": thread["id"],
        "comment_id": thread["comments"][0]["id"],
    }


def client_of(who, corpus):
    if who == "anonymous":
        return Client()
    is_member = who not in ("stranger", "site admin")
    return Member(corpus, who if is_member else None, is_superuser=who == "site admin").client


def gets_in(client, method, url):
    with transaction.atomic():
        cookies = copy.deepcopy(client.cookies)
        response = getattr(client, method)(url)
        client.cookies = cookies  # Signing out is one of the routes.
        transaction.set_rollback(True)
    assert response.status_code != 405
    sent_to_sign_in = response.get("Location", "").startswith("/login/?next=")
    return response.status_code not in (401, 403, 404) and not sent_to_sign_in


def url_of(name, ids):
    return reverse(name, kwargs={key: ids[key] for key in ROUTES[name].pattern.converters})


def tried_by(client, ids):
    return {
        (n, method): gets_in(client, method, url_of(n, ids)) for n in TABLE for method in TABLE[n]
    }


def expected_for(who):
    reached = LADDER[: LADDER.index(who) + 1]
    return {(n, method): least in reached for n in TABLE for method, least in TABLE[n].items()}


@pytest.mark.parametrize("who", LADDER)
def test_each_route_lets_in_whom_it_should_and_nobody_else(who, corpus, ids):
    assert tried_by(client_of(who, corpus), ids) == expected_for(who)


# What a blind annotator loses. The other routes stay open, and show nothing of others' work.
CLOSED_WHEN_BLIND = {
    *("browse-layer", "gold", "jobs", "job", "agreement"),
    *("api-gold", "api-gold-history", "api-job", "api-agreement", "api-disputed"),
    *("api-thread", "api-replies", "api-thread-read"),  # The thread is someone else's.
}


def test_a_blind_annotator_is_kept_out_of_what_shows_other_peoples_work(corpus, ids):
    Corpus.objects.update(is_blind=True)
    expected = {
        (name, method): is_open and name not in CLOSED_WHEN_BLIND
        for (name, method), is_open in expected_for("annotator").items()
    }
    assert tried_by(client_of("annotator", corpus), ids) == expected
    assert tried_by(client_of("curator", corpus), ids) == expected_for("curator")


def test_lists_hold_nothing_of_other_peoples_corpora(corpus, ids):
    stranger = client_of("stranger", corpus)
    assert corpus.name not in stranger.get("/").text
    assert stranger.get("/api/v1/corpora/").json()["count"] == 0
    assert corpus.name not in stranger.get("/concordance/?q=chat").text
    assert stranger.get("/api/v1/concordance/?q=chat").json()["total"] == 0
    assert stranger.get("/api/v1/jobs/").json()["count"] == 0


def test_no_route_takes_a_write_that_another_site_has_forged(admin, ids):
    User.objects.update(is_superuser=True)
    client = Client(enforce_csrf_checks=True)
    client.force_login(admin.user)
    for name, methods in TABLE.items():
        for method in methods.keys() - {"get"}:
            answer = getattr(client, method)(url_of(name, ids), {}, "application/json")
            if answer.status_code == 415:  # It takes files.
                answer = client.post(url_of(name, ids))
            is_forgery = "CSRF" in answer.text or "403_csrf.html" in [
                t.name for t in answer.templates
            ]
            assert (answer.status_code, is_forgery) == (403, True), name


def test_no_route_passes_a_nul_on_to_the_database(admin, ids):
    for name, methods in TABLE.items():
        url = url_of(name, ids)
        assert admin.client.get(url, {"layer": "a\0"}).status_code == 400, name
        if "post" in methods and not name.startswith("api-"):
            answer = admin.client.post(url, "key=%00", "application/x-www-form-urlencoded")
            assert answer.status_code == 400, name
