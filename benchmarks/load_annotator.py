"""One simulated person, who makes the requests that an open editor makes."""

import http.client
import json
import threading
import time
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any
from urllib.parse import urlsplit

SECONDS_BETWEEN_SAVES = 2
SAVES_PER_PAIR = 10
SECONDS_BETWEEN_GLANCES = 10  # At the pair's threads, and at the inbox.
TIMEOUT = 15
SUGGESTING = "From a save to suggestions that follow it"
QUICK_POLL, NEXT_PAIR_POLL, SLOW_POLL, SLOWEST_POLL, SHARE_OF_THE_WAIT = 0.12, 0.5, 4.0, 8.0, 0.5
POLLS_FOR_ONE_AHEAD, REST_PER_SECOND_QUEUED = 4, 20


@dataclass
class Tally:
    """What was asked between two moments."""

    start: float
    end: float
    seconds: dict[str, list[float]] = field(default_factory=lambda: defaultdict(list))
    errors: list[str] = field(default_factory=list)
    opened: list[bool] = field(default_factory=list)
    """For each pair, whether suggestions were there when it opened."""
    simpler: list[bool] = field(default_factory=list)
    """For each answer with links, whether a busy worker made it from word statistics alone."""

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
        self._unanswered: list[tuple[tuple[int, int], float]] = []
        self.acknowledged: dict[tuple[int, int], Sequence[tuple[int, int]]] = {}
        """The links of each save that the server answered, by pair and revision."""

    def work(self, due: float, first_step: int) -> None:
        revision = 0
        for step in range(first_step, len(self._links) * SAVES_PER_PAIR):
            if due >= self._tally.end:
                break
            time.sleep(max(0, due - time.monotonic()))
            tenths = step % SAVES_PER_PAIR + 1
            revision = self._save(tenths, revision, due)
            if tenths == SAVES_PER_PAIR:
                self._number, revision = self._number + 1, 0
                for number in (self._number, self._number + 1):  # The editor fetches one ahead.
                    self._hands.ask("Open a pair", f"{self._pairs}/{number}/?status=todo")
            self._unanswered.append(((self._number, revision), time.monotonic()))
            self._changed.set()
            due += SECONDS_BETWEEN_SAVES

    def _save(self, tenths: int, revision: int, due: float) -> int:
        cells = self._links[self._number]
        cells = cells[: len(cells) * tenths // SAVES_PER_PAIR]
        body = {
            "revision": revision,
            "status": "done" if tenths == SAVES_PER_PAIR else "draft",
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
        poller, due, glanced = _Poller(self._suggestions), 0.0, 0.0
        while time.monotonic() < self._tally.end:
            if self._changed.wait(max(0, due - time.monotonic())):
                self._changed.clear()
                due = poller.polled_at + poller.pace if poller.number == self._number else 0
                continue
            is_new, was_fetched = poller.number != self._number, poller.has_next
            answer = poller.poll(self._number)
            if is_new:
                glanced = 0
                if time.monotonic() >= self._tally.start:
                    self._tally.opened.append(was_fetched or bool(answer["links"]))
            due = time.monotonic() + poller.pause
            answered = (
                poller.number,
                answer["revision"] if answer["links"] or poller.is_ready else -1,
            )
            while self._unanswered and self._unanswered[0][0] <= answered:
                self._tally.note(SUGGESTING, self._unanswered.pop(0)[1])
            if time.monotonic() - glanced > SECONDS_BETWEEN_GLANCES:
                glanced = time.monotonic()
                self._eyes.ask("Poll", f"{self._pairs}/{poller.number}/threads/")
                self._eyes.ask("Poll", "inbox/unread/")
        for _, since in self._unanswered:
            self._tally.note(SUGGESTING, since)

    def _suggestions(self, number: int) -> Any:
        answer = self._eyes.ask("Poll", f"{self._pairs}/{number}/suggestions/")
        if answer and answer["links"] and time.monotonic() >= self._tally.start:
            self._tally.simpler.append(any("busy" in note for note in answer["notes"]))
        return answer or {"state": "pending", "revision": 0, "links": []}


class _Poller:
    """The pace of frontend/static/js/editor/sync/poller.js."""

    def __init__(self, fetch: Callable[[int], Any]) -> None:
        self._fetch, self._waits, self._looked_ahead_at = fetch, (0.0, 0.0), 0.0
        self._round_trips, self._quickest_trip = (SLOWEST_POLL, SLOWEST_POLL), SLOWEST_POLL
        self._waiting: tuple[float, int] | None = None
        self.number, self.polled_at, self.has_next = 0, 0.0, False

    @property
    def is_ready(self) -> bool:
        return self._waiting is None

    @property
    def _waited_so_far(self) -> float:
        return time.monotonic() - self._waiting[0] if self._waiting else 0

    def _end_wait(self) -> None:
        self._waits, self._waiting = (self._waits[1], self._waited_so_far), None

    @property
    def pace(self) -> float:
        wait = max(self._waited_so_far, min(self._waits))
        rest = REST_PER_SECOND_QUEUED * (min(self._round_trips) - self._quickest_trip)
        return min(SLOWEST_POLL, max(QUICK_POLL, wait * SHARE_OF_THE_WAIT, rest))

    @property
    def pause(self) -> float:
        if not self.is_ready:
            return self.pace
        return SLOW_POLL if self.has_next else max(NEXT_PAIR_POLL, self.pace)

    def poll(self, number: int) -> Any:
        if number != self.number:
            if self._waited_so_far > min(self._waits):
                self._end_wait()
            self.number, self._waiting, self.has_next = number, None, False
            self._looked_ahead_at = 0
        self.polled_at, answer = time.monotonic(), self._fetch(number)
        self._round_trips = self._round_trips[1], time.monotonic() - self.polled_at
        self._quickest_trip = min(self._quickest_trip, *self._round_trips)
        is_ready = answer["state"] == "ready"
        revision = answer["revision"] if answer["links"] else -1
        if self._waiting and (is_ready or revision > self._waiting[1]):
            self._end_wait()
        if not (is_ready or self._waiting):
            self._waiting = time.monotonic(), revision
        is_due = time.monotonic() - self._looked_ahead_at >= POLLS_FOR_ONE_AHEAD * self.pace
        if is_due and not self.has_next:
            self._looked_ahead_at = time.monotonic()
            self.has_next = self._fetch(number + 1)["state"] == "ready"
        return answer
