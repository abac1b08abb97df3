import random
from itertools import combinations

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from annotation.bitext.sentences import Sentence
from memory.methods.translation.syntax.attraction import LONGEST, best_tree
from memory.methods.translation.syntax.structures import WIDEST, positions_in
from tests.memory.methods.translation.test_recombination import base_of

LENGTH = 5
LINKS = list(combinations(range(LENGTH), 2))


def is_planar_tree(links, length):
    reached = {0}
    for _ in links:
        reached |= {word for link in links if reached & set(link) for word in link}
    crosses = any(a < c < b < d for (a, b), (c, d) in combinations(sorted(links), 2))
    return len(reached) == length == len(links) + 1 and not crosses


TREES = [tree for tree in combinations(LINKS, LENGTH - 1) if is_planar_tree(tree, LENGTH)]


@given(st.lists(st.integers(-50, 50), min_size=len(LINKS), max_size=len(LINKS)))
def test_the_tree_found_is_the_best_of_all_that_do_not_cross(values):
    worth, scores = dict(zip(LINKS, values, strict=True)), np.zeros((LENGTH, WIDEST), np.int64)
    for (i, j), value in worth.items():
        scores[i, j - i] = value
    masks = best_tree(scores).tolist()
    found = tuple((i, j) for i, mask in enumerate(masks) for j in positions_in(mask << i))
    assert found in TREES
    assert sum(map(worth.get, found)) == max(sum(map(worth.get, tree)) for tree in TREES)


def test_words_that_keep_company_are_linked_across_one_that_does_not():
    generator = random.Random(0)
    lines = []
    for _ in range(2000):
        couple, (first, last) = generator.randrange(40), generator.sample(range(900), 2)
        lines.append(f"x{first} verb{couple} noun{couple} x{last} | y | 0-0")
    base = base_of("\n".join(lines), ("xx", "yy"))

    def links(text):
        return base.dependencies(Sentence.from_tokenized(text), "source")

    assert (0, 2) in links("verb1 new noun1")
    assert (0, 2) not in links("verb1 new noun2")
    assert len(links("x1 " * (LONGEST + 5))) == LONGEST + 5 - 2
    assert links("x1") == links("") == []
