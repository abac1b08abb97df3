"""Making the parts of a lexicon: from a corpus's text, from its gold, or from a file."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import chain

from annotation.errors import UserError
from annotation.formats.common.base import InputFile, ReadOptions
from annotation.formats.common.wording import counted
from annotation.jobs.kinds import Report
from annotation.models import Corpus, Layer, LayerKind, Status
from annotation.queries.batched_reads import done_in, steady_batches
from memory.lexicon.parts import ready_parts, store_part
from memory.methods.interface import Finished
from memory.methods.lexicon.collecting import collect
from memory.methods.lexicon.entries import term_key
from memory.methods.lexicon.headwords import tidy
from memory.methods.lexicon.reading import Vocabularies, read_lexicon
from memory.models.lexicons import LexiconPart, Origin
from memory.training.finished_pairs import as_finished
from memory.training.tokens import PAIRS_PER_READ, all_tokens, tokens_between


def induce_part(
    corpus: Corpus, on_lemmas: bool, report: Report | None = None, is_stopgap: bool = False
) -> LexiconPart:
    from memory.methods.lexicon.induction import induce  # The web server never loads Numba.

    part = LexiconPart(
        corpus=corpus,
        origin=Origin.INDUCED,
        on_lemmas=on_lemmas,
        is_stopgap=is_stopgap,
        pair_count=corpus.pair_count,
    )
    store_part(part, induce(all_tokens(corpus), _lemmas_in(corpus, on_lemmas), report))
    return part


def gold_to_collect(corpus: Corpus) -> Layer:
    gold = corpus.layers.filter(kind=LayerKind.GOLD).first()
    if gold is None or not gold.alignments.filter(status=Status.DONE).exists():
        raise UserError("The gold has no settled pair yet. Settle some on the Gold tab.")
    return gold


def collect_part(corpus: Corpus, on_lemmas: bool, report: Report | None = None) -> LexiconPart:
    gold = gold_to_collect(corpus)
    part = LexiconPart(corpus=corpus, origin=Origin.GOLD, layer=gold, on_lemmas=on_lemmas)
    total = gold.alignments.filter(status=Status.DONE).count()

    def read(pair_ids: list[int]) -> list[Finished]:
        return as_finished(list(done_in([gold]).filter(pair__in=pair_ids).select_related("pair")))

    def settled() -> Iterator[Finished]:
        for batch in filter(None, steady_batches(corpus, read)):
            yield from batch
            part.pair_count += len(batch)
            if report:
                report(part.pair_count, total)

    store_part(part, collect(settled(), _lemmas_in(corpus, on_lemmas)))
    return part


def import_part(
    corpus: Corpus,
    file: InputFile,
    options: ReadOptions,
    direction: str,
    notes: list[str],
    report: Report | None = None,
) -> LexiconPart:
    """A file replaces an earlier one of the same name, and is added to the others."""
    options = replace(
        options, source_language=corpus.source_language, target_language=corpus.target_language
    )
    entries = read_lexicon(file, options, notes, direction, _vocabularies(corpus))
    name = tidy(file.name)[:255]
    if ready_parts(corpus).filter(origin=Origin.UPLOADED, name=name).exists():
        notes.append("It replaces the earlier file of that name.")
    if ready_parts(corpus).filter(is_stopgap=True).exists():
        notes.append("It replaces what the aligners had induced. To use both, induce again.")
    part = LexiconPart(corpus=corpus, origin=Origin.UPLOADED, name=name, on_lemmas=True)
    store_part(part, entries, report)
    return part


def outcome(part: LexiconPart) -> str:
    entries = f"{part.entry_count:,} {'entry' if part.entry_count == 1 else 'entries'}"
    if part.origin == Origin.UPLOADED:
        return f"Read {entries} from “{part.name}”."
    if part.origin == Origin.GOLD:
        return f"Collected {entries} from {counted(part.pair_count, 'pair')} of the gold."
    return f"Induced {entries} from {counted(part.pair_count, 'pair')}."


def _lemmas_in(corpus: Corpus, on_lemmas: bool) -> tuple[str, str] | None:
    return (corpus.source_language, corpus.target_language) if on_lemmas else None


def _vocabularies(corpus: Corpus) -> Vocabularies:
    """Of the first pairs, which is enough to tell two languages apart."""
    pairs = tokens_between(corpus, 1, PAIRS_PER_READ)[1]
    source, target = (set(chain.from_iterable(pair[side] for pair in pairs)) for side in (0, 1))
    return set(map(term_key, source)), set(map(term_key, target))
