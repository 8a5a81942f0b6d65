"""The piers of a wall as beams that span from a hinge up to what holds them. CNR-DT 200/2025 §5.5.1.1.2."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ... import polygons
from ...polygons import Box, Interval
from ...trace import Array
from ..planes import GAP, Patch, dot
from ..strips import Run
from .beams import Beam, Crossing, Effects, HeldTop, Section, crossings, weak_places, weakest_patch
from .facade import NEAR_A_LEVEL, Facade

DIVISIONS = 40
NARROWEST_PIER = 150.0
SLIVER = 1.0  # Rounding, not masonry.


@dataclass
class UprightWall:
    facade: Facade
    stretch: Interval
    foot: float
    top: float

    @cached_property
    def runs(self) -> list[Run]:
        box = Box(*self.stretch, self.foot, self.top)
        on_face = (run for run in self.facade.reinforcement.runs[self.facade.plane] if self.facade.side in run.sides)
        return [run for run in on_face if run.follows(1) and box.overlaps(polygons.bounds(run.outline), 1.0)]

    @cached_property
    def is_covered(self) -> bool:
        plane, middle = self.facade.plane, (self.foot + self.top) / 2
        thickness = max(patch.thickness for patch in plane.patches if patch.box.z0 <= middle <= patch.box.z1)
        reached = [Crossing(r, u, 0.0, 0.0).reach(thickness) for r in self.runs for u in (r.start[0], r.end[0])]
        return all(high - low <= SLIVER for pier in self._piers for low, high in polygons.subtract(pier, reached))

    @property
    def is_belted(self) -> bool:
        low, high = self.stretch
        if any(self.foot + GAP < z < self.top - GAP for _, z in self.facade.holds(self.stretch)):
            return False  # The shorter panels between them are checked instead.
        corners = (corner for belt in self.facade.reinforcement.belts for corner in belt.corners())
        ends = ((r.start, r.end)[end] for r, end, _ in corners if r.plane is self.facade.plane and self._faces(r))
        return any(low - GAP <= u <= high + GAP and abs(z - self.top) <= GAP for u, z in ends)

    def _faces(self, run: Run) -> bool:
        return self.facade.side in run.sides

    @cached_property
    def held_top(self) -> HeldTop | None:
        """H_C of (5.18) with no help from the foot, and with all that leans on the top from above."""
        facade, plane, span = self.facade, self.facade.plane, self.top - self.foot
        bays = (bay for bay in facade.bays if polygons.overlap(bay, self.stretch) > SLIVER)
        levels = (facade.held_levels(sum(bay) / 2) for bay in bays)
        floor = max(min((z for z in found if z > self.top - GAP), default=math.inf) for found in levels)
        heights = [z for _, z in facade.holds(self.stretch)]
        if floor <= self.top + NEAR_A_LEVEL or all(abs(z - self.top) > NEAR_A_LEVEL for z in heights):
            return None
        next_hold = min([floor, *(z for z in heights if z > self.top + NEAR_A_LEVEL)])

        def share(z: float) -> float:
            hangs = z <= self.top or math.isinf(next_hold)
            return (z - self.foot) / span if hangs else max(next_hold - z, 0.0) / (next_hold - self.top)

        blocks = facade.blocks()
        for low, high in (self.foot, self.top), (self.top, min(next_hold, plane.box.z1 + 1)):
            blocks.add(0, plane, Box(*self.stretch, low, high).corners, gable=high > plane.box.z1)
        inertia = sum(mass.inertia * share(mass.point[2]) for mass in blocks.masses)
        centre = plane.nearest_patch(sum(self.stretch) / 2, self.foot + 1).shift
        leaning = sum(m.weight * facade.side * (plane.locate(m.point[:2])[1] - centre) for m in blocks.masses) / span
        thrusts = np.zeros(2)
        for z in polygons.distinct(thrust.point[2] for thrust in blocks.thrusts):
            thrusts += share(z) * np.array(facade.net_thrust([t for t in blocks.thrusts if abs(t.point[2] - z) < 1e-3]))

        near = facade.blocks()
        reach = self.stretch[0] - GAP, self.stretch[1] + GAP
        near.add(0, plane, Box(*reach, max(self.top - NEAR_A_LEVEL, self.foot), self.top + NEAR_A_LEVEL).corners)
        holds = [
            hold._replace(strength=hold.strength * squareness * min((hold.point[2] - self.foot) / span, 1.0))
            for hold in near.holds()
            if (squareness := dot(hold.direction[:2], facade.direction)) > 0.1
        ]
        face = plane.nearest_patch(sum(self.stretch) / 2, self.top - 1).face(facade.side)
        line = plane.point(self.stretch[0], face, self.top), plane.point(self.stretch[1], face, self.top)
        return HeldTop(line, Effects(*np.array([max(leaning, 0.0), *thrusts, inertia])[:, None]), holds)

    @cached_property
    def _openings(self) -> list[Box]:
        box = Box(*self.stretch, self.foot, self.top)
        return [hole for hole in self.facade.plane.openings if hole.overlaps(box, 1.0)]

    @cached_property
    def _piers(self) -> list[Interval]:
        solid = polygons.subtract(self.stretch, [(hole.u0, hole.u1) for hole in self._openings])
        return [pier for pier in solid if pier[1] - pier[0] >= NARROWEST_PIER]

    @cached_property
    def beams(self) -> list[Beam]:
        """Each pier takes the wall above and below the openings beside it, as far as their middles."""
        plane, piers = self.facade.plane, self._piers
        for low, high in piers:
            pieces = plane.within(Box(low, high, self.foot, self.top).corners)
            if sum(polygons.area(piece.outline) for piece in pieces) < 0.97 * (high - low) * (self.top - self.foot):
                return []
        cuts = [self.stretch[0], *((a[1] + b[0]) / 2 for a, b in itertools.pairwise(piers)), self.stretch[1]]
        return [self._beam(pier, served) for pier, served in zip(piers, itertools.pairwise(cuts), strict=False)]

    def _beam(self, pier: Interval, served: Interval) -> Beam:
        plane, side, span = self.facade.plane, self.facade.side, self.top - self.foot
        loads = self._loads(pier, served)
        runs = [run for run in self.runs if polygons.overlap(polygons.bounds(run.outline)[:2], pier) > 0]
        patches = [patch for patch in plane.patches if polygons.overlap(patch.box[:2], pier) > 1]
        edges = [z + way for z in np.unique(loads[:, :2]).tolist() for way in (-1, 1)]
        grid = np.linspace(self.foot, self.top, DIVISIONS + 1).tolist()
        wanted = [self.foot, self.top - 1, *grid, *edges, *weak_places(runs, 1)]
        levels = polygons.distinct((z for z in wanted if self.foot <= z <= self.top - 1), 0.2)
        here = [[p for p in patches if p.box.z0 <= z + 0.1 < p.box.z1] for z in levels]
        weakest = [
            weakest_patch(found) if found else plane.nearest_patch(sum(pier) / 2, z)
            for found, z in zip(here, levels, strict=True)
        ]
        sections, rows = [], []
        for row, (z, patch) in enumerate(zip(levels, weakest, strict=True)):
            for (low, high), crossing in _lanes(pier, patch, crossings(runs, 1, z, pier)):
                line = plane.point(low, patch.face(side), z), plane.point(high, patch.face(side), z)
                sections.append(Section(z - self.foot, high - low, patch, crossing, line))
                rows.append(row)
        centres = np.array([side * patch.shift for patch in weakest])
        axial, moment, shear = hinged_span(loads, np.array(levels), centres, self.top)
        shares = np.array([section.width for section in sections]) / (pier[1] - pier[0])
        moment, shear = (Effects(*(each[rows] * shares for each in effects)) for effects in (moment, shear))
        return Beam(span, sections, axial[rows] * shares, moment, shear, shares)

    def _loads(self, pier: Interval, served: Interval) -> Array:
        """Rows as `hinged_span` takes them."""
        plane, side, blocks = self.facade.plane, self.facade.side, self.facade.blocks()
        rows = []
        for part in polygons.cut(served, pier):
            for piece in plane.within(Box(*part, self.foot, self.top).corners):
                # The masonry under a sill leans on the pier, but does not stand on it.
                u, z = piece.centroid
                hangs = pier[0] <= u <= pier[1] or any(h.u0 <= u <= h.u1 and h.z1 <= z for h in self._openings)
                out = side * piece.patch.shift
                rows.append((piece.box.z0, piece.box.z1, out, piece.weight * hangs, 0.0, 0.0, piece.weight))
        blocks.add_loads(0, plane, Box(*served, self.foot, self.top).corners, held_at=self.top)
        for mass in [*blocks.masses, *blocks.surcharge(0, plane, served, self.top)]:
            z, out = min(mass.point[2], self.top), side * plane.locate(mass.point[:2])[1]
            rows.append((z, z, out, mass.weight, 0.0, 0.0, mass.inertia))
        for z in polygons.distinct(thrust.point[2] for thrust in blocks.thrusts if thrust.point[2] < self.top - 1):
            level = [thrust for thrust in blocks.thrusts if abs(thrust.point[2] - z) < 1]
            seismic, static = (force * self._concentration(served, z) for force in self.facade.net_thrust(level))
            rows.append((z, z, 0.0, 0.0, seismic, static, 0.0))
        return np.array(rows)

    def _concentration(self, served: Interval, z: float) -> float:
        """An arch pushes on a part of a wide pier only. The whole pier is checked for the push on that part."""
        spread, side = min(z - self.foot, self.top - z) / 2, self.facade.side
        seats = [
            (max(load.u0 - spread, served[0]), min(load.u1 + spread, served[1]))
            for load in self.facade.building.loads[self.facade.plane]
            if load.floor and load.floor.thrust_ratio and load.side == -side and abs(load.z - z) < 1
            if load.share(*served)[0] > 0
        ]
        width = sum(high - low for low, high in polygons.merge(seats))
        return (served[1] - served[0]) / width if width else 1.0


def hinged_span(loads: Array, levels: Array, centres: Array, top: float) -> tuple[Array, Effects, Effects]:
    """N, M and V above each level, with no moment at the first. CNR-DT 200/2025 (5.18), (5.19).

    A load is spread between two levels. Its columns: those levels, how far out it lies, then its weight, thrust,
    static thrust and inertia. `centres` is how far out the middle of each section lies.
    """
    low, high, out, weight = loads[:, :4].T
    start = np.maximum(low, levels[:, None])
    above = np.where(high > low, np.maximum(high - start, 0.0) / np.maximum(high - low, 1e-9), high > levels[:, None])
    pushes = above @ loads[:, 4:]
    tipping = np.column_stack(
        [(above * (out - centres[:, None])) @ weight, (above * ((start + high) / 2 - levels[:, None])) @ loads[:, 4:]]
    )
    reaction = tipping[0] / (top - levels[0])
    moment = reaction * (top - levels[:, None]) - tipping
    shear = reaction - np.column_stack([np.zeros(len(levels)), pushes])
    return above @ weight, Effects(*moment.T), Effects(*shear.T)


def _lanes(pier: Interval, patch: Patch, found: Sequence[Crossing]) -> list[tuple[Interval, list[Crossing]]]:
    """A section cut into the widths that each strip serves, and those that none reaches. (5.22)."""
    best = max((crossing.stress for crossing in found), default=0.0)
    # A strip that ends here must not take the masonry from neighbours that could serve it.
    options = [crossing for crossing in found if crossing.stress >= best / 2], found
    layouts = [list(_served(pier, patch.thickness, option)) for option in options]
    lanes = max(layouts, key=lambda layout: round(sum(high - low for (low, high), _ in layout)))
    bare = [part for part in polygons.subtract(pier, [lane for lane, _ in lanes]) if part[1] - part[0] > SLIVER]
    return [*lanes, *((part, []) for part in bare)]


def _served(pier: Interval, thickness: float, found: Sequence[Crossing]) -> Iterator[tuple[Interval, list[Crossing]]]:
    lines: list[list[Crossing]] = []  # Strips that lap work as one.
    for crossing in sorted(found, key=lambda crossing: crossing.at):
        last = lines[-1][0] if lines else None
        if last and crossing.at - last.at <= (crossing.run.record.width + last.run.record.width) / 2 - SLIVER:
            lines[-1].append(crossing)
        else:
            lines.append([crossing])
    reaches = [(min(c.reach(thickness)[0] for c in line), max(c.reach(thickness)[1] for c in line)) for line in lines]
    cuts = [pier[0], *((a[1] + b[0]) / 2 for a, b in itertools.pairwise(reaches)), pier[1]]
    cuts = np.maximum.accumulate(np.clip(cuts, *pier)).tolist()
    for line, reach, cell in zip(lines, reaches, itertools.pairwise(cuts), strict=False):
        low, high = max(reach[0], cell[0]), min(reach[1], cell[1])
        if high - low > SLIVER:
            yield (low, high), line
