"""The part of a proposal that a layer keeps beside its links."""

from annotation.bitext.phrasing import Phrase, Phrasing, StagedLink
from memory.aligners.base import Proposal


def phrasing_of(proposal: Proposal) -> Phrasing:
    phrases = (
        Phrase(one["kind"], one["label"], tuple(one["source"]), tuple(one["target"]))
        for one in proposal.phrases
    )
    stages = (
        StagedLink(source, target, reason["stage"])
        for reason in proposal.reasons
        if "stage" in reason
        for source, target in reason["cells"]
    )
    return Phrasing(tuple(phrases), tuple(sorted(stages)))
