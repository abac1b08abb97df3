"""What readers know of a language: its names in a table's header, and its old code pages."""

import re
from functools import lru_cache
from typing import NamedTuple

from annotation.bitext.tokenizer import primary_language


class Language(NamedTuple):
    names: str
    code_pages: tuple[str, ...] = ()
    letters: str | None = None
    """Its letters beyond ASCII, in lower case. None where they are too many to list."""


def _span(first: str, last: str) -> str:
    return "".join(map(chr, range(ord(first), ord(last) + 1)))


_WESTERN = ("cp1252", "iso8859-15", "mac-roman", "cp850")
_CENTRAL = ("cp1250", "iso8859-2", "cp852")
_BALTIC = ("cp1257", "iso8859-13")
_CYRILLIC = ("cp1251", "koi8-r", "iso8859-5", "cp866")

LANGUAGES = {
    "ar": Language("arabic arabe ara", ("cp1256", "iso8859-6"), _span("\u0621", "\u0652")),
    "bg": Language("bulgarian bul", _CYRILLIC, _span("а", "я")),
    "ca": Language("catalan català", _WESTERN, "àçèéíïòóúü"),
    "cs": Language("czech čeština ces", _CENTRAL, "áčďéěíňóřšťúůýž"),
    "da": Language("danish dansk dan", _WESTERN, "åæéø"),
    "de": Language("german deutsch allemand deu ger", _WESTERN, "äéöüß"),
    "el": Language("greek grec ell", ("cp1253", "iso8859-7"), _span("ά", "ώ") + "ΐ"),
    "en": Language("english anglais englisch inglés eng", _WESTERN, "é"),
    "es": Language("spanish español espagnol spa", _WESTERN, "áéíñóúü"),
    "et": Language("estonian eesti", _BALTIC, "äõöšüž"),
    "fi": Language("finnish suomi", _WESTERN, "äåöšž"),
    "fr": Language(
        "french français francais französisch francés fra fre", _WESTERN, "àâæçèéêëîïôœùûüÿ"
    ),
    "he": Language("hebrew heb", ("cp1255", "iso8859-8"), _span("\u05b0", "\u05ea")),
    "hi": Language("hindi hin"),
    "hr": Language("croatian hrvatski hrv", _CENTRAL, "čćđšž"),
    "hu": Language("hungarian magyar hun", _CENTRAL, "áéíóöőúüű"),
    "it": Language("italian italiano italien ita", _WESTERN, "àèéìòóù"),
    "ja": Language("japanese japonais 日本語 jpn", ("cp932", "euc_jp")),
    "ko": Language("korean 한국어 kor", ("cp949",)),
    "la": Language("latin lat"),
    "lt": Language("lithuanian", _BALTIC, "ąčęėįšųūž"),
    "lv": Language("latvian lav", _BALTIC, "āčēģīķļņšūž"),
    "nb": Language("norwegian norsk nob", _WESTERN, "åæéø"),
    "nl": Language("dutch nederlands néerlandais nld", _WESTERN, "áèéëíïóöúü"),
    "pl": Language("polish polski pol", _CENTRAL, "ąćęłńóśźż"),
    "pt": Language("portuguese português portugais por", _WESTERN, "áàâãçéêíóôõúü"),
    "ro": Language("romanian română roumain ron", _CENTRAL, "ăâîşţșț"),
    "ru": Language("russian русский russe rus", _CYRILLIC, _span("а", "я") + "ё"),
    "sk": Language("slovak slk", _CENTRAL, "áäčďéíĺľňóôŕšťúýž"),
    "sl": Language("slovenian slovene slv", _CENTRAL, "čšž"),
    "sv": Language("swedish svenska swe", _WESTERN, "åäéö"),
    "th": Language("thai tha", ("cp874",), _span("\u0e01", "\u0e5b")),
    "tr": Language("turkish türkçe tur", ("cp1254",), "âçğıİîöşûü"),
    "uk": Language("ukrainian ukr", ("cp1251", "koi8-u"), _span("а", "я") + "ґєії"),
    "vi": Language("vietnamese"),
    "zh": Language("chinese chinois 中文 zho", ("gb18030", "cp950")),
}

UNDETERMINED = "und"

CODES_BY_NAME = {
    name: code for code, language in LANGUAGES.items() for name in (code, *language.names.split())
}


@lru_cache(1024)
def language_code(tag: str) -> str:
    """`fr` for `fr-CA`, `fra` or `French`."""
    primary = primary_language(tag)
    return CODES_BY_NAME.get(primary, primary)


@lru_cache(1024)
def normal_tag(tag: str) -> str:
    """`en-US` for `EN_us` or `eng-us`, `sr-Latn` for `sr-latn`, and `und` for what is no tag."""
    code = language_code(tag)
    subtags = re.split(r"[-_]", tag.strip().lower())[1:]
    cased = (
        one.upper() if len(one) == 2 else one.title() if len(one) == 4 else one for one in subtags
    )
    normal = "-".join([code, *cased])
    return normal if re.fullmatch(r"\w{2,20}(-\w{1,8}){0,5}", normal) else UNDETERMINED
