"""USFM, in which Bible translations are kept: one file a side, paired verse by verse."""

import re

from annotation.formats.format import Format
from annotation.formats.usfm.reader import read

_OPENING = re.compile(r"\s*\\(?:id +\w{3}\b|[cv] +\d|(?:usfm|ide|h|toc1|mt1?) )")

FORMAT = Format(
    name="usfm",
    title="USFM, one file a side",
    extension=".usfm",
    media_type="text/plain; charset=utf-8",
    recognises=lambda file: bool(_OPENING.match(file.start)),
    read=read,
    two_files=True,
)
