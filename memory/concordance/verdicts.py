"""What people's marks say of a query's translations."""

from collections import defaultdict
from collections.abc import Sequence

from memory.concordance.results import Words
from memory.concordance.scopes import Scope
from memory.methods.concordance.query.atoms import atoms_of, folding_for
from memory.methods.concordance.query.language import parts_of
from memory.training.model_files import digest


def query_digest(scope: Scope, query: str) -> str:
    """The same in either case, and however it is spaced."""
    fold = folding_for(scope.language)
    return digest([atoms_of(fold(part)) for part in parts_of(query)])


def verdicts(scopes: Sequence[Scope], query: str) -> dict[Words, bool]:
    """A reader's own mark decides. Failing that, most people's do, and a tie is no verdict."""
    marks: dict[Words, dict[int | None, bool]] = defaultdict(dict)
    for scope in scopes:
        rows = scope.view.marks().filter(side=scope.side, query_digest=query_digest(scope, query))
        for words, user_id, is_good in rows.values_list("translation", "user", "is_good"):
            marks[tuple(words)][user_id] = is_good
    reader, decided = scopes[0].view.user_id, {}
    for words, by_user in marks.items():
        lead = sum(1 if is_good else -1 for is_good in by_user.values())
        if reader in by_user or lead:
            decided[words] = by_user.get(reader, lead > 0)
    return decided
