"""Mailing a link that resets a password.

A thread sends it after the request, whose duration would otherwise tell the visitor whether the
address has an account. A worker could not report a message that the broker has lost.
"""

import logging
from concurrent.futures import ThreadPoolExecutor

from django.conf import settings
from django.contrib.auth.forms import PasswordResetForm
from django.contrib.auth.models import User
from django.contrib.auth.tokens import default_token_generator
from django.core.mail import send_mail
from django.db import connection
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.http import urlsafe_base64_encode

from annotation.faults import clear_fault, report_fault

logger = logging.getLogger(__name__)
sender = ThreadPoolExecutor(max_workers=1, thread_name_prefix="reset-mail")


def reset_path(user: User) -> str:
    parts = [urlsafe_base64_encode(str(user.pk).encode()), default_token_generator.make_token(user)]
    return reverse("reset-password", args=parts)


def mail_reset_links(address: str) -> None:
    sender.submit(_mail_accounts_at, address)


def forget_failed_mail(user: User) -> None:
    clear_fault(_fault_key(user))


def _fault_key(user: User) -> str:
    """One for each account: mail that reaches one person does not help another."""
    return f"reset-mail:{user.pk}"


def _mail_accounts_at(address: str) -> None:
    try:
        for user in PasswordResetForm().get_users(address):
            _mail(user)
    except Exception:  # The executor would keep it to itself.
        logger.exception("Could not look up whom to mail a reset link")
    finally:
        connection.close()


def _mail(user: User) -> None:
    context = {"user": user, "link": settings.PUBLIC_URL + reset_path(user)}
    body = render_to_string("accounts/reset_mail.txt", context)
    try:
        send_mail("Reset your Alignapp password", body, None, [user.email])
    except Exception as error:  # Each mail backend has errors of its own.
        report_fault(
            _fault_key(user),
            f"The mail to reset the password of {user.username} could not be sent: {error}. "
            "Check ALIGNAPP_EMAIL_URL and ALIGNAPP_EMAIL_FROM. "
            "Meanwhile, you can make them a reset link from your account page.",
        )
    else:
        forget_failed_mail(user)
