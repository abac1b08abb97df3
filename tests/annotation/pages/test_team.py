from datetime import UTC, datetime, timedelta

import pytest
from django.contrib.auth.models import User
from django.test import Client

from annotation.models import Assignment, Invitation
from annotation.queries.team_progress import pairs_per_hour
from tests.support.clients import Member, as_text, form_on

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

    refusal = admin.submit("team/assign/", people=[one.user.pk], **share | {"first": 2, "last": 2})
    assert "takes at least 2 people" in refusal.text
    admin.submit("team/assign/", clear="")
    assert not Assignment.objects.exists()


def test_pace_leaves_out_breaks():
    minutes = (0, 2, 4, 300, 302)
    start = datetime(2030, 1, 1, tzinfo=UTC)
    assert pairs_per_hour([start + timedelta(minutes=count) for count in minutes]) == 30
    assert pairs_per_hour([start]) is None


def test_a_removed_member_cannot_come_back_by_a_link_from_before(admin):
    shared, single = invitation(admin, reusable="on"), invitation(admin)
    leaver = Member(admin.corpus, None)
    leaver.client.post(shared)
    assert (
        "1 invitation link is withdrawn"
        in admin.submit(f"team/members/{leaver.user.pk}/", remove="").text
    )
    assert [leaver.client.post(link).status_code for link in (shared, single)] == [410, 410]
    assert join(shared, "same-person").status_code == 410
    assert join(single, "its-guest").status_code == 200


def test_an_invitation_raises_a_role_and_never_lowers_one(admin, annotator):
    raised = annotator.client.post(invitation(admin), follow=True)
    assert "raised from annotator to curator" in raised.text
    assert "keep your role of admin" in admin.client.post(invitation(admin), follow=True).text


def test_a_role_that_changed_unseen_is_not_overwritten(admin, annotator):
    seen = annotator.user.memberships.get().version
    admin.submit(f"team/members/{annotator.user.pk}/", role="admin")
    stale = admin.submit(f"team/members/{annotator.user.pk}/", role="viewer", seen=seen)
    assert "became admin after you opened" in stale.text
    assert annotator.user.memberships.get().role == "admin"


def share_out(curator, people, annotators=2, **fields):
    everything = {"first": 1, "last": 3, "annotators": annotators, "percent": 100}
    return curator.submit("team/assign/", people=[x.user.pk for x in people], **everything | fields)


def assigned_to(member):
    return sorted(member.user.assignments.values_list("pair__number", flat=True))


def test_sharing_out_again_respects_skips_and_a_former_members_work(admin):
    one, two, leaver = (Member(admin.corpus, "annotator") for _ in range(3))
    share_out(admin, [one, leaver])
    one.save(1, "", "skipped")
    leaver.finish(2, "0-0")
    admin.submit(f"team/members/{leaver.user.pk}/", remove="")
    assert "2 pairs lack annotators" in admin.page("team/").text

    share_out(admin, [one, two])
    assert 1 not in assigned_to(one)
    assert (assigned_to(one) + assigned_to(two)).count(2) == 1
    assert [pair["number"] for pair in admin.get("pairs/", status="lacking")["results"]] == [1]


def test_a_stale_page_does_not_replace_assignments(admin, annotator):
    stale = form_on(admin.page("team/assign/"), "percent")["seen"]
    share_out(admin, [annotator], 1)
    assert "changed after you opened" in share_out(admin, [admin], 1, seen=stale).text
    assert assigned_to(annotator) == [1, 2, 3]


def test_the_gold_page_says_whom_pairs_wait_for(admin):
    quick, slow = Member(admin.corpus, "annotator"), Member(admin.corpus, "annotator", "slow")
    share_out(admin, [quick, slow])
    for number in (1, 2):
        quick.finish(number, "0-0")
    page = admin.page("gold/").text
    assert "2 pairs wait for another annotator" in page
    assert "2 for <bdi>slow</bdi>" in page


def test_progress_counts_ones_own_share_on_every_page(admin, annotator):
    share_out(admin, [annotator], 1, last=2)
    for number in (1, 3):
        annotator.finish(number, "0-0")
    pages = [annotator.client.get("/"), *map(annotator.page, ("", "team/", "layers/"))]
    assert all("1 of 2 assigned done" in page.text for page in pages)


def test_sharing_out_a_blind_corpus_warns_of_those_who_see_all(admin, annotator):
    operator = Member(admin.corpus, "annotator", "operator", is_superuser=True)
    admin.api("patch", "", {"is_blind": True})
    assert "blind, but operator can see" in share_out(admin, [annotator, operator]).text
    assert "blind, but" not in share_out(admin, [annotator], 1).text
    assert "Site admin" in admin.page("team/").text
