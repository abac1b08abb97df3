"""Locks that last until the transaction ends. On SQLite, the transaction itself is the lock."""

from django.db import connection
from django.db.models import Model

from annotation.models import Corpus, Pair


def lock_corpus(corpus: Corpus) -> None:
    list(Corpus.objects.select_for_update(no_key=True).filter(pk=corpus.pk).values_list("pk"))


def lock_pairs(corpus_id: int) -> None:
    """All of a corpus's, without reading them."""
    if connection.features.has_select_for_update:
        with connection.cursor() as cursor:
            cursor.execute(
                f"SELECT count(*) FROM (SELECT 1 FROM {Pair._meta.db_table} WHERE corpus_id = %s "
                "ORDER BY id FOR NO KEY UPDATE) AS locked",
                [corpus_id],
            )


def lock_table(model: type[Model]) -> None:
    """For when there is no row to lock yet."""
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute(f"LOCK TABLE {model._meta.db_table} IN EXCLUSIVE MODE")
