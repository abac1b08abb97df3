"""What a team does besides linking: marking words as not translated, labelling and rejecting."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable

from annotation.bitext.groups import Words
from annotation.bitext.links import Cell
from memory.methods.precedents.precedent import Forms, Precedent

USUAL_SHARE = 0.6
MIN_GROUPS_OF_A_SHAPE = 5
MIN_REJECTIONS = 2
"""Two forms that were rejected this often, and never linked, are not suggested anywhere."""


class Conventions:
    """Everything here is a sum over pairs, so a pair can be added and taken away."""

    def __init__(self) -> None:
        self._labels: dict[Hashable, Counter[str]] = defaultdict(Counter)
        self._links: Counter[tuple[str, str]] = Counter()
        self._rejections: dict[str, Counter[str]] = defaultdict(Counter)
        self._unlinked = self._nulls = 0

    def count(self, precedent: Precedent, times: int) -> None:
        source, target = forms = precedent.forms
        self._nulls += times * len(precedent.links.source_nulls + precedent.links.target_nulls)
        self._unlinked += times * (len(source) + len(target))
        for group, links in precedent.groups:
            self._unlinked -= times * (len(group.source) + len(group.target))
            for key in _keys(forms, group[:2], any(link.sure for link in links)):
                self._labels[key][links[0].label] += times
            for i, j in group.cells:
                self._links[source[i], target[j]] += times
        for i, j in precedent.rejected:
            self._rejections[source[i]][target[j]] += times

    @property
    def marks_nulls(self) -> bool:
        return self._nulls > 0 and self._nulls >= self._unlinked / 2

    def label(self, forms: Forms, words: Words, sure: bool) -> str:
        """That of the same words, or else that of most groups of this kind and shape."""
        for key, needed in zip(_keys(forms, words, sure), (1, MIN_GROUPS_OF_A_SHAPE), strict=True):
            labels = self._labels.get(key, Counter())
            if labels.total() >= needed:
                [(label, count)] = labels.most_common(1)
                return label if count >= USUAL_SHARE * labels.total() else ""
        return ""

    def unwanted(self, forms: Forms) -> set[Cell]:
        return {
            (i, j)
            for i, source in enumerate(forms[0])
            if (rejections := self._rejections.get(source))
            for j, target in enumerate(forms[1])
            if rejections[target] >= MIN_REJECTIONS and not self._links[source, target]
        }


def _keys(forms: Forms, words: Words, sure: bool) -> Iterable[Hashable]:
    phrases = tuple(tuple(side[i] for i in own) for side, own in zip(forms, words, strict=True))
    return phrases, (sure, *(len(own) > 1 for own in words))
