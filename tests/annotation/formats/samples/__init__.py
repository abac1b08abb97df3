"""One module for each format, named after it, whose SAMPLE joins it to the shared suite."""

from dataclasses import dataclass, field
from importlib import import_module
from importlib.util import find_spec

from annotation.bitext.links import Link, LinkSet
from annotation.formats.registry import FORMATS
from tests.annotation.formats.fixtures import LINKS


@dataclass(frozen=True)
class Sample:
    contents: tuple | None
    """`fixtures.RECORDS` as the file, the target file and the links file. Each is text, bytes or
    None. None in place of all three is for a format that no corpus is made from."""
    holds: frozenset | set
    """Which of `losses.KINDS` come back from an export. Without "links", the contents need none."""
    options: dict = field(default_factory=dict)
    """What a reader must be told, beyond that the text is tokenised and in French and English."""
    whole_groups: bool = False
    """Whether an export links every word of a group to all of the other side's."""

    @property
    def gives(self):
        """What the contents hold: Pharaoh links too, whatever an export does with those."""
        last = LINKS.splitlines()[-1]
        has_pharaoh = any(isinstance(one, str) and last in one for one in self.contents)
        return {*self.holds, "links", "possible"} if has_pharaoh else self.holds


def links_of(record):
    """Those of its only layer. None stands for no links, as few formats tell the two apart."""
    found = [one.links for one in record.alignments.values() if one.links != LinkSet()]
    return found[0] if found else None


def reduced(links, holds):
    """What is left of the links in a format that holds only these kinds."""
    if links is None or "links" not in holds:
        return None
    kept = (
        Link(
            *link.cell,
            link.sure or "possible" not in holds,
            link.label if "labels" in holds else "",
            link.origin if "origins" in holds else "",
            link.confidence if "confidences" in holds else None,
        )
        for link in links
    )
    nulls = (links.source_nulls, links.target_nulls) if "nulls" in holds else ()
    left = LinkSet.of(kept, *nulls)
    return None if left == LinkSet() else left


SAMPLES = {
    name: import_module(f"{__name__}.{name}").SAMPLE
    for name in FORMATS
    if find_spec(f"{__name__}.{name}")
}
