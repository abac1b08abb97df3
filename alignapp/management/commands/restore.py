from argparse import ArgumentParser
from datetime import datetime
from pathlib import Path
from typing import Any

from django.contrib.auth.models import User
from tqdm import tqdm

from alignapp.backups.restoring import restore
from annotation.management.base import UserCommand
from annotation.models import Corpus


class Command(UserCommand):
    help = "Load a backup into an empty site, on either database. It is all or nothing."
    needs_tables = False

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", metavar="FILE", type=Path, help="one that `backup` wrote")

    def handle(self, *args: Any, **options: Any) -> None:
        with tqdm(desc="Restore", disable=None, leave=False, unit=" rows") as bar:
            header = restore(Path(options["file"]), bar.update)
        taken = datetime.fromisoformat(header["created_at"])
        self.note(
            f"Restored the site as it was on {taken:%Y-%m-%d at %H:%M} UTC. "
            f"Corpora: {Corpus.objects.ready().count():,}. Accounts: {User.objects.count():,}."
        )
