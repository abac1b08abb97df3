"""Which two columns of a table are the source and the target, by their headings and their cells."""

from annotation.bitext.sentences import SIDES
from annotation.formats.common.base import ReadOptions
from annotation.formats.common.plausibility import resemblance
from annotation.formats.tables.header import (
    Meaning,
    as_languages,
    chosen_languages,
    header_from,
    meanings,
)
from annotation.formats.tables.profiles import Profile

# How much more a column must look like a language than its rival does.
_MARGIN = 0.15
# Above sentences, these head the reference translation of a test set, and not identifiers.
_REFERENCE = ("ref", "reference", "references")


class Ambiguous(Exception):
    def __init__(self, side: str, columns: list[int]) -> None:
        numbers = ", ".join(str(at + 1) for at in columns[:10])
        super().__init__(f"any of columns {numbers} could hold the {side} sentences")


def headed_sides(
    headings: list[str], profiles: list[Profile], options: ReadOptions
) -> tuple[int, int] | None:
    """A heading such as `source` or `source_lang` is believed only as far as its cells allow."""
    meant = meanings(headings, options)
    own = [*profiles, *(Profile() for _ in headings)][: len(headings)]
    languages = as_languages(headings, meant, options)
    meant = [b if one.is_prose else a for a, b, one in zip(meant, languages, own, strict=True)]
    meant = _with_references(headings, meant, own)
    nothing: Meaning = ("", "")
    if any(profile.kind == "links" for profile in own):
        # Links count the tokens, where the text comes both with and without them.
        tokens = [one for one, name in zip(meant, headings, strict=True) if "tok" in name.lower()]
        meant = [
            nothing if one in tokens and "tok" not in name.lower() else one
            for one, name in zip(meant, headings, strict=True)
        ]
    sentences = [
        one if profile.is_prose or (one[1] and profile.kind == "text") else nothing
        for one, profile in zip(meant, own, strict=True)
    ]
    texts = [one if x.kind == "text" else nothing for one, x in zip(meant, own, strict=True)]
    # Two columns of sentences outweigh headings over codes or numbers.
    has_prose = sum(profile.is_prose for profile in own) >= 2
    for believed in (sentences, texts) if has_prose else (sentences, texts, meant):
        if header := header_from(believed, options):
            _require_languages(believed, header, options)
            return header
    return None


def _with_references(
    headings: list[str], meant: list[Meaning], profiles: list[Profile]
) -> list[Meaning]:
    has_target = any(role == "target" for role, _ in meant)
    return [
        ("target", "") if name.lower() in _REFERENCE and x.is_prose and not has_target else one
        for name, one, x in zip(headings, meant, profiles, strict=True)
    ]


def _require_languages(meant: list[Meaning], sides: tuple[int, int], options: ReadOptions) -> None:
    """Of three languages or more, none may stand in for one that the table lacks."""
    named = [at for at, (role, language) in enumerate(meant) if language and not role]
    chosen = chosen_languages(options)
    for side, column, language in zip(SIDES, sides, chosen, strict=True):
        if len(named) > 2 and column in named and language not in ("", meant[column][1]):
            raise Ambiguous(side, [at for at in named if meant[at][1] not in chosen] or named)


def evident_sides(
    texts: list[int], profiles: list[Profile], options: ReadOptions
) -> tuple[int, int]:
    """Among two or more columns of text. Those that are often empty hold remarks."""
    fullest = max(profiles[at].filled for at in texts)
    prose = [at for at in texts if profiles[at].is_prose]
    full = [at for at in prose if 2 * profiles[at].filled > fullest]
    rivals = next(found for found in (full, prose, texts) if len(found) >= 2)
    if (
        len(rivals) == 2
        or rivals is texts
        or not (options.source_language and options.target_language)
    ):
        return rivals[0], rivals[1]

    def best(language: str, among: list[int]) -> tuple[list[int], bool]:
        """Those that tie, and whether they do look like the language."""
        scores = {at: resemblance(" ".join(profiles[at].sample), language) or 0 for at in among}
        top = max(scores.values())
        return [at for at in among if scores[at] > top - _MARGIN], top > _MARGIN

    sources, is_sure = best(options.source_language, rivals)
    if not is_sure:
        targets, is_sure = best(options.target_language, rivals)
        sources = [at for at in sources if not is_sure or at != targets[0]]
        if len(sources) != 1:
            raise Ambiguous("source", sources or rivals)
    others = [at for at in rivals if at not in sources] or [at for at in rivals if at != sources[0]]
    targets, is_sure = best(options.target_language, others)
    if len(targets) > 1 and not is_sure:
        raise Ambiguous("target", targets)
    return sources[0], targets[0]
