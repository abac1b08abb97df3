import os
from argparse import ArgumentParser
from typing import Any

from django.db import connections

from alignapp import startup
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
        self.stdout.write(startup.welcome(listener))
        self.stdout.flush()
        connections.close_all()
        command = startup.web_command(listener, options["processes"])
        os.execve(command[0], command, startup.web_environment(listener))
