import random

import numpy as np
import pytest
from sacrebleu.metrics import BLEU

from benchmarks.translation_tuning import Candidate, bleu, bleu_counts, improved
from memory.methods.translation.decoder.scoring import LINEAR, NAMES, WHOLE


def test_the_bleu_that_tuning_raises_is_sacrebleus():
    generator = random.Random(0)
    made, wanted = ([generator.choices("abc", k=n) for _ in range(20)] for n in (8, 9))
    counts = np.sum(list(map(bleu_counts, made, wanted)), axis=0)
    texts = [[" ".join(words) for words in text] for text in (made, wanted)]
    assert bleu(counts) == pytest.approx(BLEU().corpus_score(texts[0], texts[1:]).score)


@pytest.mark.parametrize(("trusted", "sign"), [("abcde", -1), ("abxde", 1)])
def test_tuning_makes_cheaper_what_the_better_translations_have(trusted, sign):
    def candidate(words):
        linear = np.array([name == "trusted" and words == trusted for name in WHOLE + LINEAR])
        return Candidate(linear, np.ones((1, 3)), bleu_counts(words, "abcde"))

    pools = [[candidate("abcde"), candidate("abxde")]]
    weights = improved(dict.fromkeys(NAMES, 0.0), {"trusted": 1}, pools, [0], temperature=1)
    assert weights["trusted"] == pytest.approx(sign)
