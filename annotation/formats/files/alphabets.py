"""The old code pages that each language was written in, and its letters."""

from typing import NamedTuple


class Language(NamedTuple):
    code_pages: tuple[str, ...]
    letters: str | None = None
    """Its letters beyond ASCII, in lower case. None where they are too many to list."""


def _span(first: str, last: str) -> str:
    return "".join(map(chr, range(ord(first), ord(last) + 1)))


_WESTERN = ("cp1252", "iso8859-15", "mac-roman", "cp850")
_CENTRAL = ("cp1250", "iso8859-2", "cp852")
_BALTIC = ("cp1257", "iso8859-13")
_CYRILLIC = ("cp1251", "koi8-r", "iso8859-5", "cp866")

LANGUAGES = {
    "ar": Language(("cp1256", "iso8859-6"), _span("\u0621", "\u0652")),
    "bg": Language(_CYRILLIC, _span("а", "я")),
    "ca": Language(_WESTERN, "àçèéíïòóúü"),
    "cs": Language(_CENTRAL, "áčďéěíňóřšťúůýž"),
    "da": Language(_WESTERN, "åæéø"),
    "de": Language(_WESTERN, "äéöüß"),
    "el": Language(("cp1253", "iso8859-7"), _span("ά", "ώ") + "ΐ"),
    "en": Language(_WESTERN, "é"),
    "es": Language(_WESTERN, "áéíñóúü"),
    "et": Language(_BALTIC, "äõöšüž"),
    "fi": Language(_WESTERN, "äåöšž"),
    "fr": Language(_WESTERN, "àâæçèéêëîïôœùûüÿ"),
    "he": Language(("cp1255", "iso8859-8"), _span("\u05b0", "\u05ea")),
    "hr": Language(_CENTRAL, "čćđšž"),
    "hu": Language(_CENTRAL, "áéíóöőúüű"),
    "it": Language(_WESTERN, "àèéìòóù"),
    "ja": Language(("cp932", "euc_jp")),
    "ko": Language(("cp949",)),
    "lt": Language(_BALTIC, "ąčęėįšųūž"),
    "lv": Language(_BALTIC, "āčēģīķļņšūž"),
    "nb": Language(_WESTERN, "åæéø"),
    "nl": Language(_WESTERN, "áèéëíïóöúü"),
    "pl": Language(_CENTRAL, "ąćęłńóśźż"),
    "pt": Language(_WESTERN, "áàâãçéêíóôõúü"),
    "ro": Language(_CENTRAL, "ăâîşţșț"),
    "ru": Language(_CYRILLIC, _span("а", "я") + "ё"),
    "sk": Language(_CENTRAL, "áäčďéíĺľňóôŕšťúýž"),
    "sl": Language(_CENTRAL, "čšž"),
    "sv": Language(_WESTERN, "åäéö"),
    "th": Language(("cp874",), _span("\u0e01", "\u0e5b")),
    "tr": Language(("cp1254",), "âçğıİîöşûü"),
    "uk": Language(("cp1251", "koi8-u"), _span("а", "я") + "ґєії"),
    "zh": Language(("gb18030", "cp950")),
}
