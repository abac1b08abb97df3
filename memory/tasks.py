"""Each task takes ids, and does nothing if what they name has gone."""

from celery import shared_task
from django.contrib.auth.models import User

from annotation.models import Corpus, Layer, Pair
from annotation.permissions import standing_in
from annotation.rows import row_of
from memory import classifying
from memory.concordancer.filtering import ensure_filter
from memory.concordancer.indexing import take_a_turn
from memory.concordancer.scopes import View
from memory.remembered import teaching
from memory.suggesting import refresh_suggestions


@shared_task
def learn(layer_id: int, pair_ids: list[int]) -> None:
    if layer := Layer.objects.filter(pk=layer_id).first():
        teaching.learn(layer, pair_ids)


@shared_task
def catch_up(layer_id: int) -> None:
    if layer := teaching.layers_behind().filter(pk=layer_id).first():
        teaching.catch_up(layer)


@shared_task
def retrain(corpus_id: int, teacher_ids: list[int], asked_at: float) -> None:
    if corpus := Corpus.objects.filter(pk=corpus_id).first():
        classifying.retrain(corpus, teacher_ids, asked_at)


@shared_task
def suggest(user_id: int, pair_id: int, outdated: str) -> None:
    user, pair = row_of(User, id=user_id), row_of(Pair, id=pair_id)
    if user and pair and (access := standing_in(user, pair.corpus_id)):
        refresh_suggestions(access, pair, outdated)


@shared_task
def index_corpus(corpus_id: int) -> None:
    if corpus := Corpus.objects.ready().filter(pk=corpus_id).first():
        take_a_turn(corpus)


@shared_task
def train_filter(corpus_id: int, user_id: int | None) -> None:
    """The filter that this person's searches use, or with no person, the command's."""
    if user_id is None:
        if corpus := Corpus.objects.filter(pk=corpus_id).first():
            ensure_filter(View(corpus))
        return
    user = User.objects.filter(pk=user_id).first()
    if user and (access := standing_in(user, corpus_id)):
        ensure_filter(View.of(access))
