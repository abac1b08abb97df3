import pytest

from tests.clients import Member
from tests.factories import make_corpus
from tests.memory.lexicons.helpers import PAIRS


@pytest.fixture
def corpus(transactional_db):
    """Its words come up often enough to induce a lexicon."""
    return make_corpus(PAIRS, aligner="dictionary")


@pytest.fixture
def curator(corpus):
    return Member(corpus, "curator")
