"""Which column of a table holds what: as the user says, as the header says, or as is evident."""

from typing import NamedTuple

from annotation.bitext.sentences import SIDES, Side
from annotation.formats.common.base import ReadOptions
from annotation.formats.common.errors import FormatError, Remedy
from annotation.formats.common.wording import counted, quoted
from annotation.formats.tables.header import meanings
from annotation.formats.tables.profiles import Profile
from annotation.formats.tables.sides import Ambiguous, evident_sides, headed_sides
from annotation.formats.tables.table import cell_at

CHOOSE_COLUMNS = Remedy(
    "columns",
    "name the columns with --columns SOURCE TARGET [LINKS], by number or by heading",
    "pick the columns",
)
_CHOOSE_ID = Remedy("id_column", "give --id-column a number or a heading", "pick the columns")
_CHOOSE_POSSIBLE = Remedy(
    "possible_column", "give --possible-column a number or a heading", "pick the columns"
)
_ROLES = {
    "source": "the source",
    "target": "the target",
    "links": "links",
    "id": "identifiers",
    "possible": "possible links",
}


class Columns(NamedTuple):
    source: int
    target: int
    links: int | None
    ref: int | None
    possible: int | None = None

    def roles(self, width: int) -> tuple[str, ...]:
        by_column = dict(zip(self, _ROLES, strict=True))
        return tuple(by_column.get(column, "") for column in range(width))


def find_columns(
    file: str, options: ReadOptions, headings: list[str], profiles: list[Profile], width: int
) -> Columns:
    """`width` is the usual number of columns."""
    count = max(len(headings), len(profiles))
    ref = (
        _place(file, options.id_column, headings, count, _CHOOSE_ID) if options.id_column else None
    )
    if not options.columns:
        try:
            columns = _evident(file, options, headings, profiles, width, ref)
        except Ambiguous as doubt:
            raise FormatError(file, None, str(doubt), CHOOSE_COLUMNS) from None
    elif len(options.columns) in (2, 3):
        places = [_place(file, one, headings, count, CHOOSE_COLUMNS) for one in options.columns]
        columns = Columns(places[0], places[1], places[2] if places[2:] else None, ref)
    else:
        cause = f"{counted(len(options.columns), 'column')} cannot be a source, a target and links"
        raise FormatError(file, None, cause, CHOOSE_COLUMNS)
    if options.possible_column:
        place = _place(file, options.possible_column, headings, count, _CHOOSE_POSSIBLE)
        columns = columns._replace(possible=place)
    used = [column for column in columns if column is not None]
    if twice := [column for column in used if used.count(column) > 1]:
        raise FormatError(file, None, f"column {twice[0] + 1} has two roles", CHOOSE_COLUMNS)
    return columns


def metadata_columns(
    columns: Columns, headings: list[str], profiles: list[Profile]
) -> dict[int, str]:
    """The name of each column that has no other role."""
    names: dict[int, str] = {}
    for at, profile in enumerate(profiles):
        if profile.filled and at not in columns:
            name = " ".join(cell_at(headings, at).split())[:200] or f"column {at + 1}"
            names[at] = f"{name} ({at + 1})" if name in names.values() else name
    return names


def note_columns(columns: Columns, profiles: list[Profile], notes: list[str]) -> None:
    roles = columns.roles(len(profiles))
    found = [
        f"{column + 1} {_ROLES.get(role, 'metadata')}"
        for column, (role, profile) in enumerate(zip(roles, profiles, strict=True))
        if profile.filled or column in columns[:2]
    ]
    if columns[:2] != (0, 1) or len(found) > (3 if columns.links == 2 else 2):
        notes.append(f"Columns: {', '.join(found)}.")
    for column, (role, profile) in enumerate(zip(roles, profiles, strict=True), 1):
        if not role and profile.kind == "dates":
            notes.append(
                f"Column {column} holds dates. If a spreadsheet made them from links such as 1-2, "
                "format the column as text and enter the links again."
            )
        for kind, (lines, first) in profile.converted.items() if role else ():
            if role != "id" or kind.noun != "number":
                notes.append(
                    f"Column {column} holds {counted(lines.count, kind.noun)}, on {lines}, "
                    f"read as text such as {quoted(first)}. {kind.caution}."
                )


