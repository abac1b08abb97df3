"""One process of the web server: `python -m alignapp.launcher.web_server DESCRIPTOR`.

Waitress reads requests and writes answers in an event loop, so a slow client holds no thread.
On top of that, saves and downloads each have threads of their own, so that a save never queues
behind heavy requests.
"""

import copy
import logging
import resource
import shutil
import signal
import socket
import sys
import tempfile
from typing import Any

from django.urls import Resolver404, resolve
from waitress.channel import HTTPChannel
from waitress.parser import HTTPRequestParser
from waitress.server import TcpWSGIServer
from waitress.task import ThreadedTaskDispatcher
from waitress.utilities import Error, RequestEntityTooLarge

from alignapp.launcher.supervisor import end_with_supervisor
from alignapp.wsgi import application
from annotation.actions.importing.uploads import MAX_BYTES
from annotation.outages import DISK_FULL

EDITING, DOWNLOADS, OTHER = "editing", "downloads", "other"
THREADS = {EDITING: 4, DOWNLOADS: 1, OTHER: 4}
POOL_BY_ROUTE = {
    **dict.fromkeys(
        ["api-alignment", "api-gold", "api-suggestions", "api-pair", "health"], EDITING
    ),
    **dict.fromkeys(["api-export", "api-release", "api-concordance-sheet"], DOWNLOADS),
    **dict.fromkeys(["api-lexicon-export", "api-examples-export"], DOWNLOADS),
}
MAX_CONNECTIONS = 4000
STALL_SECONDS = 60
MAX_UNREAD_BYTES_IN_MEMORY = 1 << 22
MAX_UNREAD_BYTES_ON_DISK = 1 << 30


class NoRoom(Error):
    code, reason = DISK_FULL.status, "Insufficient Storage"


class Parser(HTTPRequestParser):
    error: Error | None

    def received(self, data: bytes) -> int:
        try:
            consumed = super().received(data)
        except OSError:  # A large body waits in a temporary file.
            self.error, self.completed = NoRoom(DISK_FULL.cause), True
            return len(data)
        if isinstance(self.error, RequestEntityTooLarge) and self.content_length:
            # The application refuses it by its header, with a remedy. The body is never read.
            self.error, self.expect_continue = None, False
            self.headers["CONNECTION"] = "close"
            return len(data)
        return consumed


class Channel(HTTPChannel):
    parser_class = Parser
    _is_sending = False

    def writable(self) -> bool:
        """Waitress's loop would spin while a thread sends, and so keep that thread from ending."""
        return not self._is_sending and bool(super().writable())

    def _flush_some(self, do_close: bool = True) -> bool:
        self._is_sending = True
        try:
            return super()._flush_some(do_close)
        finally:
            self._is_sending = False  # Its caller wakes the loop if anything is left.


class Pools:
    """Stands in for Waitress's single pool of threads."""

    def __init__(self) -> None:
        self._pools = {name: ThreadedTaskDispatcher() for name in THREADS}
        for name, pool in self._pools.items():
            pool.set_thread_count(THREADS[name])

    def add_task(self, channel: Any) -> None:
        name = _pool_for(channel.requests[0])
        channel.adj = channel.server.adj
        if name == DOWNLOADS and _has_room():
            # What the client has not read waits on disk, and the thread goes on to the next.
            channel.adj = copy.copy(channel.adj)
            channel.adj.outbuf_high_watermark = MAX_UNREAD_BYTES_ON_DISK
            channel.adj.outbuf_overflow = MAX_UNREAD_BYTES_IN_MEMORY // 4
        channel.outbufs[-1].overflow = channel.adj.outbuf_overflow
        self._pools[name].add_task(channel)

    def shutdown(self) -> None:
        """Saves get a moment to end. One that is cut off is sent again."""
        self._pools[EDITING].shutdown(timeout=2)


def _pool_for(request: Any) -> str:
    try:
        route = "" if request.error else resolve(request.path).url_name or ""
    except Resolver404:
        return OTHER
    if route == "export" and request.command == "POST":
        return DOWNLOADS
    return POOL_BY_ROUTE.get(route, OTHER)


def _has_room() -> bool:
    """Without it a download goes at its client's pace, since a full disk must not break it off."""
    try:
        free = shutil.disk_usage(tempfile.gettempdir()).free
    except OSError:
        return False
    is_unlimited = resource.getrlimit(resource.RLIMIT_FSIZE)[0] == resource.RLIM_INFINITY
    return is_unlimited and free > 2 * MAX_UNREAD_BYTES_ON_DISK


class Server(TcpWSGIServer):
    channel_class = Channel

    def maintenance(self, now: float) -> None:
        """Waitress closes an idle connection only when it can write to it, which may be never."""
        channels: list[Any] = list(self.active_channels.values())
        for channel in channels:
            waits_on_client = channel.total_outbufs_len or not channel.requests
            if waits_on_client and now - channel.last_activity > STALL_SECONDS:
                channel.handle_close()


def _connection_limit() -> int:
    """Each connection may take two descriptors, and macOS starts a process with only 256."""
    _, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    wanted = 2 * MAX_CONNECTIONS + 200
    allowed = wanted if hard == resource.RLIM_INFINITY else min(wanted, hard)
    resource.setrlimit(resource.RLIMIT_NOFILE, (allowed, hard))
    return max(allowed - 200, 100) // 2


def main() -> None:
    signal.signal(signal.SIGTERM, lambda *_: sys.exit())
    end_with_supervisor()
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # Queueing is the design.
    # A save gives up the interpreter's lock at each query, and waits this long to get it back.
    sys.setswitchinterval(0.001)
    listener = socket.socket(fileno=int(sys.argv[1]))
    settings: dict[str, Any] = {
        "_sock": listener,
        "bind_socket": False,
        "dispatcher": Pools(),
        "asyncore_use_poll": True,
        "connection_limit": _connection_limit(),
        "cleanup_interval": 5,
        "recv_bytes": 1 << 16,
        "max_request_body_size": MAX_BYTES + 1,
        "outbuf_high_watermark": MAX_UNREAD_BYTES_IN_MEMORY,
        "outbuf_overflow": sys.maxsize,
        "log_socket_errors": False,
        # A proxy on this machine may say that the visitor used TLS. Django reads the rest.
        "trusted_proxy": "127.0.0.1",
        "trusted_proxy_headers": {"x-forwarded-proto"},
        "clear_untrusted_proxy_headers": False,
    }
    Server(application, **settings).run()


if __name__ == "__main__":
    main()
