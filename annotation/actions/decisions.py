"""Applying one verdict to many occurrences, each as a save of its own, and undoing it."""

from collections import Counter
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from django.contrib.auth.models import User
from django.db import transaction
from django.http import Http404

from annotation.actions.alignments import same_content, save_alignment, store_alignment
from annotation.actions.gold import gold_layer
from annotation.actions.layers import personal_layer
from annotation.bitext.highlighting import words_at
from annotation.bitext.sentences import SIDES
from annotation.models import Alignment, Decision, DecisionStep, Layer, LayerKind, Pair
from annotation.queries.decision_plans import WORDS_EDITED, Change, Proposal, plan
from annotation.queries.permissions import Permission, access_to

EDITED_SINCE = "It has been changed since."


class Skip(NamedTuple):
    pair: Pair
    reason: str


@dataclass
class Outcome:
    changed: list[Pair] = field(default_factory=list)
    skipped: list[Skip] = field(default_factory=list)
    decision: Decision | None = None
    """None when nothing is left to undo."""


@transaction.atomic
def decide(user: User, proposal: Proposal) -> Outcome:
    planned = plan(user, proposal, lock=True)
    changes = [change for change in planned if not change.skipped]
    skipped = [Skip(change.pair, change.skipped) for change in planned if change.skipped]
    if not changes:
        return Outcome([], skipped)
    decision = user.decisions.create(verdict=proposal.verdict, words=_commonest_words(changes))
    corpora = {change.pair.corpus for change in changes}
    layers = {
        corpus.pk: gold_layer(corpus) if proposal.gold else personal_layer(corpus, user)
        for corpus in corpora
    }
    steps = [_save(decision, layers[change.pair.corpus_id], change) for change in changes]
    DecisionStep.objects.bulk_create(steps)
    return Outcome([change.pair for change in changes], skipped, decision)


@transaction.atomic
def undo(user: User, decision_id: int) -> Outcome:
    """Put back each pair that is still as the decision left it. The others can be tried again."""
    decision = user.decisions.select_for_update().filter(pk=decision_id).first()
    if decision is None:
        raise Http404("You made no such decision, or it is undone already.")
    steps = {
        step.saved.alignment.pair_id: step
        for step in decision.steps.select_related("saved__alignment__layer")
    }
    # All pairs before any layer, which is the order in which a save takes its locks.
    wanted = Pair.objects.filter(pk__in=steps).order_by("corpus_id", "pk")
    pairs = list(wanted.select_for_update(no_key=True).prefetch_related("corpus"))
    for layer in {step.saved.alignment.layer for step in steps.values()}:
        is_gold = layer.kind == LayerKind.GOLD
        access_to(user, layer.corpus_id, Permission.CURATE if is_gold else Permission.ANNOTATE)
    outcome = Outcome()
    for pair in pairs:
        if reason := _put_back(steps[pair.pk], pair, user):
            outcome.skipped.append(Skip(pair, reason))
        else:
            outcome.changed.append(pair)
    if outcome.skipped:
        outcome.decision = decision
    else:
        decision.delete()
    return outcome


def _save(decision: Decision, layer: Layer, change: Change) -> DecisionStep:
    pair = change.pair
    saved = save_alignment(layer, pair, change.after, pair.token_version, decision.user)
    _keep_flag(saved, change.before.flag)
    revision = saved.history.get(revision=saved.revision)
    step = DecisionStep(decision=decision, saved=revision, token_version=pair.token_version)
    step.record = change.before
    return step


def _put_back(step: DecisionStep, pair: Pair, user: User) -> str:
    """Return why it could not."""
    if pair.token_version != step.token_version:
        return WORDS_EDITED
    layer = step.saved.alignment.layer
    current = layer.alignments.get(pair=pair)
    if not same_content(current.record, step.saved.record):
        return EDITED_SINCE
    if step.revision == 0 and current.revision == 1:
        current.delete()  # The decision is its whole history, so the pair is untouched again.
        return ""
    # Past the check on bicliques, as an odd group that was there must come back as it was.
    record = replace(step.record, revision=current.revision)
    _keep_flag(store_alignment(layer, pair, record, current, user=user), current.flag)
    step.delete()
    return ""


def _keep_flag(alignment: Alignment, flag: str) -> None:
    """A save in the editor answers a flag. Here nobody has looked at the pair as a whole."""
    if flag:
        Alignment.objects.filter(pk=alignment.pk).update(flag=flag)


def _commonest_words(changes: list[Change]) -> str:
    forms = Counter(
        " ↔ ".join(
            words_at(change.pair.sentence(side), indexes)
            for side, indexes in zip(SIDES, place, strict=True)
            if indexes
        )
        for change in changes
        for place in change.places
    )
    return forms.most_common(1)[0][0]
