"""No page or route makes more queries for a larger corpus, team or discussion."""

from django.db import connection
from django.test.utils import CaptureQueriesContext

from annotation.models import Job
from annotation.queries import batched_reads
from tests.alignapp.test_access import LADDER, TABLE, ids_in, url_of
from tests.support.clients import Member
from tests.support.factories import PAIRS, make_corpus, make_layer

CROSSED = "0-0 1-2 2-1 3-3"
BOTH_LAYERS = {"layer": ["peer", "first"], "against": "first"}
DOWNLOADS = {"api-export"}  # Streamed in parts of a fixed size, so that memory stays flat.
ASKED = {"q": "chat", "format": "xml", "source": 0, "target": 0, **BOTH_LAYERS}


def admin_of_a_corpus(times):
    """Everything that a page could list comes so many times."""
    corpus = make_corpus(PAIRS * times)
    admin = Member(corpus, "admin", is_superuser=True)
    make_layer(corpus, "first", dict.fromkeys(range(1, 3 * times), "0-0 1-1"))
    for number in range(1, times + 1):
        colleague = Member(corpus, "annotator")
        for person in (colleague, admin):
            person.finish(3 * number - 2, CROSSED)
        colleague.finish(1, CROSSED)
        for pair in (1, number):
            colleague.api("post", f"pairs/{pair}/threads/", {"text": f"@{admin.user} Is it?"})
        Job.objects.create(kind="align", corpus=corpus, status="done", started_by=colleague.user)
    admin.submit("gold/", rule="majority", least=1, layers=[x.pk for x in corpus.layers.all()])
    assert corpus.layers.get(kind="gold").alignments.exists()
    return admin


def query_counts(admin):
    ids, counts = ids_in(admin), {}
    for name in {name for name in TABLE if TABLE[name].get("get") in LADDER} - DOWNLOADS:
        for asked in ({}, ASKED):
            for _once_caches_are_warm in range(2):
                with CaptureQueriesContext(connection) as queries:
                    admin.client.get(url_of(name, ids), asked).getvalue()
            counts[name, bool(asked)] = len(queries)
    return counts


def test_no_count_of_queries_grows(transactional_db, monkeypatch):
    # As on a large corpus, which is read in parts.
    monkeypatch.setattr(batched_reads, "PAIRS_PER_READ", 1)
    monkeypatch.setattr(batched_reads, "MAX_READS_PER_PAGE", 1)
    small = query_counts(admin := admin_of_a_corpus(2))
    admin.corpus.delete()
    large = query_counts(admin_of_a_corpus(6))
    assert {key: (small[key], count) for key, count in large.items() if count > small[key]} == {}
