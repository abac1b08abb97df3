from django.contrib.auth.models import User
from django.db import models

from annotation.models import Pair
from annotation.models.links import LinkColumns
from memory.methods.doubts import doubtful_words, rated_groups
from memory.methods.interface import Proposal, ScoredGroup


class Suggestions(LinkColumns):
    """The links last proposed to one person for one pair. A cache: a worker can redo it."""

    user = models.ForeignKey(User, models.CASCADE, related_name="+", db_index=False)
    pair = models.ForeignKey(Pair, models.CASCADE, related_name="+")
    aligner = models.CharField(max_length=50)
    revision = models.PositiveIntegerField(help_text="Of the alignment that they respect.")
    token_version = models.PositiveIntegerField()
    own_work = models.PositiveBigIntegerField(help_text="The version of the person's layer.")
    teachers = models.JSONField(default=list, help_text="The ids of the layers learned from.")
    knowledge = models.CharField(max_length=64, help_text="A digest of all else they rest on.")
    groups = models.JSONField(default=dict, help_text="With their alternatives and doubts.")
    reasons = models.JSONField(default=list)
    phrasing = models.JSONField(null=True, help_text="The aligner's phrases and stages, if any.")
    notes = models.JSONField(default=list)
    shed_until = models.DateTimeField(
        null=True, help_text="If set, they are for the blank pair, and serve every revision."
    )

    class Meta:
        verbose_name_plural = "suggestions"
        constraints = [models.UniqueConstraint(fields=["user", "pair"], name="one_suggestions")]

    def __str__(self) -> str:
        return f"Suggestions for {self.user} on {self.pair}"

    @property
    def proposal(self) -> Proposal:
        """Its links and its scored groups."""
        groups = (
            ScoredGroup(tuple(x["source"]), tuple(x["target"]), x["sure"], x["confidence"])
            for name in ("groups", "alternatives")
            for x in self.groups.get(name, ())
        )
        return Proposal(self.link_set, candidates=tuple(groups))

    @proposal.setter
    def proposal(self, proposal: Proposal) -> None:
        """The groups are stored as the API gives them."""
        self.link_set, candidates = proposal.links, proposal.candidates
        rated = rated_groups(proposal.links, candidates)
        chosen = {one.group.words for one in rated}
        source, target = doubtful_words(proposal.links, candidates)
        self.groups = {
            "groups": [one.group._asdict() | {"doubtful": one.is_doubtful} for one in rated],
            "alternatives": [one._asdict() for one in candidates if one.words not in chosen],
            "doubtful_words": {"source": source, "target": target},
        }
