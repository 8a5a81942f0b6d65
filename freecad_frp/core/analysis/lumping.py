"""Lumps the masonry and the loads of a plane at the levels of its nodes. Every weight is counted once."""

from __future__ import annotations

import bisect
import itertools
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from .. import polygons
from ..polygons import Box
from .loads import GAMMA_G1, WallLoad, Weight
from .mesh import Node, PlaneMesh
from .planes import SLAB

LINTEL_SEAT = 150.0  # from the jamb to the reaction of a lintel


class Lump(NamedTuple):
    node: Node
    u: float  # where the weight really is
    bearing_u: float  # where it reaches the node
    weight: Weight


def lump_weights(mesh: PlaneMesh, loads: Sequence[WallLoad], cuts: Sequence[float]) -> list[Lump]:
    """`cuts` are places that no lump may straddle, such as junctions."""
    edges = [*cuts, *(u for piece in mesh.plane.pieces for u in piece.box[:2])]
    totals: dict[tuple[int, float], list[float]] = {}
    slices = polygons.cut(mesh.plane.box[:2], edges)
    for level, index, u, weight in itertools.chain(_masonry(mesh, slices), _loads(mesh, loads, slices)):
        total = totals.setdefault((level, index), [0.0, 0.0, 0.0])
        total[:] = total[0] + weight.seismic, total[1] + weight.static, total[2] + weight.static * u
    return [
        Lump(node, moment / static, at, Weight(seismic, static).times(share))
        for (level, _), (seismic, static, moment) in totals.items()
        if static > 0
        for node, at, share in _bearers(mesh, level, moment / static)
    ]


def _masonry(mesh: PlaneMesh, slices: Sequence[polygons.Interval]) -> Iterator[tuple[int, int, float, Weight]]:
    """What lies above the middle of a pier, or of an opening, goes to the level above."""
    plane, levels = mesh.plane, mesh.levels
    for index, (u0, u1) in enumerate(slices):
        u = (u0 + u1) / 2
        middles = [panel.box.centre[1] for panel in mesh.panels if panel.is_pier and panel.box.u0 < u < panel.box.u1]
        for hole in (hole for hole in plane.openings if hole.u0 < u < hole.u1):
            bands = (band for band in itertools.pairwise(levels) if band[0] < hole.centre[1] < band[1])
            middles += [min(hole.centre[1], sum(band) / 2) for band in bands]
        divides = [
            next((z for z in middles if low < z < high), (low + high) / 2) for low, high in itertools.pairwise(levels)
        ]
        for level, (z0, z1) in enumerate(itertools.pairwise([levels[0], *divides, plane.box.z1 + 1])):
            for piece in plane.within(Box(u0, u1, z0, z1).corners):
                # A gable beside a taller wall has no node of its own above the eaves.
                own = min(level, mesh.level_near(piece.patch.box.z1))
                yield own, index, piece.centroid[0], Weight(piece.weight, GAMMA_G1 * piece.weight)


def _loads(
    mesh: PlaneMesh, loads: Sequence[WallLoad], slices: Sequence[polygons.Interval]
) -> Iterator[tuple[int, int, float, Weight]]:
    starts = [u0 for u0, _ in slices]
    for load in loads:
        top = mesh.level_near(mesh.plane.nearest_patch((load.u0 + load.u1) / 2, load.z - 1).box.z1)
        level = min(bisect.bisect_left(mesh.levels, load.z - SLAB / 2), top)
        first, last = max(bisect.bisect(starts, load.u0) - 1, 0), max(bisect.bisect_left(starts, load.u1), 1)
        for index in range(first, last):
            low, high = slices[index]
            share, u = load.share(-1e12 if index == first else low, 1e12 if index == last - 1 else high)
            yield level, index, u, load.weight.times(share)


def _bearers(mesh: PlaneMesh, level: int, u: float) -> list[tuple[Node, float, float]]:
    """Over an opening, the lintel shares a weight between the two jambs."""
    level = min((i for i, nodes in enumerate(mesh.nodes) if nodes), key=lambda i: abs(i - level), default=level)
    for left, right in itertools.pairwise(mesh.nodes[level]):
        spanned = any(low <= left.u1 and right.u0 <= high for low, high in mesh.plane.runs(left.z - 1))
        if left.u1 < u < right.u0 and spanned:
            first, second = max(left.u1 - LINTEL_SEAT, left.u), min(right.u0 + LINTEL_SEAT, right.u)
            share = (u - first) / (second - first)
            return [(left, first, 1 - share), (right, second, share)]
    node = mesh.node_near(level, u)
    return [(node, u, 1.0)] if node else []
