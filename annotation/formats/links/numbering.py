"""Files that name the pair which each line of links is for, as NAACL's and Yawat's do."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from itertools import groupby
from operator import itemgetter

from annotation.formats.common import limits
from annotation.formats.common.base import Size
from annotation.formats.common.errors import FormatError
from annotation.formats.common.slots import Slot, Slots
from annotation.formats.common.wording import counted, quoted
from annotation.formats.links.groups import Groups, check_group_count

Entry = tuple[str, int, Groups]
"""Some lines of links for one pair: its identifier, the first line's number, and the groups."""
Entries = Callable[[], Iterable[Entry]]
_Keyed = Callable[[], Iterable[tuple[str, Slot]]]

_LONGEST_NUMBER = 18


class Numberer:
    """Rising numbers for pairs. A pair's own identifier is kept if it is such a number."""

    def __init__(self, first: int) -> None:
        self._next = first
        self._lowest = 0

    def number(self, ref: str) -> str:
        is_kept = _is_number(ref) and int(ref) >= self._lowest
        number = int(ref) if is_kept else self._next
        self._next = self._lowest = number + 1
        return ref if is_kept else str(number)


def pair_up(
    file: str, entries: Entries, slots: Slots, first: int, notes: list[str]
) -> Callable[[], Iterator[tuple[Size, Groups]]]:
    """Each pair's size and groups. `first` is the format's number for the first pair."""
    opening = next(iter(entries()), None)
    if opening is None:
        raise FormatError(file, None, "it holds no links")
    keyed, have_refs = _keys(opening[0], slots, first)
    if _are_in_order(entries, keyed):
        return lambda: _merged(file, entries, keyed)

    if not have_refs and (offset := _offset(entries, slots)) is not None:
        notes.append(
            f"{file} numbers its pairs from {offset}, and the text has no numbers. "
            "They are as many, so they were matched in order."
        )
        return lambda: _merged(file, entries, lambda: _counting(slots(), offset))

    held = _held(file, entries, keyed)
    return lambda: ((slot.size, _groups(file, held.get(key, ()))) for key, slot in keyed())


def _is_number(text: str) -> bool:
    return text.isascii() and text.isdecimal() and len(text) <= _LONGEST_NUMBER


def _key(identifier: str) -> str:
    """One file may pad its numbers where another does not."""
    return identifier.lstrip("0") or "0"


def _runs(entries: Entries) -> Iterator[tuple[str, Iterator[Entry]]]:
    return groupby(entries(), lambda entry: _key(entry[0]))


def _counting(slots: Iterable[Slot], first: int) -> Iterator[tuple[str, Slot]]:
    return ((str(number), slot) for number, slot in enumerate(slots, first))


def _keys(identifier: str, slots: Slots, first: int) -> tuple[_Keyed, bool]:
    """How the file must name each pair, and whether that is by the pairs' own identifiers."""
    are_numbers = {_is_number(slot.ref) for slot in slots()}
    if are_numbers == {True} or not _is_number(identifier):
        return lambda: ((_key(slot.ref) if slot.ref else "", slot) for slot in slots()), True
    if True not in are_numbers:
        return lambda: ((str(slot.line - 1 + first), slot) for slot in slots()), False

    def as_exported() -> Iterator[tuple[str, Slot]]:
        numberer = Numberer(first)
        return ((_key(numberer.number(slot.ref)), slot) for slot in slots())

    return as_exported, True


def _are_in_order(entries: Entries, keyed: _Keyed) -> bool:
    keys = map(itemgetter(0), keyed())
    # Each `in` resumes where the last one stopped.
    return all(key in keys for key, _ in _runs(entries))


def _offset(entries: Entries, slots: Slots) -> int | None:
    """The first number, if the file counts up from it once for every pair."""
    offset, count = None, 0
    for key, _ in _runs(entries):
        if not _is_number(key) or (offset is not None and int(key) != offset + count):
            return None
        offset, count = int(key) - count, count + 1
    return offset if count == sum(1 for _ in slots()) else None


def _merged(file: str, entries: Entries, keyed: _Keyed) -> Iterator[tuple[Size, Groups]]:
    runs = _runs(entries)
    run = next(runs, None)
    for key, slot in keyed():
        if run and run[0] == key:
            yield slot.size, _groups(file, run[1])
            run = next(runs, None)
        else:
            yield slot.size, []


def _groups(file: str, entries: Iterable[Entry]) -> Groups:
    found: Groups = []
    for _, line, groups in entries:
        found += groups
        check_group_count(file, line, len(found))
    return found


def _held(file: str, entries: Entries, keyed: _Keyed) -> dict[str, list[Entry]]:
    """The whole file, as its lines are out of order or one of them is for no pair."""
    known: set[str] = set()
    count = 0
    repeated: set[str] = set()
    for key, _ in keyed():
        (repeated if key in known else known).add(key)
        count += 1
    for key, run in _runs(entries):
        if key not in known or key in repeated:
            identifier, line, _ = next(run)
            which = "more than one" if key in known else "none"
            cause = (
                f"the links are for sentence {quoted(identifier)}, which is {which} of the text's "
                f"{counted(count, 'pair')}. Check that the two belong together"
            )
            raise FormatError(file, line, cause)

    held: dict[str, list[Entry]] = defaultdict(list)
    size = 0
    for entry in entries():
        size += len(entry[2]) or 1
        if size > limits.UNSORTED_LINKS:
            cause = (
                f"the file is over the limit of {limits.UNSORTED_LINKS:,} links for one whose "
                "lines are out of order. Sort them as the text is"
            )
            raise FormatError(file, entry[1], cause)
        held[_key(entry[0])].append(entry)
    return held
