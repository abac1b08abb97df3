"""What `up` and `serve` do before the web server runs."""

import ipaddress
import os
import socket
import sys
from argparse import ArgumentParser

from django.conf import settings
from django.core.management import call_command

from alignapp.backups.upgrading import back_up_before_migrating
from alignapp.launcher.supervisor import Service
from annotation.actions.accounts import setup_code, site_is_unclaimed
from annotation.errors import UserError
from annotation.models import Corpus
from memory.training.neural import start_fetching_encoder


def add_address_options(parser: ArgumentParser) -> None:
    parser.add_argument("--host", default="127.0.0.1", help="0.0.0.0 opens it to your network")
    parser.add_argument("--port", type=int, default=8000, help="0 picks a free one")


def listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host, port), family=family, backlog=1024)
    except (OSError, OverflowError) as error:
        reason = str(getattr(error, "strerror", None) or error).split(" (while")[0].rstrip(".")
        raise UserError(
            f"Cannot listen on {host}, port {port}: {reason}. Choose another --host or --port."
        ) from error
    return listener


def prepare_database() -> None:
    if backup := back_up_before_migrating():
        print(f"Upgrading the database. It was first backed up to {backup}.", file=sys.stderr)
    call_command("migrate", verbosity=0, interactive=False, skip_checks=True)
    if site_is_unclaimed() and not Corpus.objects.ready().exists():
        call_command("load_demo")
    # `up --offline` sets the variable for its children, after this process has read its settings.
    settings.OFFLINE = settings.OFFLINE or os.environ.get("ALIGNAPP_OFFLINE") == "true"
    start_fetching_encoder()


def web_services(listener: socket.socket, processes: int) -> list[Service]:
    descriptor, environment = listener.fileno(), _web_environment(listener)
    command = [sys.executable, "-P", "-m", "alignapp.launcher.web_server", str(descriptor)]
    return [
        Service("web server", command, environment, (descriptor,), is_essential=True)
        for _ in range(max(processes, 1))
    ]


def worker_service(queue: str) -> Service:
    command = [sys.executable, "-P", "-m", "alignapp", "worker", "--queue", queue]
    return Service(f"{queue} worker", command, _child_environment())


def _web_environment(listener: socket.socket) -> dict[str, str]:
    is_loopback = ipaddress.ip_address(listener.getsockname()[0]).is_loopback
    environment = _child_environment() | {"ALIGNAPP_LOOPBACK_ONLY": str(is_loopback)}
    if not environment.get("ALIGNAPP_HOSTS") and not settings.PUBLIC_URL:
        # Colleagues may know this machine by any name.
        environment["ALIGNAPP_HOSTS"] = _host_of(listener) if is_loopback else "*"
    return environment


def _child_environment() -> dict[str, str]:
    """Children import what this process does, wherever they start, and never the current folder."""
    return {**os.environ, "PYTHONPATH": os.pathsep.join(filter(None, sys.path))}


def welcome(listener: socket.socket) -> str:
    address = settings.PUBLIC_URL or f"http://{_host_of(listener)}:{listener.getsockname()[1]}"
    lines = [f"Alignapp is running at {address}/"]
    if site_is_unclaimed():
        lines.append(f"Create the admin account at {address}/setup/?code={setup_code()}")
    return "\n".join(lines)


def _host_of(listener: socket.socket) -> str:
    host = ipaddress.ip_address(listener.getsockname()[0])
    if host.is_unspecified:
        return "localhost"
    return f"[{host}]" if host.version == 6 else str(host)
