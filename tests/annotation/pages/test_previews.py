"""The choices beside a preview, for a new corpus, more pairs and a new layer."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from lxml import html

from annotation.actions.importing import file_starts, previews, uploads
from annotation.models import Alignment, Corpus, Pair, Upload
from tests.support.factories import make_corpus

TABLE = (
    "note;anglais;français\nchecked;the cat sleeps;le chat dort\nnew;a dog runs;un chien court\n"
)
UNIT = "<tu>{}</tu>".format(
    "".join(f'<tuv xml:lang="{x}"><seg>word {x}</seg></tuv>' for x in ("oc", "sco", "br"))
)


def memory(units):
    return f'<tmx version="1.4"><header srclang="*all*"/><body>\n{UNIT * units}</body></tmx>'


@pytest.fixture
def corpus(transactional_db, monkeypatch):
    monkeypatch.setattr("memory.listeners.start_statistics", lambda corpus: None)
    return make_corpus(languages=("oc", "sco"))


class Page:
    """Sends what a browser would: the form as it was drawn, with some changes."""

    def __init__(self, member, path, text, name="file.txt", encoding="utf-8"):
        self.client = member.client
        url = f"/corpora/{member.corpus.pk}/{path}" if path else "/corpora/new/"
        file = SimpleUploadedFile(name, text.encode(encoding))
        self.show(self.client.post(url, {"file": file}, follow=True))

    def show(self, answer):
        self.answer, self.tree = answer, html.fromstring(answer.text)
        return self

    def choose(self, **changes):
        [form] = self.tree.xpath("//form[@id='preview']")
        data = {}
        for name, value in form.form_values():
            data.setdefault(name, []).append(value)
        return self.show(self.client.post(form.action, data | changes, follow=True))

    def names(self, within):
        return set(self.tree.xpath(f"//*[contains(@class, '{within}')]//*/@name"))

    @property
    def first_pair(self):
        rows = self.tree.xpath("(//link-diagram)[1]/div")
        return [" ".join(row.xpath("span/text()")) for row in rows]


def test_only_the_choices_that_apply_are_shown_with_what_was_detected(admin):
    page = Page(admin, "", TABLE, encoding="utf-16")
    assert page.names("reading") == {
        *("format", "encoding", "separator", "has_header", "start_row"),
        *("tokenized", "source_tokenizer", "target_tokenizer"),
    }
    for detected in ("Semicolon (detected)", "Yes (detected)", "utf-16-le (detected)"):
        assert detected in page.answer.text
    page = Page(admin, "", "a b ||| x y ||| 1-1 2-2\n")
    assert page.names("reading") == {"format", "encoding", "index_base", "swap_links"}
    assert "1 (detected)" in page.answer.text


def test_picked_columns_hold_until_the_table_changes_shape(admin):
    page = Page(admin, "", TABLE).choose(source_language="", target_language="")
    page.choose(role=["", "source", "source"])
    assert "one as the target" in page.answer.context["problem"]
    assert page.names("picker") == {"role"}
    assert page.choose(role=["target", "", "source"]).first_pair == ["le chat dort", "checked"]
    assert page.choose(has_header="False").first_pair == ["français", "note"]
    assert not page.choose(separator="semicolon").answer.context["picker"].picked


def test_picks_reach_the_import_and_come_back_after_a_failure(admin, monkeypatch):
    choices = {"name": "new", "source_language": "oc", "target_language": "sco", "step": "import"}
    choices |= {"role": ["id", "target", "source"], "has_header": "False", "tokenized": "on"}
    monkeypatch.setattr(previews, "PAIRS_CHECKED", 1)
    monkeypatch.setattr("annotation.formats.reading._PAIRS_JUDGED", 1)
    page = Page(admin, "", f"{TABLE}long;{'a ' * 5001};b\n").choose(**choices)
    page.show(page.client.get(page.answer.context["preview_url"]))
    assert page.first_pair == ["français", "anglais"]

    Page(admin, "", TABLE).choose(**choices)
    last = Corpus.objects.get(name="new").pairs.get(number=3)
    assert (last.ref, last.source_text, last.target_text) == ("new", "un chien court", "a dog runs")


def test_an_error_holds_the_option_that_settles_it(admin):
    page = Page(admin, "", "a b c ||| x y z ||| 1-1 2-2\n")
    assert page.names("problem") == {"index_base"}
    assert 'data-links="0-0 1-1"' in page.choose(index_base="1").answer.text


def test_columns_that_were_doubted_can_be_picked_as_they_stand(admin):
    page = Page(admin, "append/", "1\tone\n2\ttwo\n3\tthree\n4\tfour more\n")
    assert "pick the columns" in page.answer.context["problem"]
    assert page.choose(role=["source", "target"], tokenized="on").first_pair == ["1", "one"]


def test_two_of_a_memorys_languages_are_chosen_from_menus(admin):
    page = Page(admin, "", memory(1))
    offered = page.tree.xpath("//*[contains(@class, 'problem')]//select[@name='target_language']")
    assert offered[0].value_options == ["", "oc", "sco", "br"]
    page.choose(source_language="br", target_language="oc", tokenized="on")
    assert page.first_pair == ["word br", "word oc"]


@pytest.mark.parametrize(
    "text", ["é a\tx y\t0-0\n" * 20 + "a\tx\t9-9\n", memory(2000)[:-3]], ids=["lines", "xml"]
)
def test_only_the_start_of_a_large_file_is_read(admin, monkeypatch, text):
    """Each has a fault at its end, which the import itself finds."""
    for name, size in (("LARGE_BYTES", 100), ("LINES", 9), ("CHARACTERS", 1000)):
        monkeypatch.setattr(file_starts, name, size)
    page = Page(admin, "append/", text, encoding="utf-16")
    assert page.first_pair in (["é a", "x y"], ["word oc", "word sco"])
    assert "utf-16-le (detected)" in page.answer.text
    assert "Nothing was imported" in page.choose(step="import").answer.text
    assert Pair.objects.count() == 3


def test_a_fault_of_the_start_alone_is_not_reported(admin, monkeypatch):
    monkeypatch.setattr(file_starts, "LARGE_BYTES", 10)
    monkeypatch.setattr(file_starts, "LINES", 1)
    page = Page(admin, "", "a b c\tx y z\t1-1\na\tx\t0-0\n")
    assert page.answer.context["preview"].index_base == 0


def test_pairs_are_appended_from_the_page(admin):
    page = Page(admin, "append/", "un chat\ta cat\t0-0\n").choose(layer="peer", step="import")
    assert "Added 1 pair at the end. " in page.answer.text
    assert Alignment.objects.get(layer__name="peer").pair.number == 4
    assert not Upload.objects.exists()


def test_a_layer_is_previewed_on_the_stored_pairs_and_added(admin):
    page = Page(admin, "layers/new/", "\n1-2 3p3\n0-0\n", "peer.align")
    assert page.first_pair == ["le chien blanc court", "the white dog runs"]
    assert "Added the layer “peer”" in page.choose(step="import").answer.text
    again = Page(admin, "layers/new/", "\n1-2 3p3\n0-0\n", "peer.align").choose(step="import")
    assert "already has a layer named" in again.answer.text
    assert [str(one.link_set) for one in Alignment.objects.order_by("pair")] == ["1-2 3p3", "0-0"]


def test_the_routes_append_and_add_a_layer(admin):
    def send(path, text, **fields):
        file = SimpleUploadedFile("file", text.encode())
        url = f"/api/v1/corpora/{admin.corpus.pk}/{path}"
        assert admin.client.post(url, {"file": file, **fields}).status_code == 202

    send("append/", "n;x y;a b\n", separator="semicolon", columns=["3", "2"], has_header=False)
    send("layers/import/", "\n\n\n0-1\n", layer="peer")
    alignment = Alignment.objects.get()
    assert (alignment.pair.source_text, str(alignment.link_set)) == ("a b", "0-1")


@pytest.mark.parametrize("url", ["/corpora/new/", "/api/v1/corpora/"])
def test_an_upload_past_the_limit_is_refused_unread(admin, monkeypatch, url):
    monkeypatch.setattr(uploads, "MAX_BYTES", 1000)
    admin.client.handler.enforce_csrf_checks = True
    answer = admin.client.post(url, {"name": "new", "file": SimpleUploadedFile("a", b"a" * 1000)})
    assert (answer.status_code, answer.wsgi_request._read_started) == (413, False)
    assert "over the limit" in answer.text
    small = {"name": "new", "file": SimpleUploadedFile("a", b"a\tx")}
    assert admin.client.post(url, small).status_code == 403, "the token is still asked for"
    assert not Upload.objects.exists()


def test_the_languages_and_the_columns_turn_together(admin):
    page = Page(admin, "", TABLE).choose(role=["", "target", "source"])
    assert page.tree.xpath("//input[@name='source_language']/@value") == ["fr"]
    page = Page(admin, "", TABLE).choose(source_language="French", target_language="English")
    assert page.first_pair == ["le chat dort", "the cat sleeps"]


def test_a_doubt_stands_apart_from_what_was_detected(admin):
    page = Page(admin, "", "Le chat est dans la maison.;The cat is in the house.\n" * 3, "a.csv")
    page.choose(source_language="en", target_language="fr")
    [warning] = page.tree.xpath("//p[@class='notice warn']/text()")
    assert "look reversed" in warning


def test_an_error_in_pasted_text_leads_back_to_it(admin):
    pasted = {"file": "One\nTwo\nThree", "target_file": "Un"}
    page = html.fromstring(admin.client.post("/corpora/new/paste/", pasted, follow=True).text)
    [back] = page.xpath("//a[contains(., 'that you pasted')]/@href")
    assert "One\nTwo\nThree" in admin.client.get(back).text
