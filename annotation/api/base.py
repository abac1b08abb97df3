"""What the API's views share."""

from functools import cached_property
from typing import Any, cast

from django.contrib.auth.models import User
from django.http import Http404
from rest_framework.generics import GenericAPIView
from rest_framework.permissions import SAFE_METHODS
from rest_framework.request import Request
from rest_framework.serializers import Serializer

from annotation.models import Pair
from annotation.permissions import Access, Permission, access_to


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
        # Quicker to build than a query on `corpus.pairs`, and nearly every request needs it.
        if number <= corpus.pair_count and (pairs := corpus.stored_pairs.filter(number=number)):
            return pairs[0]
        raise Http404(f"There is no pair {number}. This corpus has {corpus.pair_count:,}.")


def validated(serializer_class: type[Serializer], data: Any, **options: Any) -> dict[str, Any]:
    serializer = serializer_class(data=data, **options)
    serializer.is_valid(raise_exception=True)
    return dict(serializer.validated_data)
