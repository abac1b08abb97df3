"""Joining and cutting the text of pairs, with their tokens kept as they are."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import accumulate, pairwise

import regex
from rapidfuzz.distance import Postfix, Prefix

from annotation.bitext.highlighting import token_spans
from annotation.bitext.links import Cell
from annotation.bitext.segmenting import sentences_in
from annotation.bitext.sentences import BiSentence, Sentence

_NO_SPACE_AFTER = regex.compile(
    r"[\p{Han}\p{Hiragana}\p{Katakana}\u3000-\u303f\uff01-\uff60][”’]*$"
)


def joined_text(texts: Sequence[str]) -> str:
    """With a space between each two, except in Chinese and Japanese."""
    whole = ""
    for text in filter(None, texts):
        whole += text if not whole or _NO_SPACE_AFTER.search(whole[-4:]) else f" {text}"
    return whole


def joined(sentences: Sequence[Sentence]) -> Sentence:
    worded = [one for one in sentences if one.tokens]
    if len(worded) == 1:
        return worded[0]
    tokens = tuple(token for one in worded for token in one.tokens)
    is_tokenized = len(tokens) > len(worded) and all(x.text == " ".join(x.tokens) for x in worded)
    text = " ".join(tokens) if is_tokenized else joined_text([one.text for one in worded])
    return Sentence(text, tokens)


def part_of(sentence: Sentence, start: int, end: int) -> Sentence:
    """Only a whole sentence keeps its analysis, as a part of a tree is no tree."""
    if (start, end) == (0, len(sentence)):
        return sentence
    tokens, spans = sentence.tokens[start:end], token_spans(sentence.text, sentence.tokens)
    if not (tokens and spans):
        return Sentence(" ".join(tokens), tokens)
    return Sentence(sentence.text[spans[start][0] : spans[end - 1][1]], tokens)


def recut(pairs: Sequence[BiSentence], cuts: Sequence[Cell]) -> list[BiSentence]:
    """Run the pairs together, and cut before those words. A pair with no words is not made."""
    sources = _recut_side([pair.source for pair in pairs], [i for i, _ in cuts])
    targets = _recut_side([pair.target for pair in pairs], [j for _, j in cuts])
    sides = zip(sources, targets, strict=True)
    return [BiSentence(source, target) for source, target in sides if source.tokens + target.tokens]


def _recut_side(sentences: list[Sentence], cuts: list[int]) -> Iterator[Sentence]:
    starts = list(accumulate(map(len, sentences), initial=0))
    for start, end in pairwise([0, *cuts, starts[-1]]):
        parts, at = [], bisect_right(starts, start) - 1
        while starts[at] < end:
            span = max(start, starts[at]) - starts[at], min(end, starts[at + 1]) - starts[at]
            parts.append(part_of(sentences[at], *span))
            at += 1
        yield joined(parts)


def with_labels_of(pair: BiSentence, parts: Sequence[BiSentence]) -> BiSentence:
    """It takes the references and the metadata of the pairs that its words came from."""
    values: dict[str, dict[str, None]] = defaultdict(dict)
    for name, value in (item for part in parts for item in part.metadata):
        values[name][value] = None
    ref = " ".join(dict.fromkeys(part.ref for part in parts if part.ref))
    return replace(pair, ref=ref, metadata=tuple((x, "; ".join(y)) for x, y in values.items()))


def sentence_starts(sentence: Sentence, language: str) -> list[int]:
    """The first token of each sentence in a side that may hold several."""
    spans = token_spans(sentence.text, sentence.tokens)
    if not spans:
        return [0] * bool(sentence.tokens)
    offsets, place = set(), 0
    for text in sentences_in(sentence.text, language):
        offsets.add(place := max(place, sentence.text.find(text, place)))
        place += len(text)
    return [at for at, (start, _) in enumerate(spans) if start in offsets or not at]


def sentences_within(sentence: Sentence, language: str) -> list[Sentence]:
    edges = [*sentence_starts(sentence, language), len(sentence)]
    return [part_of(sentence, start, end) for start, end in pairwise(edges)]


def retyped(sentence: Sentence, text: str, tokenize: Callable[[str], Sentence]) -> Sentence:
    """The tokens before and after the change stay, though someone may have split or merged them."""
    spans = token_spans(sentence.text, sentence.tokens) or []
    old = sentence.text
    head = Prefix.similarity(old, text)
    tail = Postfix.similarity(old[head:], text[head:])
    # A token counts as untouched only if a space that is also untouched parts it from the change.
    before = max(
        (at + 1 for at, (_, end) in enumerate(spans) if old[end:head][:1].isspace()), default=0
    )
    after = min(
        (at for at, (start, _) in enumerate(spans) if old[len(old) - tail : start][-1:].isspace()),
        default=len(spans),
    )
    start = spans[before - 1][1] if before else 0
    end = len(text) - (len(old) - spans[after][0] if after < len(spans) else 0)
    # A word follows, so that a stop at the end of the changed part is not taken for the last.
    middle = tokenize(text[start:end] + "x" * (after < len(spans))).tokens
    middle = middle[:-1] if after < len(spans) else middle
    kept = sentence.tokens if spans else ()
    return Sentence(text, (*kept[:before], *middle, *kept[after:]))


def with_replaced(sentence: Sentence, before: tuple[str, ...], after: tuple[str, ...]) -> Sentence:
    """Merge or split those tokens wherever they occur."""
    tokens: list[str] = []
    at = 0
    while at < len(sentence):
        is_match = sentence.tokens[at : at + len(before)] == before
        tokens += after if is_match else [sentence.tokens[at]]
        at += len(before) if is_match else 1
    return with_tokens(sentence, tuple(tokens))


def with_tokens(sentence: Sentence, tokens: tuple[str, ...]) -> Sentence:
    return (
        sentence if tokens == sentence.tokens else replace(sentence, tokens=tokens, analysis=None)
    )
