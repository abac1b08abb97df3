"""Where a search looks, and with whose eyes."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from django.contrib.auth.models import User
from django.db.models import QuerySet

from annotation.bitext.languages import primary_language
from annotation.bitext.sentences import SIDES, Side
from annotation.errors import UserError
from annotation.models import Corpus, Layer
from annotation.queries.permissions import Access, Permission
from memory.concordance.options import SearchOptions
from memory.concordance.stored_models import StoredModels
from memory.methods.concordance.filter.features import Direction
from memory.methods.statistical.spotting_model import SpottingModel
from memory.models import TranslationMark
from memory.training.statistical import KEY as STATISTICS_KEY


@dataclass(eq=False)
class View:
    """A corpus as one person may see it. A command sees all of it."""

    corpus: Corpus
    access: Access | None = None

    @classmethod
    def of(cls, source: Access | Corpus) -> "View":
        return cls(source.corpus, source) if isinstance(source, Access) else cls(source)

    @property
    def user_id(self) -> int | None:
        return self.access.user.pk if self.access else None

    @property
    def blind_user(self) -> User | None:
        """The person, if they may see no work but their own."""
        if self.access and not self.access.can(Permission.COMPARE):
            return self.access.user
        return None

    @cached_property
    def layers(self) -> list[Layer]:
        return list(self.access.layers() if self.access else self.corpus.layers.all())

    def marks(self) -> QuerySet[TranslationMark]:
        marks = TranslationMark.objects.filter(corpus=self.corpus)
        return marks.filter(user=self.blind_user) if self.blind_user else marks

    @cached_property
    def stored(self) -> StoredModels:
        return StoredModels(self.corpus)

    @cached_property
    def model(self) -> SpottingModel | None:
        return self.stored.read(STATISTICS_KEY, SpottingModel.load)


class Scope(NamedTuple):
    """One side of a corpus."""

    view: View
    side: Side

    @property
    def corpus(self) -> Corpus:
        return self.view.corpus

    @property
    def language(self) -> str:
        return self.corpus.language_of(self.side)

    @property
    def opposite(self) -> "Scope":
        return Scope(self.view, "target" if self.side == "source" else "source")

    @property
    def direction(self) -> Direction:
        languages = self.corpus.source_language, self.corpus.target_language
        return Direction(self.side, languages, self.view.model)


def scopes_of(sources: Sequence[Access | Corpus], options: SearchOptions) -> list[Scope]:
    sides = [side for side in SIDES if options.side in (side, "both")]
    scopes = [Scope(view, side) for view in map(View.of, sources) for side in sides]
    if not (options.language and scopes):
        return scopes
    wanted = primary_language(options.language)
    if chosen := [scope for scope in scopes if primary_language(scope.language) == wanted]:
        return chosen
    languages = ", ".join(sorted({scope.language for scope in scopes}))
    raise UserError(f"No side to search is in “{options.language}”. Their languages: {languages}.")
