"""Checking a password, unless too many wrong ones have just been tried."""

from typing import Any

from axes.backends import AxesStandaloneBackend
from django.contrib.auth.backends import ModelBackend
from django.contrib.auth.models import User
from django.http import HttpRequest

from annotation.db.rows import row_of


class LockingBackend(AxesStandaloneBackend, ModelBackend):
    def authenticate(self, request: HttpRequest | None, *args: Any, **credentials: Any) -> Any:
        if request is not None:  # A script on the server has no address to lock out.
            AxesStandaloneBackend.authenticate(self, request, *args, **credentials)
        return ModelBackend.authenticate(self, request, *args, **credentials)

    def get_user(self, user_id: int) -> User | None:
        user = row_of(User, id=user_id)
        return user if user and self.user_can_authenticate(user) else None
