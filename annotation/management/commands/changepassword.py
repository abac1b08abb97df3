import getpass
from typing import Any

from django.contrib.auth.management.commands import changepassword
from django.contrib.auth.models import User
from django.core.management.base import CommandParser

from annotation.actions.accounts import revoke_tokens


class Command(changepassword.Command):
    help = "Set a person's password, and revoke their personal tokens."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("--keep-tokens", action="store_true", help="Leave the tokens working.")

    def handle(self, *args: Any, **options: Any) -> str:
        outcome = str(super().handle(*args, **options))
        user = User.objects.get(username=options["username"] or getpass.getuser())
        if not options["keep_tokens"] and (count := revoke_tokens(user)):
            self.stderr.write(f"Personal tokens revoked: {count}.", style_func=str)
        return outcome
