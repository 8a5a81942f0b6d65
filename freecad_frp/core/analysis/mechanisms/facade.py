"""A wall plane seen from the side to which it might fall: what holds it, and where."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.optimize import minimize_scalar

from ... import polygons
from ...polygons import Interval, Point
from ..building import Building
from ..junctions import Junction
from ..planes import GAP, SLAB, Plane, dot
from ..reinforcement import Reinforcement
from .blocks import Blocks, Mechanism
from .engine import Thrust

FAVOURABLE_WEIGHT = 0.9  # NTC table 2.6.I, EQU
NEAR_A_LEVEL = 1000.0  # A tie or a belt this close to a level holds the wall at that level.


@dataclass
class Facade:
    building: Building
    reinforcement: Reinforcement
    plane: Plane
    side: int

    @property
    def direction(self) -> Point:
        return self.side * self.plane.normal[0], self.side * self.plane.normal[1]

    def blocks(self, direction: Point | None = None) -> Blocks:
        return Blocks(self.building, self.reinforcement, direction or self.direction)

    def net_thrust(self, thrusts: Sequence[Thrust]) -> tuple[float, float]:
        """Towards this side, in the seismic and static combinations. One that pushes back only offsets the others."""
        pushes = [(dot(thrust.force[:2], self.direction), thrust.static_factor) for thrust in thrusts]
        static = sum(push * (factor if push > 0 else FAVOURABLE_WEIGHT) for push, factor in pushes)
        return max(sum(push for push, _ in pushes), 0.0), max(static, 0.0)

    @cached_property
    def levels(self) -> list[float]:
        """Those of the plane, and the tops of cross walls that stop short of it."""
        own = self.building.levels(self.plane)
        tops = [j.z1 for j in self.building.junctions[self.plane] if all(abs(j.z1 - z) > SLAB for z in own)]
        return sorted([*own, *polygons.distinct(tops, SLAB)])

    @cached_property
    def bays(self) -> list[Interval]:
        """Stretches along which nothing changes in how the wall is held."""
        cuts = [
            *(j.u for j in self.building.junctions[self.plane]),
            *(u for p in self.plane.patches for u in p.box[:2]),
        ]
        floors = [u for contact in self.building.contacts[self.plane] for u in (contact.u0, contact.u1)]
        return polygons.cut(self.plane.box[:2], [*cuts, *(u for u in floors if all(abs(u - c) > 700 for c in cuts))])

    def junctions(self, stretch: Interval, z: float) -> list[Junction]:
        """The cross walls that meet a stretch just above a level."""
        along = (j for j in self.building.junctions[self.plane] if stretch[0] - GAP <= j.u <= stretch[1] + GAP)
        return [junction for junction in along if junction.z0 <= z + 1 < junction.z1]

    def blocked_at(self, u: float, z: float) -> bool:
        return any(junction.blocks(self.side, z + 1) for junction in self.junctions((u, u), z))

    def grips(self, stretch: Interval, z: float) -> list[Junction]:
        """The cross walls behind a stretch that are toothed or bonded into it."""
        return [junction for junction in self.side_walls(stretch, z) if junction.quality != "separate"]

    def side_walls(self, stretch: Interval, z: float) -> list[Junction]:
        return [j for j in self.junctions(stretch, z) if j.reach(-self.side, z + 1) and not j.is_stem(z + 1)]

    def floor_levels(self, stretch: Interval) -> list[float]:
        return [c.z for c in self.building.contacts[self.plane] if polygons.overlap((c.u0, c.u1), stretch) > GAP]

    @cached_property
    def _ring_beams(self) -> set[str]:
        """Those that reach a cross wall, to which they can pass the load."""
        across = (plane for plane in self.building.planes if abs(dot(plane.direction, self.plane.normal)) > 0.17)
        return {c.floor.name for plane in across for c in self.building.contacts[plane] if c.floor.ring_beam}

    def held_levels(self, u: float) -> list[float]:
        """Ring beams and anchored diaphragms hold the wall; any diaphragm props it on its own side."""
        held = []
        for contact in self.building.contacts[self.plane]:
            floor, stiff = contact.floor, contact.floor.name in self.building.diaphragms
            if contact.u0 <= u <= contact.u1 and (
                floor.name in self._ring_beams or (stiff and (floor.anchored or contact.side == self.side))
            ):
                held.append(contact.z)
        return held

    def top(self, stretch: Interval, gables: bool = True) -> float:
        boxes = (each.box for each in (self.plane.pieces if gables else self.plane.patches))
        return max((box.z1 for box in boxes if polygons.overlap(box[:2], stretch) > 1), default=self.plane.box.z0)

    def stands(self, bay: Interval, z: float) -> bool:
        """Whether the bay has wall just above a level."""
        return self.top(bay) > z + 1 and any(
            patch.box.z0 <= z + 1 and polygons.overlap(patch.box[:2], bay) > 1 for patch in self.plane.patches
        )

    def stretches(self, bays: Iterable[Interval], z: float) -> list[Interval]:
        """Neighbouring bays move as one, unless a cross wall stops the wall between them."""
        found: list[Interval] = []
        for bay in bays:
            if found and found[-1][1] == bay[0] and not self.blocked_at(bay[0], z):
                found[-1] = found[-1][0], bay[1]
            else:
                found.append(bay)
        return [stretch for stretch in found if stretch[1] - stretch[0] > SLAB / 2]

    def free_bays(self, z: float) -> list[Interval]:
        """Those that no floor holds above a level."""
        return [b for b in self.bays if self.stands(b, z) and all(h <= z + 1 for h in self.held_levels(sum(b) / 2))]

    def holds(self, stretch: Interval) -> list[Point]:
        """Where ties and belts hold a stretch against falling to this side, as u and z."""
        ties = [
            (near.u, near.z)
            for tie in self.reinforcement.ties
            for near, far in (tie.anchors, tie.anchors[::-1])
            if near.plane is self.plane and near.side == self.side and far.braced
        ]
        corners = (corner for belt in self.reinforcement.belts for corner in belt.corners())
        belts = [(r.start, r.end)[end] for r, end, _ in corners if r.plane is self.plane and self.side in r.sides]
        return [(u, z) for u, z in ties + belts if stretch[0] - GAP <= u <= stretch[1] + GAP]


def lowest(
    build: Callable[[float], Mechanism | None], low: float, high: float, tolerance: float, kinks: Sequence[float] = ()
) -> Mechanism | None:
    """The mechanism of least multiplier over a parameter: a coarse sweep, then a search about the best.

    `kinks` are values at which the multiplier jumps or turns sharply, which a search would step over.
    """
    tried: list[Mechanism] = []

    def multiplier(value: float) -> float:
        mechanism = build(float(value))
        if mechanism:
            tried.append(mechanism)
        return mechanism.chain.multiplier if mechanism else 1e9

    sweep = np.linspace(low, high, 5 if high - low > tolerance else 1)
    best = int(np.argmin([multiplier(value) for value in sweep]))
    bounds = sweep[max(best - 1, 0)], sweep[min(best + 1, len(sweep) - 1)]
    if tried and bounds[1] - bounds[0] > tolerance:
        minimize_scalar(multiplier, bounds=bounds, method="bounded", options={"xatol": tolerance})
    for kink in kinks:
        multiplier(kink)
    found = min(tried, key=lambda mechanism: mechanism.chain.multiplier, default=None)
    if found:
        found.rebuild = lambda: lowest(build, low, high, tolerance, kinks)
    return found
