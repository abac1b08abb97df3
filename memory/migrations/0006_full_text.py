"""Each database's own full-text index over the terms."""

from typing import Any

from django.db import migrations

_ADD = "INSERT INTO memory_fulltext (rowid, terms) VALUES (new.pair_id, new.terms);"
_REMOVE = (
    "INSERT INTO memory_fulltext (memory_fulltext, rowid, terms) "
    "VALUES ('delete', old.pair_id, old.terms);"
)
_TRIGGERS = {"insert": _ADD, "delete": _REMOVE, "update": _REMOVE + _ADD}
CREATE = {
    "sqlite": [
        "CREATE VIRTUAL TABLE memory_fulltext USING fts5(terms, content=memory_indexentry, "
        "content_rowid=pair_id, tokenize=ascii, detail=none, columnsize=0)",
        *(
            f"CREATE TRIGGER memory_fulltext_{event} AFTER {event} ON memory_indexentry "
            f"BEGIN {body} END"
            for event, body in _TRIGGERS.items()
        ),
    ],
    "postgresql": [
        "CREATE INDEX memory_fulltext ON memory_indexentry "
        "USING gin (array_to_tsvector(string_to_array(terms, ' '))) "
        "WITH (gin_pending_list_limit = 65536)"
    ],
}
DROP = {
    "sqlite": [
        *(f"DROP TRIGGER memory_fulltext_{event}" for event in _TRIGGERS),
        "DROP TABLE memory_fulltext",
    ],
    "postgresql": ["DROP INDEX memory_fulltext"],
}


def create(apps: Any, schema_editor: Any) -> None:
    for statement in CREATE[schema_editor.connection.vendor]:
        schema_editor.execute(statement)


def drop(apps: Any, schema_editor: Any) -> None:
    for statement in DROP[schema_editor.connection.vendor]:
        schema_editor.execute(statement)


class Migration(migrations.Migration):
    dependencies = [("memory", "0005_concordance")]
    operations = [migrations.RunPython(create, drop)]
