"""Training IBM model 1, then model 2, then the HMM, each from the one before."""

from collections.abc import Callable, Iterable

from annotation.bitext.sentences import BiSentence
from memory.methods.interface import TokenPair
from memory.methods.statistical.agreement import Order, expect
from memory.methods.statistical.cooccurrence import cooccurrences
from memory.methods.statistical.estimation import Estimator
from memory.methods.statistical.hmm import Hmm
from memory.methods.statistical.ibm1 import Ibm1
from memory.methods.statistical.ibm2 import Ibm2
from memory.methods.statistical.model import StatisticalModel
from memory.methods.statistical.table import Table
from memory.methods.statistical.text import read_text

Report = Callable[[int, int], object]
"""Takes the work done and its total, scaled to the number of pairs. It may raise, to stop."""

IBM1_PASSES, IBM2_PASSES, HMM_PASSES = 2, 1, 4
MIN_KEPT = 0.005
"""The tables of the two IBM models keep the entries that are this likely in either direction."""


def train(pairs: Iterable[BiSentence], report: Report | None = None) -> StatisticalModel:
    return train_on_tokens(((pair.source.tokens, pair.target.tokens) for pair in pairs), report)


def train_on_tokens(pairs: Iterable[TokenPair], report: Report | None = None) -> StatisticalModel:
    """Reads `pairs` once, and keeps none of them. The tokens may as well be lemmas."""
    text, source, target = read_text(pair for pair in pairs if pair[0] and pair[1])
    entries, counts = cooccurrences(text, len(source), len(target))
    estimator = Estimator(text, source, target, entries)
    table = estimator.table(counts)
    del entries, counts
    done = 0

    def advance(pair_count: int) -> None:
        nonlocal done
        done += pair_count
        if report:
            report(done // (IBM1_PASSES + IBM2_PASSES + HMM_PASSES), text.pair_count)

    def fit(order: Order, passes: int) -> tuple[Order, Order]:
        nonlocal table
        orders = order, order
        for _ in range(passes):
            counts, orders = expect(text, table, orders, advance)
            table = estimator.table(counts)
        return orders

    fit(Ibm1(), IBM1_PASSES)
    ibm1_table = _pruned(table)
    ibm2 = fit(Ibm2(), IBM2_PASSES)
    ibm2_table = _pruned(table)
    hmm = fit(Hmm(), HMM_PASSES)
    return StatisticalModel(
        source, target, ibm1_table, ibm2_table, table, ibm2, hmm, text.pair_count
    )


def _pruned(table: Table) -> Table:
    return table.only(table.likely_slots(MIN_KEPT))
