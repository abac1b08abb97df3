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
from django.utils.http import url_has_allowed_host_and_scheme, urlsafe_base64_encode
from django.views import csrf
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from annotation.actions.accounts import (
    TOKEN_PREFIX,
    create_first_admin,
    create_token,
    set_email,
    setup_code,
    site_is_unclaimed,
)
from annotation.pages.base import SignedInRequest, errors_as_messages, errors_shown_on, posted
from annotation.pages.shown_once import secret_to_show, shown_secret

PASSWORD_RULES = "At least 8 characters, and not a common one."
PROXY_HEADERS = ("Forwarded", "X-Forwarded-For", "X-Forwarded-Host", "X-Real-IP", "Via")


def can_send_mail() -> bool:
    """A mailed link needs the public address: a forged Host header could aim it elsewhere."""
    return bool(settings.EMAIL_URL and settings.PUBLIC_URL)


class EmailForm(forms.Form):
    email = forms.EmailField(
        max_length=254, required=False, help_text="Used only to reset a forgotten password."
    )
    seen = forms.CharField(required=False, widget=forms.HiddenInput)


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


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    """Signing in changes the CSRF token, so a slow second click on such a form has the old one."""
    if not _repeats_a_sign_in(request):
        return csrf.csrf_failure(request, reason)
    onward = request.POST.get("next", "")
    return redirect(onward if _is_a_path(onward) else "corpora")


def _is_a_path(address: str) -> bool:
    return address.startswith("/") and url_has_allowed_host_and_scheme(address, allowed_hosts=None)


def _repeats_a_sign_in(request: HttpRequest) -> bool:
    route, user = request.resolver_match, request.user
    if route is None or not user.is_authenticated or "csrfmiddlewaretoken" not in request.POST:
        return False
    if route.url_name == "reset-password":
        return route.kwargs["uidb64"] == urlsafe_base64_encode(str(user.pk).encode())
    is_theirs = request.POST.get("username", "").strip() == user.get_username()
    return is_theirs and route.url_name in ("login", "setup", "join")


class TokenForm(forms.Form):
    name = forms.CharField(label="What is it for?", max_length=100)


@never_cache
def account(request: SignedInRequest) -> HttpResponse:
    form = TokenForm(posted(request))
    if form.is_valid():
        create_token(request.user, form.cleaned_data["name"], secret_to_show(request))
        return redirect("account")
    secret, email = shown_secret(request), request.user.email
    context = {
        "form": form,
        "secret": secret and TOKEN_PREFIX + secret,
        "tokens": request.user.personal_tokens.all(),
        "email_form": EmailForm(initial={"email": email, "seen": email})
        if can_send_mail()
        else None,
    }
    return render(request, "accounts/account.html", context)


@require_POST
def change_email(request: SignedInRequest) -> HttpResponse:
    form = EmailForm(request.POST)
    if form.is_valid():
        with errors_as_messages(request):
            set_email(request.user, form.cleaned_data["email"], request.POST.get("seen"))
            messages.success(request, "Your address is saved.")
    else:
        messages.error(request, "That is not an email address.")
    return redirect("account")


@require_POST
def revoke_token(request: SignedInRequest, token_id: int) -> HttpResponse:
    request.user.personal_tokens.filter(pk=token_id).delete()
    return redirect("account")
