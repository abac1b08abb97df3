"""The real server, with clients that stall."""

import socket
from contextlib import ExitStack
from unittest.mock import Mock
from urllib.parse import urlsplit

from waitress.adjustments import Adjustments

from alignapp.launcher.web_server import Channel
from annotation.actions.importing.uploads import MAX_BYTES
from tests.support.passes import on_sqlite_only

pytestmark = on_sqlite_only


def connect(site, text):
    address = urlsplit(site.url)
    client = socket.socket()
    client.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 1024)
    client.settimeout(60)
    client.connect((address.hostname, address.port))
    client.sendall(text.encode())
    return client


def head(api, method, path, *headers):
    lines = [f"{method} /api/v1/{path} HTTP/1.1", "Host: localhost", *headers]
    return "\r\n".join([*lines, f"Authorization: {api.headers['Authorization']}", "", ""])


def test_clients_that_stall_hold_up_neither_saves_nor_other_downloads(site):
    api = site.make_account("stalling")
    # Each export is larger than the system's buffers, and quick to write.
    corpus = api.import_corpus(f"{'a' * 50_000}\t{'b' * 50_000}\n" * 50, ("xx", "yy"))
    pair, export = f"corpora/{corpus}/pairs/1/alignment/", f"corpora/{corpus}/export/"
    stalled = [
        head(api, "GET", export),
        head(api, "PUT", pair, "Content-Length: 99") + "{",
        "GET /health/ HTT",
    ]
    with ExitStack() as stack:
        for text in stalled * 24:
            stack.enter_context(connect(site, text))
        links = [{"source": 0, "target": 0}]
        assert (
            api.json("PUT", pair, json={"revision": 0, "status": "draft", "links": links})[
                "revision"
            ]
            == 1
        )
        assert api.request("GET", export).text.endswith("</alignapp>\n")
    api.request("DELETE", f"corpora/{corpus}/")


def test_an_upload_over_the_limit_is_refused_before_it_is_sent(site):
    headers = f"Content-Length: {MAX_BYTES + 1}", "Content-Type: multipart/form-data; boundary=x"
    with connect(
        site, head(site.make_account("uploading"), "POST", "corpora/", *headers)
    ) as client:
        answer = client.makefile("rb").read().decode()
    assert answer.startswith("HTTP/1.1 413")
    assert "Gzip the files" in answer


def test_the_loop_rests_while_a_thread_sends_and_is_woken_for_what_is_left():
    ours, theirs = socket.socketpair()
    with ours, theirs:
        channel = Channel(server := Mock(active_channels={}), ours, None, Adjustments(), map={})
        send, seen = channel.send, set()
        channel.send = lambda *given, **how: seen.add(channel.writable()) or send(*given, **how)
        channel.write_soon(b"x" * 1_000_000)
        assert (seen, channel.writable(), server.pull_trigger.called) == ({False}, True, True)
