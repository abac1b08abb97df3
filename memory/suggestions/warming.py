"""Loading the models that suggestions need, which takes seconds, before anyone is waiting."""

from annotation.bitext.sentences import SIDES
from annotation.models import Corpus, Revision
from memory.methods.analysis.parsing import load_pipeline
from memory.methods.interface import Query
from memory.methods.windows import is_ordinary
from memory.suggestions.resources import Setup
from memory.training.analysis import pipeline_for
from memory.training.statistical import statistics_for


def warm_up() -> None:
    """For the corpus that was saved in last, or else the newest."""
    corpora = Corpus.objects.ready().order_by("-pk")
    last = Revision.objects.order_by("-pk").values_list("alignment__layer__corpus", flat=True)
    corpus = corpora.filter(pk=last.first() or 0).first() or corpora.first()
    if corpus is None or (statistics := statistics_for(corpus)) is None:
        return  # It is still being prepared.
    for name in filter(None, (pipeline_for(corpus, side) for side in SIDES)):
        load_pipeline(name)
    pairs = [one.bisentence for one in corpus.pairs.order_by("number")[:1]]
    pairs = list(filter(is_ordinary, pairs))
    statistics.posteriors(pairs)
    Setup("", corpus).load().align(list(map(Query, pairs)))
