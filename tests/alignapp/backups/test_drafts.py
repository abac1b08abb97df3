from alignapp.backups.drafts import draft_in


def test_a_killed_backups_draft_goes_with_the_next_and_a_running_ones_stays(tmp_path):
    (tmp_path / ".alignapp-killed.part").touch()
    (tmp_path / "theirs.part").touch()
    with draft_in(tmp_path) as running, draft_in(tmp_path):
        assert running.exists()
    assert [path.name for path in tmp_path.iterdir()] == ["theirs.part"]
