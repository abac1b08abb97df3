"""Running a built encoder on ONNX Runtime."""

import json
import math
import os
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from itertools import pairwise
from pathlib import Path
from typing import TypeVar

import numpy as np
import onnxruntime  # type: ignore[import-untyped]
from cachetools import LRUCache

from annotation.batches import batched
from annotation.bitext.sentences import BiSentence
from memory.methods.interface import Grid, LowerStates, Similarities
from memory.methods.neural.sources import COMPARISON, EMBEDDINGS, GRAPH, MANIFEST, TOKENIZER
from memory.methods.neural.subwords import Scheme, Splitter, Subwords, Window

# Enough rows to repay reading the weights, and few enough to stay in the processor's cache.
SUBWORDS_PER_BATCH = 800
SENTENCES_AT_ONCE = 256
MAX_THREADS = 8
BYTES_OF_LOWER_STATES = 50_000_000
"""Some 500 pairs'. Tuning reads a pair many times, and a tuned model just after the classifier."""

SplitPair = tuple[Subwords, Subwords]
Item = TypeVar("Item", bound=Sequence[Subwords])
Result = TypeVar("Result")


class OnnxEncoder:
    """Each batch runs on one thread, from embeddings to similarities, and batches run at once.

    That wastes less than sharing each product between threads, and leaves no thread to spin.
    """

    def __init__(self, folder: Path) -> None:
        manifest = json.loads((folder / MANIFEST).read_bytes())
        self.folder = folder
        self.name: str = manifest["name"]
        self.layers: tuple[int, ...] = tuple(manifest["layers"])
        self.heads: int = manifest["heads"]
        scheme = Scheme(*(manifest["scheme"][name] for name in Scheme._fields))
        self.splitter = Splitter(folder / TOKENIZER, scheme)
        self._embeddings = np.asarray(np.load(folder / EMBEDDINGS, mmap_mode="r"))
        self._bert = _session(folder / GRAPH)
        self._comparison = _session(folder / COMPARISON)
        self._lower: LRUCache[tuple[int, ...], np.ndarray] = LRUCache(
            BYTES_OF_LOWER_STATES, lambda vectors: vectors.nbytes
        )
        self._lower_lock = threading.Lock()

    def similarities(self, pairs: Sequence[BiSentence]) -> list[Similarities]:
        split = self.splitter.split
        parts = [(split(pair.source.tokens), split(pair.target.tokens)) for pair in pairs]
        order = sorted(range(len(parts)), key=lambda i: -max(len(side.ids) for side in parts[i]))
        return _in_batches(self._compare_batch, parts, order)

    def subword_vectors(self, sentences: Sequence[str]) -> Iterator[Grid]:
        """From the deepest layer, by subword and dimension."""

        def encode(batch: Sequence[Sequence[Subwords]]) -> list[Grid]:
            return [one[-1].copy() for one in self.vectors([sentence for (sentence,) in batch])]

        for texts in batched(sentences, SENTENCES_AT_ONCE):
            parts = [(self.splitter.split(text.split()),) for text in texts]
            order = sorted(range(len(parts)), key=lambda i: -len(parts[i][0].ids))
            yield from _in_batches(encode, parts, order)

    def lower_states(self, sentences: Sequence[Sequence[str]]) -> list[LowerStates | None]:
        """None for a sentence with no words, or one that takes several windows."""
        parts = [self.splitter.split(tokens) for tokens in sentences]
        whole = {
            at: tuple(windows[0].ids)
            for at, part in enumerate(parts)
            if part.ids and len(windows := self.splitter.windows(part.ids)) == 1
        }
        with self._lower_lock:
            known = {ids: self._lower[ids] for ids in whole.values() if ids in self._lower}
        for batch in batched(dict.fromkeys(x for x in whole.values() if x not in known), 16):
            encoded = self._encode([Window(list(ids), range(len(ids))) for ids in batch])
            known.update(zip(batch, (x[0].astype(np.float16) for x in encoded), strict=True))
        return [
            LowerStates(known[whole[at]].astype(np.float32), part.counts) if at in whole else None
            for at, part in enumerate(parts)
        ]

    def vectors(self, sentences: Sequence[Subwords]) -> list[Grid]:
        """For each sentence, by layer, subword and dimension."""
        windows = [self.splitter.windows(sentence.ids) for sentence in sentences]
        if all(len(some) == 1 for some in windows):
            return self._encode([some[0] for some in windows])
        return [np.concatenate([self._encode([one])[0] for one in some], 1) for some in windows]

    def _encode(self, windows: Sequence[Window]) -> list[Grid]:
        lengths = np.array([len(window.ids) for window in windows])
        starts, longest = np.cumsum(lengths) - lengths, lengths.max()
        is_real = np.arange(longest) < lengths[:, None]
        sentences, positions = np.nonzero(is_real)
        rows = starts[:, None] + np.arange(longest) * is_real
        # Attention regroups slices of one head's width. These are their indexes, there and back.
        heads, each_head = self.heads, np.arange(self.heads)
        inputs = {
            "embeddings": self._embeddings[[one for window in windows for one in window.ids]],
            "positions": positions,
            "padding": np.where(is_real, 0, -np.inf).astype(np.float32)[:, None, None],
            "by_sentence": rows[:, None] * heads + each_head[:, None],
            "by_subword": (sentences[:, None] * heads + each_head) * longest + positions[:, None],
        }
        (states,) = self._bert.run(None, inputs)
        lower = [part.astype(np.float16) for part in np.split(states[0], starts[1:])]
        with self._lower_lock:
            self._lower.update(zip((tuple(one.ids) for one in windows), lower, strict=True))
        return [
            states[:, start + window.kept.start : start + window.kept.stop]
            for start, window in zip(starts, windows, strict=True)
        ]

    def _compare_batch(self, batch: Sequence[SplitPair]) -> list[Similarities]:
        vectors = self.vectors([side for pair in batch for side in pair])
        return list(map(self._compare, batch, vectors[::2], vectors[1::2]))

    def _compare(self, pair: SplitPair, source: Grid, target: Grid) -> Similarities:
        source_counts, target_counts = (np.array(side.counts, int) for side in pair)
        grids = np.zeros((4, len(self.layers), len(source_counts), len(target_counts)), np.float32)
        if source.size and target.size:
            inputs = {
                "source": source,
                "target": target,
                "source_words": _membership(source_counts),
                "target_words": _membership(target_counts),
            }
            grids[0], softmaxes = self._comparison.run(None, inputs)
            best = np.maximum.reduceat(softmaxes, _first_subwords(source_counts), axis=-2)
            best = np.maximum.reduceat(best, _first_subwords(target_counts), axis=-1)
            rows, columns = np.ix_(source_counts > 0, target_counts > 0)
            grids[1:, :, rows, columns] = best
        return Similarities(*grids)


