"""Aligning the sentences of stored pairs again: of one pair, or of all the unconfirmed."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import accumulate, groupby, pairwise
from operator import attrgetter
from typing import NamedTuple

from django.db import transaction

from annotation.actions.alignments import lock_pair
from annotation.actions.importing.documents import align_sentences
from annotation.actions.repairs.pairs import Repairing, Request, repairing
from annotation.batches import batched
from annotation.bitext.documents import Passage
from annotation.bitext.recutting import recut, sentences_within
from annotation.bitext.sentences import SIDES, BiSentence, Side
from annotation.bitext.word_maps import WordMap
from annotation.db.lists import rows_with
from annotation.errors import UserError
from annotation.formats.common.limits import DOCUMENT_SENTENCES
from annotation.formats.common.wording import counted
from annotation.jobs.control import start_job
from annotation.jobs.delivery import INTERACTIVE
from annotation.jobs.kinds import JobKind, Report
from annotation.models import Alignment, Batch, Document, Job, LayerKind, Pair, Repair
from annotation.queries.documents import document_at, pairs_at

CHANGES_PER_TRANSACTION = 50
"""On SQLite, every save waits for a transaction."""


class Change(NamedTuple):
    old: Sequence[Pair]
    new: Sequence[BiSentence]
    confidences: Sequence[float]

    def lost_links(self) -> Counter[str]:
        """By layer."""
        drawn = Alignment.objects.exclude(layer__kind=LayerKind.ALIGNER).select_related("layer")
        lost = Counter[str]()
        if alignments := list(rows_with(drawn, "pair", self.old)):
            words = WordMap.between([pair.bisentence for pair in self.old], self.new)
            index = {pair.pk: at for at, pair in enumerate(self.old)}
            for one in alignments:
                lost[one.layer.name] += len(words.severed(index[one.pair_id], one.link_set))
        return +lost


@transaction.atomic
def start_realigning(request: Request, is_onward: bool) -> Job:
    pair = lock_pair(request.pair, request.token_version)
    kind, title = (RealignJob, "Realign from pair") if is_onward else (SplitJob, "Split pair")
    params = {"number": pair.number, "may_sever": request.may_sever}
    title = f"{title} {pair.position:,}"
    return start_job(kind, title, [], corpus=pair.corpus, user=request.user, params=params)


class RealignJob(JobKind):
    name = "realign"

    def run(self, batch: Batch, report: Report) -> None:
        params, notes = self.job.params, list[str]()
        first = self.corpus.pairs.filter(number=params["number"]).first()
        if first is None:
            raise UserError("The pair was merged or deleted meanwhile.")
        document = document_at(self.corpus, first.position)
        runs = self._runs(document, first)
        found = [change for run in runs for change in self._changes(run, report, notes)]
        losses = [Counter[str]() if params["may_sever"] else one.lost_links() for one in found]
        changes = [one for one, lost in zip(found, losses, strict=True) if not lost]
        # From the end, so that no change moves the pairs of one still to come.
        repair, done = None, 0
        for some in batched(changes[::-1], CHANGES_PER_TRANSACTION):
            report(done, len(found))
            repair, done = self._apply(document, some, repair), done + len(some)
        notes.insert(0, _outcome(changes, [lost for lost in losses if lost]))
        Job.objects.filter(pk=self.job.pk).update(notes=notes, done=done, total=len(found))

    def _runs(self, document: Document, first: Pair) -> list[list[Pair]]:
        """Of unconfirmed pairs. No sentence leaves its run."""
        positions = range(first.position or 0, document.positions().stop)
        if len(positions) > DOCUMENT_SENTENCES:
            raise UserError(f"At most {DOCUMENT_SENTENCES:,} pairs can be realigned at once.")
        runs = groupby(pairs_at(self.corpus, positions), lambda pair: pair.is_confirmed)
        return [list(run) for is_confirmed, run in runs if not is_confirmed]

    def _changes(self, pairs: list[Pair], report: Report, notes: list[str]) -> Iterator[Change]:
        """The stretches between the edges that the old pairs and the new share."""
        (source, starts), (target, other_starts) = (self._sentences(pairs, side) for side in SIDES)
        units = align_sentences(source, target, report, notes) if len(source + target) > 1 else []
        new = [(0, 0), *((starts[x.source.stop], other_starts[x.target.stop]) for x in units)]
        sizes = ([len(getattr(pair, f"{side}_tokens")) for pair in pairs] for side in SIDES)
        edges = zip(*(accumulate(side, initial=0) for side in sizes), strict=True)
        old = {edge: at for at, edge in enumerate(edges)}
        for first, end in pairwise(at for at, edge in enumerate(new) if edge in old):
            (i, j), replaced = new[first], pairs[old[new[first]] : old[new[end]]]
            cuts = [(x - i, y - j) for x, y in new[first + 1 : end]]
            if cuts or len(replaced) > 1:
                made = recut([pair.bisentence for pair in replaced], cuts)
                yield Change(replaced, made, [unit.confidence for unit in units[first:end]])

    def _sentences(self, pairs: list[Pair], side: Side) -> tuple[list[Passage], list[int]]:
        """With the number of tokens before each, and after the last."""
        language = self.corpus.language_of(side)
        sentences = [x for pair in pairs for x in sentences_within(pair.sentence(side), language)]
        starts = list(accumulate(map(len, sentences), initial=0))
        return [Passage(sentence.text) for sentence in sentences], starts

    def _apply(self, document: Document, changes: Sequence[Change], begun: Repair | None) -> Repair:
        user, may_sever = self.job.started_by, self.job.params["may_sever"]
        with repairing(document, user, may_sever, begun) as work:
            work.repair.summary = f"Pairs were realigned from pair {changes[-1].old[0].position:,}"
            for change in changes:
                work.replace(_locked(work, change.old), change.new, change.confidences)
        return work.repair


class SplitJob(RealignJob):
    """One pair takes a moment, and must not wait behind the training that each repair starts."""

    name = "split-pair"
    queue = INTERACTIVE

    def _runs(self, document: Document, first: Pair) -> list[list[Pair]]:
        return [[first]]


def _locked(work: Repairing, pairs: Sequence[Pair]) -> list[Pair]:
    """They were read before the sentences were aligned, which can take minutes."""
    stored = work.repair.corpus.pairs
    first = stored.filter(pk=pairs[0].pk).values_list("position", flat=True).first() or 0
    run = pairs_at(work.repair.corpus, range(first, first + len(pairs)))
    now = list(run.select_for_update(no_key=True))
    state = attrgetter("pk", "token_version", "is_confirmed")
    if list(map(state, now)) != list(map(state, pairs)):
        raise UserError("Someone repaired or confirmed these pairs meanwhile. Realign them again.")
    return now


def _outcome(changes: Sequence[Change], losses: Sequence[Counter[str]]) -> str:
    before, after = sum(len(x.old) for x in changes), sum(len(x.new) for x in changes)
    said = "Nothing changed."
    if changes:
        first = changes[0].old[0].position
        said = f"{counted(before, 'pair')} became {after:,}, starting at pair {first:,}."
    if losses:
        by_layer = sum(losses, Counter[str]()).items()
        links = ", ".join(f"{counted(count, 'link')} of “{layer}”" for layer, count in by_layer)
        said += f" In {counted(len(losses), 'place')}, realigning would drop {links}."
    return said
