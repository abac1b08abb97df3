"""Each task takes ids, and does nothing if what they name has gone."""

from celery import shared_task
from django.contrib.auth.models import User

from annotation.models import Corpus, Layer, Pair
from annotation.permissions import access_to, corpora_of
from memory import classifying, teaching
from memory.concordancer.filtering import ensure_filter
from memory.concordancer.indexing import take_a_turn
from memory.concordancer.scopes import View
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
def suggest(user_id: int, pair_id: int) -> None:
    user = User.objects.filter(pk=user_id).first()
    pair = Pair.objects.select_related("corpus").filter(pk=pair_id).first()
    if user and pair and corpora_of(user).filter(pk=pair.corpus_id).exists():
        refresh_suggestions(user, pair)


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
    if user and corpora_of(user).filter(pk=corpus_id).exists():
        ensure_filter(View.of(access_to(user, corpus_id)))
