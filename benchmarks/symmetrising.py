"""Joining the two directions of a peer that leaves this to its user."""

from itertools import product

from annotation.bitext.links import Link, LinkSet


def intersection(forward: LinkSet, reverse: LinkSet) -> LinkSet:
    return LinkSet.of(Link(*cell) for cell in forward.cells & reverse.cells)


def grow_diag_final_and(forward: LinkSet, reverse: LinkSet) -> LinkSet:
    """As in Koehn, Och and Marcu (2003)."""
    chosen = set(forward.cells & reverse.cells)

    def free_words(i: int, j: int) -> int:
        return all(i != source for source, _ in chosen) + all(j != target for _, target in chosen)

    size = -1
    while size < len(chosen):
        size = len(chosen)
        for i, j in sorted((forward.cells | reverse.cells) - chosen):
            around = product((i - 1, i, i + 1), (j - 1, j, j + 1))
            if free_words(i, j) and not chosen.isdisjoint(around):
                chosen.add((i, j))
    for cell in (*sorted(forward.cells), *sorted(reverse.cells)):
        if free_words(*cell) == 2:
            chosen.add(cell)
    return LinkSet.of(Link(*cell) for cell in chosen)


SYMMETRISATIONS = {"intersection": intersection, "grow-diag-final-and": grow_diag_final_and}
