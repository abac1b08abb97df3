"""A compact notation for pairs and links, so that tests read as sentences."""

import re

from annotation.bitext.links import Link, LinkSet
from annotation.bitext.sentences import BiSentence, Sentence


def links(text="", source_nulls=(), target_nulls=()):
    """`links("0-0 1p2")`: 0-based, `-` for sure and `p` for possible."""
    found = (re.fullmatch(r"(\d+)([-p])(\d+)", item).groups() for item in text.split())
    made = (Link(int(i), int(j), kind == "-") for i, kind, j in found)
    return LinkSet.of(made, source_nulls, target_nulls)


def pair(source, target):
    return BiSentence(Sentence.from_tokenized(source), Sentence.from_tokenized(target))
