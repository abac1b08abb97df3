"""A search's results as the `concordance` command prints them."""

from collections.abc import Iterator, Sequence
from typing import Any

from memory.concordance.results import Concordance, Hit, Translation


def as_json(found: Concordance) -> dict[str, Any]:
    groups = (*found.translations, *found.filtered)
    group_of = {hit: group for group in groups for one in group.variants for hit in one.hits}
    return {
        "total": found.total,
        "translations": list(map(_translation, found.translations)),
        "hits": [_hit(hit, group_of.get(hit)) for hit in found.hits],
        "filtered": list(map(_translation, found.filtered)),
        "capped": found.is_capped,
    }


def as_lines(found: Concordance) -> Iterator[str]:
    yield f"{found.total:,} {'hit' if found.total == 1 else 'hits'}"
    for title, groups in (("Translations", found.translations), ("Filtered out", found.filtered)):
        if groups:
            yield f"\n{title}"
            yield from map(_counted, groups)
    if untranslated := len(found.untranslated):
        yield f"\nNo translation found: {untranslated:,}"
    for hit in found.hits:
        yield f"\nPair {hit.corpus.position_of(hit.number)}" + (
            f" ({hit.spotted_by})" if hit.spotted_by else ""
        )
        yield f"  {_bracketed(hit.source_tokens, hit.source_positions)}"
        yield f"  {_bracketed(hit.target_tokens, hit.target_positions)}"


def _translation(group: Translation) -> dict[str, Any]:
    return {
        "text": group.text,
        "count": group.count,
        "variants": [{"text": one.text, "count": one.count} for one in group.variants],
        "pattern": group.pattern,
        "language": group.language,
    }


def _hit(hit: Hit, group: Translation | None) -> dict[str, Any]:
    return {
        "pair": hit.number,
        "side": hit.side,
        "source": " ".join(hit.source_tokens),
        "target": " ".join(hit.target_tokens),
        "source_positions": hit.source_positions,
        "target_positions": hit.target_positions,
        "translation": " ".join(hit.written),
        "group": group and group.text,
        "layer": hit.layer and hit.layer.name,
        "spotter": hit.spotter or None,
    }


def _counted(group: Translation) -> str:
    line = f"{group.count:7,}  {group.text}"
    if len(group.variants) == 1:
        return line
    return f"{line}  ({'; '.join(f'{one.text}: {one.count:,}' for one in group.variants)})"


def _bracketed(tokens: Sequence[str], positions: Sequence[int]) -> str:
    words = list(tokens)
    for position in positions:
        opening = "" if position - 1 in positions else "["
        closing = "" if position + 1 in positions else "]"
        words[position] = f"{opening}{words[position]}{closing}"
    return " ".join(words)
