"""Writes a lexicon as a workbook, as TSV or as TBX."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from annotation.bitext.languages import normal_tag
from annotation.formats.markup.escaping import DECLARATION, escape
from annotation.formats.tables import spreadsheet
from annotation.formats.tables.workbook.parts import Column
from memory.methods.lexicon.entries import Entry
from memory.methods.lexicon.headwords import tidy

_TBX_TAGS = {"NOUN": "noun", "PROPN": "properNoun", "VERB": "verb", "AUX": "verb"}
_TBX_TAGS |= {"ADJ": "adjective", "ADV": "adverb"}


class Export(NamedTuple):
    title: str
    languages: tuple[str, str]
    entries: Iterable[tuple[Entry, str]]
    """Each with where it came from."""


class LexiconFormat(NamedTuple):
    media_type: str
    write: Callable[[Export], Iterator[bytes]]


def _columns(export: Export) -> list[Column]:
    source, target = export.languages
    others = ("Frequency class", "Source tag", "Target tag", "Origin")
    terms = Column(f"Source ({source})", 32), Column(f"Target ({target})", 32)
    return [*terms, *map(Column, others)]


def _xlsx(export: Export) -> Iterator[bytes]:
    rows = ([*entry, origin] for entry, origin in export.entries)
    return spreadsheet.write_xlsx("Lexicon", _columns(export), rows, [])


def _tsv(export: Export) -> Iterator[bytes]:
    yield ("\t".join(column.heading for column in _columns(export)) + "\n").encode()
    for entry, origin in export.entries:
        yield ("\t".join(tidy(str(cell or "")) for cell in (*entry, origin)) + "\n").encode()


def _tbx(export: Export) -> Iterator[bytes]:
    """The 2008 edition of ISO 30042, with `martif` as its root, which translation tools read."""
    source, target = map(normal_tag, export.languages)
    yield (
        f'{DECLARATION}<martif type="TBX" xml:lang="{escape(source)}">\n'
        "  <martifHeader>\n    <fileDesc>\n"
        f"      <titleStmt><title>{escape(export.title)}</title></titleStmt>\n"
        "      <sourceDesc><p>Alignapp</p></sourceDesc>\n"
        "    </fileDesc>\n  </martifHeader>\n  <text>\n    <body>\n"
    ).encode()
    for number, (entry, origin) in enumerate(export.entries, 1):
        rank = f"Frequency class {entry.frequency_class}. " if entry.frequency_class else ""
        yield (
            f'      <termEntry id="c{number}">\n'
            f"        <note>{rank}Origin: {escape(origin)}</note>\n"
            f"{_language_set(source, entry.source, entry.source_pos)}"
            f"{_language_set(target, entry.target, entry.target_pos)}"
            "      </termEntry>\n"
        ).encode()
    yield b"    </body>\n  </text>\n</martif>\n"


def _language_set(language: str, term: str, pos: str) -> str:
    note = f'<termNote type="partOfSpeech">{_TBX_TAGS.get(pos, "other")}</termNote>' if pos else ""
    return (
        f'        <langSet xml:lang="{escape(language)}">'
        f"<tig><term>{escape(term)}</term>{note}</tig></langSet>\n"
    )


FORMATS = {
    "tsv": LexiconFormat("text/tab-separated-values; charset=utf-8", _tsv),
    "xlsx": LexiconFormat(spreadsheet.MEDIA_TYPE, _xlsx),
    "tbx": LexiconFormat("application/x-tbx+xml; charset=utf-8", _tbx),
}
"""By extension."""
