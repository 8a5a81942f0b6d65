"""Where the piers of a plane lie, band by band between its levels."""

from __future__ import annotations

import itertools
from collections.abc import Collection, Iterator, Sequence

from .. import polygons
from ..model.problems import Findings
from ..polygons import Box, Interval
from ..text import Message
from .planes import SLAB, Plane

LEAST_PANEL = 200.0  # Narrower piers and shallower spandrels are not structural.
SMALL_HOLE = 300.0  # A hole no wider and no higher than this does not divide a pier.
LEAST_STOREY = 1800.0  # A shallower band is a parapet, or part of the storey next to it.
RIGID_BELOW, RIGID_ABOVE = 1200.0, 1500.0  # the most masonry taken as rigid between a level and a pier


def pier_boxes(plane: Plane, levels: Sequence[float], floors: Collection[float], findings: Findings) -> list[list[Box]]:
    bands = list(itertools.pairwise(levels))
    return [
        list(_piers(plane, *band, holes, findings))
        for band, holes in zip(bands, _holes(plane, bands, floors), strict=True)
    ]


def _holes(plane: Plane, bands: Sequence[Interval], floors: Collection[float]) -> list[list[Box]]:
    """A shallow band is divided by the openings next to it too, or it would join their piers rigidly."""
    large = [hole for hole in plane.openings if max(hole.u1 - hole.u0, hole.z1 - hole.z0) > SMALL_HOLE]
    holes = [[hole for hole in large if polygons.overlap(hole[2:], band) > 1] for band in bands]
    shallow = [index for index, (z0, z1) in enumerate(bands) if z1 - z0 < LEAST_STOREY]
    starts_a_storey = [
        i for i in shallow if i + 1 < len(bands) and bands[i][1] not in floors and (not i or bands[i][0] in floors)
    ]
    sources = [(i, i + 1) for i in starts_a_storey] + [(i, i - 1) for i in shallow if i and i not in starts_a_storey]
    for index, source in sources:
        z0, z1 = bands[index]
        clear = [h for h in holes[source] if all(polygons.overlap(h[:2], own[:2]) <= 0 for own in holes[index])]
        holes[index] += [hole._replace(z0=z0, z1=z1) for hole in clear]
    return holes


def _piers(plane: Plane, z0: float, z1: float, holes: Sequence[Box], findings: Findings) -> Iterator[Box]:
    """Each end of a pier lies midway between the sills, or the heads, on its two sides."""
    for stretch in _uniform_stretches(plane, z0, z1):
        for low, high in polygons.subtract(stretch, (hole[:2] for hole in holes)):
            if high - low < LEAST_PANEL - 1e-3:
                wall = plane.nearest_patch((low + high) / 2, (z0 + z1) / 2).wall
                findings.warn(wall.name, Message("Masonry under 200 mm wide is not counted as a pier."))
                continue
            sides = [[h for h in holes if h.u0 - LEAST_PANEL < u < h.u1 + LEAST_PANEL] for u in (low, high)]
            sills = [max(min((hole.z0 for hole in side), default=z0), z0) for side in sides]
            heads = [min(max((hole.z1 for hole in side), default=z1), z1) for side in sides]
            yield Box(low, high, min(sum(sills) / 2, z0 + RIGID_BELOW), max(sum(heads) / 2, z1 - RIGID_ABOVE))


def _uniform_stretches(plane: Plane, z0: float, z1: float) -> list[Interval]:
    """Of one thickness and one masonry, however many walls they were drawn as, and wholly on or off the ground."""
    groups: dict[tuple[int, str], list[Interval]] = {}
    for patch in plane.patches:
        if patch.box.z0 <= (z0 + z1) / 2 < patch.box.z1:
            groups.setdefault((round(patch.thickness), patch.wall.masonry), []).append(patch.box[:2])
    steps = [u for run in plane.runs(z0 - 1) for u in run]
    return sorted(
        part
        for group in groups.values()
        for low, high in polygons.merge(group)
        for part in polygons.cut((low, high), (u for u in steps if low + SLAB < u < high - SLAB))
    )
