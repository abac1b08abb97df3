import pytest

from tests.support.factories import make_corpus, make_layer
from tests.support.notation import pair

ANIMALS = (
    ("le chat noir dort .", "the black cat sleeps .", "0-0 1-2 2-1 3-3 4-4"),
    ("le chien blanc court .", "the white dog runs .", "0-0 1-2 2-1 3-3 4-4"),
    ("le cheval noir mange .", "the black horse eats .", "0-0 1-2 2-1 3-3 4-4"),
    ("un chien", "a hound", "0-0 1-1"),
    ("un chien mange", "a dog eats", "0-0 1-1 2-2"),
)


@pytest.fixture
def corpus(transactional_db):
    """In languages that have no pipeline, linked in the layer `hand`."""
    corpus = make_corpus([pair(*row[:2]) for row in ANIMALS], "animals", ("xx", "yy"))
    make_layer(corpus, "hand", {number: row[2] for number, row in enumerate(ANIMALS, 1)})
    return corpus
