"""Evidence from the look of sentences: their lengths, and the punctuation at their edges."""

import unicodedata
from collections.abc import Sequence

import numpy as np
import regex

_QUOTE = r"[\p{Pi}\p{Pf}\"'「」『』]"
_ENDING = regex.compile(rf"(?r)(\S?)(?:\s*(?:{_QUOTE}|\p{{Pe}}))*\s*$")
_OPENS_QUOTED = regex.compile(rf"\s*(?:{_QUOTE}|„|\p{{Pd}})")
_ENDS_QUOTED = regex.compile(rf"(?r){_QUOTE}\W?\s*$")
_RUNS_ON = regex.compile(r"\P{L}*\p{Ll}")
_LETTER = regex.compile(r"\p{L}")
_IS_STOP = regex.compile(r"\p{STerm}").match
STOP, QUESTION, EXCLAMATION, COLON, SEMICOLON, NO_MARK = ENDINGS = range(6)
_ENDING_OF = {"?": QUESTION, "؟": QUESTION, "!": EXCLAMATION, ":": COLON, ";": SEMICOLON}


class Surface:
    def __init__(self, sentences: Sequence[str]) -> None:
        self.lengths = np.array([len("".join(text.split())) + 1 for text in sentences])
        self.letters = np.array([len(_LETTER.findall(text)) for text in sentences])
        self.endings = np.array([_ending(text) for text in sentences])
        self.opens_quoted = np.array([bool(_OPENS_QUOTED.match(text)) for text in sentences])
        self.ends_quoted = np.array([bool(_ENDS_QUOTED.search(text)) for text in sentences])
        self.runs_on = np.array([bool(_RUNS_ON.match(text)) for text in sentences])


def _ending(text: str) -> int:
    found = _ENDING.search(text)
    mark = unicodedata.normalize("NFKC", found[1] if found else "")[-1:]
    return _ENDING_OF.get(mark, STOP if _IS_STOP(mark) else NO_MARK)
