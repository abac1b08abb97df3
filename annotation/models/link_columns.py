"""How a LinkSet is laid out in a table, for every model that holds one."""

from itertools import starmap
from typing import Any

from django.db import models

from annotation.bitext.links import Link, LinkSet

_PLAIN = Link(0, 0)[2:]


def packed(links: LinkSet) -> list[tuple[Any, ...]]:
    # Most links are sure and carry nothing else, and a large layer has millions.
    return [link[:2] if link[2:] == _PLAIN else link for link in links.links]


def unpacked(links: list[Any], source_nulls: list[int], target_nulls: list[int]) -> LinkSet:
    return LinkSet(tuple(starmap(Link, links)), tuple(source_nulls), tuple(target_nulls))


class LinkColumns(models.Model):
    links = models.JSONField(default=list)
    source_nulls = models.JSONField(default=list)
    target_nulls = models.JSONField(default=list)

    class Meta:
        abstract = True

    @property
    def link_set(self) -> LinkSet:
        return unpacked(self.links, self.source_nulls, self.target_nulls)

    @link_set.setter
    def link_set(self, value: LinkSet) -> None:
        self.links = packed(value)
        self.source_nulls = list(value.source_nulls)
        self.target_nulls = list(value.target_nulls)
