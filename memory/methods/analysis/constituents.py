"""Constituents, read off a dependency tree."""

from collections import defaultdict

from annotation.bitext.sentences import Sentence

Span = tuple[int, int]
"""A half-open run of words."""


def constituents(sentence: Sentence) -> set[Span]:
    """Each word, and each phrase that it forms as it takes on its dependents, nearest first.

    A head takes its left dependents, its right ones, or all the left and then the right, so
    the last of these is its whole subtree. A phrase with a gap is no constituent.
    """
    heads = [word.head for word in sentence.analysis or ()]
    dependents: dict[int, list[int]] = defaultdict(list)
    top_down = []
    for index, head in enumerate(heads):
        if head is not None and 0 <= head < len(heads):
            dependents[head].append(index)
        else:
            top_down.append(index)
    for index in top_down:  # Grows level by level, and never reaches a cycle.
        top_down.extend(dependents[index])

    spans = {(index, index + 1) for index in range(len(sentence))}
    subtree: dict[int, list[int]] = {}
    for head in reversed(top_down):
        left = [subtree.pop(index) for index in reversed(dependents[head]) if index < head]
        right = [subtree.pop(index) for index in dependents[head] if index > head]
        for phrases in (right, left + right):
            words = [head]
            for phrase in phrases:
                words += phrase
                if max(words) - min(words) + 1 == len(words):
                    spans.add((min(words), max(words) + 1))
        subtree[head] = words
    return spans
