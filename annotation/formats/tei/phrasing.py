"""An aligner's phrases as a `<spanGrp>`, and the stage of a link as its `subtype`."""

from collections.abc import Sequence

from annotation.bitext.phrasing import LAST_STAGE, PHRASE_KINDS, Phrase
from annotation.formats.common import limits
from annotation.formats.common.errors import FormatError
from annotation.formats.common.wording import quoted
from annotation.formats.markup.elements import Element, children, line_of
from annotation.formats.markup.escaping import attribute

GROUP_TYPE = "phrasing"
STAGES = {f"stage{stage}": stage for stage in range(1, LAST_STAGE + 1)}


def stage_attribute(stage: int | None) -> str:
    return f' subtype="stage{stage}"' if stage else ""


def span_group(pair: str, layer: str, phrases: Sequence[Phrase]) -> list[str]:
    spans = []
    for kind, label, source, target in phrases:
        words = [*(f"#{pair}.s{i + 1}" for i in source), *(f"#{pair}.t{j + 1}" for j in target)]
        spans.append(
            f'          <span target="{" ".join(words)}" type="{kind}"{attribute("n", label)}/>\n'
        )
    start = f'        <spanGrp type="{GROUP_TYPE}" resp="#{layer}">\n'
    return [start, *spans, "        </spanGrp>\n"] if spans else []


def read_phrases(
    file: str, group: Element, sources: dict[str, int], targets: dict[str, int]
) -> tuple[Phrase, ...]:
    spans, phrases = children(group, "span"), []
    if len(spans) > limits.PAIR_LINKS:
        cause = f"the pair is over the limit of {limits.PAIR_LINKS:,} phrases"
        raise FormatError(file, line_of(group), cause)
    for span in spans:
        kind, pointers = span.get("type", "phrase"), set(span.get("target", "").split())
        if lost := [one for one in pointers if one not in sources and one not in targets]:
            raise FormatError(file, line_of(span), f"{quoted(min(lost))} is no word of this pair")
        if kind not in PHRASE_KINDS:
            cause = f"a <span> needs a type among {', '.join(PHRASE_KINDS)}"
            raise FormatError(file, line_of(span), cause)
        source, target = (
            tuple(sorted(side[one] for one in pointers if one in side))
            for side in (sources, targets)
        )
        phrases.append(Phrase(kind, span.get("n", ""), source, target))
        if not phrases[-1].is_whole:
            raise FormatError(file, line_of(span), f"the {kind} lacks its words")
    return tuple(phrases)
