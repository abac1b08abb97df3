from pathlib import Path
from typing import Any

import annotation
from annotation.actions.importing.corpus import start_import
from annotation.formats.common.base import ReadOptions
from annotation.management.base import UserCommand

DEMO_FILE = Path(annotation.__file__).parent / "demo" / "demo.xml"
DEMO_NAME = "Demo: French–English"


class Command(UserCommand):
    help = "Add the demo corpus. A new site gets it by itself."

    def handle(self, *args: Any, **options: Any) -> None:
        self.run_job(start_import(DEMO_NAME, {"file": DEMO_FILE}, ReadOptions()))
