"""The spoken text of subtitles. A sentence may run over several cues."""

import html
import re
from collections.abc import Iterator

from annotation.bitext.documents import Passage
from annotation.bitext.recutting import joined_text
from annotation.formats.documents.wrapping import ENDS_SENTENCE

_PAUSE_MILLISECONDS = 3000
# pysubs2 takes WebVTT's notes, styles and cue names for the text of the cue before.
_NOT_SPOKEN = re.compile(r"(?<=\n\n)(?:(?:NOTE|STYLE|REGION)\b.*(?:\n.+)*|.+\n(?=.*-->))")
_INNER_TIME = re.compile(r"<\d[\d:.]+>")
_DASH = re.compile(r"^[-–—] ?")
_SOUND_OR_SONG = re.compile(r"\[.*\]|\(.*\)|[♪♫].*|.*[♪♫]")


def paragraphs_in(text: str, is_cue_by_cue: bool) -> Iterator[Passage]:
    import pysubs2

    if text.lstrip().startswith("WEBVTT"):
        text = _NOT_SPOKEN.sub("", _INNER_TIME.sub("", text))
    cues = [cue for cue in pysubs2.SSAFile.from_string(text) if cue.is_text]
    is_punctuated = 3 * sum(bool(ENDS_SENTENCE.search(x.plaintext)) for x in cues) >= len(cues)
    lines: list[str] = []
    last_end, is_apart = 0, False
    for cue in sorted(cues, key=lambda cue: cue.start):
        is_apart |= is_cue_by_cue or not is_punctuated
        is_apart |= cue.start - last_end > _PAUSE_MILLISECONDS
        for line in filter(None, map(str.strip, html.unescape(cue.plaintext).splitlines())):
            stands_alone = bool(_SOUND_OR_SONG.fullmatch(line))
            if lines and (is_apart or stands_alone or _DASH.match(line)):
                yield Passage(joined_text(lines), "paragraph")
                lines = []
            lines.append(_DASH.sub("", line))
            is_apart = stands_alone
        last_end = cue.end
    yield Passage(joined_text(lines), "paragraph")
