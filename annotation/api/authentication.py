from typing import Any

from django.contrib.auth.models import User
from drf_spectacular.authentication import SessionScheme
from drf_spectacular.extensions import OpenApiAuthenticationExtension
from rest_framework.authentication import SessionAuthentication, TokenAuthentication
from rest_framework.exceptions import AuthenticationFailed
from rest_framework.request import Request

from annotation.models.tokens import PersonalToken, digest_of


class PersonalTokenAuthentication(TokenAuthentication):
    keyword = "Bearer"

    def authenticate_credentials(self, key: str) -> tuple[User, PersonalToken]:
        tokens = PersonalToken.objects.select_related("user").filter(user__is_active=True)
        token = tokens.filter(digest=digest_of(key)).first()
        if token is None:
            raise AuthenticationFailed("This token is unknown, or has been revoked.")
        return token.user, token


class PageAuthentication(SessionAuthentication):
    """A tab that stayed open while someone else signed in must not save in their name."""

    def authenticate(self, request: Request) -> tuple[User, None] | None:
        found = super().authenticate(request)
        page_user = request.headers.get("X-Page-User")
        if found and page_user and page_user != str(found[0].pk):
            raise AuthenticationFailed("Another account is now signed in on this browser.")
        return found


class PageScheme(SessionScheme):
    target_class = "annotation.api.authentication.PageAuthentication"


class PersonalTokenScheme(OpenApiAuthenticationExtension):
    target_class = PersonalTokenAuthentication
    name = "personalToken"

    def get_security_definition(self, auto_schema: Any) -> dict[str, str]:
        return {"type": "http", "scheme": "bearer"}
