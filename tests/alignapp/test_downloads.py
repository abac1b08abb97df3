"""Markup, quotes and formulas in what people type stay text in every download and its name."""

import io
import re
import zipfile
from email.message import EmailMessage

import openpyxl
import pytest
from lxml import etree

from annotation.queries.export import writable_formats
from tests.support.clients import Member
from tests.support.factories import make_corpus, make_layer
from tests.support.notation import pair

NAME = '=1+1 "../<b>x</b>";.exe'
WORDS = "=SUM(A1) <script>x</script> &amp;"


@pytest.fixture
def admin(transactional_db):
    corpus = make_corpus([pair(WORDS, WORDS)] * 3, NAME, ("xx", "yy"))
    make_layer(corpus, NAME, dict.fromkeys((1, 2, 3), "0-0 1-1 2-2"))
    admin = Member(corpus, "admin")
    admin.api("post", "lexicon/", {"source": "=SUM(A1)", "target": "<script>x</script>"})
    admin.api("post", "examples/")
    return admin


def downloads(admin):
    for name in writable_formats():
        yield admin.api("get", "export/", {"format": name, "layer": NAME})
    yield admin.api("get", "pairs/1/svg/", {"layer": NAME})
    for name in ("xlsx", "tbx"):
        yield admin.api("get", "lexicon/export/", {"format": name})
    for name in ("xlsx", "tmx"):
        yield admin.api("get", "examples/export/", {"format": name})
    yield admin.client.get("/api/v1/concordance/export/", {"q": WORDS})


def file_name(response):
    message = EmailMessage()
    message["Content-Disposition"] = response["Content-Disposition"]
    assert message.get_content_disposition() == "attachment"
    return message.get_filename()


def files_in(name, content):
    if not name.endswith(".zip"):
        return [content]
    archive = zipfile.ZipFile(io.BytesIO(content))
    assert all(re.fullmatch(r"\w[\w.-]*", inner) for inner in archive.namelist())
    return [archive.read(inner) for inner in archive.namelist()]


def test_what_people_typed_is_never_a_path_an_element_or_a_formula(admin):
    workbooks = documents = 0
    for response in downloads(admin):
        assert response.status_code == 200, response.content
        name, content = file_name(response), response.getvalue()
        assert re.fullmatch(r"\w[\w-]*(\.[a-z]+)+", name)
        assert ".exe" not in name
        if name.endswith(".xlsx"):
            cells = [x for row in openpyxl.load_workbook(io.BytesIO(content)).active for x in row]
            assert {x.data_type for x in cells if "=SUM" in str(x.value)} == {"s"}
            workbooks += 1
            continue
        marked_up = (x for x in files_in(name, content) if x.startswith((b"<?xml", b"<svg")))
        for root in map(etree.fromstring, marked_up):
            assert not root.xpath("//*[local-name() = 'script' or local-name() = 'b']")
            documents += "<script>" in "".join(root.itertext())
    assert workbooks == 4
    assert documents >= 7
