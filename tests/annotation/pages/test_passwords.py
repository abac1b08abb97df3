import email
import re
import socket

import pytest
from aiosmtpd.controller import Controller
from django.test import Client

from annotation.actions import reset_mail
from annotation.actions.accounts import create_token
from tests.support.clients import Member

PASSWORD = "a long phrase"


def reset(link):
    visitor = Client()
    form = visitor.get(link, follow=True).request["PATH_INFO"]
    visitor.post(form, {"new_password1": PASSWORD, "new_password2": PASSWORD})
    return visitor.get("/").status_code == 200


def test_with_no_mail_a_site_admin_makes_a_reset_link_that_works_once(annotator):
    assert "sends no mail" in Client().get("/reset/").text
    operator = Member(annotator.corpus, None, is_superuser=True)
    link = operator.client.post(
        "/accounts/", {"username": annotator.user.username}, follow=True
    ).context["link"]
    bearer = {"Authorization": f"Bearer {create_token(annotator.user, 'script')}"}
    assert Client().get("/api/v1/corpora/", headers=bearer).status_code == 200
    assert reset(link)
    assert not reset(link)
    assert Client().get("/api/v1/corpora/", headers=bearer).status_code == 401
    assert Client().login(username=annotator.user.username, password=PASSWORD)


class MailServer(Controller):
    def __init__(self):
        with socket.create_server(("127.0.0.1", 0)) as free:
            port = free.getsockname()[1]
        super().__init__(self, "127.0.0.1", port)
        self.received, self.answer = [], "250 OK"

    async def handle_DATA(self, server, session, envelope):
        self.received.append(email.message_from_bytes(envelope.content))
        return self.answer


@pytest.fixture
def mail_server(settings):
    server = MailServer()
    server.start()
    settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
    settings.EMAIL_HOST, settings.EMAIL_PORT = server.hostname, server.port
    settings.EMAIL_URL, settings.PUBLIC_URL = "smtp://127.0.0.1", "http://align.example.org"
    yield server
    server.stop()


def ask_for_mail(member):
    member.client.post("/account/email/", {"email": "one@example.org"})
    answer = Client().post("/reset/", {"email": "one@example.org"}, follow=True)
    reset_mail.sender.submit(int).result()
    return answer


def test_with_mail_the_link_comes_by_mail_and_names_the_public_address(annotator, mail_server):
    ask_for_mail(annotator)
    [message] = mail_server.received
    body = message.get_payload(decode=True).decode()
    assert message["To"] == "one@example.org"
    assert reset(re.search(r"http://align\.example\.org(/reset/\S+)", body)[1])


def test_mail_that_is_refused_is_shown_to_site_admins_until_one_gets_through(
    annotator, mail_server
):
    operator = Member(annotator.corpus, None, is_superuser=True)
    mail_server.answer = "554 Relaying denied"
    assert "Relaying" not in ask_for_mail(annotator).text
    assert 'href="/faults/"' in operator.client.get("/").text
    assert 'href="/faults/"' not in annotator.client.get("/").text
    assert "Relaying denied" in operator.client.get("/faults/").text
    mail_server.answer = "250 OK"
    ask_for_mail(annotator)
    assert "Nothing is failing" in operator.client.get("/faults/").text


def test_changing_a_password_takes_the_old_one(annotator):
    new = {"new_password1": PASSWORD, "new_password2": PASSWORD}
    for old, works in (("a guess", False), ("correct horse battery", True)):
        annotator.client.post("/account/password/", {"old_password": old, **new})
        assert Client().login(username=annotator.user.username, password=PASSWORD) == works
