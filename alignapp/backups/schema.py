"""The tables as some set of migrations left them, which need not be this version's."""

from collections.abc import Iterable
from functools import cached_property
from typing import Any

from django.apps.registry import Apps
from django.core.management.sql import emit_post_migrate_signal
from django.db import connection
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.db.models import Model

from annotation.errors import UserError

Migration = tuple[str, str]


class Schema:
    def __init__(self, database: BaseDatabaseWrapper) -> None:
        loader = MigrationLoader(database)
        applied = {key for key in loader.applied_migrations if key[0] in loader.migrated_apps}
        if unknown_among(applied):
            raise UserError("The database was set up by a newer Alignapp. Use that version.")
        self.migrations = sorted(applied)
        self.is_behind = not applied.issuperset(loader.graph.nodes)
        self._loader, self._alias = loader, database.alias

    @cached_property
    def apps(self) -> Apps:
        return self._loader.project_state(self.migrations).apps

    def column(self, label: str, name: str) -> list[Any]:
        try:
            model = self.apps.get_model(label)
        except LookupError:  # Its migration has not run yet.
            return []
        rows = model._base_manager.using(self._alias)
        return list(rows.order_by("pk").values_list(name, flat=True))


def models_of(apps: Apps) -> list[type[Model]]:
    models = apps.get_models(include_auto_created=True)
    return [model for model in models if model._meta.managed and not model._meta.proxy]


def unknown_among(migrations: Iterable[Migration]) -> set[Migration]:
    return set(migrations) - MigrationLoader(None).graph.nodes.keys()


def drop_tables(apps: Apps) -> None:
    """Migrating backwards would do it too, but only for as long as every migration can."""
    tables = [*(model._meta.db_table for model in models_of(apps)), "django_migrations"]
    with connection.cursor() as cursor:
        if connection.vendor == "sqlite":
            cursor.execute("SELECT name FROM sqlite_master WHERE sql LIKE 'CREATE VIRTUAL TABLE%'")
            tables += [name for (name,) in cursor.fetchall()]
        cascade = " CASCADE" if connection.vendor == "postgresql" else ""
        for table in tables:
            cursor.execute(f"DROP TABLE IF EXISTS {connection.ops.quote_name(table)}{cascade}")


def migrate_to(migrations: Iterable[Migration]) -> Apps:
    """Within the caller's transaction, unlike the `migrate` command."""
    executor = MigrationExecutor(connection, _after_a_step)
    graph, wanted = executor.loader.graph, set(migrations)
    # Given a target that another has led it past, Django would go back to it.
    earlier = {step for key in wanted for step in graph.forwards_plan(key)[:-1]}
    return executor.migrate(sorted(wanted - earlier)).apps


def migrate_to_latest() -> None:
    migrate_to(MigrationLoader(None).graph.leaf_nodes())
    emit_post_migrate_signal(verbosity=0, interactive=False, db=connection.alias)


def _after_a_step(action: str, *details: Any) -> None:
    # PostgreSQL will not alter a table whose rows still wait for a deferred check.
    if action == "apply_success" and connection.vendor == "postgresql":
        connection.check_constraints()
