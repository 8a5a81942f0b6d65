"""Chord rotations at which panels reach the collapse limit state. Circolare C8.7.1.3.1.1."""

from __future__ import annotations

import numpy as np

from ..trace import Array, Floats

ROCKING = 0.010
SHEAR, SHEAR_OF_HOLLOW_BLOCKS = 0.005, 0.004
SPANDREL, TIED_SPANDREL = 0.015, 0.020

# The share of its cracking shear that a spandrel keeps, by its lintel.
RESIDUAL_SHARE = {"steel_or_concrete": 0.6, "timber": 0.4, "arch": 0.1, "none": 0.0}


def rocking_drift(stress_ratio: Floats) -> Array:
    """`stress_ratio` is ν = σ_0 / f_d. C7.8.2.2.1."""
    return np.minimum(ROCKING, 0.0125 * (1 - stress_ratio))


def mixed_drift(bending: Floats, shear: Floats, share_in_shear: Array) -> Array:
    """The code gives a limit for each mode alone. A panel that has yielded in both uses up each in proportion."""
    return 1 / (share_in_shear / shear + (1 - share_in_shear) / bending)
