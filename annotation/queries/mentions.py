"""Who can be named in a comment, and whom a text names."""

import re
from collections.abc import Container, Iterable

from django.contrib.auth.models import User

from annotation.models import Corpus, Role
from annotation.queries.permissions import Access, Permission

# A name may hold punctuation, so `@a.b` is not `a`, but `@a.` is. An e-mail address is no mention.
MENTION = r"(?<![A-Za-z0-9_])@{}(?![.@+-]*\w)"


def people_of(corpus: Corpus) -> list[Access]:
    """Everyone who can open the corpus, by name: its members and the site's admins."""
    memberships = corpus.memberships.filter(user__is_active=True).select_related("user")
    roles = {membership.user: Role(membership.role) for membership in memberships}
    roles |= dict.fromkeys(User.objects.filter(is_superuser=True, is_active=True), Role.ADMIN)
    people = [Access(user, corpus, role) for user, role in roles.items()]
    return sorted(people, key=lambda person: person.user.username.casefold())


def is_blind(person: Access) -> bool:
    return not person.can(Permission.COMPARE)


def mentions(text: str, name: str) -> bool:
    return re.search(MENTION.format(re.escape(name)), text, re.IGNORECASE) is not None


def addressees(text: str, people: Iterable[Access], in_thread: Container[int]) -> list[Access]:
    """Those whom a comment names or answers. `in_thread` holds the ids of earlier authors."""
    return [
        person
        for person in people
        if person.user.pk in in_thread or mentions(text, person.user.username)
    ]
