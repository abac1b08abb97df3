"""Changing a password, and resetting a forgotten one: by mail, or by a link from a site admin."""

from typing import Any

from django.conf import settings
from django.contrib.auth import views
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.forms import PasswordResetForm
from django.contrib.auth.models import User
from django.contrib.auth.tokens import default_token_generator
from django.contrib.messages.views import SuccessMessageMixin
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse, reverse_lazy
from django.utils.encoding import force_bytes
from django.utils.http import urlsafe_base64_encode
from django.views.generic import FormView

from annotation.pages.accounts import PASSWORD_RULES, can_send_mail
from annotation.pages.base import SignedInRequest, absolute_url, page_of, posted
from annotation.permissions import require_site_admin


class NewPasswordPage(SuccessMessageMixin, FormView):
    template_name = "accounts/password.html"
    success_url = reverse_lazy("corpora")
    success_message = "Your password is changed."

    def get_form(self, form_class: Any = None) -> Any:
        form = super().get_form(form_class)
        form.fields["new_password1"].help_text = PASSWORD_RULES
        form.fields["new_password2"].label = "New password again"
        form.fields["new_password2"].help_text = ""
        return form


class ChangePassword(NewPasswordPage, views.PasswordChangeView):
    pass


class ResetPassword(NewPasswordPage, views.PasswordResetConfirmView):
    post_reset_login = True


@login_not_required
def forgotten(request: HttpRequest) -> HttpResponse:
    form = PasswordResetForm(posted(request)) if can_send_mail() else None
    if form and form.is_valid():
        form.save(
            domain_override="Alignapp",
            subject_template_name="accounts/reset_subject.txt",
            email_template_name="accounts/reset_mail.txt",
            extra_email_context={"public_url": settings.PUBLIC_URL},
        )
    return render(request, "accounts/forgotten.html", {"form": form})


def accounts(request: SignedInRequest) -> HttpResponse:
    """Not for a corpus's admin, who could then take over a member's other corpora."""
    require_site_admin(request.user, "reset passwords")
    context: dict[str, Any] = {"page": page_of(request, User.objects.order_by("username"))}
    if username := request.POST.get("username"):
        user = get_object_or_404(User, username=username)
        parts = [
            urlsafe_base64_encode(force_bytes(user.pk)),
            default_token_generator.make_token(user),
        ]
        context |= {
            "link": absolute_url(request, reverse("reset-password", args=parts)),
            "owner": user,
        }
    return render(request, "accounts/accounts.html", context)
