"""Suggestions for the pair that a person has open. Workers compute them; pages only read."""

import time
from collections.abc import Sequence
from dataclasses import dataclass

from django.core.cache import cache
from django.utils import timezone
from django.utils.functional import cached_property

from annotation.bitext.links import LinkSet
from annotation.db.rows import row_of
from annotation.errors import UserError
from annotation.jobs.delivery import INTERACTIVE, deliver
from annotation.models import Alignment, Pair, Status
from annotation.queries.corpora import alignment_of
from annotation.queries.permissions import Access
from memory.fragments.jobs import training_layers_for
from memory.methods.aligners.base import Aligner, Need
from memory.methods.aligners.registry import DEFAULT_ALIGNER
from memory.methods.aligners.statistical import StatisticalAligner
from memory.methods.interface import Proposal, Query
from memory.methods.narrowing import narrowed
from memory.models import Suggestions
from memory.suggestions.corrections import keep_first_suggestions
from memory.suggestions.precedents import precedents_for
from memory.suggestions.resources import Setup
from memory.suggestions.shedding import SHED_FOR, Backlog
from memory.training.analysis import analyse_pairs
from memory.training.model_files import digest

REQUEST_EXPIRY_SECONDS = 5
BUSY = "The server is busy, so these suggestions rest on word statistics alone."
ANSWER_FIELDS = (
    "links",
    "source_nulls",
    "target_nulls",
    "null_labels",
    "groups",
    "reasons",
    "phrasing",
    "notes",
    "teachers",
    "knowledge",
    "shed_until",
)


@dataclass(frozen=True)
class Situation:
    """All that a person's suggestions for a pair depend on. Each part is read once, if needed."""

    access: Access
    pair: Pair

    @cached_property
    def alignment(self) -> Alignment | None:
        return alignment_of(self.access.own_layer, self.pair)

    @property
    def is_done(self) -> bool:
        return self.alignment is not None and self.alignment.status == Status.DONE

    @cached_property
    def training_layers(self) -> Sequence[tuple[int, int, int | None]]:
        """Each one's id, and how often its finished pairs and its fragments have changed."""
        layers = training_layers_for(self.access)
        return list(layers.values_list("pk", "version", "progress__changes"))

    @property
    def aligner(self) -> str:
        return self.access.corpus.aligner or DEFAULT_ALIGNER

    @property
    def revision(self) -> int:
        return self.alignment.revision if self.alignment else 0

    @property
    def query(self) -> Query:
        if self.alignment is None:
            return Query(self.pair.bisentence)
        rejected = frozenset(self.alignment.rejected_cells)
        return Query(self.pair.bisentence, self.alignment.link_set, rejected)

    @property
    def personal(self) -> dict[str, object]:
        """When any of this changes, the person is waiting for new suggestions."""
        layer = self.access.own_layer
        return {
            "aligner": self.aligner,
            "revision": self.revision,
            "token_version": self.pair.token_version,
            "own_work": layer.version if layer else 0,
        }

    @cached_property
    def knowledge(self) -> str:
        """When only this changes, the last suggestions serve until better ones come."""
        analysed = (self.pair.source_analysis is None, self.pair.target_analysis is None)
        return digest((self.training_layers, analysed, self.setup.version()))

    @cached_property
    def setup(self) -> Setup:
        return Setup(self.aligner, self.access.corpus, self.layer_ids)

    @property
    def layer_ids(self) -> list[int]:
        return [layer_id for layer_id, *_ in self.training_layers]

    @cached_property
    def stored(self) -> Suggestions | None:
        """Never ones for other tokens, nor ones learned from a layer that is now hidden."""
        stored = row_of(Suggestions, user_id=self.access.user.pk, pair_id=self.pair.pk)
        if stored is None or stored.token_version != self.pair.token_version:
            return None
        is_blind = self.access.corpus.is_blind
        return None if is_blind and set(stored.teachers) - set(self.layer_ids) else stored

    def has_stored(self, **instead: object) -> bool:
        wanted = self.personal | instead
        return all(getattr(self.stored, name, None) == x for name, x in wanted.items())

    @property
    def is_shed(self) -> bool:
        """Whether the stored ones serve for now, whatever is edited or learned."""
        until = self.stored and self.stored.shed_until
        return bool(until and until > timezone.now()) and self.has_stored(revision=0)

    @property
    def is_answered(self) -> bool:
        return self.is_shed or self.has_stored()

    @property
    def is_up_to_date(self) -> bool:
        if self.is_shed:
            return True
        return self.is_answered and getattr(self.stored, "knowledge", "") == self.knowledge

    @property
    def stored_version(self) -> str:
        return digest([getattr(self.stored, name, None) for name in ("knowledge", *self.personal)])


