"""Building an aligner from pairs in memory, with no database."""

from collections.abc import Sequence
from dataclasses import replace

from annotation.bitext.sentences import BiSentence
from memory.methods.adaptive import training
from memory.methods.adaptive.link_counts import LinkCounts
from memory.methods.aligners.adaptive import models_of
from memory.methods.aligners.base import Aligner, Need, Resources
from memory.methods.fragments.segment import segment
from memory.methods.fragments.store import InMemoryFragments
from memory.methods.interface import Finished
from memory.methods.lexicon.lexicon import Lexicon


def build(
    aligner: type[Aligner],
    given: Resources,
    text: Sequence[BiSentence] = (),
    finished: Sequence[Finished] = (),
) -> Aligner:
    """Learn what the aligner needs, from the text and the finished pairs, unless it is given.

    An encoder can only be given. Tags and trees come with the pairs.
    """
    needs, resources = aligner.needs_with(given.preset), given
    # Numba is imported only if it is needed.
    if text and Need.STATISTICS in needs and given.statistics is None:
        from memory.methods.statistical.training import train

        resources = replace(resources, statistics=train(text))
    if text and Need.LEXICON in needs and given.lexicon is None:
        from memory.methods.lexicon.induction import induce

        entries = induce((pair.source.tokens, pair.target.tokens) for pair in text)
        resources = replace(resources, lexicon=Lexicon(entries, on_lemmas=False))
    if Need.ANALYSED_TEXT in needs and not given.analysed_text:
        resources = replace(resources, analysed_text=text)
    if finished and aligner.reads_fragments(given.encoder is not None):
        fragments = (example.fragment for one in finished for example in segment(*one))
        resources = replace(resources, fragments=InMemoryFragments(fragments))
    if finished and Need.CLASSIFIER in needs:
        classifier = training.train(finished, models_of(resources))
        resources = replace(resources, link_counts=LinkCounts(finished), classifier=classifier)
    return aligner(resources)
