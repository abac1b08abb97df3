"""What a scripted annotator sees in the editor, and each thing that it does there, counted."""

from collections import Counter
from dataclasses import dataclass
from typing import Any, NamedTuple

from playwright.sync_api import Page

SIDES = ("source", "target")
Point = tuple[float, float]


class Word(NamedTuple):
    side: str
    place: int


Group = frozenset[Word]

# Only what is drawn on the page: the links, the cursor, and any hints or alternatives on show.
LOOK = """async () => {
    const { editor } = await import(document.querySelector("[src*='editor/main']").src);
    const isStill = () => {
        const { proposed, pair, unseen } = editor.state;
        const isCurrent = proposed.revision === pair.alignment.revision;
        return proposed.state === "ready" && isCurrent && !editor.outbox.size && !unseen.length;
    };
    while (!isStill()) await new Promise((resolve) => setTimeout(resolve, 10));
    const { work, offered, cursor, hints, alternatives } = editor.state;
    return {
        own: work.marks.links, offered, cursor,
        hints: [...(hints?.words ?? [])],
        alternatives: alternatives?.groups ?? [],
    };
}"""


def group_of(words: dict[str, Any]) -> Group:
    return frozenset(Word(side, index) for side in SIDES for index in words[side])


def on_side(words: Group, side: str) -> list[int]:
    return sorted(word.place for word in words if word.side == side)


def kinds_of(links: list[dict[str, Any]]) -> dict[Group, bool]:
    """Whether each group is sure. The editor's groups are bicliques."""
    targets: dict[int, frozenset[int]] = {}
    for link in links:
        targets[link["source"]] = targets.get(link["source"], frozenset()) | {link["target"]}
    kinds: dict[Group, bool] = {}
    for link in links:
        shared = targets[link["source"]]
        sources = [source for source, own in targets.items() if own == shared]
        group = group_of({"source": sources, "target": shared})
        kinds[group] = kinds.get(group, False) or link["sure"]
    return kinds


@dataclass(frozen=True)
class Sight:
    own: dict[Group, bool]
    suggested: dict[Group, bool]
    doubtful: set[Word]
    cursor: Word
    hints: dict[Word, str]
    alternatives: list[Group]

    @property
    def groups(self) -> dict[Group, bool]:
        return self.own | self.suggested


class Screen:
    """A chord counts as one key, and a drag as one click. Moving the pointer is free."""

    def __init__(self, page: Page) -> None:
        self.page = page
        self.counts: Counter[str] = Counter()

    def look(self) -> Sight:
        """Waits for the suggestions that follow an edit, as a person would."""
        seen = self.page.evaluate(LOOK)
        side = seen["cursor"]["side"]
        return Sight(
            kinds_of(seen["own"]),
            kinds_of(seen["offered"]),
            {Word("source", link["source"]) for link in seen["offered"] if link["doubtful"]},
            Word(side, seen["cursor"][side]),
            {Word(word["side"], word["index"]): hint for hint, word in seen["hints"]},
            list(map(group_of, seen["alternatives"])),
        )

    def press(self, *keys: str) -> None:
        for key in keys:
            self.counts["keys"] += 1
            self.page.keyboard.press(key)

    def point_at(self, word: Word) -> Point:
        """The wheel is turned first, once, if the word is out of sight."""
        selector = f".stage .word[data-side={word.side}][data-index='{word.place}']:visible"
        element = self.page.locator(selector)
        if not element.evaluate(_IS_IN_SIGHT):
            self.counts["scrolls"] += 1
            element.evaluate("word => word.scrollIntoView({block: 'nearest', inline: 'center'})")
        box = element.bounding_box()
        assert box
        point = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
        self.page.mouse.move(*point)
        return point

    def click(self, word: Word, is_right: bool = False) -> None:
        self.counts["clicks"] += 1
        self.page.mouse.click(*self.point_at(word), button="right" if is_right else "left")

    def click_on(self, selector: str) -> None:
        self.counts["clicks"] += 1
        self.page.locator(selector).click()

    def drag(self, start: Word, end: Word, to_line_of: Word | None = None) -> None:
        """Onto a word, or onto the middle of its line to another."""
        self.counts["clicks"] += 1
        self.point_at(start)
        self.page.mouse.down()
        point = self.point_at(end)
        if to_line_of:
            other = self.point_at(to_line_of)
            self.page.mouse.move((point[0] + other[0]) / 2, (point[1] + other[1]) / 2)
        self.page.mouse.up()


_IS_IN_SIGHT = """word => {
    const { x, y, width, height } = word.getBoundingClientRect();
    return word.contains(document.elementFromPoint(x + width / 2, y + height / 2));
}"""
