"""The flashes that an adaptive model is trained on, from a calibration or from use."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from gazebrowser.decoding.p300.epochs import Floats, Ints, Mask, Responses
from gazebrowser.decoding.p300.evidence import recovery
from gazebrowser.decoding.p300.model import P300Model


class Examples(NamedTuple):
    """Features of flashes, with what each should have evoked. They do not say which cells were lit or chosen."""

    features: Floats  # [flashes, channels, times]
    strengths: Floats  # [flashes]: the share of a full response; 0 if the attended cell stayed dark
    beside: Mask  # [flashes]: it stayed dark, and a neighbour was lit
    trials: Ints  # [flashes]: the selection

    @classmethod
    def of(cls, features: Floats, labels: Mask, beside: Mask, trials: Ints) -> Examples:
        targets = np.flatnonzero(labels)
        strengths = np.zeros(len(labels))
        first = np.diff(trials[targets], prepend=-1) != 0
        strengths[targets] = np.where(first, 1.0, recovery(np.diff(targets, prepend=0)))
        return cls(features, strengths, beside & ~labels, trials)

    @classmethod
    def joined(cls, parts: Sequence[Examples]) -> Examples:
        """Joins several sets of examples. Their selections are numbered anew, in order."""
        features, strengths, beside, trials = map(np.concatenate, zip(*parts, strict=True))
        part = np.repeat(np.arange(len(parts)), [len(one.trials) for one in parts])
        starts = (np.diff(trials, prepend=-1) != 0) | (np.diff(part, prepend=-1) != 0)
        return cls(features, strengths, beside, np.cumsum(starts) - 1)

    def only(self, keep: Mask) -> Examples:
        return Examples(self.features[keep], self.strengths[keep], self.beside[keep], self.trials[keep])


@dataclass(eq=False)
class Attempt:
    """The flashes of one selection, before it is known which cell was meant. Their epochs come in one by one."""

    beside: Mask | None  # [cells, cells]
    features: list[Floats] = field(default_factory=list)  # of each flash
    lit: list[Mask] = field(default_factory=list)
    flashes: int | None = None  # how many count, once the selection has ended

    @property
    def complete(self) -> bool:
        return 0 < (self.flashes or 0) <= len(self.lit)

    def meaning(self, cell: int) -> Examples:
        """Returns the flashes as examples, labelled as if `cell` was meant."""
        lit = np.array(self.lit[: self.flashes])
        near = np.zeros(len(lit), bool) if self.beside is None else lit @ self.beside[cell]
        return Examples.of(
            np.array(self.features[: self.flashes]), lit[:, cell], near, np.zeros(len(lit), np.int64)
        )


def examples_of(model: P300Model, responses: Responses) -> Examples:
    """Returns the model's features of a calibration's flashes, with their labels."""
    near = np.zeros(len(responses.labels), bool)
    if responses.lit is not None and responses.wanted is not None and responses.beside is not None:
        near = (responses.lit & responses.beside[responses.wanted]).sum(1) > 0
    return Examples.of(
        model.features(responses.epochs, responses.channels), responses.labels, near, responses.trials
    )
