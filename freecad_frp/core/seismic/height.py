"""The earthquake as the building passes it up to a mechanism. Circolare 7/2019 C7.2.3 and 617/2009 C8A.4."""

from __future__ import annotations

import math
from dataclasses import dataclass

from .spectrum import Spectrum, damping_factor, to_displacement

PLATEAU_START, PLATEAU_END = 0.8, 1.1
BUILDING_DAMPING = 5.0


def masonry_period(height: float) -> float:
    """T_1 of a masonry building. [C7.3.2]."""
    return 0.05 * (height / 1000) ** 0.75


@dataclass(frozen=True)
class FirstMode:
    """A linear first mode, seen at one height."""

    period: float
    storeys: int
    shape: float  # ψ = z / H

    @property
    def participation(self) -> float:
        """γ_1. [C7.2.10]."""
        return 3 * self.storeys / (2 * self.storeys + 1)

    def acceleration_2009(self, ground: Spectrum) -> float:
        return ground.elastic(self.period) * self.participation * self.shape

    def acceleration(self, ground: Spectrum) -> float:
        """a_Z. [C7.2.7]."""
        return self.acceleration_2009(ground) * math.sqrt(1 + 0.0004 * BUILDING_DAMPING**2)

    def floor_spectrum(self, ground: Spectrum, period: float, damping: float = 5.0) -> float:
        """S_eZ. [C7.2.6], and never less than the spectrum at the ground."""
        peak = 1.1 * (BUILDING_DAMPING / 100) ** -0.5 * damping_factor(damping)
        rising = max(1 - period / (PLATEAU_START * self.period), 0.0) ** 1.6
        falling = max(period / (PLATEAU_END * self.period) - 1, 0.0) ** 1.2
        at_height = peak * self.acceleration(ground) / (1 + (peak - 1) * (rising + falling))
        return max(at_height, ground.elastic(period, damping))

    def displacement(self, ground: Spectrum, period: float, damping: float) -> float:
        """[C8.7.1.12]: past the resonance the demand does not fall back."""
        periods = (period, min(period, PLATEAU_END * self.period))
        return max(to_displacement(self.floor_spectrum(ground, each, damping), each) for each in periods)

    def displacement_2009(self, ground: Spectrum, period: float) -> float:
        """Vinci (A.1.19) and (A.1.20)."""
        ratio = period / self.period
        resonance = ratio**2 / math.sqrt((1 - ratio) ** 2 + 0.02 * ratio)
        at_height = ground.displacement(self.period) * self.shape * self.participation * resonance
        return max(at_height, ground.displacement(period))
