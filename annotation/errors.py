"""Errors that are the user's to mend. Pages, the API and commands show their message as it is."""


class UserError(Exception):
    """The message names the cause and, where there is one, the remedy."""

    def for_page(self) -> str:
        """The message for someone in a browser, who has no command-line flags."""
        return str(self)


class StaleForm(UserError):
    """Someone changed what the form or request would overwrite, after its sender last saw it."""
