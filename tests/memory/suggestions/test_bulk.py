import pytest

from annotation.jobs.control import fail_job
from annotation.jobs.runner import advance
from annotation.models import Job, Layer
from memory.methods.aligners.base import Aligner
from tests.support.clients import command
from tests.support.factories import make_layer

CROSSED = "0-0 1-2 2-1 3-3"


def links_of(corpus, layer, number):
    return str(corpus.layers.get(name=layer).alignments.get(pair__number=number).link_set)


def test_align_learns_from_the_named_layer_alone(annotator, capsys):
    corpus = annotator.corpus
    annotator.finish(1, "0-0 1-1 2-2 3-3")
    make_layer(corpus, "published", {1: CROSSED})
    command(capsys, "align", corpus.name, "--aligner", "memory", "--learn-from", "published")
    assert links_of(corpus, "memory", 2) == CROSSED


def test_the_jobs_page_runs_an_aligner_again_over_its_own_layer(admin):
    admin.submit("jobs/", aligner="memory", layer="trial")
    admin.finish(1, CROSSED)
    page = admin.submit("jobs/", aligner="memory", layer="trial")
    assert [job.status for job in page.context["page"]] == ["done", "done"]
    assert links_of(admin.corpus, "trial", 2) == CROSSED


def test_the_jobs_page_gives_the_reason_for_a_failure(admin, settings):
    settings.SPACY_MODELS = "fr=no_such_pipeline"
    assert "Cannot load the spaCy pipeline" in admin.submit("jobs/", aligner="memory").text


def test_a_waiting_job_can_be_cancelled(admin, broker_down):
    job = admin.api("post", "align/", {"aligner": "cognates"}).json()
    assert admin.client.post(f"/api/v1/jobs/{job['id']}/cancel/").json()["status"] == "cancelled"


@pytest.fixture
def one_pair_a_batch(monkeypatch, broker_down):
    monkeypatch.setattr(Aligner, "pairs_per_batch", 1)


def run_until(job, done):
    while (now := Job.objects.get(pk=job)).is_active and now.done < done:
        advance(job)


@pytest.mark.parametrize("ending", ["cancelled", "failed", "done"])
@pytest.mark.parametrize("name", ["trial", "new"])
def test_a_run_replaces_a_layer_whole_or_not_at_all(admin, one_pair_a_batch, ending, name):
    corpus = admin.corpus
    make_layer(corpus, "trial", dict.fromkeys((1, 2, 3), "0-3"), kind="aligner", author="neural")

    def layers():
        return {
            (one.name, one.author, *(links_of(corpus, one.name, n) for n in (1, 2, 3)))
            for one in corpus.layers.all()
        }

    before = layers()
    job = admin.api("post", "align/", {"aligner": "cognates", "layer": name}).json()["id"]
    run_until(job, 2)
    assert layers() == before
    if ending == "cancelled":
        admin.client.post(f"/api/v1/jobs/{job}/cancel/")
    elif ending == "failed":
        fail_job(Job.objects.get(pk=job), "No room.")
    advance(job)
    if ending == "done":
        before = {one for one in before if one[0] != name} | {(name, "cognates", "", "", "")}
    assert layers() == before
    assert Layer.objects.count() == len(before)
