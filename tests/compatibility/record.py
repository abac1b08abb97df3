"""Write this version's fixtures and snapshots. Those of a released version are never rewritten.

python -m tests.compatibility.record
"""

import gzip
import json
import os
import tomllib

import django

os.environ.update(DJANGO_SETTINGS_MODULE="tests.settings", DATABASE_URL="", REDIS_URL="")
django.setup()

from django.conf import settings  # noqa: E402
from django.contrib.sessions.models import Session  # noqa: E402
from django.core.management import call_command  # noqa: E402
from django.db import connection  # noqa: E402
from django.test.utils import setup_test_environment  # noqa: E402

from annotation.models.tokens import digest_of  # noqa: E402
from tests.compatibility.interface import api_schema, command_line, python_api  # noqa: E402
from tests.compatibility.model_files import small_classifiers, write_models  # noqa: E402
from tests.compatibility.releases import FOLDER, TOKEN, answers_to  # noqa: E402
from tests.support.processes import CHECKOUT  # noqa: E402
from tests.support.worked_site import NAME, work_on_a_site  # noqa: E402


def routes_of(corpus):
    """Those that show what people did, and nothing that a better model would answer otherwise."""
    parts = ["", "layers/", "threads/", "releases/", "lexicon/?origin=corrected", "pairs/"]
    parts += ["documents/", "repairs/", "links/?layer=gold&count_by=shape"]
    parts += [f"releases/{release.pk}/" for release in corpus.releases.all()]
    for number in corpus.pairs.order_by("position").values_list("number", flat=True):
        views = ("alignment/", "history/", "comparison/", "gold/alignment/", "gold/history/")
        parts += [f"pairs/{number}/{view}" for view in views]
    return ["corpora/", "jobs/", *(f"corpora/{corpus.pk}/{part}" for part in parts)]


def write_json(path, data, depth):
    """One line for each entry at this depth, so that a diff shows which have changed."""

    def text(value, depth):
        if not (depth and isinstance(value, dict)):
            return json.dumps(value, ensure_ascii=False)
        lines = (f"{json.dumps(key)}: {text(inner, depth - 1)}" for key, inner in value.items())
        return "{\n" + ",\n".join(lines) + "\n}"

    path.write_text(text(data, depth) + "\n", "utf-8")


@small_classifiers()
def main():
    version = tomllib.loads((CHECKOUT / "pyproject.toml").read_text())["project"]["version"]
    folder = FOLDER / version
    folder.mkdir(parents=True, exist_ok=True)
    write_json(folder / "openapi.json", api_schema(), 3)
    write_json(folder / "commands.json", command_line(), 3)
    write_json(folder / "python.json", python_api(), 1)

    setup_test_environment()
    call_command("migrate", verbosity=0)
    admin = work_on_a_site().admin
    admin.user.personal_tokens.create(name="tests", digest=digest_of(TOKEN))
    Session.objects.all().delete()
    write_json(folder / "answers.json", answers_to(routes_of(admin.corpus)), 1)
    call_command("export_corpus", NAME, format="xml", comments=True, output=folder / "corpus.xml")
    call_command("backup", folder / "site.backup")
    copy = settings.DATA_DIR / "copy"
    connection.cursor().execute("VACUUM INTO %s", [str(copy)])
    (folder / "db.sqlite3.gz").write_bytes(gzip.compress(copy.read_bytes(), mtime=0))
    # Last, as this adds a corpus to the site.
    write_json(folder / "models.json", write_models(folder, admin.corpus), 1)


if __name__ == "__main__":
    main()
