"""Learning the guides from the text and links that an example base keeps."""

from itertools import islice

import numpy as np

from annotation.bitext.languages import primary_language
from annotation.bitext.sentences import SIDES, Side
from memory.methods.translation.array_file import Arrays, prefixed
from memory.methods.translation.examples.base import ExampleBase
from memory.methods.translation.generation.elision import joined_up
from memory.methods.translation.guides import count_cells, inflection_of
from memory.methods.translation.ngrams import BOUNDARY, UNSEEN, learn_ngrams
from memory.methods.translation.reordering import learn_order
from memory.methods.translation.vocabulary import key_of

MAX_TAGS = 200
"""Order is learned for each two tags, and a CoNLL-U file may hold anything as a tag."""
_SENTENCES_SAMPLED = 300


def add_guides(base: ExampleBase) -> None:
    """Call it before saving a base, or every process that translates must learn them anew."""
    if "guides.source.words" not in base.arrays:
        source, target = (_Text(base, side) for side in SIDES)
        base.arrays.update(
            prefixed("guides.source", source.guide(target))
            | prefixed("guides.target", target.guide(source))
        )


class _Text:
    def __init__(self, base: ExampleBase, side: Side) -> None:
        self.base, self.side = base, side
        self.entries, self.starts = base.text(side)
        vocabulary = base.vocabularies[side]
        entries = list(vocabulary)
        keys = {
            "words": vocabulary.keys["form"],
            "lemmas": vocabulary.keys["lemma"],
            "inflections": np.array([key_of(inflection_of(one)) for one in entries], np.uint64),
            "tags": np.array([key_of(one.pos) for one in entries], np.uint64),
        }
        self.names = {name: np.unique(of_each) for name, of_each in keys.items()}
        self.names["tags"] = self.names["tags"][:MAX_TAGS]
        self.sizes = {name: len(known) + 2 for name, known in self.names.items()}
        self._numbers = {
            name: np.where(np.isin(keys[name], known), known.searchsorted(keys[name]) + 2, UNSEEN)
            for name, known in self.names.items()
        }
        firsts = np.repeat(self.starts[:-1], np.diff(base.arrays["cell_starts"]))
        self.linked = firsts + base.arrays["cells"][:, SIDES.index(side)]
        """For each link, the place in the text of its word on this side."""

    def of_tokens(self, name: str) -> np.ndarray:
        return self._numbers[name].astype(np.int32)[self.entries]

    def guide(self, other: "_Text") -> Arrays:
        words, size = self.of_tokens("words"), self.sizes["words"]
        link_counts = np.bincount(self.linked, minlength=len(words))
        places = np.bincount(self.linked, other.linked, len(words)) / np.maximum(link_counts, 1)
        unlinked = np.flatnonzero(link_counts == 0)
        places[unlinked] = np.nan
        unlinked_in = np.zeros(size, np.int32)
        pair_indexes = self.starts.searchsorted(unlinked, "right") - 1
        unlinked_in[words[unlinked]] = self.base.arrays["numbers"][pair_indexes]
        text, tags = (np.insert(v, self.starts, BOUNDARY) for v in (words, self.of_tokens("tags")))
        places = np.insert(places, self.starts, np.nan)
        tables = {
            "ngrams": learn_ngrams(text, size)._asdict(),
            "order": learn_order(tags, text, places, self.sizes["tags"], size)._asdict(),
            "links": self._linked_with(other, "words"),
            "transfers": self._linked_with(other, "inflections"),
            "forms": count_cells(self.of_tokens("lemmas"), self.entries, self.sizes["lemmas"]),
        }
        counts = np.bincount(words, minlength=size)
        return {
            **self.names,
            "counts": counts,
            "unlinked": np.bincount(words[unlinked], minlength=size),
            "unlinked_in": unlinked_in,
            "always_first": np.bincount(words[self.starts[:-1]], minlength=size) == counts,
            "elides": np.array([self._elides()]),
        } | {key: one for name in tables for key, one in prefixed(name, tables[name]).items()}

    def _linked_with(self, other: "_Text", name: str) -> Arrays:
        rows, columns = (text.of_tokens(name)[text.linked] for text in (self, other))
        return count_cells(rows, columns, self.sizes[name])

    def _elides(self) -> bool:
        language = primary_language(self.base.languages[self.side])
        sample = islice(self.base.sentences(self.side), _SENTENCES_SAMPLED)
        sentences = [[word.form for word in sentence] for sentence in sample]
        return 3 * sum(joined_up(one, language) != one for one in sentences) <= len(sentences)
