"""Negation that is part of a word, and that its lemma hides: Czech `nemůže` is a form of `moci`."""

import re

# Each is sought at the start of the word.
_NEGATIVE = {
    language: re.compile(pattern)
    for language, pattern in {
        **dict.fromkeys(["cs", "sk", "sl", "hbs"], "ne|ni"),
        **dict.fromkeys(["ru", "uk", "bg", "mk"], "не|ня"),
        **dict.fromkeys(["en", "enm"], ".*n't$"),
        "et": "pol",
        "pl": "nie",
        "lt": "ne|nė",
        "lv": "ne|nav",
        "fa": "ن",
        "sw": "ha|si",
        "tr": r".{2,}?m(?:[ıiuü]yor|[ae](?:[dyzm]|s[ıi]n$|s[ıi]nl|s[ae]))",
    }.items()
}


def hides_negation(form: str, lemma: str, language: str) -> bool:
    """May say so of a positive form, which at worst keeps it apart from its relatives."""
    negative = _NEGATIVE.get(language)
    return bool(negative and negative.match(form) and not negative.match(lemma))
