"""Lock-out, rate limits, CSRF, secrets, and what monitors and the log are told."""

import logging
import stat
from datetime import timedelta

import pytest
from axes.models import AccessAttempt
from django.db import OperationalError
from django.db.backends.utils import CursorWrapper
from django.db.models import F
from django.test import Client
from kombu import Connection

from alignapp.security.rate_limits import COSTLY_ROUTES
from annotation.actions.accounts import create_token
from annotation.actions.members import invite
from tests.alignapp.test_access import ROUTES
from tests.support.clients import Member
from tests.support.factories import PASSWORD, make_user
from tests.support.processes import Site


def sign_in(name, password, address="127.0.0.1", **headers):
    form = {"username": name, "password": password}
    return Client(REMOTE_ADDR=address).post("/login/", form, headers=headers)


def test_five_wrong_passwords_pause_one_account_at_one_address_for_a_while(db):
    make_user("first")
    make_user("second")
    assert [sign_in("first", "wrong").status_code for _ in range(5)] == [200] * 4 + [429]
    refused = sign_in("first", PASSWORD)
    assert (refused.status_code, "Signing in is paused" in refused.text) == (429, True)
    assert "wrong" not in AccessAttempt.objects.get().post_data
    assert sign_in("second", PASSWORD).status_code == 302
    assert sign_in("first", PASSWORD, "127.0.0.2").status_code == 302

    AccessAttempt.objects.update(attempt_time=F("attempt_time") - timedelta(minutes=16))
    assert sign_in("first", PASSWORD).status_code == 302


def test_signing_in_forgives_the_slips_before_it(db):
    make_user("first")
    for _ in range(2):
        assert [sign_in("first", "wrong").status_code for _ in range(4)] == [200] * 4
        assert sign_in("first", PASSWORD).status_code == 302


@pytest.mark.parametrize(
    ("behind_tls", "forwarded", "address"),
    [
        (False, "127.0.0.9", "127.0.0.1"),
        (True, "127.0.0.8, 127.0.0.9", "127.0.0.9"),
        (True, "nonsense", "127.0.0.1"),
    ],
)
def test_only_our_own_proxy_is_believed_about_an_address(
    db, settings, behind_tls, forwarded, address
):
    settings.BEHIND_TLS = behind_tls
    make_user("first")
    sign_in("first", "wrong", x_forwarded_for=forwarded)
    assert AccessAttempt.objects.get().ip_address == address


@pytest.fixture
def low_limits(settings):
    settings.REQUESTS_PER_MINUTE = {"api": 5, "search": 2, "anonymous": 3, "public": 2}


def test_the_api_limits_each_person_whichever_way_they_sign_in(annotator, low_limits):
    token = Client(headers={"Authorization": f"Bearer {create_token(annotator.user, 'script')}"})
    answers = [client.get("/api/v1/corpora/") for client in [token, annotator.client] * 3]
    assert [answer.status_code for answer in answers] == [200] * 5 + [429]
    assert 0 < int(answers[-1]["Retry-After"]) <= 60
    assert "seconds" in answers[-1].json()["detail"]
    assert Member(annotator.corpus, "viewer").api("get", "pairs/").status_code == 200


def test_searches_have_a_lower_limit_that_leaves_saving_alone(annotator, low_limits):
    assert annotator.client.get("/api/v1/concordance/?q=chat").status_code == 200
    assert annotator.page("concordance/", q="chat").status_code == 200
    refused = annotator.page(q="chat")
    assert (refused.status_code, "reload this page" in refused.text) == (429, True)
    assert annotator.api("get", "pairs/", {"q": "chat"}).status_code == 429
    assert annotator.page().status_code == 200
    assert annotator.save(1, "0-0").status_code == 200


def test_a_limit_of_zero_is_no_limit(annotator, settings):
    settings.REQUESTS_PER_MINUTE = dict.fromkeys(settings.REQUESTS_PER_MINUTE, 0)
    assert annotator.api("get", "pairs/", {"q": "chat"}).status_code == 200


def test_one_address_cannot_try_name_after_name(db, low_limits):
    make_user()
    assert [sign_in(f"name-{n}", "wrong").status_code for n in range(4)] == [200] * 3 + [429]


def test_every_costly_route_exists():
    assert COSTLY_ROUTES.keys() <= ROUTES.keys()


def test_pages_allow_no_inline_code_and_nothing_from_other_hosts(annotator):
    policy = annotator.page()["Content-Security-Policy"]
    assert policy.startswith("default-src 'self';")
    assert "unsafe" not in policy


def test_behind_tls_djangos_deployment_checks_pass_and_the_secrets_are_private(tmp_path):
    (tmp_path / "data").mkdir(mode=0o755)
    site = Site(tmp_path, ALIGNAPP_PUBLIC_URL="https://align.example.org", DATABASE_URL="")
    assert "no issues (0 silenced)" in site.run("check", "--deploy").stdout
    for name in ("secret-key", "db.sqlite3"):
        assert stat.S_IMODE((tmp_path / "data" / name).stat().st_mode) == 0o600


def test_readiness_needs_the_database_and_the_files_but_not_the_broker(
    db, client, monkeypatch, settings, tmp_path
):
    def status():
        answer = client.get("/ready/")
        return answer.status_code, " ".join(answer.json().values())

    def refuse(*args):
        raise OperationalError("refused")

    assert status() == (200, "ok ok ok ok")
    monkeypatch.setattr(Connection, "default_channel", property(refuse))
    assert status() == (200, "degraded ok ok failed")
    settings.SHARED_DIR = tmp_path / "gone"
    assert status() == (503, "unavailable ok failed failed")
    with monkeypatch.context() as patch:
        patch.setattr(CursorWrapper, "execute", refuse)
        assert status() == (503, "unavailable failed failed failed")
        assert client.get("/health/").status_code == 200


def test_the_log_says_who_asked_for_what_but_keeps_secrets_and_searches(admin, caplog):
    secret = invite(admin.corpus, "viewer", admin.user)
    token = {"Authorization": f"Bearer {create_token(admin.user, 'script')}"}
    with caplog.at_level(logging.INFO, "alignapp.requests"):
        Client(headers=token).get("/api/v1/concordance/?q=chat")
        Client().get(f"/join/{secret}/")
        Client().get("/two%0Alines/")
    lines = [one.getMessage().split() for one in caplog.records if one.name == "alignapp.requests"]
    assert [(*line[:3], *line[5:]) for line in lines] == [
        ("GET", "/api/v1/concordance/", "200", f"user={admin.user}", "from=127.0.0.1"),
        ("GET", "/join/hidden/", "200", "user=-", "from=127.0.0.1"),
        ("GET", "/two%0Alines/", "404", "user=-", "from=127.0.0.1"),
    ]
