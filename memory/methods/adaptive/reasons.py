"""The evidence for a link, in an annotator's words."""

from collections.abc import Set

from annotation.bitext.links import Cell, LinkSet
from memory.methods.adaptive.evidence import Evidence
from memory.methods.interface import MUTUAL_THRESHOLD

MAX_SENTENCES = 4


def because(evidence: Evidence, links: LinkSet, fixed: LinkSet) -> dict[Cell, list[str]]:
    suggested, drawn = links.cells, fixed.cells
    return {link.cell: _sentences(link.cell, evidence, suggested, drawn) for link in links}


def _sentences(cell: Cell, evidence: Evidence, suggested: Set[Cell], drawn: Set[Cell]) -> list[str]:
    i, j = cell
    source, target = evidence.pair.source.tokens[i], evidence.pair.target.tokens[j]
    sentences = []
    if evidence.counts.linked[0][cell]:
        often = "often " if evidence.counts.linked[0][cell] >= 3 else ""
        sentences.append(f"“{source}” was {often}linked to “{target}” in finished pairs.")
    elif evidence.counts.linked[1][cell]:
        sentences.append("Words that start like these were linked in finished pairs.")
    if (
        evidence.similarities is not None
        and evidence.similarities.mutual[-1][cell] > MUTUAL_THRESHOLD
    ):
        sentences.append("The language model finds the two words close in meaning here.")
    if evidence.anchors.cognate[cell]:
        sentences.append("The two words are spelled alike.")
    if evidence.posteriors is not None and evidence.posteriors[:, i, j].mean() > 0.5:
        sentences.append("Word counts over this corpus point to this link.")
    if evidence.votes is not None and evidence.votes[:, i, j].mean() > 0.5:
        sentences.append("The lexicon, or the chunks around the two words, point to this link.")
    if evidence.fragment_posteriors is not None and evidence.fragment_posteriors[cell] > 0.5:
        sentences.append("It fits a pattern from finished pairs.")
    in_line = {(i - 1, j - 1), (i + 1, j + 1)}
    if in_line & drawn:
        sentences.append("It lies next to a link that is already drawn.")
    elif {(i - 1, j), (i + 1, j), (i, j - 1), (i, j + 1)} & suggested:
        sentences.append("It joins the word beside it in one group.")
    elif in_line & suggested:
        sentences.append("The words beside these two are suggested for each other too.")
    return sentences[:MAX_SENTENCES] or ["No single clue is strong, but several weak ones agree."]
