import re

import pytest
from django.contrib.auth.models import User
from django.test import Client

from annotation.actions.accounts import setup_code
from annotation.models import PersonalToken

ACCOUNT = {"username": "first", "password1": "a long phrase", "password2": "a long phrase"}


def test_the_first_visit_creates_the_admin_and_no_later_one_does(db, client, settings):
    settings.LOOPBACK_ONLY = True
    assert client.get("/", follow=True).redirect_chain[-1][0] == "/setup/"
    client.post("/setup/", ACCOUNT)
    assert client.get("/").status_code == 200
    Client().post("/setup/", ACCOUNT | {"username": "second", "code": setup_code()})
    assert list(User.objects.values_list("username", "is_superuser")) == [("first", True)]


@pytest.mark.parametrize(
    ("loopback_only", "public_url", "environ"),
    [
        (False, "", {}),
        (True, "https://align.example.org", {}),
        (True, "", {"HTTP_X_FORWARDED_FOR": "192.0.2.1"}),
        (True, "", {"REMOTE_ADDR": "192.0.2.1"}),
    ],
)
def test_on_a_network_it_takes_the_printed_code(db, settings, loopback_only, public_url, environ):
    settings.LOOPBACK_ONLY, settings.PUBLIC_URL = loopback_only, public_url
    client = Client(**environ)
    assert setup_code() not in client.get("/setup/").text
    for guess in ({}, {"code": "0" * 20}):
        client.post("/setup/", ACCOUNT | guess)
    assert not User.objects.exists()
    client.post("/setup/", ACCOUNT | {"code": setup_code()})
    assert User.objects.get().is_superuser


def test_a_token_is_shown_once_stored_hashed_and_can_be_revoked(annotator):
    shown = annotator.client.post("/account/", {"name": "script"}, follow=True).text
    secret = re.search(r"alignapp_[\w-]+", shown)[0]
    script = Client(headers={"Authorization": f"Bearer {secret}"})
    assert script.get("/api/v1/corpora/").json()["count"] == 1
    assert secret not in annotator.client.get("/account/").text
    assert secret not in str(list(PersonalToken.objects.values()))
    annotator.client.post(f"/account/tokens/{PersonalToken.objects.get().pk}/revoke/")
    assert script.get("/api/v1/corpora/").status_code == 401
