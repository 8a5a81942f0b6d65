"""The static combinations of an assembly. NTC [2.5.1] and table 2.6.I."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...text import phrase
from ...trace import Array
from ..loads import GAMMA_G1, GAMMA_G2, GAMMA_Q
from .assembly import Assembly

FAVOURABLE_G1, FAVOURABLE_G2 = 0.9, 0.8


class Permanent(NamedTuple):
    label: str
    weights: Array
    lean: int  # the way in which the columns' own loads are off centre
    on_piers: bool  # whether their variable loads act


def heaviest(assembly: Assembly) -> Array:
    table = assembly.table
    return GAMMA_G1 * table["g1"] + GAMMA_G2 * table["g2"] + GAMMA_Q * table["q"]


def permanent_cases(assembly: Assembly) -> Iterator[Permanent]:
    """Weight steadies an arch as much as it loads it, so it is tried both high and low."""
    table = assembly.table
    g1, g2 = table["g1"], table["g2"]
    high, low = GAMMA_G1 * g1 + GAMMA_G2 * g2, FAVOURABLE_G1 * g1 + FAVOURABLE_G2 * g2
    cases = [
        (phrase("1.3 G1 + 1.5 G2"), high),
        (phrase("0.9 G1 + 0.8 G2"), low),
        # The shape of the load decides, so one kind may be high while the other is low.
        (phrase("0.9 G1 + 1.5 G2"), FAVOURABLE_G1 * g1 + GAMMA_G2 * g2),
        (phrase("1.3 G1 + 0.8 G2"), GAMMA_G1 * g1 + FAVOURABLE_G2 * g2),
        (phrase("Heavy arches on light piers"), np.where(table["span"] < 0, low, high)),
        (phrase("Heavy point loads on a light ring"), np.where(table["concentrated"], high, low)),
    ]
    for lean in (-1, 1) if table["eccentricity"].any() else (0,):
        for index, (label, weights) in enumerate(cases):
            if not any(np.array_equal(weights, other) for _, other in cases[:index]):
                yield Permanent(label, weights, lean, weights is high)


def variable_cases(assembly: Assembly, on_piers: bool) -> Iterator[tuple[str, Array]]:
    table = assembly.table
    span, share, on_arches = table["span"], table["share"], table["span"] >= 0
    patterns = [
        (phrase("Q on the whole span"), on_arches),
        (phrase("Q on the first half"), on_arches & (share <= 0.5 + 1e-9)),
        (phrase("Q on the second half"), on_arches & (share >= 0.5 - 1e-9)),
        (phrase("Q on the middle half"), on_arches & (np.abs(share - 0.5) <= 0.25 + 1e-9)),
        (phrase("Q on the outer quarters"), on_arches & (np.abs(share - 0.5) >= 0.25 - 1e-9)),
        (phrase("Q of the point loads alone"), table["concentrated"]),
        (phrase("Q on odd spans"), on_arches & (span % 2 == 0)),
        (phrase("Q on even spans"), on_arches & (span % 2 == 1)),
    ]
    seen: list[Array] = []
    for label, loaded in patterns:
        weights = GAMMA_Q * table["q"] * (loaded | (~on_arches & on_piers))
        if weights.any() and not any(np.array_equal(weights, other) for other in seen):
            seen.append(weights)
            yield label, weights
