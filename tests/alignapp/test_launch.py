"""The entry commands, as real processes."""

import os
import re
import shutil
import socket
import subprocess
import sys
import sysconfig
from contextlib import nullcontext

import pytest
import requests
import yaml

from alignapp.launcher.supervisor import MAX_QUICK_DEATHS, Service
from annotation.errors import UserError
from tests.support.passes import needs_services, on_sqlite_only
from tests.support.processes import CHECKOUT, Site, wait_for


def learns_and_suggests(site):
    """What is saved as done on one pair comes back, through the workers, on the next."""
    api = site.make_account("first")
    corpus = api.import_corpus("un deux\tone two\nun deux\tone two\n", languages=("xx", "yy"))
    links = [{"source": 0, "target": 0}, {"source": 1, "target": 1}]
    pairs = f"corpora/{corpus}/pairs"
    api.json("PUT", f"{pairs}/1/alignment/", json={"revision": 0, "status": "done", "links": links})
    return wait_for(lambda: len(api.json("GET", f"{pairs}/2/suggestions/")["links"]) == 2)


def group_is_gone(process):
    try:
        os.killpg(process.pid, 0)
    except ProcessLookupError:
        return True
    return False


@pytest.fixture
def installed_wheel(tmp_path):
    """A folder with the built wheel's files. The checkout is copied, so that it stays clean."""
    source, target = tmp_path / "source", tmp_path / "installed"
    for package in ("alignapp", "annotation", "memory", "frontend"):
        shutil.copytree(CHECKOUT / package, source / package)
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(CHECKOUT / name, source)
    pip = [
        sys.executable,
        "-m",
        "pip",
        "install",
        "--no-deps",
        "--no-build-isolation",
        "--no-index",
    ]
    subprocess.run([*pip, "--target", target, source], check=True, capture_output=True)
    shutil.rmtree(source)
    return target


@on_sqlite_only
def test_up_works_from_a_wheel_and_ctrl_c_stops_everything(tmp_path, installed_wheel):
    # With -S, Python finds the dependencies but not the editable install of the checkout.
    paths = os.pathsep.join([str(installed_wheel), sysconfig.get_path("purelib")])
    with Site(tmp_path, PYTHONPATH=paths, PATH="") as site:
        site.program = [sys.executable, "-S", str(installed_wheel / "bin/alignapp")]
        up = site.start()
        setup = requests.get(re.search(r"admin account at (\S+)", site.log)[1])
        assert "Create the admin account" in setup.text
        for asset in ("js/editor/main.js", "css/editor.css"):
            assert requests.get(f"{site.url}/static/{asset}").ok
        assert (
            "<pair" in site.run("export_corpus", "Demo: French–English", "--format", "xml").stdout
        )
        assert learns_and_suggests(site)

        assert site.stop(up) == 0
        assert wait_for(lambda: group_is_gone(up), 10)
        assert "Traceback" not in site.log


@needs_services
def test_the_compose_files_commands_run_a_site(tmp_path):
    services = yaml.safe_load((CHECKOUT / "docker-compose.yml").read_text())["services"]
    here = {"0.0.0.0": "127.0.0.1", "8000": "0", "/tmp/heartbeat": str(tmp_path / "heartbeat")}

    def command_of(service):
        return [here.get(word, word) for word in services[service]["command"]]

    with Site(tmp_path) as site:
        site.start(*command_of("web"))
        site.spawn(*command_of("interactive-worker"))
        site.spawn(*command_of("bulk-worker"))
        assert learns_and_suggests(site)
        assert wait_for((tmp_path / "heartbeat").exists)


def test_a_port_in_use_and_a_missing_database_each_get_one_line(tmp_path):
    with Site(tmp_path) as site, socket.create_server(("127.0.0.1", 0)) as taken:
        busy = site.run("up", "--port", taken.getsockname()[1], check=False)
        unmigrated = site.run("load_demo", check=False)
    assert re.fullmatch(r".*already in use\. Choose another --host or --port\.\n", busy.stderr)
    assert re.fullmatch(r".*Run `alignapp migrate`\.\n", unmigrated.stderr)
    assert busy.returncode == unmigrated.returncode == 1


@on_sqlite_only
def test_killing_up_outright_leaves_no_orphan(tmp_path):
    with Site(tmp_path, migrated=True) as site:
        site.make_account("first")  # With an account there is no demo to load.
        up = site.start()
        up.kill()
        up.wait()
        wait_for(lambda: group_is_gone(up))
    socket.create_server(("127.0.0.1", int(site.url.rpartition(":")[2]))).close()


@pytest.mark.parametrize("is_essential", [True, False])
def test_only_a_web_server_that_keeps_dying_stops_the_site(is_essential):
    service = Service("service", ["false"], dict(os.environ), is_essential=is_essential)
    with pytest.raises(UserError) if is_essential else nullcontext():
        for _ in range(MAX_QUICK_DEATHS + 2):
            service.keep_running(0)
            if service.process:
                service.process.wait()
    assert len(service.deaths) == MAX_QUICK_DEATHS + 1


def test_compose_passes_on_every_documented_setting():
    documented = set(
        re.findall(r"`([A-Z_]{9,})`", (CHECKOUT / "docs/reference/settings.md").read_text())
    )
    web = yaml.safe_load((CHECKOUT / "docker-compose.yml").read_text())["services"]["web"]
    assert documented - set(web["environment"]) == {"ALIGNAPP_DATA_DIR"}  # The volume's path.
