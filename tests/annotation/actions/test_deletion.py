"""Deleting a corpus, bringing it back, and purging it."""

from datetime import timedelta

import pytest
from django.apps import apps
from django.core.files.storage import default_storage
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from annotation.actions import purging
from annotation.actions.corpora import corpus_named
from annotation.actions.deletion import undelete_corpus
from annotation.actions.members import invite
from annotation.errors import UserError
from annotation.jobs.leases import take_batch
from annotation.models import Batch, Corpus, Job
from annotation.sweep import sweep
from memory.concordance.indexing import index
from memory.models import TrainedModel
from memory.suggestions.bulk import start_alignment
from memory.training.neural import similarities_folder
from memory.training.statistical import ensure_statistics
from tests.support.clients import Member
from tests.support.factories import make_corpus


def delete(member):
    assert member.api("delete", "").status_code == 204


def undelete(member):
    return member.api("post", "undelete/")


def let_pass(**time):
    for corpus in Corpus.objects.recoverable():
        Corpus.objects.filter(pk=corpus.pk).update(kept_until=corpus.kept_until - timedelta(**time))


def row_counts():
    ours = [m for m in apps.get_models() if m._meta.app_label in ("annotation", "memory")]
    return {model.__name__: model._base_manager.count() for model in ours}


def work_on(admin):
    admin.finish(1, "0-0 1-2 2-1 3-3")
    admin.api("post", "pairs/1/threads/", {"text": "Is this right?"})
    start_alignment(admin.corpus, "cognates", user=admin.user)
    index(admin.corpus)


def test_the_page_asks_first_and_offers_the_way_back(admin, corpus):
    admin.finish(1, "0-0")
    assert "with its 3 pairs, 1 layer, 0 releases" in admin.page("settings/delete/").text
    assert admin.page().status_code == 200

    listed = admin.submit("settings/delete/").text
    assert "Recently deleted" in listed
    assert admin.page().status_code == 404

    assert f"“{corpus}” is back." in admin.submit("undelete/").text
    assert admin.get("pairs/1/alignment/")["status"] == "done"
    assert "Recently deleted" not in admin.client.get("/").text


def test_a_deleted_corpus_is_nowhere_to_be_seen(admin, annotator, corpus):
    work_on(admin)
    admin.api("post", "pairs/2/threads/", {"text": f"@{annotator.user.username} look"})
    secret = invite(corpus, "viewer", admin.user)
    counts = [
        (admin, "corpora/", "count"),
        (admin, "jobs/", "count"),
        (admin, "concordance/?q=chat", "total"),
        (annotator, "inbox/", "count"),
    ]

    def seen():
        return [who.client.get(f"/api/v1/{path}").json()[key] for who, path, key in counts]

    assert all(seen())
    delete(admin)
    assert not any(seen())
    assert annotator.save(1, "0-0", revision=0).status_code == 404
    assert corpus.name not in annotator.client.get("/").text
    assert annotator.client.get(f"/join/{secret}/").status_code == 410
    with pytest.raises(UserError, match="none yet"):
        corpus_named(corpus.name)
    undelete(admin)
    assert all(seen())


@pytest.mark.parametrize(
    ("role", "is_site_admin", "may"),
    [("curator", False, False), ("admin", False, True), (None, False, False), (None, True, True)],
)
def test_only_its_admins_see_it_and_bring_it_back(admin, corpus, role, is_site_admin, may):
    other = Member(corpus, role, is_superuser=is_site_admin)
    delete(admin)
    listed = other.client.get("/api/v1/deleted-corpora/").json()["results"]
    assert [one["deleted_by"] for one in listed] == [admin.user.username] * may
    assert undelete(other).status_code == (200 if may else 404)


@pytest.mark.parametrize("name", ["tales", "x" * 200])
def test_its_name_is_free_at_once_and_it_comes_back_under_another(transactional_db, name):
    admin = Member(make_corpus(name=name), "admin")
    delete(admin)
    make_corpus(name=name)
    assert undelete(admin).json()["name"] == f"{name[:196]} (2)"


def test_its_jobs_are_cancelled_and_learning_resumes_when_it_is_back(admin, corpus, broker_down):
    admin.finish(1, "0-0 1-2 2-1 3-3")
    job = start_alignment(corpus, "cognates")
    broker_down.undo()
    delete(admin)
    assert (Job.objects.get(pk=job.pk).status, job.batches.count()) == ("cancelled", 0)
    assert not admin.layer.fragments.exists()
    undelete(admin)
    assert admin.layer.fragments.exists()


def test_after_30_days_every_row_and_file_goes_and_nothing_else(admin, monkeypatch):
    work_on(admin)
    before = row_counts()
    doomed = Member(make_corpus(), "admin")
    work_on(doomed)
    ensure_statistics(doomed.corpus)
    model_file = TrainedModel.objects.filter(corpus=doomed.corpus)[0].file_name
    similarities_folder(doomed.corpus).mkdir(parents=True, exist_ok=True)
    delete(doomed)

    let_pass(days=29, hours=23)
    whole = row_counts()
    sweep()
    assert row_counts() == whole
    assert default_storage.exists(model_file)

    let_pass(hours=1)
    monkeypatch.setattr(purging, "ROWS_PER_DELETE", 20)
    sweep()
    assert row_counts() == before | {"LearningProgress": 1}
    assert not default_storage.exists(model_file)
    assert not similarities_folder(doomed.corpus).exists()
    assert admin.client.get("/api/v1/concordance/?q=chat").json()["total"] == 1


def test_a_purge_goes_in_turns_and_cannot_be_undone_once_begun(
    admin, corpus, broker_down, monkeypatch
):
    delete(admin)
    Corpus.objects.update(kept_until=timezone.now())
    sweep()
    monkeypatch.setattr(purging, "ROWS_PER_DELETE", 2)
    monkeypatch.setattr(purging, "SECONDS_PER_TURN", 0)
    left = []
    while Corpus.objects.exists():
        with pytest.raises(UserError, match="removed for good"):
            undelete_corpus(corpus)
        purging.take_a_turn(corpus.pk)
        left.append(corpus.stored_pairs.count())
    assert left[:2] == [1, 0]


def test_a_purge_waits_for_a_worker_that_is_still_in_one_of_its_jobs(admin, corpus, broker_down):
    take_batch(start_alignment(corpus, "cognates"))
    delete(admin)
    Corpus.objects.update(kept_until=None)
    purging.take_a_turn(corpus.pk)
    assert corpus.stored_pairs.count() == 3
    Batch.objects.update(leased_until=None)
    purging.take_a_turn(corpus.pk)
    assert not Corpus.objects.exists()


def test_a_sweep_with_nothing_to_purge_writes_nothing(corpus):
    with CaptureQueriesContext(connection) as queries:
        purging.purge_expired_corpora()
    assert {query["sql"].split()[0] for query in queries} == {"SELECT"}
