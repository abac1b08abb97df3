"""Finding fragments by their tags, and by the words that they were learned from."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any

from django.db.models import Min, Q, QuerySet, Sum
from django.db.models.functions import Length

from annotation.errors import UserError
from annotation.models.pairs import fold
from memory.fragments.browsing import EXAMPLES_SHOWN, ShownFragment, VisibleMemory
from memory.methods.fragments.wording import TAG_NAMES, tag_named
from memory.models import TrainingExample

# Where a word lies in a pair is only known outside the database, and a person is waiting.
PAIRS_SEARCHED = 200
KINDS = {"phrases": "Several words", "off": "Switched off"}

Places = list[tuple[list[int], list[int]]]
"""For each word sought, its indexes in the source and in the target."""


class FragmentSearch:
    def __init__(
        self, memory: VisibleMemory, tags: str = "", q: str = "", kind: str = "", digest: str = ""
    ) -> None:
        self._memory = memory
        self._fragments = memory.fragments
        self._example_ids: dict[str, list[int]] | None = None
        self.is_partial = False
        """Whether more than PAIRS_SEARCHED pairs hold the words."""
        if digest:
            self._keep(Q(digest=digest))
        if kind == "phrases":
            self._keep(Q(source__contains=" ") | Q(target__contains=" "))
        elif kind == "off":
            self._keep(Q(digest__in=memory.corpus.switched_off_fragments.values("digest")))
        if tags.split():
            run = _run_of_tags(tags.split())
            self._keep(Q(source__regex=run) | Q(target__regex=run))
        if q.split():
            self._example_ids = self._examples_holding(fold(q).split())
            self._keep(Q(digest__in=list(self._example_ids)))

    @property
    def rows(self) -> QuerySet[Any]:
        """Commonest first, then shortest. Cut a page from these, and hand it to `show`."""
        rows = self._fragments.values("digest")
        rows = rows.annotate(total=Sum("seen"), size=Min(Length("links")))
        return rows.order_by("-total", "size", "digest")

    def show(self, rows: Iterable[dict[str, Any]]) -> list[ShownFragment]:
        digests = [row["digest"] for row in rows]
        if (found := self._example_ids) is None:
            return self._memory.show(digests)
        return self._memory.show(digests, [pk for digest in digests for pk in found[digest]])

    def _keep(self, condition: Q) -> None:
        self._fragments = self._fragments.filter(condition)

    def _examples_holding(self, words: list[str]) -> dict[str, list[int]]:
        """By digest, the latest examples that have all the words within the fragment."""
        training_examples = list(islice(self._training_examples_holding(words), PAIRS_SEARCHED + 1))
        self.is_partial = len(training_examples) > PAIRS_SEARCHED
        places = dict(training_examples[:PAIRS_SEARCHED])
        examples = self._memory.examples.filter(training_example__in=list(places))
        fragments = self._memory.fragments.filter(digest__in=examples.values("digest"))
        sizes = {
            digest: (source.count(" ") + 1, target.count(" ") + 1)
            for digest, source, target in fragments.values_list("digest", "source", "target")
        }
        found: dict[str, list[int]] = defaultdict(list)
        columns = ("pk", "training_example", "digest", "source_start", "target_start")
        for pk, training_example, digest, top, left in examples.order_by("-pk").values_list(
            *columns
        ):
            height, width = sizes.get(digest, (0, 0))
            if all(
                any(top <= i < top + height for i in source)
                or any(left <= j < left + width for j in target)
                for source, target in places[training_example]
            ):
                found[digest].append(pk)
        return {digest: ids[:EXAMPLES_SHOWN] for digest, ids in found.items()}

    def _training_examples_holding(self, words: list[str]) -> Iterator[tuple[int, Places]]:
        training_examples = TrainingExample.objects.filter(
            *(Q(pair__folded_text__contains=word) for word in words),
            layer__in=self._memory.layer_ids,
        ).order_by("-pk")
        for pk, *sides in training_examples.values_list(
            "pk", "pair__source_tokens", "pair__target_tokens"
        ):
            source, target = ([fold(token) for token in tokens] for tokens in sides)
            places = [(_indexes(source, word), _indexes(target, word)) for word in words]
            if all(map(any, places)):
                yield pk, places


def _indexes(tokens: list[str], word: str) -> list[int]:
    return [index for index, token in enumerate(tokens) if token == word]


def _run_of_tags(names: list[str]) -> str:
    """A regular expression for patterns that have these tags one after another."""
    conditions = []
    for name in names:
        if (tag := tag_named(name)) is None:
            raise UserError(f"“{name}” is not a tag. The tags: {', '.join(TAG_NAMES.values())}.")
        conditions.append(f"pos=([A-Z]+[|])*{tag}([|&][^ ]*)?")
    return f"{' '.join(conditions)}( |$)"