def latest_suggestions(access: Access, pair: Pair) -> tuple[Suggestions, bool]:
    """The last suggestions, and whether they are ready. Asks for new ones if they are behind."""
    situation = Situation(access, pair)
    nothing = Suggestions(aligner=situation.aligner, revision=situation.revision)
    if situation.is_done:
        return nothing, True
    if not situation.is_up_to_date:
        # The editor polls, which also makes up for a lost message. Messages expire, or a worker
        # that fell behind would answer only for pairs that people have left.
        request = (access.user.pk, pair.pk, situation.stored_version)
        key = digest((access.corpus.uid, request, situation.personal))
        if cache.add(f"suggest:{key}", True, REQUEST_EXPIRY_SECONDS):
            task = "memory.tasks.suggest"
            deliver(task, *request, time.time(), queue=INTERACTIVE, expires=REQUEST_EXPIRY_SECONDS)
    stored, is_ready = situation.stored or nothing, situation.is_answered
    if stored.shed_until and situation.revision:
        stored.proposal = narrowed(stored.proposal, situation.query)
        stored.revision = situation.revision
    return stored, is_ready


def refresh_suggestions(access: Access, pair: Pair, outdated: str, backlog: Backlog) -> None:
    """Replace that version of them, if no other request has.

    Requests for one pair are thus coalesced, and a busy worker's queue stays short.
    """
    situation = Situation(access, pair)
    if situation.is_done or situation.stored_version != outdated:
        return
    if backlog and (_let_stand(situation, backlog) or _suggest_quickly(situation, backlog)):
        return
    notes = []
    try:
        analyse_pairs(access.corpus, [pair])
    except UserError as error:
        notes.append(error.for_page())

    knowledge = situation.knowledge  # Read first, so a model that arrives meanwhile outdates it.
    if situation.is_up_to_date:
        return
    keep_first_suggestions(situation.alignment, situation.stored)
    aligner = situation.setup.load()
    notes = notes or situation.setup.notes(aligner, pair.bisentence)
    query = Query(pair.bisentence) if backlog else situation.query
    _store(situation, _propose(aligner, query, situation), knowledge, notes, is_shed=bool(backlog))
    situation.setup.request_missing(aligner)


def _let_stand(situation: Situation, backlog: Backlog) -> bool:
    """Have the stored ones serve every revision, if they are for the blank pair."""
    stored = situation.stored
    excused = {"own_work": stored.own_work} if stored and backlog == Backlog.LONG else {}
    if not (stored and situation.has_stored(revision=0, **excused)):
        return False
    until, own_work = timezone.now() + SHED_FOR, situation.personal["own_work"]
    Suggestions.objects.filter(pk=stored.pk).update(shed_until=until, own_work=own_work)
    return True


def _suggest_quickly(situation: Situation, backlog: Backlog) -> bool:
    """Tagging and encoding a pair take ten times as long as the statistics do."""
    if backlog < Backlog.LONG or Need.ENCODER not in situation.setup.scope.needs:
        return False
    aligner = Setup(StatisticalAligner.name, situation.access.corpus).load()
    if aligner.resources.statistics:
        proposal = _propose(aligner, Query(situation.pair.bisentence), situation)
        _store(situation, proposal, "", [BUSY], is_shed=True)
    return bool(aligner.resources.statistics)


def suggest_nothing(access: Access, pair: Pair) -> None:
    """An answer, so that the editor stops asking for one that a worker cannot survive."""
    situation = Situation(access, pair)
    note = "Suggestions for this pair are paused: they stopped the worker. A site admin is told."
    _store(situation, Proposal(LinkSet()), situation.knowledge, [note])


def _store(
    situation: Situation,
    proposal: Proposal,
    knowledge: str,
    notes: list[str],
    is_shed: bool = False,
) -> None:
    fresh = Suggestions(
        user=situation.access.user,
        pair=situation.pair,
        teachers=situation.layer_ids,
        knowledge=knowledge,
        reasons=list(proposal.reasons),
        phrasing=proposal.phrasing.packed(),
        notes=notes,
        shed_until=timezone.now() + SHED_FOR if is_shed else None,
        **situation.personal | ({"revision": 0} if is_shed else {}),
    )
    fresh.proposal = proposal
    Suggestions.objects.bulk_create(
        [fresh],
        update_conflicts=True,
        unique_fields=["user", "pair"],
        update_fields=[*ANSWER_FIELDS, *situation.personal],
    )


def _propose(aligner: Aligner, query: Query, situation: Situation) -> Proposal:
    if Need.SAVED_WORK not in situation.setup.scope.needs:
        return aligner.align([query])[0]
    corpus, own = situation.access.corpus, situation.access.own_layer
    precedents = precedents_for(corpus, situation.layer_ids, situation.pair)
    return precedents.suggest(aligner.align, query, own.pk if own else None, corpus.free_links)
