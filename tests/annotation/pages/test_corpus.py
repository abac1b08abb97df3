from tests.factories import make_layer


def test_continue_opens_the_first_pair_left_to_do(annotator):
    annotator.finish(1, "0-0")
    annotator.save(2, "", "skipped")
    assert annotator.page("continue/").context["number"] == 3
    annotator.finish(3, "0-0")
    assert "done or skipped every pair" in annotator.page("continue/").text


def test_progress_is_shown_at_a_glance(annotator):
    annotator.finish(1, "0-0")
    annotator.save(2, "0-0")
    assert "1 of 3 done, 1 in draft" in annotator.page().text
    assert "1 of 3 done, 1 in draft" in annotator.client.get("/").text


def test_settings_are_saved(admin):
    admin.submit("settings/", name="Renamed", guidelines="a\r\nb", link_labels="idiom\r\n\r\nidiom")
    settings = admin.get("")
    assert [settings[key] for key in ("name", "guidelines", "link_labels")] == [
        "Renamed",
        "a\nb",
        ["idiom"],
    ]


def test_a_layer_is_exported_from_the_page(admin):
    layer = make_layer(admin.corpus, 'a "/b', {2: "0-0 1p2"})
    download = admin.submit("export/", format="pharaoh", layers=[layer.pk])
    assert download.getvalue() == b"\n0-0 1p2\n\n"
    assert f'filename="{admin.corpus.name}-a-b.' in download["Content-Disposition"]
    assert "name the layer to export" in admin.submit("export/", format="pharaoh").text
