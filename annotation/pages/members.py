"""A corpus's members and invitations, and the page that an invitation opens."""

from django import forms
from django.contrib import auth, messages
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.models import User
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from annotation.actions.accounts import create_account
from annotation.actions.members import (
    accept,
    change_role,
    invite,
    open_invitation,
    remove_member,
    role_in,
)
from annotation.models import Invitation, Role
from annotation.pages.accounts import NewAccountForm
from annotation.pages.base import (
    absolute_url,
    corpus_page,
    errors_as_messages,
    explained_choice,
    posted,
    render_in,
)
from annotation.pages.shown_once import secret_to_show, shown_secret
from annotation.queries.permissions import Access, Permission

ROLE_SUMMARIES = {
    Role.VIEWER: "Reads the corpus and its layers.",
    Role.ANNOTATOR: "Also draws links and comments.",
    Role.CURATOR: "Also assigns pairs, settles the gold and edits words.",
    Role.ADMIN: "Also manages members, settings, exports and releases.",
}


class InviteForm(forms.Form):
    role = forms.ChoiceField(
        choices=[
            explained_choice(role, role.label, summary) for role, summary in ROLE_SUMMARIES.items()
        ],
        initial=Role.ANNOTATOR,
        widget=forms.RadioSelect,
    )
    reusable = forms.BooleanField(label="Several people may use the link", required=False)


@never_cache
@corpus_page(Permission.MANAGE)
def members(request: HttpRequest, access: Access) -> HttpResponse:
    form = InviteForm(posted(request))
    if form.is_valid():
        data = form.cleaned_data
        invite(access.corpus, data["role"], access.user, data["reusable"], secret_to_show(request))
        return redirect("members", access.corpus.pk)
    secret = shown_secret(request)
    return render_in(
        request,
        access,
        "team/members.html",
        form=form,
        link=secret and absolute_url(request, reverse("join", args=[secret])),
        roles=Role.choices,
        memberships=access.corpus.memberships.select_related("user").order_by("user__username"),
        invitations=access.corpus.invitations.open(),
    )


@require_POST
@corpus_page(Permission.MANAGE)
def member(request: HttpRequest, access: Access, user_id: int) -> HttpResponse:
    membership = access.corpus.memberships.filter(user=user_id).first()
    if membership is None:
        messages.error(request, "That person is no longer a member.")
        return redirect("members", access.corpus.pk)
    user, role, seen = membership.user, request.POST.get("role", ""), request.POST.get("seen")
    with errors_as_messages(request):
        if "remove" in request.POST:
            withdrawn = remove_member(membership, access.user, seen)
            _report(request, f"{user} is no longer a member. Their work stays.", user, withdrawn)
        elif role in Role.values:
            withdrawn = change_role(membership, role, access.user, seen)
            _report(request, f"{user}'s role is now {role}.", user, withdrawn)
        if user == access.user:
            return redirect("corpora")
    return redirect("members", access.corpus.pk)


def _report(request: HttpRequest, outcome: str, user: User, withdrawn: int) -> None:
    if user.is_superuser:
        outcome += " As a site admin, they can still see and do everything here."
    if withdrawn:
        links = "1 invitation link is" if withdrawn == 1 else f"{withdrawn} invitation links are"
        outcome += (
            f" So that they cannot undo this, {links} withdrawn."
            " Make a new one for anyone who has yet to join."
        )
    messages.success(request, outcome)


@require_POST
@corpus_page(Permission.MANAGE)
def withdraw_invitation(request: HttpRequest, access: Access, invitation_id: int) -> HttpResponse:
    access.corpus.invitations.filter(pk=invitation_id).delete()
    return redirect("members", access.corpus.pk)


@login_not_required
def join(request: HttpRequest, secret: str) -> HttpResponse:
    user = request.user if isinstance(request.user, User) else None
    invitation = open_invitation(secret, user)
    if invitation is None:
        return render(request, "team/invitation_gone.html", status=410)
    form = None if user else NewAccountForm(posted(request))
    if request.method == "POST" and (form is None or form.is_valid()):
        # Hashing the password is slow, so it comes before the transaction.
        guest = form.save(commit=False) if form else user
        assert guest
        with errors_as_messages(request):
            with transaction.atomic():
                if form:
                    create_account(guest)
                before = accept(invitation, guest)
            if form:
                auth.login(request, guest)
            messages.success(request, _welcome(invitation, guest, before))
            return redirect(invitation.corpus)
    role = role_in(invitation.corpus, user) if user else None
    context = {
        "invitation": invitation,
        "form": form,
        "role": role,
        "gives_more": invitation.role in Role.above(role),
    }
    return render(request, "team/join.html", context)


def _welcome(invitation: Invitation, guest: User, before: str | None) -> str:
    if guest.is_superuser:
        return "You are a member. As a site admin, you can see and do everything here."
    if before is None:
        return f"You have joined as {invitation.role}."
    if invitation.role in Role.above(before):
        return f"Your role is raised from {before} to {invitation.role}."
    return f"You are already a member, and keep your role of {before}."
