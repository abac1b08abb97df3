"""Whatever is sent twice acts once."""

import threading
from concurrent.futures import ThreadPoolExecutor
from urllib.parse import urlencode

import pytest
from django.contrib.auth.models import User
from django.db import connection
from django.test import Client

from annotation.actions.members import invite
from annotation.models import Comment, Corpus, Invitation, Job
from tests.support.clients import Member, form_on


def send(client, url, form):
    body = urlencode(form, doseq=True)
    return client.post(url, body, "application/x-www-form-urlencoded", follow=True)


def double_click(client, url, form):
    """Both leave before either answer comes, so both carry the same cookies."""
    barrier = threading.Barrier(2)

    def click(_):
        own = Client()
        own.cookies.load({name: cookie.value for name, cookie in client.cookies.items()})
        barrier.wait()
        try:
            return send(own, url, form)
        finally:
            connection.close()

    with ThreadPoolExecutor(2) as pool:
        return list(pool.map(click, range(2)))


def test_a_double_click_on_joining_makes_one_account_and_signs_it_in(admin):
    link, visitor = f"/join/{invite(admin.corpus, 'annotator', admin.user)}/", Client()
    typed = {"username": "guest", "password1": "a long phrase", "password2": "a long phrase"}
    answers = double_click(visitor, link, form_on(visitor.get(link), "username") | typed)
    assert all(x.request["PATH_INFO"] == admin.corpus.get_absolute_url() for x in answers)
    assert User.objects.filter(username="guest").count() == 1


def test_neither_a_second_click_nor_a_reload_makes_another_invitation(admin):
    page = admin.page("team/members/")
    form = {"csrfmiddlewaretoken": form_on(page, "seen")["csrfmiddlewaretoken"], "role": "viewer"}
    answers = double_click(admin.client, page.request["PATH_INFO"], form)
    assert all(answer.redirect_chain for answer in answers)
    assert Invitation.objects.count() == 1


def test_bringing_back_twice_is_harmless_and_deleting_again_is_meant(admin):
    home, form = admin.corpus.get_absolute_url(), {"csrfmiddlewaretoken": "same"}
    send(admin.client, f"{home}settings/delete/", form)
    assert [send(admin.client, f"{home}undelete/", form).status_code for _ in "12"] == [200, 200]
    assert (
        admin.submit("undelete/").status_code == admin.api("post", "undelete/").status_code == 200
    )
    send(admin.client, f"{home}settings/delete/", form)
    assert not Corpus.objects.ready().exists()


def test_an_idempotency_key_repeats_its_answer_to_its_sender_alone(annotator):
    def comment(member, key):
        url = f"/api/v1/corpora/{member.corpus.pk}/pairs/1/threads/"
        headers = {"Idempotency-Key": key}
        return member.client.post(url, {"text": "Why?"}, "application/json", headers=headers).json()

    assert comment(annotator, "a") == comment(annotator, "a")
    comment(annotator, "b")
    comment(Member(annotator.corpus, "annotator"), "a")
    assert Comment.objects.count() == 3


@pytest.mark.parametrize("is_waiting", [False, True])
def test_going_back_to_a_preview_neither_fails_nor_adds_the_pairs_again(admin, is_waiting, request):
    if is_waiting:
        request.getfixturevalue("broker_down")
    preview = admin.submit("append/paste/", file="un", target_file="one").request["PATH_INFO"]
    for _ in range(2):
        admin.client.post(preview, {"step": "import"})
    assert "These files are" in admin.client.get(preview).text
    assert Job.objects.filter(kind="append").count() == 1
