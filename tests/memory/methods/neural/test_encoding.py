"""The encoder as a site has it: its setting, its job, and the corpus page."""

import pytest
from django.core.management import CommandError

from alignapp.launcher.startup import prepare_database
from annotation.errors import UserError
from annotation.jobs.runner import advance
from annotation.models import Job
from memory.methods.neural.sources import Source
from memory.training import neural
from memory.training.neural import (
    current_encoder,
    encoder_status,
    ensure_encoder,
    start_fetching_encoder,
)
from tests.memory.methods.neural.hub import MODEL
from tests.support.clients import Member, command
from tests.support.factories import make_corpus
from tests.support.notation import pair


@pytest.fixture(autouse=True)
def _online(settings, tmp_path, hub, transactional_db):
    settings.DATA_DIR = settings.SHARED_DIR = tmp_path
    settings.ENCODER, settings.OFFLINE = MODEL, False


@pytest.fixture
def site_admin(corpus):
    return Member(corpus, None, is_superuser=True)


def test_starting_the_site_fetches_the_encoder_once(encoder):
    assert (encoder_status().state, current_encoder()) == ("missing", None)
    prepare_database()
    assert (encoder_status().state, current_encoder().name) == ("ready", encoder.name)
    assert current_encoder() is ensure_encoder()
    assert start_fetching_encoder() is None


def test_up_offline_fetches_nothing_and_says_how_to_get_the_model(hub, corpus, monkeypatch):
    monkeypatch.setenv("ALIGNAPP_OFFLINE", "true")
    prepare_database()
    assert (Job.objects.filter(kind="fetch-encoder").count(), hub.bytes_sent) == (0, 0)
    assert "name it in ALIGNAPP_ENCODER" in encoder_status().reason
    with pytest.raises(UserError, match="offline"):
        ensure_encoder()


def test_offline_a_model_on_disk_is_still_built(settings, model):
    settings.OFFLINE, settings.ENCODER = True, str(model)
    start_fetching_encoder()
    assert encoder_status().state == "ready"


@pytest.mark.parametrize(
    ("choice", "state", "reason"),
    [
        ("none", "off", "switched off"),
        ("/no/such/folder", "missing", "There is no folder /no/such/folder"),
        ("light", "missing", "MiniLM"),
    ],
)
def test_an_encoder_that_cannot_be_had_says_why(settings, corpus, capsys, choice, state, reason):
    settings.OFFLINE, settings.ENCODER = True, choice
    assert (start_fetching_encoder(), current_encoder()) == (None, None)
    assert encoder_status().state == state
    assert reason in encoder_status().reason
    with pytest.raises(CommandError, match=reason):
        command(capsys, "align", corpus.name, "--aligner", "neural")


def test_the_fetch_gives_the_worker_back_between_batches(broker_down, monkeypatch):
    monkeypatch.setattr(neural, "SECONDS_PER_BATCH", 0)
    job = start_fetching_encoder()
    advance(job.pk)
    assert (encoder_status().state, start_fetching_encoder()) == ("fetching", job)
    assert Job.objects.get(pk=job.pk).total == 1  # In megabytes.
    for _ in range(30):
        advance(job.pk)
    assert (encoder_status().state, Job.objects.get(pk=job.pk).status) == ("ready", "done")


def test_only_a_site_admin_follows_the_fetch_and_can_cancel_and_retry(
    site_admin, admin, broker_down
):
    url = f"/api/v1/jobs/{start_fetching_encoder().pk}/"
    assert url in site_admin.page().text
    assert "on its way" in admin.page().text
    assert url not in admin.page().text
    assert [one.client.get(url).status_code for one in (site_admin, admin)] == [200, 404]
    assert "was cancelled" in site_admin.submit("fetch-encoder/", cancel="").text
    broker_down.undo()
    site_admin.submit("fetch-encoder/")
    assert encoder_status().state == "ready"


def test_the_fetch_outlives_one_failed_request(hub, broker_down):
    job = start_fetching_encoder()
    hub.drops_after = 0
    advance(job.pk)
    hub.drops_after = None
    for _ in range(5):
        advance(job.pk)
    assert encoder_status().state == "ready"


def test_the_worker_does_not_wait_for_a_command_that_is_fetching(hub, tmp_path, broker_down):
    job = start_fetching_encoder()
    with Source(MODEL, tmp_path / "encoders").locked():
        advance(job.pk)
    assert (encoder_status().state, hub.bytes_sent) == ("fetching", 0)


def test_a_failed_fetch_shows_its_reason(settings, site_admin):
    settings.ENCODER = "someone/absent"
    assert "the server answered 404" in site_admin.submit("fetch-encoder/").text
    assert encoder_status().state == "missing"


def test_the_align_command_gets_the_encoder_by_itself(capsys):
    corpus = make_corpus([pair("w1 w2 w3", "w3 w1 w2")])
    command(capsys, "align", corpus.name, "--aligner", "neural")
    options = ("--format", "pharaoh", "--layer", "neural")
    assert command(capsys, "export_corpus", corpus.name, *options) == "0-1 1-2 2-0\n"
