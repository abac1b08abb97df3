"""What the names of files say about their sides and their languages."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations

from annotation.bitext.languages import language_meant, primary_language
from annotation.formats.common.base import InputFile, ReadOptions

_SEPARATORS = re.compile(r"[._ -]+")
_SOURCE_WORDS = {"source", "src"}
_TARGET_WORDS = {"target", "tgt", "trg"}


def twin_languages(first: str, second: str) -> tuple[str, str] | None:
    """The languages of two names that differ in nothing else, as `news.fr` and `news.en` do."""
    parts = _parts(first), _parts(second)
    if len(parts[0]) != len(parts[1]):
        return None
    differing = [both for both in zip(*parts, strict=True) if both[0] != both[1]]
    if len(differing) == 1 and all(map(language_meant, differing[0])):
        return language_meant(differing[0][0]), language_meant(differing[0][1])
    return None


def any_twin_languages(files: Sequence[InputFile]) -> tuple[str, str] | None:
    found = (twin_languages(first.name, second.name) for first, second in combinations(files, 2))
    return next(filter(None, found), None)


def with_languages(
    options: ReadOptions, languages: tuple[str, str] | None, notes: list[str]
) -> ReadOptions:
    """Fill in the languages that the user left open, unless their choice says otherwise."""
    if not languages:
        return options
    chosen = options.source_language, options.target_language
    codes = tuple(map(primary_language, chosen))
    if codes == languages[::-1] != languages:
        notes.append(
            f"The files' names say {languages[0]} and then {languages[1]}, but you chose the "
            "reverse. Check that the source comes first."
        )
    if all(chosen) or any(
        code not in ("", one) for code, one in zip(codes, languages, strict=True)
    ):
        return options
    notes.append(f"The languages, {' and '.join(languages)}, were taken from the files' names.")
    source, target = (given or found for given, found in zip(chosen, languages, strict=True))
    return replace(options, source_language=source, target_language=target)


def source_first(files: Sequence[InputFile], options: ReadOptions) -> list[InputFile]:
    """For the files of an archive, which come in no order."""
    source, target = map(primary_language, (options.source_language, options.target_language))

    def rank(file: InputFile) -> tuple[int, int, str]:
        parts = _parts(file.name)
        side = bool(_TARGET_WORDS.intersection(parts)) - bool(_SOURCE_WORDS.intersection(parts))
        # Counted, as `news.en-fr.fr` names both languages.
        codes = [language_meant(part) or None for part in parts]
        return side, codes.count(target) - codes.count(source), file.name

    return sorted(files, key=rank)


def _parts(name: str) -> list[str]:
    return _SEPARATORS.split(name.lower().removesuffix(".gz"))
