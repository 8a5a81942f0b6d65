"""A dome: whole, as a membrane, and cracked, as two opposite segments that lean on each other."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ...materials.masonry import MasonryValues
from ...model import Dome, DomeBelt
from ...trace import Array
from .assembly import Assembly, Layer, Link
from .ring import dome_ring
from .voussoirs import Voussoirs


class Membrane(NamedTuple):
    """At the middle of each block from the springing up, per unit of length. Compression is positive."""

    heights: Array
    meridian: Array
    hoop: Array
    hoop_tension: float  # all of it, across one meridian
    thrust: float  # at the springing, per radian


class Segments:
    """Each is one radian wide, so its thrust equals the force in a hoop that would hold it."""

    def __init__(
        self,
        dome: Dome,
        masonry: MasonryValues,
        stress_block: float,
        belts: Sequence[tuple[DomeBelt, Layer]],
        strips: DomeBelt | None = None,
        layers: Mapping[int, Layer] | None = None,
    ) -> None:
        self.record, self.belts, self.ring, self.assembly = dome, belts, dome_ring(dome), Assembly()
        ring, self.axis = self.ring, dome.diameter / 2
        self.middle = (ring.inner + ring.outer)[ring.joints] / 2
        self.radius = float(self.axis - self.middle[0, 0])
        self.strips, self.layers = strips, layers or {}
        self.laid = laid = Voussoirs(dome, ring, masonry, layers={i: [each] for i, each in self.layers.items()})
        areas, centroids = ring.slices()
        radii = np.abs(centroids[:, 0] - self.axis)
        solid = radii > dome.oculus / 2
        laid.lay(self.assembly, np.abs(self.middle[:, 0] - self.axis), radii * solid, stress_block)
        for index in np.flatnonzero(solid).tolist():
            x, z = ring.outer[index : index + 2].mean(axis=0)
            area = abs(x - self.axis) * (ring.outer[index + 1, 0] - ring.outer[index, 0])
            self.assembly.loads += laid.cover(laid.block_of(index), x, z, area, area)
        for side in (-1, 1):
            self.assembly.loads += laid.point_load(self.axis + side * dome.oculus / 2, dome.lantern / (2 * math.pi))
        self._add_hoops(areas, stress_block * masonry.horizontal_strength / masonry.confidence)

    def _add_hoops(self, areas: Array, strength: float) -> None:
        ring, blocks, links = self.ring, self.laid.blocks, self.assembly.links
        pairs = len(blocks) // 2
        for index in range(pairs):
            first, last = ring.joints[index : index + 2]
            inner, outer = (face[first : last + 1, 1].mean() for face in (ring.inner, ring.outer))
            crushing = strength * areas[first:last].sum()
            # At mid-thickness a parallel has no moment, so the interaction of §5.6.3.2(3) leaves the meridian whole.
            links.append(Link("", "hoop", blocks[index], blocks[-1 - index], (inner + outer) / 2, -crushing, 0.0))
        for belt, layer in self.belts:
            index = int(np.clip(np.searchsorted(ring.outer[ring.joints[: pairs + 1], 1], belt.height), 1, pairs)) - 1
            links.append(Link(belt.name, "belt", blocks[index], blocks[-1 - index], belt.height, 0.0, layer.force))

    def membrane(self, weights: Array) -> Membrane:
        """The weight above a parallel runs along the meridian. The hoops take the change in its level part."""
        table, pairs, ring = self.assembly.table, len(self.laid.blocks) // 2, self.ring
        by_block = np.bincount(table["block"], weights)
        above = by_block.sum() / 2 - np.concatenate([[0.0], np.cumsum(by_block[:pairs])])
        normals = (ring.outer - ring.inner)[ring.joints[: pairs + 1]]
        sine, cosine = (np.abs(normals) / np.linalg.norm(normals, axis=1)[:, None]).T
        middle = self.middle[: pairs + 1]
        thrusts, meridian = above * cosine / sine, above / sine / (self.axis - middle[:, 0])
        hoops = -np.diff(thrusts)
        lengths = np.linalg.norm(np.diff(middle, axis=0), axis=1)
        heights, meridian = ((values[1:] + values[:-1]) / 2 for values in (middle[:, 1], meridian))
        return Membrane(heights, meridian, hoops / lengths, float(-hoops[hoops < 0].sum()), float(thrusts[0]))
