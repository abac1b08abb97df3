"""Language codes and names, from Unicode's CLDR. The library loads only when a code needs it."""

import re
from collections.abc import Container
from functools import cache, lru_cache

UNDETERMINED = "und"
_TAG = re.compile(r"[A-Za-z]{2,3}([-_][A-Za-z0-9]{1,8}){0,3}")
# Taggers and lemmas are filed under these, whatever CLDR prefers.
_FILED_UNDER = {"no": "nb", "fil": "tl", "iw": "he", "in": "id", "ji": "yi", "mo": "ro"}


@lru_cache(1024)
def primary_language(tag: str) -> str:
    """`fr` for `fr-CA`, `FR_ca`, `fra` or `French`. What is no language stays as it is."""
    code = re.split(r"[-_]", tag.strip().lower())[0]
    if len(code) > 2 and _TAG.fullmatch(code):
        from langcodes import Language

        code = Language.get(code).prefer_macrolanguage().language or code
    elif len(code) > 2 or not code.isascii():
        code = code_named(code).partition("-")[0] or code
    return _FILED_UNDER.get(code, code)


@lru_cache(1024)
def normal_tag(tag: str) -> str:
    """`en-US` for `EN_us` or `eng-us`, `sr-Latn` for `sr-latn`, and `und` for what is no tag."""
    first, *subtags = re.split(r"[-_]", tag.strip().lower())
    cased = (
        one.upper() if len(one) == 2 else one.title() if len(one) == 4 else one for one in subtags
    )
    normal = "-".join([first if first == "no" else primary_language(tag), *cased])
    return normal if re.fullmatch(r"\w{2,20}(-\w{1,8}){0,5}", normal) else UNDETERMINED


def typed_tag(text: str) -> str:
    """The tag for a code or a name that someone typed, or "" if it is neither."""
    text = text.strip()
    if not _TAG.fullmatch(text):
        return code_named(text)
    language, *subtags = text.replace("_", "-").split("-")
    return "-".join([language.lower(), *subtags])


@lru_cache(1024)
def code_named(name: str) -> str:
    """From its name in any language, or "" if there is none such."""
    from language_data.names import get_trie_value, normalize_name

    if len(name) > 60 or not name.isprintable():
        return ""
    spellings = map(normalize_name, (name, name.partition("(")[0]))
    return next((str(get_trie_value(_names(), x)) for x in spellings if x in _names()), "")


@cache
def _names() -> Container[str]:
    """The library's own look-up takes any text that begins with a name, such as “Englishman”."""
    from language_data.names import load_trie
    from language_data.util import data_filename

    names: Container[str] = load_trie(data_filename("trie/und/name_to_language.marisa"))
    return names


@lru_cache(4096)
def language_meant(word: str) -> str:
    """For a heading or a part of a file's name, which may well mean something else.

    Most runs of three letters are some language's code, so only widely written ones count.
    """
    from langcodes import Language
    from language_data.names import code_to_names

    word = word.casefold()
    if re.fullmatch(r"[a-z]{2,3}", word):
        code = Language.get(word).language or ""
        is_known = code in common_languages() or code in _FILED_UNDER
    else:
        code = code_named(word)
        names = code_to_names(code).values() if code in common_languages() else ()
        is_known = word in map(str.casefold, names)
    return _FILED_UNDER.get(code, code) if is_known else ""


@lru_cache(1024)
def language_name(tag: str) -> str:
    """In English. A code that has no name is its own."""
    from langcodes import Language, tag_is_valid

    name = Language.get(tag).display_name() if _TAG.fullmatch(tag) and tag_is_valid(tag) else ""
    return tag if not name or name.startswith("Unknown") else name


@cache
def common_languages() -> frozenset[str]:
    """Those with a code of two letters, and a few more in which corpora are often built."""
    from langcodes.data_dicts import LANGUAGE_ALPHA3

    current = set(LANGUAGE_ALPHA3) - {"iw", "in", "ji", "jw", "mo", "sh", "bh"}
    return frozenset({*current, "grc", "hbo", "yue", "ceb", "ckb", "haw", "cop", "lzh"})


@lru_cache(1024)
def usual_script(tag: str) -> str:
    """An ISO 15924 code such as `Latn`, or "" where that is not known."""
    from langcodes import Language, tag_is_valid

    if not (_TAG.fullmatch(tag) and tag_is_valid(tag)):
        return ""
    language = Language.get(tag)
    by_hand = {"grc": "Grek", "hbo": "Hebr"}.get(primary_language(tag))
    is_known = primary_language(tag) in common_languages()
    return language.script or by_hand or (is_known and language.maximize().script) or ""
