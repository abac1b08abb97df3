"""Django's sessions in the database, read with less work."""

from typing import Any

from django.conf import settings
from django.contrib.auth import BACKEND_SESSION_KEY
from django.contrib.sessions.backends import db
from django.contrib.sessions.models import Session
from django.utils import timezone

from annotation.db.rows import row_of


class SessionStore(db.SessionStore):
    def load(self) -> dict[str, Any]:
        row = row_of(Session, session_key=self.session_key or "")
        if row and row.expire_date > timezone.now():
            session = self.decode(row.session_data)
            # A session names its backend by path, and 0.1.0 had ours elsewhere.
            if BACKEND_SESSION_KEY in session:
                session[BACKEND_SESSION_KEY] = settings.AUTHENTICATION_BACKENDS[0]
            return session
        return super().load()  # It knows what to do with a key that is no good.
