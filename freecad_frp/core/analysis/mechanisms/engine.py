"""The virtual work of a chain of blocks, in any position. [C8.7.1.1] to [C8.7.1.5]."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...polygons import Point
from ...text import Message
from ...trace import Array, Step
from ..planes import Point3
from .motion import Motion, displacements

STILL = -1  # the block number of whatever does not move
_NUDGE = 1e-6


class Mass(NamedTuple):
    label: Message
    block: int
    point: Point3
    weight: float  # P: it bears on the block
    inertia: float  # P + Q: the earthquake pushes it against the block
    bearing: float = math.inf  # how far it can move before its joists drop
    seats: tuple[Point3, ...] = ()  # of its outermost joists, which move most where a block twists


class Thrust(NamedTuple):
    label: Message
    block: int
    point: Point3
    force: Point3
    static_factor: float  # from the seismic combination to the static one


class Restraint(NamedTuple):
    """Resists the motion of a point in one direction: elastic, then plastic, then broken."""

    label: Message
    block: int
    point: Point3
    direction: Point3
    strength: float
    stiffness: float = math.inf
    pretension: float = 0.0
    ultimate: float = math.inf
    other_block: int = STILL
    static_factor: float = 1.0  # on its strength, where that comes from a thrust
    element: str = ""  # the tie, strip or belt behind it
    steps: tuple[Step, ...] = ()  # they end with its own strength, which the masonry may not let it reach
    fades_from: float = math.inf  # for friction: the slip here at which the top course leaves its toothing


class State(NamedTuple):
    """Virtual displacements for a unit turn, and real ones, with a row for each angle."""

    push: Array  # of the masses, along the earthquake
    lift: Array
    thrust: Array  # work of each thrust
    stretch: Array  # of the restraints
    drift: Array  # real displacement of the masses
    elongation: Array  # real, of the restraints


@dataclass(frozen=True)
class Chain:
    motion: Motion
    direction: Point
    masses: Sequence[Mass]
    thrusts: Sequence[Thrust] = ()
    restraints: Sequence[Restraint] = ()

    @cached_property
    def weights(self) -> Array:
        return np.array([mass.weight for mass in self.masses])

    @cached_property
    def inertias(self) -> Array:
        return np.array([mass.inertia for mass in self.masses])

    def state(self, angles: Array) -> State:
        items: list[Mass | Thrust | Restraint] = [*self.masses, *self.thrusts, *self.restraints]
        points = np.array([item.point for item in [*items, *self.restraints]], dtype=float)
        blocks = np.array([*(item.block for item in items), *(r.other_block for r in self.restraints)])
        moved = displacements(self.motion, points, blocks, np.concatenate([angles - _NUDGE, angles + _NUDGE]))
        before, after = moved[: len(angles)], moved[len(angles) :]
        real, virtual = (before + after) / 2, (after - before) / (2 * _NUDGE)
        a, b, c = len(self.masses), len(self.masses) + len(self.thrusts), len(items)
        forces = np.array([thrust.force for thrust in self.thrusts]).reshape(-1, 3)
        pulls = np.array([restraint.direction for restraint in self.restraints]).reshape(-1, 3)
        return State(
            push=virtual[:, :a, :2] @ self.direction,
            lift=virtual[:, :a, 2],
            thrust=(virtual[:, a:b] * forces).sum(axis=2),
            stretch=((virtual[:, b:c] - virtual[:, c:]) * pulls).sum(axis=2),
            drift=real[:, :a, :2] @ self.direction,
            elongation=((real[:, b:c] - real[:, c:]) * pulls).sum(axis=2),
        )

    @cached_property
    def start(self) -> State:
        return State(*(rows[0] for rows in self.state(np.zeros(1))))

    @cached_property
    def restraint_work(self) -> Array:
        """At full strength. A restraint that the motion does not stretch does nothing."""
        stretch = np.where(self.start.stretch > 1e-3, self.start.stretch, 0.0)
        return stretch * np.array([restraint.strength for restraint in self.restraints])

    @cached_property
    def helpers(self) -> tuple[str, ...]:
        """The ties, strips and belts that the motion stretches."""
        acting = zip(self.restraints, self.restraint_work, strict=True)
        return tuple(dict.fromkeys(restraint.element for restraint, work in acting if restraint.element and work > 0))

    @cached_property
    def static_restraint_work(self) -> Array:
        return self.restraint_work * np.array([restraint.static_factor for restraint in self.restraints])

    @cached_property
    def weight_work(self) -> float:
        return float(self.weights @ self.start.lift)

    @cached_property
    def thrust_work(self) -> float:
        """Thrusts offset each other, but are never relied on to hold a wall up."""
        return max(float(self.start.thrust.sum()), 0.0)

    @cached_property
    def inertia_work(self) -> float:
        return float(self.inertias @ self.start.push)

    @cached_property
    def multiplier(self) -> float:
        """α_0. [C8.7.1.1]."""
        return (self.weight_work - self.thrust_work + float(self.restraint_work.sum())) / self.inertia_work

    @cached_property
    def mass_fraction(self) -> float:
        """e*. [C8.7.1.5]."""
        return self.inertia_work**2 / float(self.inertias.sum() * (self.inertias @ self.start.push**2))

    def spectral_displacement(self, state: State) -> Array:
        """[C8.7.1.4], with the control point at the centre of the masses."""
        return (state.drift @ self.inertias) / (self.inertias.sum() * self.mass_fraction)

    def spare_bearing(self, angles: Array) -> Array:
        """What is left of the shortest seat of any joist."""
        seats = [(seat, mass.block, mass.bearing) for mass in self.masses for seat in mass.seats]
        if not seats:
            return np.full(len(angles), math.inf)
        points, blocks, bearings = map(np.array, zip(*seats, strict=True))
        return (bearings - displacements(self.motion, points, blocks, angles)[:, :, :2] @ self.direction).min(axis=1)

    def multipliers(self, state: State, friction: bool = True) -> Array:
        """α as the chain moves."""
        work = state.lift @ self.weights - np.maximum(state.thrust.sum(axis=1), 0.0)
        for index, restraint in enumerate(self.restraints):
            fades = math.isfinite(restraint.fades_from)
            if self.restraint_work[index] > 0 and (friction or not fades):
                elongation = np.maximum(state.elongation[:, index], 0.0)
                force = np.full_like(elongation, restraint.strength)
                if math.isfinite(restraint.stiffness):
                    force = np.minimum(restraint.pretension + restraint.stiffness * elongation, force)
                if fades:
                    # Friction grows down the crack, and is lost from the top down: this is the moment of the rest.
                    engaged = restraint.fades_from / np.maximum(elongation, restraint.fades_from)
                    force = force * engaged**2 * (3 - 2 * engaged)
                whole = np.maximum.accumulate(elongation) <= restraint.ultimate
                work = work + force * whole * state.stretch[:, index]
        return work / np.maximum(state.push @ self.inertias, 1e-9 * self.inertia_work)
