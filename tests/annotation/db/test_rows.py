"""The queries that are written out give what Django's own would."""

from django.apps import apps
from django.utils import timezone

from annotation.db.rows import add_row, change_row, row_of
from annotation.models import Alignment, Revision
from tests.support.worked_site import work_on_a_site

AWKWARD = """100% "of" it's %s"""


def values_of(row):
    return [getattr(row, field.attname) for field in row._meta.concrete_fields]


def test_a_row_of_any_table_is_read_as_django_reads_it(transactional_db):
    work_on_a_site()
    rows = [row for model in apps.get_models() if (row := model._base_manager.last())]
    rows = [row for row in rows if isinstance(row.pk, int | str)]
    assert len(rows) > 20
    for row in rows:
        assert values_of(row_of(type(row), **{row._meta.pk.column: row.pk})) == values_of(row)


def test_a_row_changes_only_while_it_is_as_expected(annotator):
    annotator.save(1, "0-0")
    key = Alignment.objects.get().pk
    values = {"flag": AWKWARD, "rejected": [[1, 2]], "phrasing": None, "updated_at": timezone.now()}
    assert not change_row(Alignment, values, id=key, revision=2)
    assert Alignment.objects.get().flag == ""
    assert change_row(Alignment, values, id=key, revision=1)
    assert Alignment.objects.filter(phrasing__isnull=True).values(*values).get() == values


def test_an_added_row_is_read_back_whole(annotator):
    annotator.save(1, "0-0 1p2")
    values = Revision.objects.values().get() | {"revision": 2, "rejected": [[3, 3]]}
    del values["id"]
    add_row(Revision, **values)
    assert Revision.objects.values(*values).get(revision=2) == values
