"""Secrets that a form makes and the page after its redirect shows, once.

The session holds only a seed, from which the site's key derives the secret, so that the database
never holds the secret itself.
"""

import secrets
from base64 import urlsafe_b64encode

from django.http import HttpRequest
from django.utils.crypto import salted_hmac


def secret_to_show(request: HttpRequest) -> str:
    """A new secret, which `shown_secret` gives again on the next visit to this address."""
    seed = request.session[_key(request)] = secrets.token_urlsafe(32)
    return _derived(seed)


def shown_secret(request: HttpRequest) -> str | None:
    seed = request.session.pop(_key(request), None)
    return _derived(seed) if seed else None


def _key(request: HttpRequest) -> str:
    return f"seed:{request.path}"


def _derived(seed: str) -> str:
    digest = salted_hmac("alignapp.shown_once", seed, algorithm="sha256").digest()
    return urlsafe_b64encode(digest[:24]).decode()
