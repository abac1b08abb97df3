import io
from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest

from memory.methods.adaptive.estimate import link_grids
from memory.methods.adaptive.evidence import Models
from memory.methods.neural.loading import load_encoder
from memory.methods.tuning.layers import encoded, frozen_layers
from memory.methods.tuning.model import TunedEncoder
from memory.methods.tuning.schedule import Schedule, try_out
from memory.methods.tuning.training import Tuning
from tests.memory.methods.adaptive.invented import invented
from tests.support.tiny_bert import write_model


@pytest.fixture(scope="module")
def tiny(tmp_path_factory):
    return load_encoder(
        str(write_model(tmp_path_factory.mktemp("bert"))), tmp_path_factory.mktemp("built")
    )


def test_before_tuning_the_layers_give_the_encoders_own_vectors(tiny):
    sentences = [["the", "cat"], ["a", "b", "c"]]
    lower = [one.vectors for one in tiny.lower_states(sentences)]
    states = encoded(
        Tuning.begin(tiny).parameters, frozen_layers(tiny.folder, tiny.layers[0]), tiny.heads, lower
    )
    [expected] = tiny.subword_vectors(["the cat"])
    assert states[1 : 1 + len(expected)] == pytest.approx(expected, abs=0.15)


def test_it_learns_and_goes_on_from_a_saved_state_as_if_it_had_not_stopped(tiny):
    examples, whole, stopped = invented(3), Tuning.begin(tiny), Tuning.begin(tiny)

    def error(tuning):
        grids = tuning.tuned.probabilities([one.pair for one in examples])
        return sum(
            np.square(grid - link_grids(*one)).sum()
            for grid, one in zip(grids, examples, strict=True)
        )

    before = error(whole)
    for _ in range(40):
        whole.learn(examples, 40)
        stopped.learn(examples, 40)
        stopped.save(file := io.BytesIO())
        stopped = Tuning.load(io.BytesIO(file.getvalue()), tiny)
    assert error(stopped) == error(whole) < before / 2


@pytest.mark.parametrize("count", [60, 381, 10_000])
def test_held_out_pairs_are_learned_only_after_the_trial(count):
    schedule = Schedule(count)
    before = {x for step in schedule.steps[: schedule.trial_step] for x in step}
    assert before.isdisjoint(schedule.held_out)
    assert {x for step in schedule.steps for x in step} == set(range(count))


@pytest.mark.parametrize("is_right", [True, False])
def test_the_trial_favours_a_model_only_as_far_as_it_is_right(tiny, is_right):
    pairs = invented(16)
    grids = [link_grids(*one) if is_right else 1 - link_grids(*one) for one in pairs[8:]]
    tuned = SimpleNamespace(weight=0.4, probabilities=lambda _: grids)
    trial = try_out(tuned, pairs[:8], pairs[8:], Models(tiny))
    assert (trial.blended < trial.alone, trial.weight > 0.4) == (is_right, is_right)


def test_a_saved_model_keeps_its_weight(tiny):
    replace(Tuning.begin(tiny).tuned, weight=0.55).save(file := io.BytesIO())
    assert TunedEncoder.load(io.BytesIO(file.getvalue()), tiny).weight == 0.55
