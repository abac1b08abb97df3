"""Suggestions for the pair that a person has open. Workers compute them; pages only read."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.contrib.auth.models import User
from django.core.cache import cache

from annotation.bitext.links import LinkSet
from annotation.errors import UserError
from annotation.jobs.delivery import INTERACTIVE, deliver
from annotation.models import Alignment, Pair, Status
from annotation.permissions import access_to
from memory.aligners.base import Aligner, Need, Proposal, Query
from memory.aligners.registry import ALIGNERS
from memory.analysing import analyse_pairs
from memory.classifying import classifier_key
from memory.corrections import keep_first_suggestions
from memory.encoding import EncoderState, encoder_status
from memory.lexicons.loading import version_of
from memory.lexicons.parts import parts_with
from memory.model_files import digest, trained_models
from memory.models import Suggestions
from memory.resources import DEFAULT_ALIGNER, build_aligner, prepare_in_background
from memory.statistics import KEY as STATISTICS_KEY
from memory.teaching import teachers_for

SECONDS_BEFORE_ASKING_AGAIN = 5
ANSWER_FIELDS = ("links", "reasons", "phrasing", "notes", "teachers", "knowledge")


@dataclass(frozen=True)
class Situation:
    """All that a person's suggestions for a pair depend on."""

    user: User
    pair: Pair
    alignment: Alignment | None
    own_work: int
    teachers: Sequence[tuple[int, int | None]]
    """Each teaching layer's id, and how often what it teaches has changed."""
    models: object
    """Changes whenever a model arrives or is trained again."""

    @classmethod
    def of(cls, user: User, pair: Pair) -> "Situation":
        access = access_to(user, pair.corpus_id)
        layer = access.own_layer
        teachers = list(teachers_for(access).values_list("pk", "progress__changes"))
        teacher_ids = [layer_id for layer_id, _ in teachers]
        keys = (STATISTICS_KEY, classifier_key(teacher_ids))
        files = trained_models(access.corpus).filter(key__in=keys).values_list("file_name")
        needs = ALIGNERS.get(access.corpus.aligner, ALIGNERS[DEFAULT_ALIGNER]).needs
        lexicon = parts_with(access.corpus, teacher_ids) if Need.LEXICON in needs else []
        return cls(
            user,
            pair,
            layer.alignments.filter(pair=pair).first() if layer else None,
            layer.version if layer else 0,
            teachers,
            (sorted(files), encoder_status().state == EncoderState.READY, version_of(lexicon)),
        )

    @property
    def aligner(self) -> str:
        return self.pair.corpus.aligner or DEFAULT_ALIGNER

    @property
    def revision(self) -> int:
        return self.alignment.revision if self.alignment else 0

    @property
    def personal(self) -> dict[str, object]:
        """When any of this changes, the person is waiting for new suggestions."""
        return {
            "aligner": self.aligner,
            "revision": self.revision,
            "token_version": self.pair.token_version,
            "own_work": self.own_work,
        }

    @property
    def knowledge(self) -> str:
        """When only this changes, the last suggestions serve until better ones come."""
        analysed = (self.pair.source_analysis is None, self.pair.target_analysis is None)
        return digest((self.teachers, analysed, self.models))

    @property
    def teacher_ids(self) -> list[int]:
        return [layer_id for layer_id, _ in self.teachers]

    def stored(self) -> Suggestions | None:
        """Never ones for other tokens, nor ones learned from a layer that is now hidden."""
        rows = Suggestions.objects.filter(user=self.user, pair=self.pair)
        stored = rows.filter(token_version=self.pair.token_version).first()
        return stored if stored and set(stored.teachers) <= set(self.teacher_ids) else None

    def is_answered_by(self, stored: Suggestions) -> bool:
        return all(getattr(stored, name) == value for name, value in self.personal.items())


def latest_suggestions(user: User, pair: Pair) -> tuple[Suggestions, bool]:
    """The last suggestions, and whether they are ready. Asks for new ones if they are behind."""
    situation = Situation.of(user, pair)
    nothing = Suggestions(aligner=situation.aligner, revision=situation.revision)
    if situation.alignment and situation.alignment.status == Status.DONE:
        return nothing, True
    stored = situation.stored()
    is_ready = stored is not None and situation.is_answered_by(stored)
    if not (stored and is_ready and stored.knowledge == situation.knowledge):
        # The editor polls, which also makes up for a lost message.
        request = f"suggest:{pair.corpus.uid}:{pair.pk}:{user.pk}:{situation.knowledge}"
        request += ":".join(map(str, situation.personal.values()))
        if cache.add(request, True, SECONDS_BEFORE_ASKING_AGAIN):
            deliver("memory.tasks.suggest", user.pk, pair.pk, queue=INTERACTIVE)
    return stored or nothing, is_ready


def refresh_suggestions(user: User, pair: Pair) -> None:
    notes = []
    try:
        analyse_pairs(pair.corpus, [pair])
    except UserError as error:
        notes.append(error.for_page())

    situation = Situation.of(user, pair)
    stored = situation.stored()
    if stored and situation.is_answered_by(stored) and stored.knowledge == situation.knowledge:
        return
    keep_first_suggestions(situation.alignment, stored)
    aligner = build_aligner(situation.aligner, pair.corpus, situation.teacher_ids)
    proposal = _propose(aligner, situation)
    fresh = Suggestions(
        user=user,
        pair=pair,
        teachers=situation.teacher_ids,
        knowledge=situation.knowledge,
        reasons=list(proposal.reasons),
        phrasing=proposal.phrasing.packed(),
        notes=notes or _notes(aligner, situation),
        **situation.personal,
    )
    fresh.link_set = proposal.links
    Suggestions.objects.bulk_create(
        [fresh],
        update_conflicts=True,
        unique_fields=["user", "pair"],
        update_fields=[*ANSWER_FIELDS, *situation.personal],
    )
    prepare_in_background(aligner, pair.corpus, situation.teacher_ids)


def _propose(aligner: Aligner, situation: Situation) -> Proposal:
    alignment = situation.alignment
    fixed = alignment.link_set if alignment else LinkSet()
    rejected = frozenset(alignment.rejected_cells if alignment else ())
    return aligner.align([Query(situation.pair.bisentence, fixed, rejected)])[0]


def _notes(aligner: Aligner, situation: Situation) -> list[str]:
    if Need.ENCODER in aligner.needs and encoder_status().state == EncoderState.FETCHING:
        return ["Suggestions will be much better once the language model has downloaded."]
    if Need.SAVED_WORK in aligner.needs and not any(changes for _, changes in situation.teachers):
        return ["Suggestions get better with every pair that you mark as done."]
    if Need.LEXICON in aligner.needs and not aligner.resources.lexicon:
        return ["Suggestions will be better once this corpus has a lexicon: see the Lexicon tab."]
    pair = situation.pair.bisentence
    untagged = [side for side in (pair.source, pair.target) if side.tokens and not side.is_tagged]
    if Need.TAGS in aligner.needs and untagged and not aligner.resources.encoder:
        return ["With no tagger for one of these languages, suggestions rely on word forms."]
    return []
