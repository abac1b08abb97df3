"""What the API's views share."""

from functools import cache
from typing import Any, cast

from django.contrib.auth.models import User
from django.http import Http404
from django.utils.functional import cached_property
from rest_framework.generics import GenericAPIView
from rest_framework.permissions import SAFE_METHODS
from rest_framework.request import Request
from rest_framework.serializers import Serializer

from annotation.db.rows import row_of
from annotation.models import Pair
from annotation.queries.permissions import Access, Permission, access_to


class ApiView(GenericAPIView):
    metadata_class = None  # The schema describes each route, so OPTIONS does not.

    @property
    def user(self) -> User:
        return cast(User, self.request.user)


class CorpusApiView(ApiView):
    """A route under one corpus. Access is settled before any handler runs."""

    to_read = Permission.READ
    to_write = Permission.MANAGE
    access: Access

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        super().initial(request, *args, **kwargs)
        needed = self.to_read if request.method in SAFE_METHODS else self.to_write
        self.access = access_to(self.user, kwargs["corpus_id"], needed)

    @cached_property
    def pair(self) -> Pair:
        corpus, number = self.access.corpus, self.kwargs["number"]
        pair = row_of(Pair, corpus_id=corpus.pk, number=number)
        if pair and pair.position is None:
            fate = (
                f"merged into pair {corpus.position_of(pair.successor)}"
                if pair.successor
                else "deleted"
            )
            raise Http404(f"This pair was {fate} by a curator.")
        if pair is None or number > corpus.last_number:  # The rest are still being appended.
            raise Http404(f"There is no pair {number}. This corpus has {corpus.pair_count:,}.")
        pair.corpus = corpus
        return pair


def validated(
    serializer_class: type[Serializer], data: Any, partial: bool = False
) -> dict[str, Any]:
    return dict(_validator(serializer_class, partial).run_validation(data))


@cache
def _validator(serializer_class: type[Serializer], partial: bool) -> Serializer:
    """One serves every request: making it copies each field, which takes longer than checking."""
    return serializer_class(partial=partial)
