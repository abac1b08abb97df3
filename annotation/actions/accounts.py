"""The first account, and personal tokens."""

import secrets

from django.contrib.auth.models import User
from django.db import connection, transaction
from django.utils.crypto import salted_hmac

from annotation.errors import UserError
from annotation.models.tokens import digest_of


def site_is_unclaimed() -> bool:
    return not User.objects.exists()


def setup_code() -> str:
    """Shown only where the server was started, so whoever has it is the server's operator."""
    return salted_hmac("alignapp.setup", "", algorithm="sha256").hexdigest()[:20]


@transaction.atomic
def create_first_admin(username: str, email: str | None, password: str) -> User:
    if connection.vendor == "postgresql":
        # There is no row to lock yet. On SQLite, the transaction is the lock.
        with connection.cursor() as cursor:
            cursor.execute(f"LOCK TABLE {User._meta.db_table} IN EXCLUSIVE MODE")
    if not site_is_unclaimed():
        raise UserError("This site already has an admin.")
    return User.objects.create_superuser(username, email, password)


def create_token(user: User, name: str) -> str:
    """Return the secret, which can never be shown again."""
    secret = f"alignapp_{secrets.token_urlsafe(32)}"
    user.personal_tokens.create(name=name, digest=digest_of(secret))
    return secret
