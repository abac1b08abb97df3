"""Changing the tokens of a whole corpus: one merge or split everywhere, or another tokenizer."""

from dataclasses import asdict, dataclass, replace
from typing import NamedTuple

from django.contrib.auth.models import User
from django.db import transaction

from annotation import events
from annotation.actions.repairs import snapshots
from annotation.actions.repairs.following import Outcome
from annotation.actions.repairs.replacing import Replacement
from annotation.bitext.recutting import with_replaced, with_tokens
from annotation.bitext.sentences import BiSentence, Sentence, Side
from annotation.bitext.tokenizer import TOKENIZERS, tokenize
from annotation.bitext.word_maps import WordMap
from annotation.db.locks import lock_corpus
from annotation.errors import UserError
from annotation.formats.common.wording import counted
from annotation.jobs.control import start_job
from annotation.jobs.kinds import JobKind, Report, batches_over
from annotation.models import Alignment, Batch, Corpus, Job, LayerKind, Pair, Repair
from annotation.models.pair_edits import in_effect
from annotation.queries.corpora import pairs_between

PAIRS_PER_BATCH = 200
PAIRS_PREVIEWED = 2000
EXAMPLES = 8


@dataclass(frozen=True)
class TokenChange:
    side: Side
    tokenizer: str = ""
    before: tuple[str, ...] = ()
    after: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        if self.tokenizer:
            return
        before, after = ("".join("".join(tokens).split()) for tokens in (self.before, self.after))
        if not before or before != after or self.before == self.after or not all(self.after):
            raise UserError("Give the same letters, cut into words in two different ways.")

    def __str__(self) -> str:
        if self.tokenizer:
            return f"The {self.side} was split anew: {TOKENIZERS[self.tokenizer].lower()}"
        old, new = (" ".join(f"“{x}”" for x in tokens) for tokens in (self.before, self.after))
        return f"{old} became {new} throughout the {self.side}"

    def applied(self, pair: BiSentence, corpus: Corpus) -> BiSentence:
        old = pair.side(self.side)
        if self.tokenizer:
            new = with_tokens(
                old, tokenize(old.text, corpus.language_of(self.side), self.tokenizer).tokens
            )
        else:
            new = with_replaced(old, tuple(self.before), tuple(self.after))
        return replace(pair, source=new) if self.side == "source" else replace(pair, target=new)


class Preview(NamedTuple):
    examined: int
    changed: int
    mixed: int
    """The alignments in which words with different links would become one."""
    examples: list[tuple[Pair, Sentence]]


def preview(corpus: Corpus, change: TokenChange) -> Preview:
    pairs = list(corpus.pairs.order_by("position")[:PAIRS_PREVIEWED])
    changed = {
        pair: new
        for pair in pairs
        if (new := change.applied(pair.bisentence, corpus)) != pair.bisentence
    }
    maps = {pair.pk: WordMap.between([pair.bisentence], [new]) for pair, new in changed.items()}
    linked = Alignment.objects.filter(pair__in=changed, layer__corpus=corpus).exclude(
        layer__kind=LayerKind.ALIGNER
    )
    mixed = sum(maps[one.pair_id].mixes(one.link_set, change.side) for one in linked)
    examples = [(pair, new.side(change.side)) for pair, new in list(changed.items())[:EXAMPLES]]
    return Preview(len(pairs), len(changed), mixed, examples)


@transaction.atomic
def start_change(corpus: Corpus, change: TokenChange, user: User | None) -> Job:
    _take_turn(corpus)
    repair = corpus.repairs.create(summary=str(change), made_by=user)
    if change.tokenizer:
        setting = f"{change.side}_tokenizer"
        repair.settings_before = {setting: getattr(corpus, setting)}
        repair.save()
        Corpus.objects.filter(pk=corpus.pk).update(**{setting: change.tokenizer})
    return _start(repair, "Change the tokens", user, change=asdict(change))


@transaction.atomic
def start_undoing(repair: Repair, user: User | None) -> Job:
    """It can be run again, to reach the pairs that had to be left."""
    _take_turn(repair.corpus)
    if later := repair.corpus.repairs.filter(
        document=None, pk__gt=repair.pk, is_undone=False
    ).first():
        raise UserError(f"A later change must be undone first: {later}.")
    if not repair.is_undone:
        Corpus.objects.filter(pk=repair.corpus_id).update(**repair.settings_before)
        Repair.objects.filter(pk=repair.pk).update(is_undone=True)
    return _start(repair, "Undo a change of tokens", user)


def _take_turn(corpus: Corpus) -> None:
    lock_corpus(corpus)
    corpus.refresh_from_db()
    if corpus.jobs.active().filter(kind=TokenChangeJob.name).exists():
        raise UserError("The tokens are being changed already. Wait for that job to end.")


def _start(repair: Repair, title: str, user: User | None, **params: object) -> Job:
    corpus, params = repair.corpus, params | {"repair": repair.pk}
    batches = batches_over(corpus.last_number, PAIRS_PER_BATCH)
    return start_job(TokenChangeJob, title, batches, corpus=corpus, user=user, params=params)


class TokenChangeJob(JobKind):
    """Pair by pair, so that nobody's save waits. A cancelled one can be undone like any other."""

    name = "change-tokens"

    def run(self, batch: Batch, report: Report) -> None:
        repair, outcome = self.corpus.repairs.get(pk=self.job.params["repair"]), Outcome()
        given = self.job.params.get("change")
        change = given and TokenChange(**given)
        pairs = pairs_between(self.corpus, batch.first, batch.last)
        if change:
            fresh = pairs.exclude(edits__repair=repair)
            due = [x for x in fresh if change.applied(x.bisentence, self.corpus) != x.bisentence]
        else:
            due = list(pairs.filter(edits__repair=repair).distinct())
        for found in due:
            with transaction.atomic():
                pair = Pair.objects.select_for_update(no_key=True).get(pk=found.pk)
                if pair.position:
                    self._change(repair, pair, change, outcome)
        with transaction.atomic():
            outcome.announce()

    def _change(
        self, repair: Repair, pair: Pair, change: TokenChange | None, outcome: Outcome
    ) -> None:
        user, position = self.job.started_by, pair.position or 0
        if change:
            new = change.applied(pair.bisentence, self.corpus)
            Replacement(repair, [pair], [new], user).apply(position, outcome)
        elif (edits := in_effect(pair.edits.all())) and edits[-1].repair_id == repair.pk:
            replacement = Replacement(repair, [pair], [snapshots.pair_before(edits[-1])], user)
            replacement.undo([pair], {pair.pk: edits[-1]}, position, outcome)

    def finish(self) -> None:
        edits = Repair.objects.get(pk=self.job.params["repair"]).edits
        made, undone = edits.filter(reverts=None).count(), edits.exclude(reverts=None).count()
        notes = [f"Changed {counted(made if 'change' in self.job.params else undone, 'pair')}."]
        if "change" not in self.job.params and made > undone:
            notes.append(f"Left {counted(made - undone, 'pair')} whose words were edited since.")
            Repair.objects.filter(pk=self.job.params["repair"]).update(is_undone=False)
        Job.objects.filter(pk=self.job.pk).update(notes=notes)
        self.abandon()

    def abandon(self) -> None:
        if self.job.corpus:
            events.announce(events.pairs_repaired, corpus=self.job.corpus, are_many=True)