def _place(file: str, choice: str | int, headings: list[str], count: int, remedy: Remedy) -> int:
    name = str(choice).strip()
    if name.isdecimal() and len(name) < 10:
        if 1 <= int(name) <= count:
            return int(name) - 1
        cause = f"there is no column {name}, as they are numbered from 1 to {count}"
        raise FormatError(file, None, cause, remedy)
    places = [column for column, cell in enumerate(headings) if cell.casefold() == name.casefold()]
    if len(places) == 1:
        return places[0]
    cause = f"{'more than one' if places else 'no'} column is headed {quoted(name)}"
    if headings:
        cause += f". The headings are {', '.join(map(quoted, headings[:10]))}"
    raise FormatError(file, None, cause, remedy)


def _require_sentences(
    file: str, sides: dict[Side, int], profiles: list[Profile], headed_id: list[int]
) -> None:
    """A row or two of numbers may well be sentences."""
    for side, column in sides.items():
        profile = profiles[column] if column < len(profiles) else Profile()
        if profile.kind == "links" and profile.links > 1:
            cause = f"column {column + 1} holds links, where the {side} sentences should be"
            raise FormatError(file, None, cause, CHOOSE_COLUMNS)
        if profile.kind == "records":
            cause = f"column {column + 1} holds JSON, where the {side} sentences should be"
            raise FormatError(file, None, cause, CHOOSE_COLUMNS)
        leads_text = column == 0 and any(other.kind == "text" for other in profiles)
        is_identifier = leads_text and profile.kind == "id" and profile.filled > 2
        is_beside_prose = profile.is_coded and any(other.is_prose for other in profiles)
        if column in headed_id or is_identifier or is_beside_prose:
            what = "identifiers" if column == 0 or column in headed_id else "codes or numbers"
            cause = (
                f"it holds {what} and one language. Give its translation as a second file. "
                f"If column {column + 1} does hold the {side} sentences"
            )
            raise FormatError(file, None, cause, CHOOSE_COLUMNS)


def _evident(
    file: str,
    options: ReadOptions,
    headings: list[str],
    profiles: list[Profile],
    width: int,
    ref: int | None,
) -> Columns:
    def of_kind(kind: str) -> list[int]:
        return [at for at, profile in enumerate(profiles) if profile.kind == kind and at != ref]

    def headed(role: str) -> list[int]:
        return [at for at, one in enumerate(meanings(headings, options)) if one[0] == role]

    texts = [at for at in of_kind("text") if at < width and at not in headed("id")]
    if header := headed_sides(headings, profiles, options):
        source, target = header
    elif len(texts) >= 2:
        source, target = evident_sides(texts, profiles, options)
    else:
        source, target, *_ = (at for at in range(3) if at != ref)
    # `source` may head where a sentence came from, but a language's name is believed.
    named = [at for at, (_, language) in enumerate(meanings(headings, options)) if language]
    doubted = {
        side: at for side, at in zip(SIDES, (source, target), strict=True) if at not in named
    }
    _require_sentences(file, doubted, profiles, [] if header else headed("id"))

    def first_free(columns: list[int], *taken: int | None) -> int | None:
        return next((at for at in columns if at not in (source, target, *taken)), None)

    # Identifiers such as 1-1, for a chapter and a verse, look like links.
    worded = of_kind("text") + of_kind("id") + of_kind("language")
    possible = first_free([at for at in headed("possible") if at not in worded], ref)
    linking = [at for at in headed("links") if at not in worded or profiles[at].links]
    links = first_free(linking + of_kind("links"), ref, possible, *headed("id"))
    if not headings:
        possible = first_free(of_kind("links"), ref, links)
    if ref is None:
        unheaded = [at for at in of_kind("id") if at < width and profiles[at].may_identify]
        prose = [at for at in of_kind("text") if profiles[at].is_prose]
        ref = first_free(headed("id") + ([] if header else unheaded), links, *prose)
    return Columns(source, target, links, ref, possible)
