"""Finds what each springing rests on."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from ... import polygons
from ...model import Arch, Column, ModelError
from ...polygons import Interval, Point
from ...text import Message
from ..planes import GAP, SLAB, Patch, Plane, dot

ALIGNED = math.cos(math.radians(5.0))


class Seat(NamedTuple):
    plane: Plane
    patch: Patch
    stretch: Interval


class Support(NamedTuple):
    kind: str  # fixed, pier, column or wall
    column: Column | None = None
    seat: Seat | None = None


def find_support(arch: Arch, end: int, planes: Sequence[Plane], columns: Sequence[Column]) -> Support:
    declared, place = (arch.start_support, arch.end_support)[end], (arch.start, arch.end)[end]
    field = ("start_support", "end_support")[end]
    if declared != "found":
        return Support(declared)
    for column in columns:
        if _stands_on(column, place, arch.level):
            if abs(Plane(arch.start, arch.direction).locate(column.centre)[1]) > GAP / 2:
                raise ModelError(arch.name, field, Message("Its axis misses the centre of {name}.", name=column.name))
            return Support("column", column)
    for plane in sorted(planes, key=lambda plane: -abs(dot(plane.normal, arch.direction))):
        if seat := _seat(arch, place, plane):
            return Support("wall", seat=seat)
    message = Message("No wall or column lies under the whole of this springing. Move it, or declare its support.")
    raise ModelError(arch.name, field, message)


def _stands_on(column: Column, place: Point, level: float) -> bool:
    if not -GAP <= level - column.level - column.height <= SLAB:
        return False
    if column.section == "circular":
        return math.dist(place, column.centre) <= column.width / 2 + GAP
    offsets = Plane(column.centre, _axis(column)).locate(place)
    return all(abs(offset) <= side / 2 + GAP for offset, side in zip(offsets, column.sides, strict=True))


def _axis(column: Column) -> Point:
    return math.cos(math.radians(column.angle)), math.sin(math.radians(column.angle))


def column_section(column: Column, direction: Point) -> tuple[float, float, bool]:
    """Its sides along and across the arches, and whether it is round. A skew one counts as the circle inside it."""
    cosine = abs(dot(_axis(column), direction))
    if column.section == "rectangular" and cosine >= ALIGNED:
        return column.width, column.depth, False
    if column.section == "rectangular" and 1 - cosine**2 >= ALIGNED**2:
        return column.depth, column.width, False
    return min(column.sides), min(column.sides), True


def patch_under(plane: Plane, u: float, level: float) -> Patch | None:
    return plane.patch_at(u, level - 1) or plane.patch_at(u, level - GAP)


def _seat(arch: Arch, place: Point, plane: Plane) -> Seat | None:
    u, n = plane.locate(place)
    squareness = abs(dot(plane.normal, arch.direction))
    patch = next(filter(None, (patch_under(plane, u + shift, arch.level) for shift in (0, -GAP, GAP))), None)
    if patch is None or abs(n - patch.shift) > patch.thickness / 2 + GAP:
        return None
    if arch.width * math.sqrt(max(1 - squareness**2, 0.0)) > patch.thickness + 2 * GAP:
        return None
    half = max(arch.width * squareness, arch.thickness) / 2
    run = max(
        plane.runs(min(arch.level, patch.box.z1) - 1), key=lambda run: polygons.overlap(run, (u - half, u + half))
    )
    # A vault may run on to the outer face of a corner, past the axis at which the wall ends.
    if max(run[0] - u + half, u + half - run[1]) > max(patch.thickness / 2, arch.thickness / 2) + GAP:
        return None
    return Seat(plane, patch, (max(min(u - half, run[1] - GAP), run[0]), min(max(u + half, run[0] + GAP), run[1])))
