"""Horizontal response spectra, in g. NTC 2018 §3.2.3."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from ..units import GRAVITY
from .hazard import Hazard

# Table 3.2.IV: S_S = a − b F0 ag within limits, and C_C = c (T_C*)^d.
_SOILS = {
    "A": (1.0, 0.0, 1.0, 1.0, 1.0, 0.0),
    "B": (1.4, 0.4, 1.0, 1.2, 1.10, -0.20),
    "C": (1.7, 0.6, 1.0, 1.5, 1.05, -0.33),
    "D": (2.4, 1.5, 0.9, 1.8, 1.25, -0.50),
    "E": (2.0, 1.1, 1.0, 1.6, 1.15, -0.40),
}
_TOPOGRAPHY = {"T1": 1.0, "T2": 1.2, "T3": 1.2, "T4": 1.4}


def damping_factor(damping: float) -> float:
    """η for a damping in per cent. [3.2.4]."""
    return max(math.sqrt(10 / (5 + damping)), 0.55)


@dataclass(frozen=True)
class Spectrum:
    ag: float
    f0: float
    amplification: float
    tc: float
    td: float

    @classmethod
    def of(cls, hazard: Hazard, soil: str, topography: str) -> Spectrum:
        if soil not in _SOILS:
            raise ValueError(f"soil must be one of {', '.join(_SOILS)}, not {soil!r}")
        if topography not in _TOPOGRAPHY:
            raise ValueError(f"topography must be one of {', '.join(_TOPOGRAPHY)}, not {topography!r}")
        a, b, low, high, c, d = _SOILS[soil]
        stratigraphy = min(max(a - b * hazard.f0 * hazard.ag, low), high)
        corner = c * hazard.tc_star ** (1 + d)
        return cls(hazard.ag, hazard.f0, stratigraphy * _TOPOGRAPHY[topography], corner, 4 * hazard.ag + 1.6)

    @property
    def tb(self) -> float:
        return self.tc / 3

    @property
    def peak_ground(self) -> float:
        return self.ag * self.amplification

    def scaled(self, factor: float) -> Spectrum:
        return replace(self, ag=self.ag * factor)

    def elastic(self, period: float, damping: float = 5.0) -> float:
        """S_e. [3.2.2]."""
        return self._ordinate(period, damping_factor(damping))

    def design(self, period: float, behaviour_factor: float) -> float:
        """S_d. §3.2.3.5."""
        return max(self._ordinate(period, 1 / behaviour_factor), 0.2 * self.ag)

    def displacement(self, period: float, damping: float = 5.0) -> float:
        """S_De in mm. [3.2.10]. It is kept constant past T_E, where the code lets it fall."""
        return to_displacement(self.elastic(period, damping), period)

    def _ordinate(self, period: float, eta: float) -> float:
        plateau = self.peak_ground * eta * self.f0
        if period < self.tb:
            return self.peak_ground + (plateau - self.peak_ground) * period / self.tb
        return plateau * self.tc / max(period, self.tc) * self.td / max(period, self.td)


def to_displacement(acceleration: float, period: float) -> float:
    return acceleration * GRAVITY * (period / 2 / math.pi) ** 2
