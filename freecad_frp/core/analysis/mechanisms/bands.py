"""The top of a wall, and the wall at each floor, as beams between cross walls. CNR-DT 200/2025 §5.5.1.1.3."""

from __future__ import annotations

import itertools
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ... import polygons
from ...polygons import Box, Interval
from ...trace import Array
from ..planes import GAP, dot
from ..strips import Run
from .beams import Beam, Effects, Section, Support, crossings, weak_places, weakest_patch
from .facade import NEAR_A_LEVEL, Facade
from .overturning import toothing_friction

DIVISIONS = 20
AT_A_SUPPORT = 700.0  # A tie or a cross wall this close to the end of a span is a part of that support.


@dataclass
class BandedWall:
    """The panel runs from `foot` up to the eaves."""

    facade: Facade
    stretch: Interval
    foot: float
    is_belted: bool = False
    held_top: None = None

    @cached_property
    def _eaves(self) -> float:
        return self.facade.top(self.stretch, gables=False)

    def _thickness(self, z: float) -> float:
        return self.facade.plane.nearest_patch(sum(self.stretch) / 2, z - 1).thickness

    @cached_property
    def _top_band(self) -> Interval:
        """Half of the panel. A shallow panel takes as much as a strip can reach."""
        depth = self._eaves - self.foot
        return self._eaves - max(depth / 2, min(depth, 1.5 * self._thickness(self._eaves))), self._eaves

    @cached_property
    def runs(self) -> list[Run]:
        box = Box(*self.stretch, self.foot, self._eaves)
        on_face = (run for run in self.facade.reinforcement.runs[self.facade.plane] if self.facade.side in run.sides)
        level = (run for run in on_face if run.follows(0) and box.overlaps(polygons.bounds(run.outline), 1.0))
        return [run for run in level if any(low <= run.start[1] <= high for (low, high), _ in self._bands)]

    @cached_property
    def is_covered(self) -> bool:
        low, high = self._top_band
        lengths = [polygons.bounds(run.outline)[:2] for run in self.runs if low <= run.start[1] <= high]
        return not polygons.subtract(self._clear, lengths)

    @cached_property
    def _clear(self) -> Interval:
        """Within half a thickness of a support's face, the load goes straight into it."""
        z, margins = self._eaves - 2, []
        for u in self.stretch:
            walls = [j.other.nearest_patch(j.other_u, z).thickness for j in self.facade.junctions((u, u), z)]
            margins.append((max(walls, default=0.0) + self._thickness(z)) / 2)
        quarter = (self.stretch[1] - self.stretch[0]) / 4
        return self.stretch[0] + min(margins[0], quarter), self.stretch[1] - min(margins[1], quarter)

    @cached_property
    def _bands(self) -> list[tuple[Interval, bool]]:
        """Each with whether its supports are checked: those of the top band already take the floors that lie in it.

        A floor spreads its push at 45° through the thickness. §5.5.1.1.3(2).
        """
        loads = self.facade.building.loads[self.facade.plane]
        bearing = (load for load in loads if load.floor and load.share(*self.stretch)[0] * load.weight.seismic > 0)
        found = [(self._top_band, True)]
        for z in polygons.distinct((min(load.z, self._eaves) for load in bearing if load.z > self.foot + 1), 1.0):
            band = z - self._thickness(z), min(z + self._thickness(z + 2), self._eaves)
            found.append((band, z <= self._top_band[0]))
        return found

    @cached_property
    def beams(self) -> list[Beam]:
        return [self._beam(band, supported) for band, supported in self._bands]

    def _loads(self, band: Interval, cuts: list[float]) -> Array:
        """A row for each slice of the band: where it acts, then its thrust, static thrust and inertia."""
        plane, rows = self.facade.plane, [(cuts[0], 0.0, 0.0, 0.0)]
        # The top band carries any gable.
        reaches_eaves = band[1] >= self._eaves - 1
        top = max(plane.box.z1, self._eaves) + 1 if reaches_eaves else band[1]
        for low, high in itertools.pairwise(cuts):
            blocks = self.facade.blocks()
            blocks.add(0, plane, Box(low, high, band[0], top).corners)
            rows += [(plane.locate(mass.point[:2])[0], 0.0, 0.0, mass.inertia) for mass in blocks.masses]
            for z in polygons.distinct(thrust.point[2] for thrust in blocks.thrusts):
                level = [thrust for thrust in blocks.thrusts if abs(thrust.point[2] - z) < 1]
                rows.append((plane.locate(level[0].point[:2])[0], *self.facade.net_thrust(level), 0.0))
        return np.array(rows)

    def _beam(self, band: Interval, supported: bool) -> Beam:
        plane, side, (start, end) = self.facade.plane, self.facade.side, self.stretch
        runs = [run for run in self.runs if band[0] <= run.start[1] <= band[1]]
        jambs = [
            u + way
            for hole in plane.openings
            if polygons.overlap(hole[2:], band) > 0
            for u in hole[:2]
            for way in (-1, 1)
        ]
        wanted = [*self._clear, *np.linspace(start, end, DIVISIONS + 1).tolist(), *jambs, *weak_places(runs, 0)]
        places = polygons.distinct((u for u in wanted if self._clear[0] <= u <= self._clear[1]), 0.2)
        sections = []
        for u in places:
            patches = [p for p in plane.patches if p.box.overlaps(Box(u - 1, u + 1, *band), 0.5)]
            patch = weakest_patch(patches) if patches else plane.nearest_patch(u, band[1])
            found = crossings(runs, 0, u, band)
            # Only the masonry that the strips reach is compressed, and not past an opening.
            solids = [(max(low, band[0]), min(high, band[1])) for low, high in plane.solid_above(u)]
            reached = [
                (max(low, crossing.reach(patch.thickness)[0]), min(high, crossing.reach(patch.thickness)[1]))
                for crossing in found
                for low, high in solids
                if low <= crossing.at <= high
            ]
            width = sum(high - low for low, high in polygons.merge(reached)) or band[1] - band[0]
            line = plane.point(u, patch.face(side), band[0]), plane.point(u, patch.face(side), band[1])
            sections.append(Section(u - start, width, patch, found, line))
        loads = self._loads(band, [start, *places, end])
        at, here = loads[:, 0] - start, np.array(places)[:, None] - start
        moment = (np.minimum(at, here) * (end - start - np.maximum(at, here)) / (end - start)) @ loads[:, 1:]
        shares = 1 - at / (end - start), at / (end - start)
        supports = [self._support(band, sections, e, shares[e] @ loads[:, 1:]) for e in (0, 1) if supported]
        nothing = np.zeros(len(places))
        return Beam(end - start, sections, nothing, Effects(nothing, *moment.T), supports=supports)

    def _support(self, band: Interval, sections: list[Section], end: int, reaction: Array) -> Support:
        facade, plane, u = self.facade, self.facade.plane, self.stretch[end]
        span, z, way = self.stretch[1] - self.stretch[0], band[1] - 2, 1 if end else -1
        # Strips that stop short of the support do nothing for it.
        arriving = {crossing.run for crossing in sections[-end].crossings}
        near = [
            index
            for index, section in enumerate(sections)
            if abs(section.position - end * span) <= span / 4 + 1
            and arriving.issuperset(crossing.run for crossing in section.crossings)
        ]
        height = sum(max(polygons.overlap(solid, band), 0.0) for solid in plane.solid_above(self._clear[end]))
        around = u - AT_A_SUPPORT, u + AT_A_SUPPORT
        bonded, friction = [], 0.0
        for junction in facade.grips((u, u), z):
            if junction.quality == "toothed":
                friction += sum(restraint.strength for restraint in toothing_friction(facade, junction, band[0]))
                continue
            # The crack takes the shortest way through the cross wall, near the façade.
            other, inwards = junction.other, junction.way(-facade.side)
            cuts = (junction.other_u + inwards * depth for depth in np.linspace(GAP, AT_A_SUPPORT, 7))
            joined = max(band[0], junction.z0), min(band[1], junction.z1)
            solid = min(sum(max(polygons.overlap(s, joined), 0.0) for s in other.solid_above(cut)) for cut in cuts)
            bonded.append((other.nearest_patch(junction.other_u, z), solid))
        blocks = facade.blocks()
        blocks.add(0, plane, Box(*around, min(band[0], band[1] - NEAR_A_LEVEL), band[1]).corners)
        holds = [
            hold._replace(strength=hold.strength * squareness)
            for hold in blocks.holds()
            if (squareness := dot(hold.direction[:2], facade.direction)) > 0.1
        ]
        pull = None if facade.blocked_at(u, z) else _effects(reaction + self._next_reaction(band, u, way))
        face = plane.nearest_patch(u, z).face(facade.side)
        line = plane.point(u, face, band[0]), plane.point(u, face, band[1])
        return Support(line, _effects(reaction), near, height, pull, bonded, friction, holds)

    def _next_reaction(self, band: Interval, u: float, way: int) -> Array:
        """Of the wall beyond a support, which hangs on it wholly if nothing holds its other end."""
        facade, z = self.facade, band[1] - 2
        run = next((run for run in facade.plane.runs(z) if run[0] - GAP <= u <= run[1] + GAP), (u, u))
        walls = [j.u for j in facade.junctions(run, z) if j.blocks(facade.side, z) or j in facade.grips(run, z)]
        ties = [at for at, level in facade.holds(run) if abs(level - band[1]) <= NEAR_A_LEVEL]
        ahead = [way * (at - u) for at in walls + ties if way * (at - u) > AT_A_SUPPORT]
        length = min(ahead, default=way * (run[way > 0] - u))
        if length < 1:
            return np.zeros(3)
        loads = self._loads(band, sorted((u, u + way * length)))
        shares = 1 - np.abs(loads[:, 0] - u) / length if ahead else np.ones(len(loads))
        return shares @ loads[:, 1:]


def _effects(forces: Array) -> Effects:
    return Effects(np.zeros(1), *forces[:, None])
