"""A Hugging Face Hub on loopback that serves one model's folder."""

import hashlib
import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from huggingface_hub import constants

MODEL = "someone/tiny"


class Hub(ThreadingHTTPServer):
    folder = None
    resumes = True
    drops_after = None
    """The bytes of an answer after which the line goes dead."""
    damages = False


class Handler(BaseHTTPRequestHandler):
    def do_HEAD(self):
        self.answer()

    def do_GET(self):
        body = self.answer()
        if self.server.damages and self.path.endswith(".safetensors"):
            body = body[::-1]
        self.server.bytes_sent += len(body[: self.server.drops_after])
        self.wfile.write(body[: self.server.drops_after])

    def answer(self):
        path = self.server.folder / self.path.rpartition("/")[2]
        if not (self.path.startswith(f"/{MODEL}/resolve/main/") and path.exists()):
            self.send_error(404)
            return b""
        content = path.read_bytes()
        asked = self.headers["Range"] if self.server.resumes else None
        start = int(asked.removeprefix("bytes=").rstrip("-")) if asked else 0
        self.send_response(206 if asked else 200)
        self.send_header("ETag", f'"{hashlib.sha256(content).hexdigest()}"')
        self.send_header("X-Repo-Commit", "0" * 40)
        self.send_header("Content-Length", str(len(content) - start))
        self.end_headers()
        return content[start:]

    def log_message(self, *arguments):
        pass


@contextmanager
def serving(folder, cache, monkeypatch):
    with Hub(("127.0.0.1", 0), Handler) as hub:
        hub.folder, hub.bytes_sent = folder, 0
        url = f"http://127.0.0.1:{hub.server_port}"
        template = constants.HUGGINGFACE_CO_URL_TEMPLATE.replace(constants.ENDPOINT, url)
        monkeypatch.setattr(constants, "HUGGINGFACE_CO_URL_TEMPLATE", template)
        monkeypatch.setattr(constants, "ENDPOINT", url)
        monkeypatch.setattr(constants, "HF_HUB_CACHE", str(cache))
        monkeypatch.setattr(constants, "HF_HUB_OFFLINE", False)
        monkeypatch.setattr(constants, "HF_HUB_DISABLE_IMPLICIT_TOKEN", True)
        threading.Thread(target=hub.serve_forever, args=[0.01], daemon=True).start()
        yield hub
        hub.shutdown()
