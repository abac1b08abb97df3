from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.template.defaultfilters import filesizeformat
from tqdm import tqdm

from alignapp.backups.saving import back_up
from annotation.management.base import UserCommand


class Command(UserCommand):
    help = "Write the whole site to one file. People can keep working meanwhile."
    needs_tables = False

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", metavar="FILE", type=Path, help="replaces an earlier backup")

    def handle(self, *args: Any, **options: Any) -> None:
        path = Path(options["file"])
        with tqdm(desc="Back up", disable=None, leave=False, unit=" rows") as bar:
            back_up(path, bar.update)
        self.note(f"Backed up the site to {path} ({filesizeformat(path.stat().st_size)}).")
