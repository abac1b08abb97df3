"""Scripted annotators. Each knows the gold, and sees alternatives only by opening them."""

from collections.abc import Iterator
from itertools import groupby

from benchmarks.gestures.screen import SIDES, Group, Screen, Sight, Word, on_side

MAX_STEPS = 150
ENDS = {"source": ("[", "]"), "target": (",", ".")}


class Annotator:
    def __init__(self, screen: Screen, gold: dict[Group, bool]) -> None:
        self.screen, self.gold = screen, gold

    def align(self) -> None:
        for _ in range(MAX_STEPS):
            sight = self.screen.look()
            if sight.own == self.gold:
                # Done is paid for and not pressed, or the pair would teach those that follow.
                self.screen.counts["keys"] += 1
                return
            self.step(sight)
        wrong = [self.views_of(sight, word) for word in self.wrong_words(sight)]
        raise RuntimeError(f"{self.screen.page.url} did not reach its gold at {wrong}")

    def step(self, sight: Sight) -> None:
        if wrong := self.wrong_words(sight):
            self.fix(sight, wrong[0])
        else:
            self.screen.press("a")

    def fix(self, sight: Sight, word: Word) -> None:
        raise NotImplementedError

    def wrong_words(self, sight: Sight) -> list[Word]:
        """The first word of each gold group that is not shown, or else of each spurious group."""
        missing = [group for group, sure in self.gold.items() if sight.groups.get(group) != sure]
        return sorted(map(min, missing or sight.groups.keys() - self.gold.keys()))

    def views_of(self, sight: Sight, word: Word) -> tuple[Group, Group]:
        """The word's group as it is shown, and as it should be. Either may be empty."""
        shown, wanted = (
            next((group for group in groups if word in group), Group())
            for groups in (sight.groups, self.gold)
        )
        return shown, wanted


class ArrowAnnotator(Annotator):
    """By keyboard, with the gestures of release 0.1.0."""

    def fix(self, sight: Sight, word: Word) -> None:
        shown, wanted = self.views_of(sight, word)
        if not wanted:
            self.walk_to(word)
            self.screen.press("u" if shown in sight.own else "r")
            return
        for each in sorted(wanted, key=lambda one: (one.side != sight.cursor.side, one.place)):
            self.walk_to(each)
            if len(wanted) > 2:
                self.screen.press("Space")
        self.screen.press("l" if self.gold[wanted] and shown != wanted else "p")
        if shown == wanted and self.gold[wanted]:
            self.screen.press("p")

    def walk_to(self, word: Word) -> None:
        if self.screen.look().cursor.side != word.side:
            self.screen.press("ArrowUp" if word.side == "source" else "ArrowDown")
        distance = word.place - self.screen.look().cursor.place
        self.screen.press(*["ArrowRight" if distance > 0 else "ArrowLeft"] * abs(distance))


class KeyboardAnnotator(Annotator):
    """Visits every doubtful group, right or wrong, and then jumps to what is still wrong."""

    def step(self, sight: Sight) -> None:
        shown, wanted = self.views_of(sight, sight.cursor)
        if shown != wanted or sight.groups.get(shown) != self.gold.get(wanted):
            self.fix(sight, sight.cursor)
        elif sight.doubtful:
            self.screen.press("e")
        elif wrong := self.wrong_words(sight):
            self.screen.press("/")
            self.screen.press(*self.screen.look().hints[wrong[0]].lower())
        else:
            self.screen.press("a")

    def fix(self, sight: Sight, word: Word) -> None:
        shown, wanted = self.views_of(sight, word)
        resizing = resizing_keys(shown, wanted)
        if not wanted:
            self.screen.press("u" if shown in sight.own else "r")
        elif shown == wanted:
            self.screen.press("p")
        elif resizing and len(resizing) <= 2:
            self.screen.press(*resizing)
        else:
            self.screen.press("v")
            if wanted in (alternatives := self.screen.look().alternatives):
                self.screen.press(str(alternatives.index(wanted) + 1))
            elif resizing and len(resizing) <= len(wanted) + 2:
                self.screen.press(*resizing)
            else:
                self.select_by_hints(wanted)

    def select_by_hints(self, words: Group) -> None:
        self.screen.press("/")
        hints = self.screen.look().hints
        for hint in (hints[word] for word in sorted(words, reverse=True)):
            self.screen.press(*hint[:-1].lower(), f"Shift+{hint[-1]}")
        self.screen.press("Enter")


