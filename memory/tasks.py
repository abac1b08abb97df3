"""Each task takes ids, and does nothing if what they name has gone."""

from functools import partial

from celery import shared_task
from django.contrib.auth.models import User

from annotation.bitext.sentences import Side
from annotation.db.rows import row_of
from annotation.jobs.crashes import run_watched
from annotation.models import Corpus, Layer, Pair
from annotation.queries.permissions import standing_in
from memory.concordance import vocabularies
from memory.concordance.filtering import ensure_filter
from memory.concordance.indexing import forget_index, take_a_turn
from memory.concordance.scopes import View
from memory.fragments import jobs
from memory.suggestions import corrections, resources
from memory.suggestions.editor import refresh_suggestions, suggest_nothing
from memory.suggestions.shedding import Backlog, backlog_behind
from memory.training.analysis import forget_analysis_as, start_analysis
from memory.training.statistical import start_statistics


@shared_task
def learn(layer_id: int, pair_ids: list[int]) -> None:
    if layer := Layer.objects.filter(pk=layer_id).first():
        run_watched(
            f"learn:{layer_id}", _learning_from(layer), partial(jobs.learn, layer, pair_ids)
        )


@shared_task
def catch_up(layer_id: int) -> None:
    if layer := jobs.layers_behind().filter(pk=layer_id).first():
        run_watched(f"catch-up:{layer_id}", _learning_from(layer), partial(jobs.catch_up, layer))


def _learning_from(layer: Layer) -> str:
    return f"Learning from “{layer}” in “{layer.corpus}”"


@shared_task
def follow_finished_work(layer_id: int, pair_ids: list[int]) -> None:
    if layer := Layer.objects.filter(pk=layer_id, corpus__is_ready=True).first():
        corrections.count_corrections(layer, pair_ids)
        if layer.teaches:
            resources.retrain_after(layer)


@shared_task
def retrain(corpus_id: int, layer_ids: list[int], asked_at: float) -> None:
    if corpus := Corpus.objects.filter(pk=corpus_id).first():
        work = partial(resources.retrain, corpus, layer_ids, asked_at)
        run_watched(f"retrain:{corpus_id}", f"Training the suggestions of “{corpus}”", work)


@shared_task
def suggest(user_id: int, pair_id: int, outdated: str, asked_at: float | None = None) -> None:
    backlog = backlog_behind(user_id, asked_at) if asked_at else Backlog.NONE
    user, pair = row_of(User, id=user_id), row_of(Pair, id=pair_id)
    if user and pair and (access := standing_in(user, pair.corpus_id)):
        description = f"Suggesting links for pair {pair.number} of “{access.corpus}”"
        work = partial(refresh_suggestions, access, pair, outdated, backlog)
        if not run_watched(f"suggest:{pair_id}", description, work):
            suggest_nothing(access, pair)


@shared_task
def index_corpus(corpus_id: int) -> None:
    if corpus := Corpus.objects.ready().filter(pk=corpus_id).first():
        run_watched(f"index:{corpus_id}", f"Indexing “{corpus}”", partial(take_a_turn, corpus))


@shared_task
def store_lemmas(corpus_id: int) -> None:
    if corpus := Corpus.objects.ready().filter(pk=corpus_id).first():
        work = partial(vocabularies.store_lemmas, corpus)
        run_watched(f"lemmas:{corpus_id}", f"Finding the lemmas of “{corpus}”", work)


@shared_task
def train_filter(corpus_id: int, user_id: int | None) -> None:
    """The filter that this person's searches use, or with no person, the command's."""
    view = None
    if user_id is None:
        if corpus := Corpus.objects.filter(pk=corpus_id).first():
            view = View(corpus)
    elif (user := row_of(User, id=user_id)) and (access := standing_in(user, corpus_id)):
        view = View.of(access)
    if view:
        description = f"Training the concordancer's filter for “{view.corpus}”"
        run_watched(f"filter:{corpus_id}", description, partial(ensure_filter, view))


@shared_task
def follow_repair(corpus_id: int, are_many: bool) -> None:
    if corpus := Corpus.objects.ready().filter(pk=corpus_id).first():
        if are_many:
            forget_index(corpus)
        start_statistics(corpus)
        start_analysis(corpus)
        take_a_turn(corpus)


@shared_task
def follow_language(corpus_id: int, side: Side, before: str) -> None:
    if corpus := Corpus.objects.ready().filter(pk=corpus_id).first():
        forget_analysis_as(corpus, side, before)
        follow_repair(corpus_id, are_many=False)
