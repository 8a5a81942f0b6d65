"""Floors and extra loads, brought onto the walls that carry them."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from .. import polygons
from ..model import Column, Floor, LineLoad, ModelError, PointLoad, Wall
from ..model.building import LOAD_CATEGORIES
from ..polygons import Interval
from ..text import Message
from .planes import GAP, SLAB, Plane, dot

STRIP_WIDTH = 500.0
LONGEST_OVERHANG = 2500.0
GAMMA_G1, GAMMA_G2, GAMMA_Q = 1.3, 1.5, 1.5  # NTC table 2.6.I


class Weight(NamedTuple):
    """One load in the two gravity combinations, NTC [2.5.5] and [2.5.1]."""

    seismic: float
    static: float

    def times(self, factor: float) -> Weight:
        return Weight(self.seismic * factor, self.static * factor)


def combined(source: Column | Floor | LineLoad | PointLoad) -> Weight:
    """Every variable load leads at once in the static combination, which errs on the safe side."""
    seismic = source.g1 + source.g2 + LOAD_CATEGORIES[source.category][1] * source.q
    return Weight(seismic, GAMMA_G1 * source.g1 + GAMMA_G2 * source.g2 + GAMMA_Q * source.q)


@dataclass(frozen=True)
class WallLoad:
    """A vertical load, spread evenly from u0 to u1."""

    plane: Plane
    u0: float
    u1: float
    z: float
    n: float
    weight: Weight
    floor: Floor | None = None
    side: int = 0  # of the wall, on which the floor lies

    def share(self, u0: float, u1: float) -> tuple[float, float]:
        """The part of it that lies in a stretch, and the middle of that part."""
        low, high = max(u0, self.u0), min(u1, self.u1)
        return max(high - low, 0.0) / (self.u1 - self.u0), (low + high) / 2


@dataclass(frozen=True)
class Contact:
    """A stretch of wall that a floor touches from one side, whether or not it bears on it."""

    plane: Plane
    floor: Floor
    side: int
    u0: float
    u1: float
    z: float


def level_on(plane: Plane, z: float) -> float:
    nearest = min((level for patch in plane.patches for level in patch.box[2:]), key=lambda level: abs(level - z))
    return nearest if abs(nearest - z) <= SLAB else z


def floor_contacts(floor: Floor, planes: Sequence[Plane]) -> list[Contact]:
    contacts = []
    for plane in planes:
        z = level_on(plane, floor.level)
        outline = [plane.locate(corner) for corner in floor.outline]
        for side in (1, -1):
            parts = [
                (max(low, patch.box.u0), min(high, patch.box.u1))
                for patch in plane.patches
                if patch.box.z0 < z <= patch.box.z1
                for low, high in polygons.scan(outline, patch.face(side) + side * GAP)
            ]
            stretches = polygons.merge(part for part in parts if part[1] > part[0])
            contacts += [Contact(plane, floor, side, u0, u1, z) for u0, u1 in stretches if u1 - u0 > SLAB]
    return contacts


def extra_load(load: LineLoad | PointLoad, wall: Wall, plane: Plane) -> WallLoad:
    length = load.length if isinstance(load, LineLoad) else 0.0
    ends = sorted(plane.from_wall(wall, along)[0] for along in (load.offset, load.offset + length))
    z = level_on(plane, wall.level + load.height)
    patch = plane.nearest_patch(sum(ends) / 2, z - 1)
    weight = combined(load).times(length or 1.0)
    return WallLoad(
        plane, *_on_wall(ends, patch.box[:2]), z, patch.shift + plane.sense(wall) * load.eccentricity, weight
    )


def _on_wall(ends: Sequence[float], run: Sequence[float]) -> Interval:
    """A stretch at least 2 mm long, moved inside the wall if it lies past the axis of a corner."""
    return min(max(ends[0] - 1, run[0]), run[1] - 2), max(min(ends[1] + 1, run[1]), run[0] + 2)


class _Support(NamedTuple):
    plane: Plane
    z: float
    run: Interval


def floor_loads(floor: Floor, contacts: Sequence[Contact]) -> list[WallLoad]:
    """By tributary area: strips along the joists rest on the walls they cross, each span as a simple beam."""
    touched = {contact.plane: contact.z for contact in contacts}
    supports = [_Support(plane, z, run) for plane, z in touched.items() for run in plane.runs(z - 1)]
    loads: list[WallLoad] = []
    for angle, share in ((floor.span_angle, floor.span_share), (floor.span_angle + 90, 1 - floor.span_share)):
        if share > 0:
            joists = Plane(floor.outline[0], (math.cos(math.radians(angle)), math.sin(math.radians(angle))))
            loads += _one_way(floor, joists, supports, combined(floor).times(share))
    return loads


def _one_way(floor: Floor, joists: Plane, supports: Sequence[_Support], pressure: Weight) -> Iterator[WallLoad]:
    outline = [joists.locate(corner) for corner in floor.outline]
    across = [support for support in supports if joists.crossing(support.plane)]
    ends = [joists.locate(s.plane.plan_point(u))[1] for s in across for u in s.run]
    extent = polygons.bounds(outline)
    for low, high in polygons.cut((extent.z0, extent.z1), [*ends, *(y for _, y in outline)]):
        count = math.ceil((high - low) / STRIP_WIDTH - 1e-6)
        width = (high - low) / count
        for y in (low + (index + 0.5) * width for index in range(count)):
            for stretch in polygons.scan(outline, y):
                bearings = _bearings(joists, across, y, stretch)
                if not bearings:
                    message = Message("Part of it rests on no wall. Check its level, outline and span direction.")
                    raise ModelError(floor.name, "span_angle", message)
                for bearing, length, side, overhang in _reactions(floor, bearings, stretch):
                    weight = pressure.times(length * width)
                    yield _bearing_load(floor, joists, bearing, width, weight, side, overhang)


class _Bearing(NamedTuple):
    x: float  # along the joist
    support: _Support
    u: float


def _bearings(joists: Plane, supports: Sequence[_Support], y: float, stretch: Interval) -> list[_Bearing]:
    """The walls under one joist. A joist that just misses the end of a wall, as under eaves, leans on that end."""
    line = Plane(joists.plan_point(0.0, y), joists.direction)
    found = []
    for support in supports:
        x, u = line.crossing(support.plane) or (math.inf, 0.0)
        patch = support.plane.nearest_patch(u, support.z - 1)
        reach = (patch.thickness / 2 + abs(patch.shift) + GAP) / abs(dot(support.plane.direction, joists.normal))
        if stretch[0] - reach <= x <= stretch[1] + reach:
            found.append((max(support.run[0] - u, u - support.run[1], 0.0), _Bearing(x, support, u)))
    direct = [bearing for miss, bearing in found if miss <= 1e-6]
    nearest = min((miss for miss, _ in found if miss > 1e-6), default=0.0)
    at_an_end = [(miss, b) for miss, b in found if not direct or min(abs(b.x - end) for end in stretch) < 2 * SLAB]
    beside = [bearing for miss, bearing in at_an_end if 1e-6 < miss <= min(nearest + 2 * SLAB, 1500.0)]
    needed = [bearing for bearing in beside if all(abs(bearing.x - other.x) > LONGEST_OVERHANG for other in direct)]
    return sorted(direct + needed, key=lambda bearing: bearing.x)


def _reactions(
    floor: Floor, bearings: Sequence[_Bearing], stretch: Interval
) -> list[tuple[_Bearing, float, int, float]]:
    """Each bearing with a length of joist that it carries, the side of that length, and the arm of a cantilever."""
    overhangs, moments = [], []
    for bearing, side, far, near in ((bearings[0], -1, *stretch), (bearings[-1], 1, *stretch[::-1])):
        root = max(side * (near - bearing.x), 0.0)
        length = max(side * (far - bearing.x) - root, 0.0)
        # An overhang is balanced by the span behind it; with no span, the wall takes the moment.
        overhangs.append((bearing, length, side if len(bearings) == 1 else 0, root + length / 2))
        moments.append(length * (root + length / 2))
    spans = []
    for left, right in itertools.pairwise(bearings):
        low, high = max(left.x, stretch[0]), min(right.x, stretch[1])
        if high > low:
            tipping = moments[1] * (right is bearings[-1]) - moments[0] * (left is bearings[0])
            to_right = ((high - low) * ((low + high) / 2 - left.x) + tipping) / (right.x - left.x)
            to_right = min(max(to_right, 0.0), high - low)  # A joist that would lift just stops bearing.
            spans += [(left, high - low - to_right, 1, 0.0), (right, to_right, -1, 0.0)]
    if max(length for _, length, _, _ in overhangs) > LONGEST_OVERHANG:
        message = Message("It overhangs its last wall by more than 2.5 m. Check its outline and span direction.")
        raise ModelError(floor.name, "outline", message)
    return [reaction for reaction in spans + overhangs if reaction[1] > 0]


def _bearing_load(
    floor: Floor, joists: Plane, bearing: _Bearing, width: float, weight: Weight, way: int, overhang: float
) -> WallLoad:
    plane, z, run = bearing.support
    squareness = dot(joists.direction, plane.normal)
    side = way if squareness > 0 else -way
    patch = plane.nearest_patch(bearing.u, z - 1)
    seat = 0.0 if floor.ring_beam else max(patch.thickness - floor.bearing, 0.0) / 2
    n = side * overhang * abs(squareness) if overhang and way else patch.shift + side * seat
    half = width / 2 / abs(squareness) - 1
    return WallLoad(plane, *_on_wall((bearing.u - half, bearing.u + half), run), z, n, weight, floor, side)
