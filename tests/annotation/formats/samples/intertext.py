from tests.annotation.formats.fixtures import SOURCES, TARGETS
from tests.annotation.formats.samples import Sample

_START = '<?xml version="1.0" encoding="UTF-8"?>\n'


def _text(sentences):
    lines = (f'<s id="1:{number}">{text}</s>\n' for number, text in enumerate(sentences, 1))
    return f'{_START}<text>\n<p id="1">\n{"".join(lines)}</p>\n</text>\n'


_LINES = "".join(f"<link type='1-1' xtargets='1:{n};1:{n}' status='man'/>\n" for n in (1, 2, 3))
_LINKS = f"{_START}<linkGrp toDoc='b.xml' fromDoc='a.xml'>\n{_LINES}</linkGrp>\n"

SAMPLE = Sample((_text(SOURCES), _text(TARGETS), _LINKS), {"text"})
