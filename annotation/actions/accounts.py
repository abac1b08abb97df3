"""Accounts, their addresses and their personal tokens."""

import secrets

from django.contrib.auth.models import User
from django.db import IntegrityError, transaction
from django.utils.crypto import salted_hmac

from annotation.db.locks import lock_table
from annotation.errors import StaleForm, UserError
from annotation.models.tokens import digest_of

TOKEN_PREFIX = "alignapp_"


def site_is_unclaimed() -> bool:
    return not User.objects.exists()


def setup_code() -> str:
    """Shown only where the server was started, so whoever has it is the server's operator."""
    return salted_hmac("alignapp.setup", "", algorithm="sha256").hexdigest()[:20]


@transaction.atomic
def create_first_admin(username: str, email: str | None, password: str) -> User:
    lock_table(User)
    if not site_is_unclaimed():
        raise UserError("This site already has an admin.")
    return User.objects.create_superuser(username, email, password)


def create_account(user: User) -> None:
    """A form finds a name free, but only the database can tell who took it first."""
    try:
        with transaction.atomic():
            user.save()
    except IntegrityError:
        raise UserError(
            f"The name “{user.username}” has just been taken. If that was you, sign in."
        ) from None


def set_email(user: User, email: str, seen: str | None) -> None:
    """`seen` is the address that the form showed."""
    account = User.objects.filter(pk=user.pk)
    if seen is not None:
        account = account.filter(email__in=(seen, email))
    if not account.update(email=email):
        raise StaleForm("Your address was changed after you opened this page. Nothing was saved.")


def create_token(user: User, name: str, secret: str | None = None) -> str:
    """Return the token, of which only a hash is stored."""
    token = TOKEN_PREFIX + (secret or secrets.token_urlsafe(32))
    user.personal_tokens.create(name=name, digest=digest_of(token))
    return token


def revoke_tokens(user: User) -> int:
    """Return how many there were. Whoever knew an old password could have made one."""
    return user.personal_tokens.all().delete()[0]
