import pytest

from tests.memory.lexicon.helpers import PAIRS
from tests.support.clients import Member
from tests.support.factories import make_corpus


@pytest.fixture
def corpus(transactional_db):
    """Its words come up often enough to induce a lexicon."""
    return make_corpus(PAIRS, aligner="dictionary")


@pytest.fixture
def curator(corpus):
    return Member(corpus, "curator")
