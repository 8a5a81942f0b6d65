"""Joins walls into planes, closes small gaps, and sets aside walls that overlap or stand on nothing."""

from __future__ import annotations

import itertools
import math
from collections.abc import Mapping, Sequence

from .. import polygons
from ..materials.masonry import MasonryValues
from ..model import Problem, Wall
from ..model.problems import Findings
from ..polygons import Box
from ..text import Message
from .planes import GAP, SLAB, Patch, Plane, dot

PARALLEL = math.sin(math.radians(2.0))
STEPPED_GROUND = 1500.0  # Walls that start within this height of the lowest are taken as founded.


def join_walls(walls: Sequence[Wall], masonries: Mapping[str, MasonryValues], findings: Findings) -> list[Plane]:
    planes: list[Plane] = []
    for wall in sorted(walls, key=lambda wall: (round(wall.level), -round(wall.length))):
        plane = next((plane for plane in planes if _lies_in(wall, plane)), None)
        if plane is None:
            planes.append(plane := Plane(wall.plan_point(0.0, wall.axis_shift(wall.storeys[0])), wall.direction))
        _add(wall, plane, masonries[wall.masonry])
    _meet_at_corners(planes)
    ground = min((wall.level for wall in walls), default=0.0)
    for plane in planes:
        _drop_unsound(plane, ground, findings)
        _close_gaps(plane)
    parts = [part for plane in planes for part in _connected_parts(plane)]
    for part in parts:
        _level_small_steps(part)
        part.openings = [_opening_box(part, wall, i) for wall in part.walls for i in range(len(wall.openings))]
    return [part for part in parts if part.pieces]


def _connected_parts(plane: Plane) -> list[Plane]:
    """Walls in one line that do not touch have nothing to do with each other."""
    parts: list[list[Patch]] = []
    for patch in plane.patches:
        touching = [part for part in parts if any(other.box.overlaps(patch.box, -1.0) for other in part)]
        parts = [part for part in parts if part not in touching] + [[*itertools.chain(*touching), patch]]
    walls = [[wall for wall in plane.walls if any(patch.wall is wall for patch in part)] for part in parts]
    return [Plane(plane.origin, plane.direction, *each) for each in zip(walls, parts, strict=True)]


def _level_small_steps(plane: Plane) -> None:
    """A wall founded a step above its neighbours is taken down to them. Its doors leave a threshold."""
    base = min(patch.box.z0 for patch in plane.patches)
    for patch in plane.patches:
        if patch.storey == 0 and base < patch.box.z0 <= base + SLAB:
            patch.box = patch.box._replace(z0=base)


def _lies_in(wall: Wall, plane: Plane) -> bool:
    if abs(dot(wall.direction, plane.normal)) > PARALLEL:
        return False
    reach = max(wall.storeys[0].thickness, *(patch.thickness for patch in plane.patches)) / 2
    shift = wall.axis_shift(wall.storeys[0])
    return all(abs(plane.locate(wall.plan_point(along, shift))[1]) <= reach for along in (0.0, wall.length))


def _add(wall: Wall, plane: Plane, masonry: MasonryValues) -> None:
    plane.walls.append(wall)
    u0, u1 = sorted(plane.from_wall(wall, along)[0] for along in (0.0, wall.length))
    for index, storey in enumerate(wall.storeys):
        z = wall.level + wall.storey_base(index)
        shift = plane.locate(wall.plan_point(wall.length / 2, wall.axis_shift(storey)))[1]
        plane.patches.append(Patch(wall, index, Box(u0, u1, z, z + storey.height), storey.thickness, shift, masonry))


def _opening_box(plane: Plane, wall: Wall, index: int) -> Box:
    opening = wall.openings[index]
    u0, u1 = sorted(plane.from_wall(wall, along)[0] for along in (opening.offset, opening.offset + opening.width))
    return Box(u0, u1, wall.level + opening.sill, wall.level + opening.sill + opening.height)


def _meet_at_corners(planes: Sequence[Plane]) -> None:
    """Ends drawn to either face of a cross wall move to its axis, so that each corner is counted once."""
    moves: dict[tuple[int, str], tuple[Patch, float]] = {}
    for plane, other in itertools.permutations(planes, 2):
        if (crossing := plane.crossing(other)) is None:
            continue
        u, other_u = crossing
        sine = max(abs(dot(plane.normal, other.direction)), 0.5)
        for patch, end in itertools.product(plane.patches, ("u0", "u1")):
            distance = abs(getattr(patch.box, end) - u)
            if distance > patch.box.u1 - patch.box.u0 - 2 * GAP or distance > 3000:
                continue
            meets = any(
                polygons.overlap(cross.box[2:], patch.box[2:]) > SLAB / 2
                and distance <= (cross.thickness / 2 + abs(cross.shift)) / sine + GAP
                and cross.box.holds(other_u, cross.box.z0, (patch.thickness / 2 + abs(patch.shift)) / sine + GAP)
                for cross in other.patches
            )
            known = moves.get((id(patch), end))
            if meets and (known is None or distance < abs(getattr(patch.box, end) - known[1])):
                moves[id(patch), end] = patch, u
    for (_, end), (patch, u) in moves.items():
        patch.box = patch.box._replace(**{end: u})


def _drop_unsound(plane: Plane, ground: float, findings: Findings) -> None:
    kept: list[Patch] = []
    for wall in list(plane.walls):
        own = [patch for patch in plane.patches if patch.wall is wall]
        base = own[0].box
        clash = next((b for a in own for b in kept if _clash(a.box, b.box)), None)
        below = polygons.merge(((p.box.u0, p.box.u1) for p in kept if abs(p.box.z1 - base.z0) <= SLAB), GAP)
        unsupported = sum(high - low for low, high in polygons.subtract((base.u0, base.u1), below))
        if clash:
            findings.problems.append(Problem(wall.name, "start", Message("Overlaps {wall}.", wall=clash.wall.name)))
        elif unsupported > SLAB and not wall.founded and wall.level > ground + STEPPED_GROUND:
            message = Message("No wall stands under it. If it is on higher ground, mark it as founded.")
            findings.problems.append(Problem(wall.name, "level", message))
        else:
            kept += own
            continue
        plane.walls.remove(wall)
    plane.patches = kept


def _clash(a: Box, b: Box) -> bool:
    return polygons.overlap(a[:2], b[:2]) > GAP and polygons.overlap(a[2:], b[2:]) > SLAB


def _close_gaps(plane: Plane) -> None:
    levels = polygons.distinct((z for patch in plane.patches for z in patch.box[2:]), GAP)
    for patch in plane.patches:
        z0, z1 = (max(level for level in levels if level <= z) for z in patch.box[2:])
        patch.box = patch.box._replace(z0=z0, z1=z1)
    for a, b in itertools.permutations(plane.patches, 2):
        side_by_side = polygons.overlap(a.box[2:], b.box[2:]) > SLAB / 2
        if side_by_side and a.box.u0 < b.box.u0 and abs(b.box.u0 - a.box.u1) <= GAP:
            middle = (a.box.u1 + b.box.u0) / 2
            a.box, b.box = a.box._replace(u1=middle), b.box._replace(u0=middle)
        stacked = polygons.overlap(a.box[:2], b.box[:2]) > GAP and a.box.z0 < b.box.z0
        top_to_base = a.wall is not b.wall and a.storey == len(a.wall.storeys) - 1 and b.storey == 0
        if stacked and top_to_base and abs(b.box.z0 - a.box.z1) <= SLAB:
            a.box = a.box._replace(z1=b.box.z0)
