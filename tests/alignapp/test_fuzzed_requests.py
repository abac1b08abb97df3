"""Schemathesis makes requests from our schema, well-formed or not. None may get a server error.

ALIGNAPP_FUZZ_EXAMPLES=100 makes it a long run, on either database, that tries every boundary too.
"""

import os
import subprocess
import sys

import pytest

from tests.support.processes import Site

EXAMPLES = os.environ.get("ALIGNAPP_FUZZ_EXAMPLES")


@pytest.mark.skipif(
    not (EXAMPLES or os.environ.get("DATABASE_URL")), reason="runs on PostgreSQL, which is stricter"
)
def test_no_request_to_the_api_gets_a_server_error(tmp_path):
    with Site(tmp_path, ALIGNAPP_API_LIMIT="0", ALIGNAPP_SEARCH_LIMIT="0") as site:
        site.start("serve", "--port", "0", "--processes", "1")
        api = site.make_account("fuzzer")
        demo = api.json("GET", "corpora/")["results"][0]["id"]
        thread = api.json("POST", f"corpora/{demo}/pairs/1/threads/", json={"text": "Why?"})["id"]
        # Real ids, or nearly every request would end at a 404.
        (tmp_path / "schemathesis.toml").write_text(
            f"[parameters]\ncorpus_id = {demo}\nnumber = 1\nthread_id = {thread}\n"
        )
        options = {
            "header": f"Authorization: {api.headers['Authorization']}",
            "checks": "not_a_server_error",
            "phases": "coverage,fuzzing" if EXAMPLES else "fuzzing",
            "max-examples": EXAMPLES or 5,
            "seed": 0,
            "generation-database": "none",
            "suppress-health-check": "all",
            "request-timeout": 60,
            "exclude-name": "DELETE /api/v1/corpora/{corpus_id}/",
        }
        command = [sys.executable, "-m", "schemathesis.cli", "run", f"{site.url}/api/v1/schema/"]
        command += [f"--{name}={value}" for name, value in options.items()]
        run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
        assert run.returncode == 0, run.stdout + run.stderr + site.log
        assert "generated" in run.stdout
        print(run.stdout)
        assert api.json("GET", f"corpora/{demo}/pairs/1/")["number"] == 1
