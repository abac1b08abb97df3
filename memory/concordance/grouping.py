"""From hits to translations: counting the wordings, filtering them, and merging their variants."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence

import regex

from annotation.batches import batched
from annotation.bitext.highlighting import words_at
from annotation.bitext.languages import primary_language
from annotation.bitext.sentences import Sentence
from annotation.bitext.tokenizer import UNSPACED
from annotation.models import LayerKind, Pair
from annotation.queries.corpora import PAIRS_PER_READ
from memory.concordance.filtering import filter_for
from memory.concordance.options import SearchOptions
from memory.concordance.results import Hit, Translation, Variant, Words
from memory.concordance.scopes import Scope
from memory.concordance.verdicts import verdicts
from memory.methods.concordance.filter.features import Candidate
from memory.methods.concordance.filter.model import Origin
from memory.methods.concordance.spotters.occurrences import phrase_at
from memory.methods.concordance.variants.merging import Strength, merge_variants, skeletons
from memory.methods.concordance.word_classes import word_classes
from memory.methods.statistical.vocabulary import fold

HitsByScope = Mapping[Scope, list[Hit]]

_MAY_BE_JOINED = regex.compile(rf"[^\w …]|[{UNSPACED}]")


def translations_of(hits: HitsByScope, options: SearchOptions) -> list[Translation]:
    """Commonest first. Translations into different languages are never merged."""
    by_language: dict[str, dict[Scope, list[Hit]]] = defaultdict(dict)
    for scope, its_hits in hits.items():
        by_language[primary_language(scope.opposite.language)][scope] = its_hits
    groups = (_into(language, some, options) for language, some in by_language.items())
    return sorted((one for some in groups for one in some), key=lambda one: -one.count)


def _into(language: str, hits: HitsByScope, options: SearchOptions) -> list[Translation]:
    wordings = _Wordings()
    passed: set[Words] = set()
    for scope, its_hits in hits.items():
        found = wordings.add(its_hits)
        passed.update(_passing(scope, found) if options.filtering else found)
    marks = verdicts(list(hits), options.query)
    variants = {words: wordings.variant(words, marks.get(words)) for words in wordings.hits}
    _spell_as_typed(list(variants.values()))

    translations, classes = [], word_classes(language)
    # A form of a translation that is shown is never hidden, unless someone marked it as bad.
    lemmas = skeletons(variants, classes, Strength.INFLECTION)
    shown = {lemmas[words] for words in variants if marks.get(words, words in passed)}
    single = [words[0] for words in passed if len(words) == 1 and marks.get(words, True)]
    readings = set[str]().union(*map(classes.lemmas, single))
    passed.update(
        words
        for words in variants
        if lemmas[words] in shown or (len(words) == 1 and readings & classes.lemmas(words[0]))
    )
    for is_kept in (True, False):
        counts = {
            words: variant.count
            for words, variant in variants.items()
            if marks.get(words, words in passed) == is_kept
        }
        for group in merge_variants(counts, classes, options.merging):
            members = [variants[words] for words in group.variants]
            translations.append(Translation(language, group.pattern, members, not is_kept))
    return translations


def _spell_as_typed(variants: list[Variant]) -> None:
    """“doesn't”, not “does n't”. Only wordings that may have been typed as one word are read."""
    doubtful = {
        next(hit for hit in one.hits if " ".join(hit.written) == one.text): one
        for one in variants
        if len(one.words) > 1 and _MAY_BE_JOINED.search(one.text)
    }
    for hits in batched(doubtful, PAIRS_PER_READ):
        pairs = Pair.objects.filter(pk__in=[hit.pair_id for hit in hits])
        texts = {pk: rest for pk, *rest in pairs.values_list("pk", "source_text", "target_text")}
        for hit in hits:
            sentence = Sentence(texts[hit.pair_id][hit.side == "source"], tuple(hit.other_tokens))
            doubtful[hit].text = words_at(sentence, hit.translation_positions)


def _passing(scope: Scope, found: dict[Words, list[Hit]]) -> list[Words]:
    if not found:
        return []
    candidates = [
        Candidate(phrase_at(hits[0].query_tokens, hits[0].query_positions), words)
        for words, hits in found.items()
    ]
    kinds = ({hit.layer.kind if hit.layer else None for hit in hits} for hits in found.values())
    origins = [max(map(_origin, some)) for some in kinds]
    counts = list(map(len, found.values()))
    hidden = filter_for(scope.view).hides(scope.direction, candidates, origins, counts)
    return [words for words, is_hidden in zip(found, hidden, strict=True) if not is_hidden]


def _origin(layer_kind: str | None) -> Origin:
    if layer_kind is None:
        return Origin.SPOTTER
    return Origin.MACHINE_LINKS if layer_kind == LayerKind.ALIGNER else Origin.PEOPLES_LINKS


class _Wordings:
    """Wordings that differ in case are one, and are shown as they are most often written."""

    def __init__(self) -> None:
        self.hits: dict[Words, list[Hit]] = defaultdict(list)
        self._written: dict[Words, Counter[Words]] = defaultdict(Counter)

    def add(self, hits: Sequence[Hit]) -> dict[Words, list[Hit]]:
        """Give each hit its `translation`, and return them by it."""
        as_written = defaultdict(list)
        found: dict[Words, list[Hit]] = defaultdict(list)
        for hit in hits:
            if hit.written:
                as_written[hit.written].append(hit)
        for written, alike in as_written.items():
            words = tuple(map(fold, written))
            for hit in alike:
                hit.translation = words
            found[words] += alike
            self.hits[words] += alike
            self._written[words][written] += len(alike)
        return found

    def variant(self, words: Words, mark: bool | None) -> Variant:
        counts = self._written[words]
        # In a tie, small letters win: they sort after capitals.
        commonest = max(counts, key=lambda written: (counts[written], written))
        return Variant(words, " ".join(commonest), self.hits[words], mark)
