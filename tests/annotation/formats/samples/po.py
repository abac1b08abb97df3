from tests.annotation.formats.fixtures import LINKS
from tests.annotation.formats.samples import Sample

_TEXT = r"""msgid ""
msgstr "Language: en\n"

#: menu.c:4
msgid "le thé glacé"
msgstr "iced tea"

msgid ""
"déjà vu"
msgstr "a \" b"

msgid "ma sœur"
msgstr "my sister"
"""

SAMPLE = Sample((_TEXT, None, LINKS), {"text"})
