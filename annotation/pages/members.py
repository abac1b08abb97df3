"""A corpus's members and invitations, and the page that an invitation opens."""

from django import forms
from django.contrib import auth, messages
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.models import User
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST

from annotation.actions.members import accept, change_role, invite, open_invitation, remove_member
from annotation.models import Role
from annotation.pages.accounts import NewAccountForm
from annotation.pages.base import (
    absolute_url,
    corpus_page,
    errors_as_messages,
    explained_choice,
    posted,
    render_in,
)
from annotation.permissions import Access, Permission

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


@corpus_page(Permission.MANAGE)
def members(request: HttpRequest, access: Access) -> HttpResponse:
    form, link = InviteForm(posted(request)), None
    if form.is_valid():
        secret = invite(access.corpus, invited_by=access.user, **form.cleaned_data)
        link = absolute_url(request, reverse("join", args=[secret]))
    return render_in(
        request,
        access,
        "team/members.html",
        form=form,
        link=link,
        roles=Role.choices,
        memberships=access.corpus.memberships.select_related("user").order_by("user__username"),
        invitations=access.corpus.invitations.open(),
    )


@require_POST
@corpus_page(Permission.MANAGE)
def member(request: HttpRequest, access: Access, user_id: int) -> HttpResponse:
    membership = get_object_or_404(access.corpus.memberships, user=user_id)
    name, role = membership.user.username, request.POST.get("role", "")
    with errors_as_messages(request):
        if "remove" in request.POST:
            remove_member(membership, access.user)
            messages.success(request, f"{name} is no longer a member. Their work stays.")
        elif role in Role.values:
            change_role(membership, role, access.user)
            messages.success(request, f"{name}'s role is now {role}.")
        if user_id == access.user.pk:
            return redirect("corpora")
    return redirect("members", access.corpus.pk)


@require_POST
@corpus_page(Permission.MANAGE)
def withdraw_invitation(request: HttpRequest, access: Access, invitation_id: int) -> HttpResponse:
    access.corpus.invitations.filter(pk=invitation_id).delete()
    return redirect("members", access.corpus.pk)


@login_not_required
def join(request: HttpRequest, secret: str) -> HttpResponse:
    invitation = open_invitation(secret)
    if invitation is None:
        return render(request, "team/invitation_gone.html", status=410)
    user = request.user if isinstance(request.user, User) else None
    form = None if user else NewAccountForm(posted(request))
    if request.method == "POST" and (form is None or form.is_valid()):
        with errors_as_messages(request):
            with transaction.atomic():
                guest = form.save() if form else user
                assert guest
                accept(invitation, guest)
            if form:
                auth.login(request, guest)
            return redirect(invitation.corpus)
    return render(request, "team/join.html", {"invitation": invitation, "form": form})
