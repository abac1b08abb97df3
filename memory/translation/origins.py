"""Whose links an example base is made from. Each origin has a base of its own."""

from dataclasses import dataclass

from django.db.models import Count, Max, Sum

from annotation.bitext.sentences import SIDES
from annotation.models import Corpus, Layer
from annotation.queries.corpora import best_first
from annotation.queries.permissions import Access, Permission
from memory.training.analysis import unanalysed
from memory.training.model_files import digest

KEY_START = "examples-2"
"""Its number changes with the file's layout, so that no older file is ever read."""


@dataclass(frozen=True)
class Origin:
    corpus: Corpus
    layer_ids: tuple[int, ...] | None = None
    """None for every layer. A pair takes the links of the best that has finished it."""
    fills_in: bool = True
    """Whether word statistics link the pairs that those have not finished."""

    @classmethod
    def of_layer(cls, layer: Layer) -> "Origin":
        return cls(layer.corpus, (layer.pk,), fills_in=False)

    @classmethod
    def open_to(cls, access: Access, layer_name: str = "") -> "Origin":
        """Examples replay links, so a blind member's come from no layer but their own."""
        if layer_name:
            return cls.of_layer(access.layer_named(layer_name))
        if access.can(Permission.COMPARE):
            return cls(access.corpus)
        return cls(access.corpus, tuple(access.layers().values_list("pk", flat=True)))

    @property
    def key(self) -> str:
        layers = "all" if self.layer_ids is None else ",".join(map(str, self.layer_ids))
        return f"{KEY_START}:{'filled' if self.fills_in else 'alone'}:{layers}"

    def layers(self) -> list[Layer]:
        """The best first."""
        ranked, ids = best_first(self.corpus.layers.all(), None), self.layer_ids
        return [layer for layer in ranked if ids is None or layer.pk in ids]

    def basis(self) -> str:
        """It changes with the pairs, their analysis, and the layers' finished work."""
        corpus = self.corpus
        return digest(
            [
                (corpus.source_language, corpus.target_language),
                corpus.pairs.aggregate(Count("pk"), Max("pk"), Sum("token_version")),
                [unanalysed(corpus, side).count() for side in SIDES],
                [(layer.pk, layer.version) for layer in self.layers()],
            ]
        )
