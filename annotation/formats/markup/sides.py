"""Which of a file's languages is the source and which the target, given the user's choice."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from annotation.bitext.languages import UNDETERMINED, normal_tag, primary_language
from annotation.formats.common.errors import FormatError, Remedy
from annotation.formats.format import Upload
from annotation.formats.markup import limits

_LANGUAGES_NAMED = 30
_CHOOSE = Remedy(
    "source_language",
    "name two of them with --languages",
    "choose two of them as the source and the target language",
)


class Sides(NamedTuple):
    source_language: str
    target_language: str
    source_tags: frozenset[str]
    """How the file spells the source language."""
    target_tags: frozenset[str]

    def pick(self, tags: Sequence[str]) -> tuple[int, int] | None:
        """Where the two sides are among a unit's languages, if it has both."""
        for source, source_tag in enumerate(tags):
            if source_tag in self.source_tags:
                for target, target_tag in enumerate(tags):
                    if target != source and target_tag in self.target_tags:
                        return source, target
        return None


class FixedSides(NamedTuple):
    source_language: str
    target_language: str
    is_swapped: bool


def fixed_sides(upload: Upload, source_tag: str, target_tag: str) -> FixedSides:
    """For a file with one source and one target, whose languages are only labels."""
    chosen = (upload.options.source_language, upload.options.target_language)
    said = [_known(normal_tag(tag)) for tag in (source_tag, target_tag)]
    is_swapped = _similarity(chosen, said[::-1]) > _similarity(chosen, said)
    if is_swapped:
        said.reverse()
        upload.notes.append("The file's source and target were swapped, to fit your languages.")
    for side, own, used in zip(("source", "target"), said, chosen, strict=True):
        if own and used and primary_language(own) != primary_language(used):
            upload.notes.append(f"The file's {side} language is {own}; {used} was used, as chosen.")
    return FixedSides(chosen[0] or said[0], chosen[1] or said[1], is_swapped)


@dataclass
class LanguageSurvey:
    """The languages of a file whose units each name their own."""

    upload: Upload
    _tags: dict[str, None] = field(default_factory=dict)
    _rivals: set[str] = field(default_factory=set)
    """Languages of which one unit has two versions, such as en-US and en-GB."""
    _first: tuple[str, ...] = ()
    _is_uniform: bool = True

    @property
    def is_empty(self) -> bool:
        return not self._tags

    @property
    def found(self) -> tuple[str, ...]:
        return tuple(filter(_known, self._tags))

    def add(self, line: int, tags: tuple[str, ...]) -> None:
        if not tags or tags == self._first:
            return
        self._is_uniform = not self._first
        self._first = self._first or tags
        self._tags.update(dict.fromkeys(tags))
        if len(self._tags) > limits.LANGUAGES:
            cause = f"it is over the limit of {limits.LANGUAGES:,} languages"
            raise FormatError(self.upload.file.name, line, cause)
        seen = set()
        for code in map(primary_language, tags):
            if code in seen:
                self._rivals.add(code)
            seen.add(code)

    def as_labelled(self) -> Sides:
        """Where every unit has the same two sides, the user may call them something else."""
        if not self._is_uniform or len(self._first) != 2:
            return self.as_selected()
        source, target, is_swapped = fixed_sides(self.upload, *self._first)
        tags = [frozenset([tag]) for tag in self._first]
        return Sides(source, target, tags[is_swapped], tags[not is_swapped])

    def as_selected(self, usual_source: str = "") -> Sides:
        """The user's languages select from the file's, so each must be there."""
        if not self._tags:
            raise FormatError(
                self.upload.file.name, None, "it holds no sentence with a translation"
            )
        source, target = self.upload.options.source_language, self.upload.options.target_language
        if not source and not target:
            source = self._named(usual_source) or self._choices()[0]
        source = source or self._other_than(target)
        target = target or self._other_than(source)
        sides = Sides(_known(source), _known(target), self._matches(source), self._matches(target))
        for used, tags in ((source, sides.source_tags), (target, sides.target_tags)):
            if tags != {normal_tag(used)}:
                self.upload.notes.append(f"Read the file's {', '.join(sorted(tags))} as {used}.")
        if others := [
            tag for tag in self._tags if tag not in sides.source_tags | sides.target_tags
        ]:
            self.upload.notes.append(f"Left out the file's other languages: {_listed(others)}.")
        return sides

    def _choices(self) -> list[str]:
        """Regions that never meet in a unit are one language, as in memories that were merged."""
        if len(self._tags) <= 2:
            return list(self._tags)
        groups: dict[str, list[str]] = {}
        for tag in self._tags:
            code = primary_language(tag)
            groups.setdefault(tag if code in self._rivals else code, []).append(tag)
        return [name if len(tags) > 1 else tags[0] for name, tags in groups.items()]

    def _named(self, language: str) -> str:
        tag, choices = normal_tag(language), self._choices()
        alike = [one for one in choices if primary_language(one) == primary_language(tag)]
        return tag if tag in choices else alike[0] if len(alike) == 1 else ""

    def _other_than(self, language: str) -> str:
        self._matches(language)
        taken = self._named(language)
        others = [choice for choice in self._choices() if choice != taken]
        if len(others) > 1:
            raise self._refusal("it holds more than two languages")
        if not others and primary_language(language) not in self._rivals:
            cause = f"it holds one language only, {taken}, and so no translations"
            raise FormatError(self.upload.file.name, None, cause)
        return others[0] if others else language

    def _matches(self, language: str) -> frozenset[str]:
        wanted, code = normal_tag(language), primary_language(language)
        alike = frozenset(tag for tag in self._tags if primary_language(tag) == code)
        if wanted in alike and (wanted != code or code in self._rivals):
            return frozenset([wanted])
        if not alike:
            raise self._refusal(f"it has no text in {language}")
        if len(alike) > 1 and code in self._rivals:
            raise self._refusal(f"{language} could be more than one of its languages")
        return alike

    def _refusal(self, cause: str) -> FormatError:
        cause = f"{cause}. It has {_listed(list(self._tags))}"
        return FormatError(self.upload.file.name, None, cause, _CHOOSE)


def _known(tag: str) -> str:
    return "" if tag == UNDETERMINED else tag


def _similarity(chosen: Sequence[str], said: Sequence[str]) -> int:
    return sum(
        (primary_language(one) == primary_language(other)) + (normal_tag(one) == other)
        for one, other in zip(chosen, said, strict=True)
        if one and other
    )


def _listed(tags: list[str]) -> str:
    rest = len(tags) - _LANGUAGES_NAMED
    return ", ".join(tags[:_LANGUAGES_NAMED]) + (f" and {rest} more" if rest > 0 else "")
