"""The first account, signing in, and the account page."""

from typing import Any

from django import forms
from django.conf import settings
from django.contrib import auth, messages
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.forms import UserCreationForm, UsernameField
from django.contrib.auth.models import User
from django.contrib.auth.views import LoginView
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.utils.crypto import constant_time_compare
from django.views.decorators.http import require_POST

from annotation.actions.accounts import (
    create_first_admin,
    create_token,
    setup_code,
    site_is_unclaimed,
)
from annotation.pages.base import SignedInRequest, errors_shown_on, posted

PASSWORD_RULES = "At least 8 characters, and not a common one."
PROXY_HEADERS = ("Forwarded", "X-Forwarded-For", "X-Forwarded-Host", "X-Real-IP", "Via")


def can_send_mail() -> bool:
    """A mailed link needs the public address: a forged Host header could aim it elsewhere."""
    return bool(settings.EMAIL_URL and settings.PUBLIC_URL)


class EmailForm(forms.ModelForm):
    email = forms.EmailField(required=False, help_text="Used only to reset a forgotten password.")

    class Meta:
        model = User
        fields = ["email"]


class NewAccountForm(UserCreationForm):
    email = EmailForm.base_fields["email"]

    class Meta:
        model = User
        fields = ["username", "email"]
        field_classes = {"username": UsernameField}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["username"].help_text = "Your links are filed under this name."
        self.fields["password1"].help_text = PASSWORD_RULES
        self.fields["password2"].label = "Password again"
        self.fields["password2"].help_text = ""
        if not can_send_mail():
            del self.fields["email"]


class SetupForm(NewAccountForm):
    code = forms.CharField(
        label="Setup code", help_text="It ends the address that the server printed as it started."
    )

    def clean_code(self) -> str:
        if not constant_time_compare(self.cleaned_data["code"], setup_code()):
            raise forms.ValidationError("That is not this server's setup code.")
        return self.cleaned_data["code"]


def _comes_from_the_operator(request: HttpRequest) -> bool:
    """True only if nobody else on the network could have sent the request."""
    proxied = settings.PUBLIC_URL or any(name in request.headers for name in PROXY_HEADERS)
    local = request.META.get("REMOTE_ADDR") in ("127.0.0.1", "::1")
    return settings.LOOPBACK_ONLY and local and not proxied


@login_not_required
def setup(request: HttpRequest) -> HttpResponse:
    if not site_is_unclaimed():
        return redirect("corpora")
    form: NewAccountForm
    if _comes_from_the_operator(request):
        form = NewAccountForm(posted(request))
    else:
        form = SetupForm(posted(request), initial={"code": request.GET.get("code")})
    if form.is_valid():
        with errors_shown_on(form):
            data = form.cleaned_data
            admin = create_first_admin(data["username"], data.get("email"), data["password1"])
            auth.login(request, admin)
            return redirect("corpora")
    return render(request, "accounts/setup.html", {"form": form})


@login_not_required
def login(request: HttpRequest) -> HttpResponseBase:
    if site_is_unclaimed():
        return redirect("setup")
    return LoginView.as_view(template_name="accounts/login.html")(request)


class TokenForm(forms.Form):
    name = forms.CharField(label="What is it for?", max_length=100)


def account(request: SignedInRequest) -> HttpResponse:
    form, secret = TokenForm(posted(request)), None
    if form.is_valid():
        form, secret = TokenForm(), create_token(request.user, form.cleaned_data["name"])
    context = {
        "form": form,
        "secret": secret,
        "tokens": request.user.personal_tokens.all(),
        "email_form": EmailForm(instance=request.user) if can_send_mail() else None,
    }
    return render(request, "accounts/account.html", context)


@require_POST
def change_email(request: SignedInRequest) -> HttpResponse:
    form = EmailForm(request.POST, instance=request.user)
    if form.is_valid():
        form.save()
        messages.success(request, "Your address is saved.")
    else:
        messages.error(request, "That is not an email address.")
    return redirect("account")


@require_POST
def revoke_token(request: SignedInRequest, token_id: int) -> HttpResponse:
    request.user.personal_tokens.filter(pk=token_id).delete()
    return redirect("account")
