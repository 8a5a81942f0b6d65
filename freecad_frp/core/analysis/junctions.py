"""Where wall planes meet, and how well."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from dataclasses import dataclass

from .. import polygons
from ..model.building import JUNCTIONS
from .planes import GAP, SLAB, Patch, Plane, dot


@dataclass(frozen=True)
class Junction:
    """A junction as one of its two planes sees it."""

    plane: Plane
    u: float
    other: Plane
    other_u: float
    z0: float
    z1: float
    quality: str

    def way(self, side: int) -> int:
        """The sign of u on the other plane that leads to this side of ours."""
        return side if dot(self.other.direction, self.plane.normal) > 0 else -side

    def reach(self, side: int, z: float) -> float:
        """How far the other wall runs on one side of this one; zero if it is a stub."""
        for low, high in self.other.runs(z):
            if low - GAP <= self.other_u <= high + GAP:
                length = high - self.other_u if self.way(side) > 0 else self.other_u - low
                return length if length > SLAB else 0.0
        return 0.0

    def is_stem(self, z: float) -> bool:
        """Whether this plane ends against a wall that runs past it on both sides."""
        return bool(self.reach(1, z) and self.reach(-1, z)) and not all(self.mirrored().reach(s, z) for s in (1, -1))

    def blocks(self, side: int, z: float) -> bool:
        """Whether the other wall stops this one from falling to that side."""
        if not (self.z0 <= z <= self.z1 and self.reach(side, z)):
            return False
        return self.quality == "bonded" or not self.is_stem(z)

    def mirrored(self) -> Junction:
        return Junction(self.other, self.other_u, self.plane, self.u, self.z0, self.z1, self.quality)


def find_junctions(planes: Sequence[Plane]) -> dict[Plane, list[Junction]]:
    found: dict[Plane, list[Junction]] = {plane: [] for plane in planes}
    for plane, other in itertools.combinations(planes, 2):
        if (crossing := plane.crossing(other)) is None:
            continue
        u, other_u = crossing
        pairs = [
            (a, b)
            for a, b in itertools.product(_patches_at(plane, u), _patches_at(other, other_u))
            if polygons.overlap(a.box[2:], b.box[2:]) > SLAB / 2
        ]
        if pairs:
            z0 = min(max(a.box.z0, b.box.z0) for a, b in pairs)
            z1 = max(min(a.box.z1, b.box.z1) for a, b in pairs)
            stated = [q for a, b in pairs for q in (_stated(plane, a, u), _stated(other, b, other_u)) if q]
            # Walls drawn through each other have no end to say how they meet.
            stated = stated or [q for pair in pairs for p in pair for q in (p.wall.start_junction, p.wall.end_junction)]
            junction = Junction(plane, u, other, other_u, z0, z1, min(stated, key=list(JUNCTIONS).index))
            found[plane].append(junction)
            found[other].append(junction.mirrored())
    return {plane: sorted(junctions, key=lambda junction: junction.u) for plane, junctions in found.items()}


def _patches_at(plane: Plane, u: float) -> list[Patch]:
    return [patch for patch in plane.patches if patch.box.u0 - GAP <= u <= patch.box.u1 + GAP]


def _stated(plane: Plane, patch: Patch, u: float) -> str | None:
    start, end = patch.box[:2][:: plane.sense(patch.wall)]
    if abs(u - start) <= GAP:
        return patch.wall.start_junction
    return patch.wall.end_junction if abs(u - end) <= GAP else None
