from django.core.management import call_command


def test_the_schema_is_valid_and_describes_every_route(tmp_path, db):
    call_command("spectacular", "--validate", "--fail-on-warn", "--file", tmp_path / "schema.yml")
    assert (
        "/api/v1/corpora/{corpus_id}/pairs/{number}/alignment/"
        in (tmp_path / "schema.yml").read_text()
    )
