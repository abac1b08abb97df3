"""What the commands share. Results go to standard output, and all else to standard error."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.core.management.base import BaseCommand, CommandError
from django.db import OperationalError, connection
from django.db.migrations.executor import MigrationExecutor
from tqdm import tqdm

from annotation.errors import UserError
from annotation.jobs.control import cancel_job
from annotation.jobs.runner import advance
from annotation.models import Job, JobStatus
from annotation.outages import first_line_of, outage_behind


class UserCommand(BaseCommand):
    """A user's mistake gives a one-line message and a non-zero exit."""

    requires_system_checks = ()
    needs_database = True
    needs_tables = True
    suppressed_base_arguments = {
        *("--version", "--verbosity", "--settings", "--pythonpath"),
        *("--traceback", "--no-color", "--force-color"),
    }

    def execute(self, *args: Any, **options: Any) -> Any:
        try:
            if self.needs_database:
                _check_database(self.needs_tables)
            return super().execute(*args, **options)
        except UserError as error:
            raise CommandError(str(error)) from error
        except KeyboardInterrupt:
            raise CommandError("Interrupted.", returncode=130) from None
        except Exception as error:
            if outage := outage_behind(error):
                raise CommandError(f"{outage.cause} ({first_line_of(error)})") from error
            raise

    def note(self, text: str) -> None:
        self.stderr.write(text, style_func=str)

    def run_job(self, job: Job) -> None:
        """Run a foreground job to its end, here, so that no worker is needed."""
        with seldom_collecting(), tqdm(desc=job.title, disable=None, leave=False, unit="") as bar:

            def show(done: int, total: int) -> None:
                bar.total = total or None
                bar.update(done - bar.n)

            try:
                while job.is_active:
                    advance(job.pk, show)
                    job.refresh_from_db()
                    show(job.done, job.total)
            except KeyboardInterrupt:
                cancel_job(job)
                advance(job.pk)
                raise
        if job.status != JobStatus.DONE:
            raise UserError(job.error or "The job was cancelled.")
        for note in job.notes:
            self.note(note)


@contextmanager
def seldom_collecting() -> Iterator[None]:
    """A batch of pairs is many small objects, and searching them for cycles is wasted time."""
    usual = gc.get_threshold()
    gc.set_threshold(100_000)
    try:
        yield
    finally:
        gc.set_threshold(*usual)


def _check_database(needs_tables: bool) -> None:
    try:
        executor = MigrationExecutor(connection)
    except OperationalError as error:
        raise UserError(f"Cannot open the database: {' '.join(str(error).split())}") from error
    if needs_tables and executor.migration_plan(executor.loader.graph.leaf_nodes()):
        raise UserError("The database is not set up for this version. Run `alignapp migrate`.")
