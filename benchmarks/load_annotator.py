"""One simulated person, who makes the requests that an open editor makes."""

import http.client
import json
import threading
import time
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any
from urllib.parse import urlsplit

SECONDS_BETWEEN_SAVES = 2
SAVES_A_PAIR = 10
SECONDS_BETWEEN_GLANCES = 10  # At the pair's threads, and at the inbox.
TIMEOUT = 15
# As in frontend/static/js/editor/sync/feed.js.
QUICKEST_POLL, BACK_OFF, SLOW_POLL, SHARE_OF_LAST_WAIT = 0.12, 1.4, 4.0, 0.6


@dataclass
class Tally:
    """What was asked between two moments."""

    start: float
    end: float
    seconds: dict[str, list[float]] = field(default_factory=lambda: defaultdict(list))
    errors: list[str] = field(default_factory=list)

    def note(self, kind: str, since: float) -> None:
        if self.start <= since < self.end:
            self.seconds[kind].append(time.monotonic() - since)


class Connection:
    """Kept alive, as a browser's is. It is lighter than `requests`, and shares the site's cores."""

    def __init__(self, url: str, headers: Mapping[str, str], tally: Tally) -> None:
        self._http = http.client.HTTPConnection(urlsplit(url).netloc, timeout=TIMEOUT)
        self._headers, self._tally = {"Content-Type": "application/json", **headers}, tally

    def ask(self, kind: str, path: str, body: object = None, due: float | None = None) -> Any:
        """A request that starts after it was `due` has been waited for since then."""
        since = due or time.monotonic()
        try:
            answer = self._send(f"/api/v1/{path}", body)
            text = answer.read()
        except (OSError, http.client.HTTPException) as error:
            self._http.close()
            self._tally.errors.append(f"{kind}: {error!r}")
            return None
        self._tally.note(kind, since)
        if answer.status != 200:
            self._tally.errors.append(f"{kind}: {answer.status} {text[:200]!r}")
            return None
        return json.loads(text)

    def _send(self, path: str, body: object) -> http.client.HTTPResponse:
        request = ("PUT", path, json.dumps(body).encode()) if body else ("GET", path, None)
        was_open = self._http.sock is not None
        try:
            self._http.request(*request, self._headers)
            return self._http.getresponse()
        except ConnectionError:
            if not was_open:
                raise
            self._http.close()  # The server closed an idle connection. A browser opens another.
            return self._send(path, body)


class Annotator:
    """Draws a pair's links a tenth at a time, finishes it with the last, and opens the next."""

    def __init__(
        self,
        url: str,
        headers: Mapping[str, str],
        corpus_id: int,
        links: Mapping[int, Sequence[tuple[int, int]]],
        tally: Tally,
    ) -> None:
        self._hands, self._eyes = (Connection(url, headers, tally) for _ in range(2))
        self._pairs, self._links, self._tally = f"corpora/{corpus_id}/pairs", links, tally
        self._number = min(links)
        self._changed = threading.Event()
        self._unanswered: list[float] = []
        self.acknowledged: dict[tuple[int, int], Sequence[tuple[int, int]]] = {}
        """The links of each save that the server answered, by pair and revision."""

    def work(self, due: float, first_step: int) -> None:
        revision = 0
        for step in range(first_step, len(self._links) * SAVES_A_PAIR):
            if due >= self._tally.end:
                break
            time.sleep(max(0, due - time.monotonic()))
            tenths = step % SAVES_A_PAIR + 1
            revision = self._save(tenths, revision, due)
            if tenths == SAVES_A_PAIR:
                self._number, revision = self._number + 1, 0
                for number in (self._number, self._number + 1):  # The editor fetches one ahead.
                    self._hands.ask("Open a pair", f"{self._pairs}/{number}/?status=todo")
            self._unanswered.append(time.monotonic())
            self._changed.set()
            due += SECONDS_BETWEEN_SAVES

    def _save(self, tenths: int, revision: int, due: float) -> int:
        cells = self._links[self._number]
        cells = cells[: len(cells) * tenths // SAVES_A_PAIR]
        body = {
            "revision": revision,
            "status": "done" if tenths == SAVES_A_PAIR else "draft",
            "links": [{"source": source, "target": target} for source, target in cells],
            # Rejecting a link, or taking that back, makes each save differ from the last.
            "rejected": [[0, 0]] * (tenths % 2),
        }
        saved = self._hands.ask("Save", f"{self._pairs}/{self._number}/alignment/", body, due)
        if saved is None:
            return revision
        self.acknowledged[self._number, saved["revision"]] = cells
        return saved["revision"]

    def watch(self) -> None:
        """Poll for suggestions, comments and notices."""
        self._changed.wait()
        waits, delay, has_next, glanced = (0.0, 0.0), SLOW_POLL, 0, 0.0
        while time.monotonic() < self._tally.end:
            if self._changed.wait(delay):
                self._changed.clear()
                delay = max(QUICKEST_POLL, min(waits) * SHARE_OF_LAST_WAIT) / BACK_OFF
            number, asked = self._number, list(self._unanswered)
            is_ready = self._has_suggestions(number)
            if is_ready and asked and not self._changed.is_set():
                del self._unanswered[: len(asked)]
                waits = waits[1], time.monotonic() - asked[0]
                for since in asked:
                    self._tally.note("From a save to new suggestions", since)
            if is_ready and has_next != number and self._has_suggestions(number + 1):
                has_next = number
            is_waiting = not is_ready or has_next != number
            delay = min(SLOW_POLL, delay * BACK_OFF) if is_waiting else SLOW_POLL
            if time.monotonic() - glanced > SECONDS_BETWEEN_GLANCES:
                glanced = time.monotonic()
                self._eyes.ask("Poll", f"{self._pairs}/{number}/threads/")
                self._eyes.ask("Poll", "inbox/unread/")
        for since in self._unanswered:
            self._tally.note("From a save to new suggestions", since)

    def _has_suggestions(self, number: int) -> bool:
        answer = self._eyes.ask("Poll", f"{self._pairs}/{number}/suggestions/")
        return answer is not None and answer["state"] == "ready"
