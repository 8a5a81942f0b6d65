"""The strength of a joint between voussoirs, as straight lines that lie inside the true domain."""

from __future__ import annotations

from functools import cache

import numpy as np

CRUSHING_STRAIN = 0.0035
BLOCK_DEPTH = 0.8
# Closer where arches work, at a small share of the crushing force.
_DEPTHS = np.array([0.0, 0.015, 0.05, 0.1, 0.17, 0.26, 0.37, 0.5, 0.65, 0.82, 1.0])


@cache
def joint_domain(circular: bool) -> list[tuple[float, float]]:
    """Slopes and intercepts of |M| / (N_0 · t) ≤ slope · N / N_0 + intercept, under a uniform block of stress."""
    axial, moment = _DEPTHS, _DEPTHS * (1 - _DEPTHS) / 2
    if circular:
        angle = np.arccos(1 - 2 * _DEPTHS)
        axial, moment = (angle - np.sin(2 * angle) / 2) / np.pi, np.sin(angle) ** 3 / (3 * np.pi)
    slopes = np.diff(moment) / np.diff(axial)
    return list(zip(slopes.tolist(), (moment[:-1] - slopes * axial[:-1]).tolist(), strict=True))


def frp_crushing_line(strain: float) -> tuple[float, float]:
    """Slope and intercept of T / T_Rd + slope · N / N_0 ≤ intercept.

    Under a deep compression zone the masonry crushes before the FRP reaches its design strain. This is the tangent,
    at the balanced point, to ε_f = ε_mu (t − x) / x, and so lies under it.
    """
    balanced = BLOCK_DEPTH * CRUSHING_STRAIN / (CRUSHING_STRAIN + strain)
    slope = CRUSHING_STRAIN * BLOCK_DEPTH / (strain * balanced**2)
    return slope, 1 + slope * balanced
