import os
from argparse import ArgumentParser
from typing import Any

from django.db import connections

from alignapp.launcher import startup
from alignapp.launcher.supervisor import supervise
from annotation.jobs.delivery import QUEUES
from annotation.management.base import UserCommand


class Command(UserCommand):
    help = "Run everything on this machine: migrate, then start the web server and the workers."
    needs_tables = False

    def add_arguments(self, parser: ArgumentParser) -> None:
        startup.add_address_options(parser)
        parser.add_argument("--offline", action="store_true", help="never download anything")

    def handle(self, *args: Any, **options: Any) -> None:
        if options["offline"]:
            os.environ["ALIGNAPP_OFFLINE"] = "true"
        listener = startup.listen(options["host"], options["port"])
        startup.prepare_database()
        welcome = startup.welcome(listener)
        connections.close_all()

        services = [*startup.web_services(listener, 2), *map(startup.worker_service, QUEUES)]

        def announce() -> None:
            # The socket already listens, so an early visitor waits a moment rather than fails.
            self.stdout.write(f"{welcome}\nPress Ctrl-C to stop.")
            self.stdout.flush()

        supervise(services, announce)
