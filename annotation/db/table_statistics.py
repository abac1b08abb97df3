"""Telling PostgreSQL's planner of the rows that a large job has added."""

from django.db import connection

from annotation.models import Alignment, Assignment, Pair

PAIRS_WORTH_TELLING = 5000


def refresh_table_statistics() -> None:
    """Until then it takes a new layer for a few rows, and reads all of it for each batch of pairs.

    Autovacuum does this too, but later, and only once a table has grown by a tenth.
    """
    if connection.vendor == "postgresql":
        tables = ", ".join(model._meta.db_table for model in (Pair, Alignment, Assignment))
        with connection.cursor() as cursor:
            cursor.execute(f"ANALYZE (SKIP_LOCKED) {tables}")
