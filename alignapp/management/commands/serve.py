from argparse import ArgumentParser
from typing import Any

from django.db import connections

from alignapp.launcher import startup
from alignapp.launcher.supervisor import supervise
from annotation.management.base import UserCommand


class Command(UserCommand):
    help = "Migrate, then run the web server alone. Start workers with the `worker` command."
    needs_tables = False

    def add_arguments(self, parser: ArgumentParser) -> None:
        startup.add_address_options(parser)
        parser.add_argument("--processes", type=int, default=4)

    def handle(self, *args: Any, **options: Any) -> None:
        listener = startup.listen(options["host"], options["port"])
        startup.prepare_database()
        welcome = startup.welcome(listener)
        connections.close_all()

        def announce() -> None:
            self.stdout.write(welcome)
            self.stdout.flush()

        supervise(startup.web_services(listener, options["processes"]), announce)
