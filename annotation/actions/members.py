"""Inviting people to a corpus, changing their roles and removing them."""

import secrets
from datetime import timedelta

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import Q
from django.utils import timezone

from annotation.actions.assigning import vacate_assignments
from annotation.db.locks import lock_corpus
from annotation.errors import StaleForm, UserError
from annotation.models import Corpus, Invitation, Membership, Role
from annotation.models.tokens import digest_of

INVITATION_LASTS = timedelta(days=14)


def invite(
    corpus: Corpus, role: str, invited_by: User, reusable: bool = False, secret: str | None = None
) -> str:
    """Return the link's secret, of which only a hash is stored."""
    secret = secret or secrets.token_urlsafe(24)
    corpus.invitations.create(
        role=role,
        digest=digest_of(secret),
        reusable=reusable,
        invited_by=invited_by,
        expires_at=timezone.now() + INVITATION_LASTS,
    )
    return secret


def open_invitation(secret: str, user: User | None = None) -> Invitation | None:
    invitations = Invitation.objects.open().select_related("corpus", "invited_by")
    if user:
        invitations = invitations.exclude(closed_to=user)
    return invitations.filter(digest=digest_of(secret)).first()


def role_in(corpus: Corpus, user: User) -> str | None:
    return corpus.memberships.filter(user=user).values_list("role", flat=True).first()


@transaction.atomic
def accept(invitation: Invitation, user: User) -> str | None:
    """Return their earlier role. If it is as high, they keep it and the link stays open."""
    lock_corpus(invitation.corpus)
    if not Invitation.objects.open().filter(pk=invitation.pk).exclude(closed_to=user).exists():
        raise UserError("This invitation has just been used or withdrawn. Ask for another.")
    before = role_in(invitation.corpus, user)
    if invitation.role in Role.above(before):
        invitation.corpus.memberships.update_or_create(
            user=user, defaults={"role": invitation.role}
        )
        if not invitation.reusable:
            Invitation.objects.filter(pk=invitation.pk).delete()
    return before


@transaction.atomic
def change_role(membership: Membership, role: str, by: User, seen: str | None = None) -> int:
    """Return how many invitations this withdrew. `seen` is the version that the form showed."""
    membership = _locked(membership)
    if role == membership.role:
        return 0
    _require_seen(membership, seen)
    withdrawn = _step_down(membership, role, by) if membership.role in Role.above(role) else 0
    if role == Role.VIEWER:
        vacate_assignments(membership.corpus, membership.user)
    membership.role = role
    membership.save(update_fields=["role"])
    return withdrawn


@transaction.atomic
def remove_member(membership: Membership, by: User, seen: str | None = None) -> int:
    """Return how many invitations this withdrew. Their layer and comments stay theirs."""
    membership = _locked(membership)
    _require_seen(membership, seen)
    withdrawn = _step_down(membership, None, by)
    vacate_assignments(membership.corpus, membership.user)
    membership.delete()
    return withdrawn


def _locked(membership: Membership) -> Membership:
    lock_corpus(membership.corpus)
    current = Membership.objects.filter(pk=membership.pk).first()
    if current is None:
        raise StaleForm(f"{membership.user} is no longer a member.")
    return current


def _require_seen(membership: Membership, seen: str | None) -> None:
    if seen not in (None, membership.version):
        raise StaleForm(
            f"{membership.user} became {membership.role} after you opened this page, "
            "so nothing was changed. Try again if you still mean it."
        )


def _step_down(membership: Membership, role: str | None, by: User) -> int:
    """Close every link by which they could get back more than `role`."""
    corpus, user = membership.corpus, membership.user
    if list(corpus.memberships.filter(role=Role.ADMIN)) == [membership] and not by.is_superuser:
        raise UserError("A corpus needs an admin. Make someone else one first.")
    if user.is_superuser:
        return 0
    # They may know any link for several people, and could use it from a new account.
    higher = Q(role__in=Role.above(role))
    known = corpus.invitations.open().filter(Q(invited_by=user) | higher & Q(reusable=True))
    withdrawn = known.count()
    known.delete()
    for invitation in corpus.invitations.open().filter(higher):
        invitation.closed_to.add(user)
    return withdrawn
