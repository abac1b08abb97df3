"""The forms that a word of a query stands for, when inflections or accents are ignored."""

from collections import defaultdict
from collections.abc import Iterable, Mapping

from annotation.bitext.folding import without_accents
from memory.methods.concordance.query.atoms import is_word
from memory.methods.concordance.word_classes import word_classes

Lemmas = Mapping[str, Iterable[str]]
"""By word."""


def lemmas_of(atoms: Iterable[str], language: str) -> Lemmas:
    lemmas = word_classes(language).lemmas
    return {atom: sorted(lemmas(atom)) for atom in filter(is_word, atoms)}


class Forms:
    """Among the atoms of some text. `known` spares looking up their lemmas."""

    def __init__(
        self,
        atoms: Iterable[str],
        language: str,
        *,
        inflected: bool,
        ignore_accents: bool,
        known: Lemmas | None = None,
    ) -> None:
        self._classes, self._known = word_classes(language) if inflected else None, known or {}
        self._spelling = without_accents if ignore_accents else str
        self._by_spelling: dict[str, list[str]] = defaultdict(list)
        self._by_lemma: dict[str, list[str]] = defaultdict(list)
        for atom in filter(is_word, atoms):
            self._by_spelling[self._spelling(atom)].append(atom)
            for lemma in self._lemmas(atom):
                self._by_lemma[lemma].append(atom)

    def of(self, atom: str) -> list[str]:
        if not is_word(atom):
            return [atom]
        spellings = {atom, *self._by_spelling.get(self._spelling(atom), ())}
        lemmas = {lemma for spelling in spellings for lemma in self._lemmas(spelling)}
        return sorted(spellings.union(*(self._by_lemma.get(lemma, ()) for lemma in lemmas)))

    def _lemmas(self, atom: str) -> Iterable[str]:
        if self._classes is None:
            return ()
        return map(self._spelling, self._known.get(atom) or self._classes.lemmas(atom))
