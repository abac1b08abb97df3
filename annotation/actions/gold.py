"""The gold layer, and merging other layers into it in bulk."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace

from django.contrib.auth.models import User
from django.db import transaction

from annotation.actions.alignments import store_alignment
from annotation.actions.layers import the_one_layer
from annotation.batches import batched
from annotation.bitext.links import LinkSet
from annotation.bitext.merging import Rule, merge
from annotation.bitext.records import AlignmentRecord
from annotation.errors import UserError
from annotation.formats.common.limits import PAIR_LINKS
from annotation.formats.common.wording import counted
from annotation.jobs.control import start_job
from annotation.jobs.kinds import JobKind, Report, batches_over
from annotation.models import Alignment, Batch, Corpus, Job, Layer, LayerKind, Status
from annotation.queries.batched_reads import done_in
from annotation.queries.corpora import PAIRS_PER_READ, pairs_between

PAIRS_PER_BATCH = 50  # One transaction, which saves on these pairs wait for.

RULE_NAMES = {
    Rule.UNANIMITY: "unanimity",
    Rule.MAJORITY: "majority",
    Rule.UNION: "“sure or possible”",
}
OUTCOMES = {
    "settled": "Settled",
    "disputed": "Still disputed, with the agreed links in",
    "kept": "Left as a curator decided",
}


def gold_layer(corpus: Corpus) -> Layer:
    """The corpus's gold, made on first use."""
    return the_one_layer(corpus, "gold", {"kind": LayerKind.GOLD}, teaches=True)


class WouldReopen(UserError):
    def __init__(self, count: int) -> None:
        super().__init__(
            f"This merge would reopen {counted(count, 'pair')} that an earlier merge settled."
        )
        self.count = count


def start_merge(
    corpus: Corpus,
    layers: Sequence[Layer],
    rule: Rule,
    least: int,
    user: User | None = None,
    max_reopened: int | None = None,
) -> Job:
    """Merge each pair that at least `least` of the layers have done."""
    if any(layer.kind == LayerKind.GOLD for layer in layers):
        raise UserError("The gold cannot be merged into itself.")
    if len(layers) < least:
        raise UserError(f"Choose at least {least} layers, or ask for fewer on each pair.")
    if (
        max_reopened is not None
        and (count := _reopened(corpus, layers, rule, least)) > max_reopened
    ):
        raise WouldReopen(count)
    return start_job(
        MergeJob,
        f"Merge into the gold by {RULE_NAMES[rule]}",
        batches_over(corpus.last_number, PAIRS_PER_BATCH),
        corpus=corpus,
        user=user,
        params={"layers": [layer.pk for layer in layers], "rule": rule.value, "least": least},
    )


def _reopened(corpus: Corpus, layers: Sequence[Layer], rule: Rule, least: int) -> int:
    """How many settled pairs the merge would turn into drafts."""
    gold = corpus.layers.filter(kind=LayerKind.GOLD)
    settled = Alignment.objects.filter(layer__in=gold, status=Status.DONE).exclude(merged_by="")
    return sum(
        _merged(finished, rule, corpus).status != Status.DONE
        for pair_ids in batched(list(settled.values_list("pair", flat=True)), PAIRS_PER_READ)
        for finished in _finished_by_pair(layers, pair_ids).values()
        if len(finished) >= least
    )


def _finished_by_pair(
    layers: Sequence[Layer], pair_ids: list[int]
) -> dict[int, dict[str, LinkSet]]:
    finished: dict[int, dict[str, LinkSet]] = defaultdict(dict)
    for one in done_in(layers).filter(pair__in=pair_ids):
        finished[one.pair_id][str(one.layer_id)] = one.link_set
    return finished


def _merged(finished: dict[str, LinkSet], rule: Rule, corpus: Corpus) -> AlignmentRecord:
    links, open_disputes = merge(finished, rule, corpus.free_links)
    record = AlignmentRecord(links, Status.DRAFT if open_disputes else Status.DONE)
    if record.size > PAIR_LINKS:  # Layers that each fit may not fit together.
        return AlignmentRecord(merge(finished, Rule.UNANIMITY).links, Status.DRAFT)
    return record


class MergeJob(JobKind):
    name = "merge"

    @transaction.atomic
    def run(self, batch: Batch, report: Report) -> None:
        corpus, params = self.corpus, self.job.params
        gold = gold_layer(corpus)
        # Every save locks its pair, so no curator can decide between the read and the write.
        pairs = list(pairs_between(corpus, batch.first, batch.last).select_for_update(no_key=True))
        decided = {one.pair_id: one for one in gold.alignments.filter(pair__in=pairs)}
        finished = _finished_by_pair(self._layers(), [pair.pk for pair in pairs])

        for pair in pairs:
            before = decided.get(pair.pk)
            if len(finished[pair.pk]) < params["least"] or (before and not before.merged_by):
                continue
            record = _merged(finished[pair.pk], Rule(params["rule"]), corpus)
            record = replace(record, revision=before.revision if before else 0)
            store_alignment(gold, pair, record, before, merged_by=params["rule"])

    def finish(self) -> None:
        gold = gold_layer(self.corpus)
        if self.corpus.layers.filter(pk__in=self.job.params["layers"], model_labelled=True):
            self.corpus.layers.filter(pk=gold.pk).update(model_labelled=True)
        layers_done = Counter(done_in(self._layers()).values_list("pair", flat=True))
        outcomes = Counter(
            "kept" if not merged_by else "settled" if status == Status.DONE else "disputed"
            for pair_id, status, merged_by in gold.alignments.values_list(
                "pair", "status", "merged_by"
            )
            if layers_done[pair_id] >= self.job.params["least"]
        )
        counts = [
            f"{words}: {outcomes[key]:,}." for key, words in OUTCOMES.items() if outcomes[key]
        ]
        note = " ".join(counts) or "No pair is done in enough of these layers."
        Job.objects.filter(pk=self.job.pk).update(notes=[note])

    def _layers(self) -> list[Layer]:
        return list(self.corpus.layers.filter(pk__in=self.job.params["layers"]))
