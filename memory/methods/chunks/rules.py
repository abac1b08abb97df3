"""A language's chunking rules, read from `rules.json`.

A rule says that one tag may follow another inside a chunk. Between any other two is a boundary.
Each language starts from the universal rules, and its traits `join` or `split` more pairs of tags.
`retag` refines a universal tag first, by a feature or by the language's own tag.
"""

import json
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from annotation.bitext.languages import primary_language
from annotation.bitext.sentences import Word

_RULES = json.loads(Path(__file__).with_name("rules.json").read_text(encoding="utf-8"))
TRAITS: dict[str, list[str]] = {
    language: traits for names, traits in _RULES["languages"].items() for language in names.split()
}


class Retag(NamedTuple):
    pos: str
    feature: str
    own_tag: str
    becomes: str

    def fits(self, word: Word) -> bool:
        return word.pos == self.pos and self.feature in word.morph and self.own_tag in word.tag


@dataclass(frozen=True)
class Rules:
    retags: tuple[Retag, ...]
    joined: frozenset[tuple[str, str]]

    def tag_of(self, word: Word) -> str:
        return next((rule.becomes for rule in self.retags if rule.fits(word)), word.pos)


@lru_cache(maxsize=64)
def rules_for(language: str) -> Rules:
    """For a tag such as `fr` or `pt-BR`. A language that is not listed has the universal rules."""
    traits = [_RULES["traits"][name] for name in TRAITS.get(primary_language(language), ())]
    retags: list[Retag] = []
    joined: set[tuple[str, str]] = set()
    for rules in (_RULES["universal"], *traits):
        retags += (
            Retag(rule["pos"], rule.get("feature", ""), rule.get("tag", ""), rule["as"])
            for rule in rules.get("retag", ())
        )
        joined = (joined - _pairs(rules.get("split", {}))) | _pairs(rules.get("join", {}))
    return Rules(tuple(retags), frozenset(joined))


def _pairs(followers: dict[str, str]) -> set[tuple[str, str]]:
    return {(tag, after) for tag, tags in followers.items() for after in tags.split()}
