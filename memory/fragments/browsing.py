"""The memory as people read it: fragments with their counts and examples."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from django.db.models import F, QuerySet, Window
from django.db.models.functions import RowNumber

from annotation.models import Pair
from annotation.queries.permissions import Access
from memory.methods.fragments.fragment import Fragment
from memory.methods.fragments.wording import in_words
from memory.models import FragmentExample, LearnedFragment

EXAMPLES_SHOWN = 3
WORDS_AROUND = 3
LETTERS_IN_A_COLUMN = 42


class Excerpt(NamedTuple):
    before: str
    words: str
    after: str

    @classmethod
    def of(cls, tokens: Sequence[str], start: int, length: int) -> "Excerpt":
        end = start + length
        before = ["…"] * (start > WORDS_AROUND) + list(tokens[:start][-WORDS_AROUND:])
        after = list(tokens[end:][:WORDS_AROUND]) + ["…"] * (len(tokens) > end + WORDS_AROUND)
        return cls(*map(" ".join, (before, tokens[start:end], after)))


class ShownExample(NamedTuple):
    pair: Pair
    layer: str
    source: Excerpt
    target: Excerpt


@dataclass(frozen=True)
class ShownFragment:
    fragment: Fragment
    seen: int
    on: bool
    examples: list[ShownExample]

    @property
    def source(self) -> list[str]:
        return list(map(in_words, self.fragment.source))

    @property
    def target(self) -> list[str]:
        return list(map(in_words, self.fragment.target))

    @property
    def links(self) -> str:
        return self.fragment.texts[2]

    @property
    def is_wide(self) -> bool:
        """Whether its drawing needs a row of the table to itself."""
        return any(
            sum(max(map(len, word.split("\n"))) + 2 for word in side) > LETTERS_IN_A_COLUMN
            for side in (self.source, self.target)
        )


class VisibleMemory:
    """What the layers that teach one person have taught."""

    def __init__(self, access: Access) -> None:
        self.corpus = access.corpus
        self.layer_ids = list(access.layers().filter(teaches=True).values_list("pk", flat=True))

    @property
    def fragments(self) -> QuerySet[LearnedFragment]:
        return LearnedFragment.objects.filter(layer__in=self.layer_ids)

    @property
    def examples(self) -> QuerySet[FragmentExample]:
        return FragmentExample.objects.filter(training_example__layer__in=self.layer_ids)

    def show(
        self, digests: Sequence[str], example_ids: Collection[int] | None = None
    ) -> list[ShownFragment]:
        """Those still known, in order, with their latest examples or the ones given."""
        rows: dict[str, list[LearnedFragment]] = defaultdict(list)
        for row in self.fragments.filter(digest__in=digests):
            rows[row.digest].append(row)
        switches = self.corpus.switched_off_fragments.filter(digest__in=digests)
        off = set(switches.values_list("digest", flat=True))
        shown = {
            digest: ShownFragment(own[0].fragment, sum(x.seen for x in own), digest not in off, [])
            for digest, own in rows.items()
        }
        examples = self.examples.filter(digest__in=list(shown))
        if example_ids is not None:
            examples = examples.filter(pk__in=example_ids)
        for example in _latest(examples):
            owner = shown[example.digest]
            owner.examples.append(_shown_example(example, owner.fragment))
        return [shown[digest] for digest in digests if digest in shown]


def _latest(examples: QuerySet[FragmentExample]) -> QuerySet[FragmentExample]:
    # Ranked apart from the pairs, which are large, so that only the few shown are read.
    ranked = examples.annotate(rank=Window(RowNumber(), partition_by=F("digest"), order_by="-pk"))
    latest = list(ranked.filter(rank__lte=EXAMPLES_SHOWN).values_list("pk", flat=True))
    chosen = FragmentExample.objects.filter(pk__in=latest)
    return chosen.select_related("training_example__pair", "training_example__layer").order_by(
        "-pk"
    )


def _shown_example(example: FragmentExample, fragment: Fragment) -> ShownExample:
    pair = example.training_example.pair
    return ShownExample(
        pair,
        example.training_example.layer.name,
        Excerpt.of(pair.source_tokens, example.source_start, len(fragment.source)),
        Excerpt.of(pair.target_tokens, example.target_start, len(fragment.target)),
    )
