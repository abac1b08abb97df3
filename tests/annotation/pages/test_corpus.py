from tests.support.clients import as_text
from tests.support.factories import make_layer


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


def test_deleting_a_files_layer_withdraws_what_it_taught_and_a_persons_cannot_go(admin):
    layer = make_layer(admin.corpus, "mistake", {1: "0-0 1-2 2-1 3-3"})
    admin.submit(f"layers/{layer.pk}/teaching/", teaches="yes")
    assert as_text(admin.suggestions(2)) == "0-0 1-2 2-1 3-3"
    admin.submit(f"layers/{layer.pk}/delete/")
    assert as_text(admin.suggestions(2)) != "0-0 1-2 2-1 3-3"
    admin.save(1, "0-0")
    assert "never deleted" in admin.submit(f"layers/{admin.layer.pk}/delete/").text


def test_an_imported_persons_layer_can_be_given_to_its_author(admin, annotator):
    layer = make_layer(admin.corpus, "from elsewhere", {1: "1-2"}, kind="person")
    admin.submit(f"layers/{layer.pk}/owner/", username=annotator.user.username)
    assert annotator.get("pairs/1/alignment/")["status"] == "done"


def test_a_label_that_could_not_be_imported_again_is_refused(admin):
    assert (
        "control character" in admin.api("patch", "", {"link_labels": ["a\x01"]}).json()["detail"]
    )


def test_arabic_that_opens_with_a_latin_name_runs_right_to_left(annotator):
    annotator.corpus.pairs.filter(number=1).update(source_text="Paris مدينة جميلة")
    page = annotator.page().text
    assert 'dir="rtl" lang="fr">Paris' in page
    assert page.count('dir="rtl"') == 1
