"""Writes TMX 1.4b: a corpus, or any other sentences with their translations."""

from collections.abc import Iterable, Iterator, Mapping
from importlib.metadata import version
from types import MappingProxyType
from typing import NamedTuple

from annotation.bitext.languages import UNDETERMINED
from annotation.bitext.records import CorpusHeader, PairRecord
from annotation.formats.common.losses import LossTally
from annotation.formats.common.wording import counted
from annotation.formats.markup.escaping import (
    CONTROLS_REPLACED,
    DECLARATION,
    attribute,
    escape,
    has_forbidden,
)

HOLDS = {"text", "ref", "metadata"}


class TranslationUnit(NamedTuple):
    source: str
    target: str
    properties: Mapping[str, str] = MappingProxyType({})
    """By type. TMX asks that a tool's own types begin with `x-`."""
    identifier: str = ""


def write(header: CorpusHeader, pairs: Iterable[PairRecord], losses: list[str]) -> Iterator[str]:
    units = (
        TranslationUnit(
            pair.source.text,
            pair.target.text,
            {f"x-{name}": value for name, value in pair.metadata},
            pair.ref,
        )
        for pair, _ in LossTally(HOLDS, losses).each(header, pairs)
    )
    return write_units(header.source_language, header.target_language, units, losses)


def write_units(
    source_language: str, target_language: str, units: Iterable[TranslationUnit], losses: list[str]
) -> Iterator[str]:
    """The file in pieces, to be saved as UTF-8. By the end, `losses` says what was changed."""
    source, target = (escape(tag or UNDETERMINED) for tag in (source_language, target_language))
    # It has no DOCTYPE, as some tools refuse a file when the DTD is not beside it.
    yield (
        f'{DECLARATION}<tmx version="1.4">\n'
        f'  <header creationtool="Alignapp" creationtoolversion="{version("alignapp")}"'
        f' segtype="sentence" o-tmf="Alignapp" adminlang="en" srclang="{source}"'
        ' datatype="plaintext"/>\n  <body>\n'
    )
    with_controls = 0
    for unit in units:
        with_controls += has_forbidden(
            unit.source, unit.target, unit.identifier, *unit.properties, *unit.properties.values()
        )
        properties = "".join(
            f'      <prop type="{escape(kind)}">{escape(value)}</prop>\n'
            for kind, value in unit.properties.items()
        )
        yield (
            f"    <tu{attribute('tuid', unit.identifier)}>\n{properties}"
            f'      <tuv xml:lang="{source}"><seg>{escape(unit.source)}</seg></tuv>\n'
            f'      <tuv xml:lang="{target}"><seg>{escape(unit.target)}</seg></tuv>\n'
            "    </tu>\n"
        )
    yield "  </body>\n</tmx>\n"
    if with_controls:
        losses.append(CONTROLS_REPLACED.format(counted(with_controls, "pair")))
