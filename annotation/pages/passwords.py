"""Changing a password, and resetting a forgotten one: by mail, or by a link from a site admin."""

from typing import Any

from django import forms
from django.contrib import messages
from django.contrib.auth import views
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.forms import PasswordResetForm
from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse_lazy
from django.views.decorators.cache import never_cache
from django.views.generic import FormView

from annotation.actions.accounts import revoke_tokens
from annotation.actions.reset_mail import forget_failed_mail, mail_reset_links, reset_path
from annotation.pages.accounts import PASSWORD_RULES, can_send_mail
from annotation.pages.base import SignedInRequest, absolute_url, page_of, posted
from annotation.queries.permissions import require_site_admin


class NewPasswordPage(FormView):
    template_name = "accounts/password.html"
    success_url = reverse_lazy("corpora")

    def get_form(self, form_class: Any = None) -> Any:
        form = super().get_form(form_class)
        form.fields["new_password1"].help_text = PASSWORD_RULES
        form.fields["new_password2"].label = "New password again"
        form.fields["new_password2"].help_text = ""
        return form

    def form_valid(self, form: Any) -> HttpResponse:
        response = super().form_valid(form)
        message = "Your password is changed."
        if not form.cleaned_data.get("keep_tokens") and revoke_tokens(form.user):
            message += " Your personal tokens are revoked: make new ones on your account page."
        forget_failed_mail(form.user)
        messages.success(self.request, message)
        return response


class ChangePassword(NewPasswordPage, views.PasswordChangeView):
    def get_form(self, form_class: Any = None) -> Any:
        form = super().get_form(form_class)
        if form.user.personal_tokens.exists():
            form.fields["keep_tokens"] = forms.BooleanField(
                label="Keep my personal tokens",
                required=False,
                help_text="Otherwise they are revoked, in case someone else has made one.",
            )
        return form


class ResetPassword(NewPasswordPage, views.PasswordResetConfirmView):
    post_reset_login = True
    extra_context = {"is_reset": True}


@login_not_required
def forgotten(request: HttpRequest) -> HttpResponse:
    form = PasswordResetForm(posted(request)) if can_send_mail() else None
    if form and form.is_valid():
        mail_reset_links(form.cleaned_data["email"])
        return redirect(f"{request.path}?sent")
    return render(request, "accounts/forgotten.html", {"form": form, "sent": "sent" in request.GET})


@never_cache
def accounts(request: SignedInRequest) -> HttpResponse:
    """Not for a corpus's admin, who could then take over a member's other corpora."""
    require_site_admin(request.user, "reset passwords")
    if username := request.POST.get("username"):
        request.session["reset_link_for"] = get_object_or_404(User, username=username).pk
        return redirect(request.get_full_path())
    context: dict[str, Any] = {"page": page_of(request, User.objects.order_by("username"))}
    if user_id := request.session.pop("reset_link_for", None):
        user = get_object_or_404(User, pk=user_id)
        context |= {"link": absolute_url(request, reset_path(user)), "owner": user}
    return render(request, "accounts/accounts.html", context)
