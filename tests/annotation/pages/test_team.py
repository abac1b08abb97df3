import re
from datetime import UTC, datetime, timedelta

import pytest
from django.contrib.auth.models import User
from django.test import Client

from annotation.models import Assignment, Invitation
from annotation.team_progress import pairs_an_hour
from tests.clients import Member, as_text

PASSWORD = "a long phrase"


def join(link, username):
    form = {"username": username, "password1": PASSWORD, "password2": PASSWORD}
    return Client().post(link, form, follow=True)


def invitation(admin, **choices):
    return admin.submit("team/members/", role="curator", **choices).context["link"]


def test_an_invitation_makes_an_account_and_a_member_once(admin):
    link = invitation(admin)
    admin.client.post(link)
    assert join(link, "guest-1").context["access"].role == "curator"
    assert join(link, "guest-2").status_code == 410
    assert not User.objects.filter(username="guest-2").exists()
    assert admin.page().context["access"].role == "admin"


def test_a_reusable_invitation_serves_until_it_is_withdrawn_or_expires(admin):
    link = invitation(admin, reusable="on")
    stranger = Member(admin.corpus, None)
    stranger.client.post(link)
    assert stranger.page().status_code == join(link, "guest-1").status_code == 200
    admin.submit(f"team/invitations/{Invitation.objects.get().pk}/withdraw/")
    assert join(link, "guest-2").status_code == 410

    link = invitation(admin)
    Invitation.objects.update(expires_at=datetime.now(UTC))
    assert join(link, "guest-2").status_code == 410


def test_a_removed_member_is_shut_out_and_their_work_stays_theirs(admin):
    leaver = Member(admin.corpus, "admin")
    leaver.finish(1, "0-0")
    their_own_link = invitation(leaver)
    admin.submit(f"team/members/{leaver.user.pk}/", remove="")
    assert leaver.page().status_code == 404
    assert leaver.client.post(their_own_link).status_code == 410
    assert "Former member" in admin.page("team/").text
    leaver.client.post(invitation(admin))
    assert as_text(leaver.get("pairs/1/alignment/")) == "0-0"


@pytest.mark.parametrize("change", [{"remove": ""}, {"role": "curator"}])
def test_the_last_admin_cannot_step_down(admin, change):
    assert "needs an admin" in admin.submit(f"team/members/{admin.user.pk}/", **change).text


def test_continue_leads_each_person_through_their_share(admin):
    one, two = Member(admin.corpus, "annotator", "one"), Member(admin.corpus, "annotator", "two")
    share = {"first": 1, "last": 3, "annotators": 2, "percent": 33}
    admin.submit("team/assign/", people=[one.user.pk, two.user.pk], **share)
    two.finish(1, "0-0")
    assert [member.page("continue/").context["number"] for member in (one, two)] == [1, 3]
    assert two.get("pairs/1/", status="assigned")["next"]["number"] == 3
    assert "1 of 2 assigned done" in admin.page("team/").text
    two.finish(3, "0-0")
    assert "every pair assigned to you" in two.page("continue/").text

    refusal = admin.submit("team/assign/", people=[one.user.pk], **share)
    assert "takes at least 2 people" in refusal.text
    admin.submit("team/assign/", clear="")
    assert not Assignment.objects.exists()


def test_pace_leaves_out_breaks():
    minutes = (0, 2, 4, 300, 302)
    start = datetime(2030, 1, 1, tzinfo=UTC)
    assert pairs_an_hour([start + timedelta(minutes=count) for count in minutes]) == 30
    assert pairs_an_hour([start]) is None


def reset(link):
    visitor = Client()
    form = visitor.get(link, follow=True).request["PATH_INFO"]
    visitor.post(form, {"new_password1": PASSWORD, "new_password2": PASSWORD})
    return visitor.get("/").status_code == 200


def test_with_no_mail_a_site_admin_makes_a_reset_link_that_works_once(annotator):
    assert "sends no mail" in Client().get("/reset/").text
    operator = Member(annotator.corpus, None, is_superuser=True)
    link = operator.client.post("/accounts/", {"username": annotator.user.username}).context["link"]
    assert reset(link)
    assert not reset(link)
    assert Client().login(username=annotator.user.username, password=PASSWORD)


def test_with_mail_the_link_comes_by_mail_and_names_the_public_address(
    annotator, settings, mailoutbox
):
    settings.EMAIL_URL, settings.PUBLIC_URL = "smtp://mail.example.org", "http://align.example.org"
    annotator.client.post("/account/email/", {"email": "one@example.org"})
    Client().post("/reset/", {"email": "one@example.org"})
    assert reset(re.search(r"http://align\.example\.org(/reset/\S+)", mailoutbox[0].body)[1])


def test_changing_a_password_takes_the_old_one(annotator):
    new = {"new_password1": PASSWORD, "new_password2": PASSWORD}
    for old, works in (("a guess", False), ("correct horse battery", True)):
        annotator.client.post("/account/password/", {"old_password": old, **new})
        assert Client().login(username=annotator.user.username, password=PASSWORD) == works
