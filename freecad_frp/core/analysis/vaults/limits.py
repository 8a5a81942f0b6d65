"""The limit states of an assembly: its collapse multipliers and its geometric safety factor."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

from ...trace import Array
from .assembly import Assembly
from .combinations import permanent_cases, variable_cases
from .programme import Programme, State, Strength

GREATEST_FACTOR, LEAST_FACTOR = 50.0, 0.25


class Collapse(NamedTuple):
    labels: tuple[str, ...]
    state: State | None  # None if it cannot stand before the live forces start to grow
    dead: Array
    live: Array

    @property
    def multiplier(self) -> float:
        return self.state.multiplier if self.state else 0.0


def vertical_collapses(programme: Programme) -> Iterator[Collapse]:
    """The permanent loads grow from nothing; then, on top of their design values, the variable ones."""
    assembly = programme.assembly
    least_permanent = least_variable = math.inf  # Only the least multiplier is worth refining.
    for label, weights, lean, on_piers in permanent_cases(assembly):
        dead = assembly.forces(weights, lean=lean)
        alone = Collapse((label,), programme.collapse(0 * dead, dead, 1.0, least_permanent), 0 * dead, dead)
        least_permanent = min(least_permanent, alone.multiplier)
        yield alone
        for pattern, variable in variable_cases(assembly, on_piers):
            live = assembly.forces(variable, lean=lean)
            state = programme.collapse(dead, live, 1.0, least_variable) if alone.multiplier >= 1 else None
            loaded = Collapse((label, pattern), state, dead, live)
            least_variable = min(least_variable, loaded.multiplier)
            yield loaded


def horizontal_collapse(programme: Programme, sense: int) -> Collapse:
    """Under forces in proportion to the weights, along x or against it."""
    assembly = programme.assembly
    weights, found = assembly.quasi_permanent, []
    live = sense * assembly.forces(weights, sideways=True)
    for lean in (-1, 1) if assembly.table["eccentricity"].any() else (0,):
        dead = assembly.forces(weights, lean=lean)
        # A lopsided arch may stand only while it is pushed. That is no capacity.
        found.append(Collapse((), programme.collapse(dead, live) if programme.stand(dead) else None, dead, live))
    return min(found, key=lambda collapse: collapse.multiplier)


def geometric_factor(assembly: Assembly) -> float | None:
    """The thickness over the least that holds a thrust line: no FRP, crushing or sliding. None if none does."""
    dead = assembly.forces(assembly.quasi_permanent)

    def stands(factor: float) -> bool:
        strength = Strength(unlimited=True, thinning=1 / factor, reinforced=False)
        return Programme(assembly, strength).stand(dead) is not None

    low, high = LEAST_FACTOR, GREATEST_FACTOR
    if not stands(low):
        return None
    while high > 1.002 * low:
        middle = math.sqrt(low * high)
        low, high = (middle, high) if stands(middle) else (low, middle)
    return low
