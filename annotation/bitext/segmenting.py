"""Splitting a paragraph into sentences, by sentencex's rules for its language."""

import regex

from annotation.bitext.languages import primary_language

# sentencex cuts after an initial, as in French `M. Bos`, and before a closing mark after a space.
_UNFINISHED = regex.compile(r"(?:^|[\s(«“—])(?:\p{Lu}|MM|Mmes?|Mlles?|Mgr|Ste?)\.\s*$|^[\P{L}]*$")
_CLOSES = regex.compile(r"[»”)\]]\s*(?:$|[\p{Ll},])")
_AFTER_ELLIPSIS = regex.compile(r"(?<=… )(?=\p{Lu}\p{Ll})")


def sentences_in(paragraph: str, language: str) -> list[str]:
    from sentencex import segment

    sentences: list[str] = []
    pieces = segment(primary_language(language) or "en", paragraph)
    for piece in (part for one in pieces for part in _AFTER_ELLIPSIS.split(one)):
        if sentences and (_UNFINISHED.search(sentences[-1]) or _CLOSES.match(piece)):
            sentences[-1] += piece
        else:
            sentences.append(piece)
    # The library is given no chance to lose a letter.
    is_whole = "".join("".join(sentences).split()) == "".join(paragraph.split())
    return [text.strip() for text in (sentences if is_whole else [paragraph]) if text.strip()]
