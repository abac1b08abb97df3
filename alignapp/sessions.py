"""Django's sessions in the database, read with less work."""

from typing import Any

from django.contrib.sessions.backends import db
from django.contrib.sessions.models import Session
from django.utils import timezone

from annotation.rows import row_of


class SessionStore(db.SessionStore):
    def load(self) -> dict[str, Any]:
        row = row_of(Session, session_key=self.session_key or "")
        if row and row.expire_date > timezone.now():
            return self.decode(row.session_data)
        return super().load()  # It knows what to do with a key that is no good.
