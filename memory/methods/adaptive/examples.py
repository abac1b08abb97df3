"""Finished pairs as the classifier learns from them: long ones in windows."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from memory.methods.interface import Finished
from memory.methods.windows import Window, is_ordinary, windows_of

MAX_WINDOWS = 200
"""Of all long pairs together, which is about 20,000 words a side."""


class Excerpt(NamedTuple):
    pair_index: int
    window: Window
    finished: Finished
    """The window's own words and links."""


def excerpts_of(finished: Sequence[Finished]) -> list[Excerpt]:
    """Every ordinary pair whole, and the windows of the others, or an even spread of them."""
    excerpts, windows = [], []
    for index, one in enumerate(finished):
        source, target = one.pair.source.tokens, one.pair.target.tokens
        if is_ordinary(one.pair):
            excerpts.append(Excerpt(index, Window(range(len(source)), range(len(target))), one))
        else:
            cells = (link.cell for link in one.links)
            windows += [(index, window) for window in windows_of(source, target, cells)]
    for place in np.linspace(0, len(windows) - 1, min(len(windows), MAX_WINDOWS)).round():
        index, window = windows[int(place)]
        pair, links = finished[index]
        part = Finished(window.words_of(pair), window.links_of(links))
        excerpts.append(Excerpt(index, window, part))
    return sorted(excerpts, key=lambda excerpt: excerpt.pair_index)


def in_windows(finished: Sequence[Finished]) -> list[Finished]:
    """Given its own result, this changes nothing."""
    return [excerpt.finished for excerpt in excerpts_of(finished)]
