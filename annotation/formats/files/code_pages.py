"""Which legacy code page a file is in.

Nearly any bytes decode in nearly any code page, and on a short file a statistical detector often
picks a wrong one. So a code page is taken only when it is customary for the corpus's languages
and no other such page reads as well. Otherwise the detector's guess is offered, not applied.
"""

import re
from collections.abc import Iterable

import charset_normalizer

from annotation.bitext.languages import primary_language
from annotation.formats.files.alphabets import LANGUAGES

_COMMON_SIGNS = "\u00a0«»‘’“”„…–—€£°§©®¿¡•·ºª№،؛؟"
_SIGN_INSIDE_WORD = re.compile(r"(?<=[^\W\d])[«»“”„€£°§©®¿¡•–](?=[^\W\d])")
_TOLERATED_ODDITY = 0.1
"""Foreign names bring a few letters that the language lacks."""


def evident_code_page(sample: bytes, language_tags: Iterable[str]) -> str | None:
    languages = [
        LANGUAGES[code] for code in map(primary_language, language_tags) if code in LANGUAGES
    ]
    readings: dict[str, str] = {}
    for language in languages:
        for page in language.code_pages:
            if (text := _decoded(sample, page)) is not None:
                readings.setdefault(text, page)

    letters = "".join(language.letters or "" for language in languages)
    ranked = sorted((_oddity(text, letters), page) for text, page in readings.items())
    if ranked and ranked[0][0] <= _TOLERATED_ODDITY:
        is_tied = len(ranked) > 1 and ranked[1][0] == ranked[0][0]
        return None if is_tied else ranked[0][1]

    multibyte = [page for one in languages if one.letters is None for page in one.code_pages]
    matches = (
        list(charset_normalizer.from_bytes(sample, cp_isolation=multibyte)) if multibyte else []
    )
    return matches[0].encoding if len(matches) == 1 else None


def likely_code_page(sample: bytes) -> str:
    """A guess to offer. The commonest page wins unless the detector finds it worse."""
    matches = charset_normalizer.from_bytes(sample)
    best = matches.best()
    if best is None or any(
        "cp1252" in match.could_be_from_charset and match.chaos <= best.chaos for match in matches
    ):
        return "cp1252"
    return best.encoding


def _decoded(sample: bytes, page: str) -> str | None:
    try:
        return sample.decode(page)
    except UnicodeDecodeError:
        return None


def _oddity(text: str, letters: str) -> float:
    """The share of the characters beyond ASCII that these languages would not write there."""
    expected = set(letters + letters.upper() + _COMMON_SIGNS)
    special = [(index, char) for index, char in enumerate(text) if not char.isascii()]
    odd = sum(
        char not in expected or (char.isupper() and text[index - 1 : index].islower())
        for index, char in special
    )
    return (odd + len(_SIGN_INSIDE_WORD.findall(text))) / max(len(special), 1)
