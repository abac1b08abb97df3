"""Test data, made in a line."""

import itertools

from django.contrib.auth.models import User

from annotation.bitext.records import AlignmentRecord
from annotation.models import Alignment, Corpus, Layer, Membership, Pair
from tests.support.notation import links, pair

PASSWORD = "correct horse battery"
PAIRS = (
    pair("le chat noir dort", "the black cat sleeps"),
    pair("le chien blanc court", "the white dog runs"),
    pair("il ne dort pas", "he does not sleep"),
)
_serial = itertools.count(1)


def make_corpus(pairs=PAIRS, name=None, languages=("fr", "en"), **fields):
    corpus = Corpus.objects.create(
        name=name or f"corpus-{next(_serial)}",
        source_language=languages[0],
        target_language=languages[1],
        pair_count=len(pairs),
        last_number=len(pairs),
        is_ready=True,
        **fields,
    )
    Pair.objects.bulk_create(
        Pair(corpus=corpus, number=number, position=number, bisentence=bisentence)
        for number, bisentence in enumerate(pairs, 1)
    )
    corpus.documents.create(title="Tales", pair_count=len(pairs))
    return corpus


def make_user(name=None, corpus=None, role="annotator", **fields):
    user = User.objects.create_user(name or f"user-{next(_serial)}", password=PASSWORD, **fields)
    if corpus:
        Membership.objects.create(corpus=corpus, user=user, role=role)
    return user


def make_layer(corpus, name, done=None, kind="imported", **fields):
    """`done` gives links in the compact notation, by pair number."""
    layer = Layer.objects.create(corpus=corpus, name=name, kind=kind, **fields)
    for number, text in (done or {}).items():
        Alignment.objects.create(
            layer=layer, pair=corpus.pairs.get(number=number), record=AlignmentRecord(links(text))
        )
    return layer
