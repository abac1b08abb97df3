"""Splitting a paragraph into sentences, by sentencex's rules for its language.

sentencex never cuts within a quotation, so a long speech would be one sentence in English and ten
in a French dialogue with dashes. It is therefore shown the text with quotation marks blanked out.
"""

from collections.abc import Iterator
from itertools import pairwise

import regex

from annotation.bitext.languages import primary_language

_QUOTE = regex.compile(r"[\"“”„«»‹›「」『』]|(?<!\p{L})['‘’‚]|['‘’](?!\p{L})")
_OPENING_QUOTES = "“„«‹「『‘‚"
_AFTER_ELLIPSIS = regex.compile(r"(?<=… +)\p{Lu}\p{Ll}")
_AFTER_BRACKETED_SENTENCE = regex.compile(
    r"(?<=(?:^|[.!?…] +)[(\[]\p{Lu}[^()\[\]]{0,1000}[.!?…][)\]] +)[\p{Lu}(\[]"
)
_GOES_ON = regex.compile(r"[,;)\]]|(?:…|\.\.\.) ?\p{Ll}|(?<=(?:…|\.\.\.) ?)\p{Ll}")
_GOES_ON_AFTER_QUOTE = regex.compile(r"(?:[–—-] )?\p{Ll}|と|って|이?라[고며는]|하[고며]")
# sentencex knows initials in English, but would cut the French `M. Bos`.
_INITIAL = regex.compile(r"(?r)(?:^|[\s(—])(?:\p{Lu}|MM|Mmes?|Mlles?|Mgr|Ste?)\.$")
_LETTER = regex.compile(r"\p{L}")


def sentences_in(paragraph: str, language: str) -> list[str]:
    language = primary_language(language) or "en"
    blanked = _QUOTE.sub(" ", paragraph)
    cuts, has_letters = [0], False
    for previous, start in pairwise(sorted({0, *_starts(blanked, language)})):
        before = blanked[previous:start].rstrip()
        has_letters = has_letters or bool(_LETTER.search(before))
        if not has_letters or (language != "en" and _INITIAL.search(before[-8:])):
            continue
        end = previous + len(before)
        cut = _after_closing_quotes(paragraph, end, start)
        goes_on = cut > end and _GOES_ON_AFTER_QUOTE.match(paragraph, start)
        if not (goes_on or _GOES_ON.match(paragraph, start)):
            cuts.append(cut)
            has_letters = False
    texts = (paragraph[start:end].strip() for start, end in pairwise([*cuts, len(paragraph)]))
    return [text for text in texts if text]


def _starts(text: str, language: str) -> Iterator[int]:
    """Only offsets are taken from the library, so it can lose no letter."""
    from sentencex import segment

    place = 0
    for sentence in filter(None, map(str.strip, segment(language, text))):
        if (start := text.find(sentence, place)) >= 0:
            yield start
            place = start + len(sentence)
    for missed in (_AFTER_ELLIPSIS, _AFTER_BRACKETED_SENTENCE):
        yield from (found.start() for found in missed.finditer(text))


def _after_closing_quotes(text: str, end: int, start: int) -> int:
    """Between one sentence's `end` and the next one's `start` lie only spaces and quotes."""
    cut = end
    for at in range(end, start):
        if not text[at].isspace():
            if _opens(text, at):
                break
            cut = at + 1
    return cut


def _opens(text: str, at: int) -> bool:
    """A mark clings to its sentence. In French and Chinese, spaces do not tell which that is."""
    space_before, space_after = text[at - 1].isspace(), text[at + 1].isspace()
    if space_before != space_after:
        return space_before
    if text[at] in "\"'":
        return text.count(text[at], 0, at) % 2 == 0 and text.find(text[at], at + 1) > 0
    return text[at] in _OPENING_QUOTES
