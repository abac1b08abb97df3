"""Aligning the sentences of stored pairs again: of one pair, or of all the unconfirmed."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, groupby, pairwise
from typing import NamedTuple

from django.db import transaction

from annotation.actions.alignments import lock_pair
from annotation.actions.importing.documents import align_sentences
from annotation.actions.repairs.pairs import Request, repairing
from annotation.batches import batched
from annotation.bitext.documents import Passage
from annotation.bitext.recutting import part_of, recut, sentence_starts
from annotation.bitext.sentences import SIDES, BiSentence, Side
from annotation.bitext.word_maps import WordMap
from annotation.errors import UserError
from annotation.formats.common.limits import DOCUMENT_SENTENCES
from annotation.formats.common.wording import counted
from annotation.jobs.control import start_job
from annotation.jobs.kinds import JobKind, Report
from annotation.models import Alignment, Batch, Document, Job, LayerKind, Pair
from annotation.queries.documents import document_at, pairs_at

CHANGES_PER_REPAIR = 50
"""A repair is one transaction, and on SQLite every save waits for it."""


class Change(NamedTuple):
    old: Sequence[Pair]
    new: Sequence[BiSentence]
    confidences: Sequence[float]

    def lost_links(self) -> int:
        alignments = Alignment.objects.filter(pair__in=self.old).exclude(
            layer__kind=LayerKind.ALIGNER
        )
        stored = {(one.layer_id, one.pair_id): one.record for one in alignments}
        words = WordMap.between([pair.bisentence for pair in self.old], self.new)
        layers = {layer for layer, _ in stored}
        return sum(words.lost([stored.get((x, pair.pk)) for pair in self.old]) for x in layers)


@transaction.atomic
def start_realigning(request: Request, is_onward: bool) -> Job:
    pair = lock_pair(request.pair, request.token_version)
    title = (
        f"Realign from pair {pair.position:,} on" if is_onward else f"Split pair {pair.position:,}"
    )
    params = {"number": pair.number, "is_onward": is_onward, "may_sever": request.may_sever}
    return start_job(RealignJob, title, [], corpus=pair.corpus, user=request.user, params=params)


class RealignJob(JobKind):
    name = "realign"

    def run(self, batch: Batch, report: Report) -> None:
        params, notes = self.job.params, list[str]()
        first = self.corpus.pairs.filter(number=params["number"]).first()
        if first is None:
            raise UserError("The pair was merged or deleted meanwhile.")
        document = document_at(self.corpus, first.position)
        runs = self._unconfirmed(document, first.position) if params["is_onward"] else [[first]]
        found = [change for run in runs for change in self._changes(run, report, notes)]
        changes = [one for one in found if params["may_sever"] or not one.lost_links()]
        # From the end, so that no change moves the pairs of one still to come.
        for some in batched(changes[::-1], CHANGES_PER_REPAIR):
            report(len(changes), len(found))
            self._apply(document, some)
        before, after = sum(len(x.old) for x in changes), sum(len(x.new) for x in changes)
        outcome = f"{counted(before, 'pair')} became {after:,}." if changes else "Nothing changed."
        outcome += f" The first is pair {changes[0].old[0].position:,}." if changes else ""
        if left := len(found) - len(changes):
            outcome += f" Left {counted(left, 'place')} where a cut would sever links."
        Job.objects.filter(pk=self.job.pk).update(
            notes=[outcome, *notes], done=len(changes), total=len(found)
        )

    def _unconfirmed(self, document: Document, first: int) -> list[list[Pair]]:
        positions = range(first, document.positions().stop)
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
        passages, starts = [], [0]
        for pair in pairs:
            whole = pair.sentence(side)
            for start, end in pairwise(
                [*sentence_starts(whole, self.corpus.language_of(side)), len(whole)]
            ):
                passages.append(Passage(part_of(whole, start, end).text))
                starts.append(starts[-1] + end - start)
        return passages, starts

    def _apply(self, document: Document, changes: Sequence[Change]) -> None:
        with repairing(document, self.job.started_by, self.job.params["may_sever"]) as work:
            work.repair.summary = f"Pairs were realigned from pair {changes[-1].old[0].position}"
            for change in changes:
                old = [lock_pair(pair, pair.token_version) for pair in change.old]
                rows = work.replace(old, change.new)
                for row, confidence in zip(rows, change.confidences, strict=True):
                    Pair.objects.filter(pk=row.pk).update(pairing_confidence=confidence)
