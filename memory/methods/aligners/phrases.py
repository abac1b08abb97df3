"""Link words in three stages, and carry one side's phrases over to the other."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from annotation.bitext.links import Link, LinkSet
from annotation.bitext.phrasing import StagedLink
from memory.methods.aligners.base import Aligner, Need
from memory.methods.interface import Proposal, Query, Reason
from memory.methods.lexicon.lexicon import Lexicon
from memory.methods.phrases.projection import Projector
from memory.methods.phrases.settings import DEFAULT_PRESET, PRESETS
from memory.methods.phrases.steps import Step


class Grounds(NamedTuple):
    confidence: float
    """About the share of the step's links that the gold sets' samples have."""
    because: str


GROUNDS = {
    Step.NUMBER: Grounds(0.98, "The same number is on both sides."),
    Step.LEXICON: Grounds(0.95, "The lexicon lists these as translations, or they are one sign."),
    Step.SPELLING: Grounds(0.9, "These words are spelled alike."),
    Step.REOPENED: Grounds(0.85, "Of several possible translations, this keeps the words' order."),
    Step.FEATURES: Grounds(0.3, "It agrees with a word close by, and joins that word's group."),
    Step.TAGS: Grounds(0.85, "Both were left over, and their parts of speech usually correspond."),
    Step.PHRASE_FEATURES: Grounds(0.3, "It agrees with a word of the phrase close by."),
    Step.SAME_CLASS: Grounds(0.75, "Both were left over, alike in word class and in place."),
    Step.GAP: Grounds(0.5, "Both were left over, at about the same place in their sentences."),
    Step.NEIGHBOURS: Grounds(0.4, "It was left over, and joins the phrase of its neighbour."),
}
# These say which phrase a word is in, and not which word translates it.
_BY_COMPANY = frozenset({Step.FEATURES, Step.PHRASE_FEATURES, Step.NEIGHBOURS})


class PhraseAligner(Aligner):
    name = "phrases"
    title = "Phrases in three stages"
    summary = (
        "Links words by the lexicon, then by grammar, then by their neighbours, and carries the "
        "phrases of one sentence over to the other. Needs a parser for one language only."
    )
    needs = frozenset({Need.LEXICON, Need.TAGS, Need.PARSE})
    presets = {
        "A": "Joins words that agree even a little",
        "B": "Cautious, and learns what tags correspond from any lexicon",
        "C": "Cautious: near words and identical spellings only",
        "D": "Looks farther, and takes similar spellings",
        "E": "Near words only, and takes similar spellings",
    }
    rates_suitability = True

    @classmethod
    def needs_with(cls, preset: str) -> frozenset[Need]:
        # The default wants more tagged entries than a sample of the text could give.
        return cls.needs | {Need.ANALYSED_TEXT} if preset else cls.needs

    @cached_property
    def projector(self) -> Projector:
        resources = self.resources
        lexicon = Lexicon() if resources.lexicon is None else resources.lexicon
        settings = PRESETS[resources.preset or DEFAULT_PRESET]
        return Projector(lexicon, resources.languages, settings, resources.analysed_text)

    def _align(self, queries: Sequence[Query]) -> list[Proposal]:
        return [self._propose(query) for query in queries]

    def _propose(self, query: Query) -> Proposal:
        projection = self.projector.project(query.pair, query.fixed, query.rejected)
        links, stages, cells_by_step = [], [], defaultdict(list)
        for cell, step in sorted(projection.links.items()):
            links.append(Link(*cell, step not in _BY_COMPANY, confidence=GROUNDS[step].confidence))
            stages.append(StagedLink(*cell, step.stage))
            cells_by_step[step].append(list(cell))
        reasons = tuple(
            Reason(kind=self.name, cells=cells, because=[GROUNDS[step].because])
            for step, cells in cells_by_step.items()
        )
        phrases = tuple(projection.phrases)
        return Proposal(LinkSet.of(links), reasons, phrases=phrases, stages=tuple(stages))