class ClickAnnotator(Annotator):
    """By mouse, with the gestures of release 0.1.0."""

    def fix(self, sight: Sight, word: Word) -> None:
        shown, wanted = self.views_of(sight, word)
        if not wanted:
            self.screen.click(word, is_right=True)
        elif shown == wanted and shown in sight.own:
            self.screen.point_at(word)
            self.screen.press("p")
        elif len(wanted) == 2 and not any(wanted & group for group in sight.own):
            self.screen.drag(*sorted(wanted))
        else:
            self.link(wanted)

    def link(self, words: Group) -> None:
        # On words that are linked already, P would switch their links and leave their group.
        is_within = any(words <= group for group in self.screen.look().own)
        self.select(list(runs_of(words)))
        self.screen.press("l" if self.gold[words] or is_within else "p")

    def select(self, runs: list[list[Word]]) -> None:
        for run in runs:
            if len(run) > 1:
                self.screen.drag(run[0], run[-1])
            else:
                self.screen.click(run[0])


class MouseAnnotator(ClickAnnotator):
    def fix(self, sight: Sight, word: Word) -> None:
        shown, wanted = self.views_of(sight, word)
        # The group that is nearest to the gold's need not be that of its first word.
        near = min(sight.groups, key=lambda group: len(group ^ wanted), default=Group())
        if wanted and shown == wanted:
            self.screen.point_at(word)
            self.screen.press("p")
        elif len(wanted) > 2 and len(near ^ wanted) == 1:
            (odd,) = near ^ wanted
            if odd in near:
                self.screen.click(odd, is_right=True)
            else:
                self.drop_on_line(odd, near, wanted)
        elif len(list(runs_of(wanted))) <= 3 or not self.take_alternative(word, wanted):
            super().fix(sight, word)

    def drop_on_line(self, word: Word, group: Group, wanted: Group) -> None:
        """A miss, among lines that cross, is paid for, undone and drawn again."""
        before = self.screen.look().own
        source, target = (Word(side, on_side(group, side)[0]) for side in SIDES)
        self.screen.drag(word, source, to_line_of=target)
        if wanted not in (after := self.screen.look().own):
            self.screen.press("z" if after != before else "Escape")
            self.link(wanted)

    def take_alternative(self, word: Word, wanted: Group) -> bool:
        self.screen.point_at(word)
        if not self.screen.page.locator(".more").count():
            return False
        self.screen.click_on(".more")
        alternatives = self.screen.look().alternatives
        if wanted not in alternatives:
            self.screen.press("Escape")
            return False
        self.screen.click_on(f"#alternatives > :nth-child({alternatives.index(wanted) + 1})")
        return True

    def link(self, words: Group) -> None:
        *others, last = sorted(runs_of(words), key=len, reverse=True)
        if len(last) > 1 or not self.gold[words]:
            super().link(words)
        else:
            self.select(others)
            self.screen.click(last[0], is_right=True)


def runs_of(words: Group) -> Iterator[list[Word]]:
    numbered = enumerate(sorted(words))
    for _, run in groupby(numbered, key=lambda item: (item[1].side, item[1].place - item[0])):
        yield [word for _, word in run]


def resizing_keys(shown: Group, wanted: Group) -> list[str] | None:
    """The keys that turn one group into the other, if they differ only at their ends."""
    keys: list[str] = []
    for side, (left, right) in ENDS.items():
        have, want = on_side(shown, side), on_side(wanted, side)
        kept = sorted(set(have) & set(want))
        if not kept:
            return None
        grown = {*range(want[0], kept[0]), *kept, *range(kept[-1] + 1, want[-1] + 1)}
        if grown != set(want) or kept != [x for x in have if kept[0] <= x <= kept[-1]]:
            return None
        keys += [f"Shift+{left}"] * have.index(kept[0]) + [left] * (kept[0] - want[0])
        keys += [f"Shift+{right}"] * have[::-1].index(kept[-1]) + [right] * (want[-1] - kept[-1])
    return keys
