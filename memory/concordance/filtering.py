"""A corpus's own filter: the shipped one, trained further on its gold and on people's marks.

A blind member has one of their own, which learns from nothing that they may not see.
"""

import io
import json
from typing import IO

from django.db.models import Count, Max

from annotation.bitext.sentences import SIDES
from annotation.jobs.delivery import BULK, deliver
from annotation.models import Layer, LayerKind
from memory.concordance.scopes import Scope, View
from memory.methods.concordance.filter.features import Candidate
from memory.methods.concordance.filter.labels import gold_examples
from memory.methods.concordance.filter.model import (
    LAYOUT,
    Example,
    LabelledExamples,
    TranslationFilter,
    default_filter,
)
from memory.training.finished_pairs import latest_finished
from memory.training.model_files import digest, is_trained, save_model
from memory.training.statistical import KEY as STATISTICS_KEY

MAX_MARKS = 5000


def filter_for(view: View) -> TranslationFilter:
    """The last one trained. If that is behind, a worker is asked for the next."""
    basis = _basis(view)
    if basis is None:
        return default_filter()
    stored = view.stored.read(_key(view), _read)
    if stored is None or view.stored.basis(_key(view)) != basis:
        ask_to_train(view)
    return stored or default_filter()


def ask_to_train(view: View) -> None:
    deliver("memory.tasks.train_filter", view.corpus.pk, view.user_id, queue=BULK)


def ensure_filter(view: View) -> None:
    basis = _basis(view)
    if basis is None or is_trained(view.corpus, _key(view), basis):
        return
    trained = default_filter()
    # Apart, or thousands of gold examples would drown the few marks.
    for examples in (_gold_examples(view), _marked_examples(view)):
        trained = trained.continued(examples)
    save_model(view.corpus, _key(view), basis, io.BytesIO(json.dumps(trained.to_json()).encode()))


def _gold_examples(view: View) -> list[LabelledExamples]:
    if (gold := _gold(view)) is None:
        return []
    languages = view.corpus.source_language, view.corpus.target_language
    pairs = [(one.pair, one.links) for one in latest_finished([gold.pk])]
    return gold_examples(pairs, languages, view.model)


def _marked_examples(view: View) -> list[LabelledExamples]:
    marks = list(view.marks().order_by("-pk")[:MAX_MARKS])
    return [
        (
            Scope(view, side).direction,
            [
                Example(Candidate(tuple(mark.query), tuple(mark.translation)), mark.is_good)
                for mark in marks
                if mark.side == side
            ],
        )
        for side in SIDES
    ]


def _gold(view: View) -> Layer | None:
    return next((layer for layer in view.layers if layer.kind == LayerKind.GOLD), None)


def _key(view: View) -> str:
    return f"filter-{LAYOUT}-{view.blind_user.pk if view.blind_user else 'all'}"


def _basis(view: View) -> str | None:
    """None if there is nothing to learn from."""
    gold, marks = _gold(view), view.marks().aggregate(count=Count("pk"), last=Max("pk"))
    if not (gold or marks["count"]):
        return None
    return digest((gold and (gold.pk, gold.version), marks, view.stored.basis(STATISTICS_KEY)))


def _read(file: IO[bytes]) -> TranslationFilter:
    return TranslationFilter.from_json(json.load(file))
