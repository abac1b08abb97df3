"""Making the writers of one corpus take turns."""

from annotation.models import Corpus


def lock_corpus(corpus: Corpus) -> None:
    """Until the transaction ends. On SQLite, the transaction itself keeps other writers out."""
    list(Corpus.objects.select_for_update(no_key=True).filter(pk=corpus.pk).values_list("pk"))
