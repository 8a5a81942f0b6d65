"""The capacity curve of a chain, by finite rotations. C8.7.1.2.1.2 and C8.7.1.2.1.6."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...trace import Array
from .engine import Chain

_ANGLES = np.concatenate([[0.0], np.geomspace(1e-5, 1.5, 150)])


@dataclass(frozen=True)
class Curve:
    """α against the spectral displacement. Restraints break between two points that lie very close together."""

    angles: Array
    displacements: Array
    multipliers: Array
    collapse: float  # d_0
    breaks: tuple[float, ...]
    joists_drop: float

    def at(self, displacement: float) -> float:
        return float(np.interp(displacement, self.displacements, self.multipliers))

    def grave_break(self) -> float:
        """The first break that leaves less than half of the greatest strength reached so far."""
        for place in self.breaks:
            after = int(np.searchsorted(self.displacements, place, side="right"))
            if after >= len(self.multipliers) or self.multipliers[after] < 0.5 * self.multipliers[:after].max():
                return place
        return math.inf


def capacity_curve(chain: Chain) -> Curve:
    coarse = chain.state(_ANGLES)
    events, breaks = [], []
    for index, restraint in enumerate(chain.restraints):
        if chain.restraint_work[index] > 0:
            yielding = (restraint.strength - restraint.pretension) / restraint.stiffness
            events.append(_first_crossing(_ANGLES, yielding - coarse.elongation[:, index]))
            breaks.append(_first_crossing(_ANGLES, restraint.ultimate - coarse.elongation[:, index]))
    breaks = sorted(angle for angle in breaks if math.isfinite(angle))
    around = [angle * factor for angle in breaks for factor in (1 - 1e-3, 1 + 1e-3)]
    regular = [angle for angle in [*_ANGLES, *events] if all(abs(angle - b) > 1e-3 * b for b in breaks)]
    angles = np.unique([angle for angle in [*regular, *around] if math.isfinite(angle)])
    state = chain.state(angles)
    displacements = np.maximum.accumulate(chain.spectral_displacement(state))
    multipliers, lasting = chain.multipliers(state), chain.multipliers(state, friction=False)
    # A tie adds to d_0 only if it is whole until then. A thrust may have to stretch it before the chain stands at all.
    standing = int(np.argmax(lasting > 0))
    collapse = min(_first_crossing(displacements[standing:], lasting[standing:]), float(displacements[-1]))
    last = min(int(np.searchsorted(displacements, collapse)) + 1, len(angles))
    return Curve(
        angles[:last],
        displacements[:last],
        multipliers[:last],
        collapse,
        tuple(float(np.interp(angle * (1 - 1e-3), angles, displacements)) * (1 + 1e-12) for angle in breaks),
        _first_crossing(displacements, chain.spare_bearing(angles)),
    )


def _first_crossing(places: Array, values: Array) -> float:
    """Where the values first fall to zero; infinity if they never do."""
    below = np.flatnonzero(values <= 0)
    if not below.size:
        return math.inf
    index = int(below[0])
    if index == 0:
        return float(places[0])
    share = values[index - 1] / (values[index - 1] - values[index])
    return float(places[index - 1] + share * (places[index] - places[index - 1]))
