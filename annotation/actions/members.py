"""Inviting people to a corpus, changing their roles and removing them."""

import secrets
from datetime import timedelta

from django.contrib.auth.models import User
from django.db import transaction
from django.utils import timezone

from annotation.errors import UserError
from annotation.models import Assignment, Corpus, Invitation, Membership, Role
from annotation.models.tokens import digest_of

INVITATION_LASTS = timedelta(days=14)


def invite(corpus: Corpus, role: str, invited_by: User, reusable: bool = False) -> str:
    """Return the link's secret, which can never be shown again."""
    secret = secrets.token_urlsafe(24)
    corpus.invitations.create(
        role=role,
        digest=digest_of(secret),
        reusable=reusable,
        invited_by=invited_by,
        expires_at=timezone.now() + INVITATION_LASTS,
    )
    return secret


def open_invitation(secret: str) -> Invitation | None:
    invitations = Invitation.objects.open().select_related("corpus", "invited_by")
    return invitations.filter(digest=digest_of(secret)).first()


@transaction.atomic
def accept(invitation: Invitation, user: User) -> None:
    """Someone who is a member already keeps their role, and leaves the link for its guest."""
    still_open = Invitation.objects.open().filter(pk=invitation.pk)
    if not still_open.select_for_update().exists():
        raise UserError("This invitation has just been used or withdrawn. Ask for another.")
    _, joined = invitation.corpus.memberships.get_or_create(
        user=user, defaults={"role": invitation.role}
    )
    if joined and not invitation.reusable:
        still_open.delete()


@transaction.atomic
def change_role(membership: Membership, role: str, by: User) -> None:
    if role != Role.ADMIN:
        _step_down(membership, by)
    if role == Role.VIEWER:
        _free_assignments(membership)
    membership.role = role
    membership.save(update_fields=["role"])


@transaction.atomic
def remove_member(membership: Membership, by: User) -> None:
    """Their layer and comments stay, and are theirs again if they come back."""
    _step_down(membership, by)
    _free_assignments(membership)
    membership.delete()


def _step_down(membership: Membership, by: User) -> None:
    corpus = membership.corpus
    admins = list(corpus.memberships.filter(role=Role.ADMIN).order_by("pk").select_for_update())
    if admins == [membership] and not by.is_superuser:
        raise UserError("A corpus needs an admin. Make someone else one first.")
    if not membership.user.is_superuser:
        # Or they could let themselves back in.
        corpus.invitations.filter(invited_by=membership.user).delete()


def _free_assignments(membership: Membership) -> None:
    Assignment.objects.filter(user=membership.user, pair__corpus=membership.corpus).delete()
