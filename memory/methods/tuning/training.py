"""Tuning, step by step, so that it can stop and go on. Gradients come from autograd."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import IO, Any, cast

import numpy as np
from autograd import grad

from memory.methods.adaptive.estimate import link_grids
from memory.methods.interface import Finished, LoadedEncoder
from memory.methods.tuning import head
from memory.methods.tuning.layers import Parameters, frozen_layers, initial_corrections
from memory.methods.tuning.model import TunedEncoder, lower_states, outputs

RATE = 2e-3
HEAD_RATE = 5e-3
WARM_UP_STEPS = 10


@dataclass
class Tuning:
    encoder: LoadedEncoder
    parameters: Parameters
    means: Parameters
    squares: Parameters
    """Adam's moments, with `means`."""
    step: int = 0

    @classmethod
    def begin(cls, encoder: LoadedEncoder) -> "Tuning":
        random, layers = np.random.default_rng(0), frozen_layers(encoder.folder, encoder.layers[0])
        parameters = initial_corrections(layers, random)
        parameters |= head.initial_head(len(layers[0].matrices[0]), random)
        means, squares = ({k: np.zeros_like(x) for k, x in parameters.items()} for _ in range(2))
        return cls(encoder, parameters, means, squares)

    @property
    def tuned(self) -> TunedEncoder:
        return TunedEncoder(self.encoder, self.parameters)

    def learn(self, examples: Sequence[Finished], total_steps: int) -> None:
        """One step. The rate rises at first, and then falls to nought at the last."""
        self.step += 1
        found = zip(
            lower_states(self.encoder, [one.pair for one in examples]), examples, strict=True
        )
        usable = [(both, np.moveaxis(link_grids(*one), 0, 2)) for both, one in found if both]
        if not usable:
            return

        def batch_loss(parameters: Parameters) -> Any:
            batch = [both for both, _ in usable]
            given = zip(outputs(parameters, self.encoder, batch), usable, strict=True)
            return sum(head.loss(output, truths) for output, (_, truths) in given)

        share = min(self.step / WARM_UP_STEPS, 1) * (1 - (self.step - 1) / total_steps)
        share *= (1 - 0.98**self.step) ** 0.5 / (1 - 0.9**self.step)
        gradients = cast(Any, grad)(batch_loss)  # Its decorator hides its signature.
        for name, gradient in gradients(self.parameters).items():
            mean, square = self.means[name], self.squares[name]
            mean += 0.1 * (gradient - mean)
            square += 0.02 * (gradient * gradient - square)
            rate = share * (HEAD_RATE if name.startswith("head") else RATE)
            self.parameters[name] -= rate * mean / (np.sqrt(square) + 1e-8)

    def save(self, file: IO[bytes]) -> None:
        stacked: dict[str, Any] = {
            name: np.stack([x, self.means[name], self.squares[name]])
            for name, x in self.parameters.items()
        }
        np.savez(file, step=self.step, **stacked)

    @classmethod
    def load(cls, file: IO[bytes], encoder: LoadedEncoder) -> "Tuning":
        with np.load(file, allow_pickle=False) as arrays:
            stacked = {name: arrays[name] for name in arrays if name != "step"}
            parts = ({name: x[k] for name, x in stacked.items()} for k in range(3))
            return cls(encoder, next(parts), next(parts), next(parts), int(arrays["step"]))