def _membership(counts: np.ndarray) -> Grid:
    """Words by subwords: 1 where the subword is the word's."""
    return np.repeat(np.eye(len(counts), dtype=np.float32), counts, axis=1)


def _first_subwords(counts: np.ndarray) -> np.ndarray:
    return (np.cumsum(counts) - counts)[counts > 0]


def _in_batches(
    work: Callable[[Sequence[Item]], list[Result]], items: Sequence[Item], order: list[int]
) -> list[Result]:
    batches = _batches([items[index] for index in order], _thread_count())
    with ThreadPoolExecutor(_thread_count()) as pool:
        results = [one for batch in pool.map(work, batches) for one in batch]
    return [results[place] for place in np.argsort(order)]


def _batches(items: Sequence[Item], threads: int) -> list[Sequence[Item]]:
    """Of about one size, and as many for each thread, so that the threads end together."""
    sizes = np.array([sum(len(sentence.ids) + 2 for sentence in item) for item in items], int)
    count = threads * math.ceil(sizes.sum() / (threads * SUBWORDS_PER_BATCH))
    middles = np.cumsum(sizes) - sizes / 2
    cuts = np.searchsorted(middles, np.linspace(0, sizes.sum(), count + 1))
    return [items[first:end] for first, end in pairwise(cuts) if first < end]


def _thread_count() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, MAX_THREADS)


def _session(path: Path) -> onnxruntime.InferenceSession:
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = options.inter_op_num_threads = 1
    # The graph is written with its operators already fused.
    options.graph_optimization_level = onnxruntime.GraphOptimizationLevel.ORT_DISABLE_ALL
    options.enable_mem_pattern = False  # Batches seldom repeat a shape.
    return onnxruntime.InferenceSession(path, options, providers=["CPUExecutionProvider"])
