"""Whether a site holds anything that replacing its database would lose."""

from alignapp.backups.schema import Schema
from annotation.errors import UserError
from annotation.management.commands.load_demo import DEMO_NAME


def check_vacant(schema: Schema) -> None:
    if found := someones_work(schema):
        raise UserError(
            f"This site is not empty: it has {found}. "
            "Set ALIGNAPP_DATA_DIR or DATABASE_URL to a new one."
        )


def someones_work(schema: Schema) -> str | None:
    """The demo that a new site gets is nobody's, until it has been worked on."""
    if accounts := schema.column("auth.user", "username"):
        return f"the account “{accounts[0]}”"
    corpora = schema.column("annotation.corpus", "name")
    if others := [name for name in corpora if name != DEMO_NAME]:
        return f"the corpus “{others[0]}”"
    # With no account only a command can change the demo, and its import was the first such job.
    by_commands = sum(schema.column("annotation.job", "in_foreground"))
    return "work on the demo" if corpora and by_commands > 1 else None
