"""Searching in a line."""

from annotation.queries.permissions import access_to
from memory.concordance.indexing import index
from memory.concordance.options import SearchOptions
from memory.concordance.search import search
from tests.support.factories import make_corpus
from tests.support.notation import pair


def corpus_of(*lines, indexed=True, languages=("en", "fr"), **fields):
    """Each line is `source | target`."""
    corpus = make_corpus([pair(*line.split(" | ")) for line in lines], None, languages, **fields)
    if indexed:
        index(corpus)
    return corpus


def find(corpus, query, user=None, **options):
    corpus.refresh_from_db()
    source = access_to(user, corpus.pk) if user else corpus
    return search([source], SearchOptions(query, **options))


def numbers(corpus, query, **options):
    return [hit.number for hit in find(corpus, query, **options).hits]


def counts(translations):
    return {one.text: one.count for one in translations}
