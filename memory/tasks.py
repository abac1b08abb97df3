"""Each task takes ids, and does nothing if what they name has gone."""

from celery import shared_task
from django.contrib.auth.models import User

from annotation.models import Corpus, Layer, Pair
from annotation.permissions import corpora_of
from memory import classifying, teaching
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
