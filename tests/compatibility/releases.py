"""What each release left behind, a folder for each, and what its site showed."""

import hashlib
import json
from pathlib import Path

from django.test import Client

FOLDER = Path(__file__).parent / "releases"
RELEASES = sorted(FOLDER.glob("*/"))
TOKEN = "the-admins-token"


def recorded(release, name):
    return json.loads((release / name).read_text("utf-8"))


def releases_with(name):
    """The Python API and the model file are newer than the first release."""
    return [release for release in RELEASES if (release / name).exists()]


def answers_to(paths):
    """What the admin's token gets from these routes. A download is given as its checksum."""
    client, answers = Client(headers={"Authorization": f"Bearer {TOKEN}"}), {}
    for path in paths:
        response = client.get(f"/api/v1/{path}")
        assert response.status_code == 200, path
        is_json = response["Content-Type"] == "application/json"
        answers[path] = (
            response.json() if is_json else hashlib.sha256(response.getvalue()).hexdigest()
        )
    return answers
