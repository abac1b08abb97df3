"""Reading a lexicon from any of its files, turned to run the way that a corpus does."""

from collections.abc import Container, Iterable, Iterator
from itertools import islice

from annotation.bitext.languages import primary_language
from annotation.formats.common.base import InputFile, ReadOptions
from annotation.formats.common.errors import FormatError, Remedy
from annotation.formats.common.wording import quoted
from annotation.formats.files.decoding import TextFile
from annotation.formats.markup import prolog, roots
from annotation.formats.tables.workbook.package import is_workbook
from memory.methods.lexicon import freedict
from memory.methods.lexicon.entries import MAX_TERM_LENGTH, Entry
from memory.methods.lexicon.glossary import read_glossary

MAX_ENTRIES = 1_000_000
"""Every worker that aligns with a lexicon holds it in memory."""
DIRECTIONS = ("forward", "reverse")

Vocabularies = tuple[Container[str], Container[str]]
"""The keys of words on a corpus's two sides."""

_CHOOSE_DIRECTION = Remedy(
    "direction",
    "to use it all the same, add --direction forward or --direction reverse",
    "to use it all the same, choose its direction under Advanced",
)


def read_lexicon(
    file: InputFile,
    options: ReadOptions,
    notes: list[str],
    direction: str = "",
    vocabularies: Vocabularies = ((), ()),
) -> list[Entry]:
    """`options` names the corpus's languages. With no `direction`, the file or its words tell."""
    found, languages = _open(file, options, notes)
    entries = _distinct(file.name, found, notes)
    direction = (
        direction
        or _by_languages(file.name, languages, options)
        or _by_words(entries, vocabularies, notes)
    )
    if direction == "forward":
        return entries
    notes.append("The file runs the other way from the corpus, so its two sides were swapped.")
    return [entry.swapped() for entry in entries]


def _open(
    file: InputFile, options: ReadOptions, notes: list[str]
) -> tuple[Iterator[Entry], tuple[str, str]]:
    if not is_workbook(file):
        if (root := prolog.root_name(probe := TextFile(file, options, []))) in freedict.ROOTS:
            text = TextFile(file, options, notes)
            return freedict.read_entries(text), freedict.languages_of(text)
        if roots.kind_of(probe) or roots.is_unknown_xml(probe):
            cause = f"it is XML with the root {quoted(root)}, not a TEI dictionary or a table"
            raise FormatError(file.name, None, cause)
    return read_glossary(file, options, notes)


def _distinct(file: str, found: Iterator[Entry], notes: list[str]) -> list[Entry]:
    entries: dict[tuple[str, str], Entry] = {}
    too_long = 0
    for entry in islice(found, MAX_ENTRIES):
        if entry.is_storable:
            entries.setdefault(entry.keys, entry)
        else:
            too_long += 1
    if next(found, None):
        raise FormatError(file, None, f"it is over the limit of {MAX_ENTRIES:,} entries")
    if not entries:
        cause = "it holds no entry with both a term and its translation"
        cause += f", of at most {MAX_TERM_LENGTH} characters" if too_long else ""
        raise FormatError(file, None, cause)
    if too_long:
        notes.append(
            f"Entries with a term over {MAX_TERM_LENGTH} characters, left out: {too_long:,}."
        )
    return list(entries.values())


def _by_languages(file: str, named: tuple[str, str], options: ReadOptions) -> str:
    wanted = [primary_language(tag) for tag in (options.source_language, options.target_language)]
    # A code of three letters that we cannot shorten may be the corpus's own language.
    known = [code if len(code) == 2 or code in wanted else "" for code in named]
    fitting = [
        direction
        for direction, order in zip(DIRECTIONS, (wanted, wanted[::-1]), strict=True)
        if all(code in ("", expected) for code, expected in zip(known, order, strict=True))
    ]
    if not fitting:
        given = " and ".join(filter(None, named))
        cause = f"it is for {given}, and the corpus is in {' and '.join(wanted)}"
        raise FormatError(file, None, cause, _CHOOSE_DIRECTION)
    return fitting[0] if len(fitting) == 1 else ""


def _by_words(entries: Iterable[Entry], vocabularies: Vocabularies, notes: list[str]) -> str:
    sources, targets = vocabularies
    forward = reverse = 0
    for first, second in (entry.keys for entry in entries):
        forward += (first in sources) + (second in targets)
        reverse += (first in targets) + (second in sources)
    if forward == reverse:
        notes.append(
            "Nothing shows which way it runs, so its first terms were taken as the source."
        )
    return "reverse" if reverse > forward else "forward"
