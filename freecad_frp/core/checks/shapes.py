"""The frame as it is drawn deformed, and its motions, packed small enough to be stored with the results."""

from __future__ import annotations

import base64
import itertools
import zlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from .. import polygons
from ..analysis.diaphragm import ROTATION_ARM
from ..analysis.frame import Frame
from ..analysis.mesh import Node, PlaneMesh
from ..trace import Array


class Packed(NamedTuple):
    shape: tuple[int, ...]
    type: str
    data: str  # zlib, then base 64

    @classmethod
    def of(cls, values: Array, type: str) -> Packed:
        data = zlib.compress(np.ascontiguousarray(values, dtype=type).tobytes(), 1)
        return cls(values.shape, type, base64.b64encode(data).decode())

    def array(self) -> Array:
        return np.frombuffer(zlib.decompress(base64.b64decode(self.data)), self.type).reshape(self.shape)


@dataclass(frozen=True)
class FrameDrawing:
    """Quadrilaterals on the middle of the walls: the panels, then the rigid masonry. Each corner follows a node.

    A node has five motions: along its plane, up, its turn, and across the plane at each of its two ends.
    """

    panels: tuple[str, ...]
    corners: Packed  # x, y and z
    followed: Packed  # the node of each corner
    nodes: Packed  # x, y, z, the direction of its plane, and its width

    @cached_property
    def _arrays(self) -> tuple[Array, Array, Array]:
        return self.corners.array(), self.followed.array(), self.nodes.array()

    def at_rest(self) -> Array:
        return self._arrays[0]

    def displacements(self, motion: Array) -> Array:
        """Of every corner, from the motions of the nodes."""
        corners, followed, nodes = self._arrays
        x, y, z, cosine, sine, width = nodes[followed].transpose(2, 0, 1)
        sway, rise, turn, first, second = motion.astype(float)[followed].transpose(2, 0, 1)
        u = (corners[..., 0] - x) * cosine + (corners[..., 1] - y) * sine
        along = sway - turn * (corners[..., 2] - z) / ROTATION_ARM
        across = (first + second) / 2 + (second - first) * np.clip(u / width, -1.0, 1.0)
        moved = along * cosine - across * sine, along * sine + across * cosine, rise + turn * u / ROTATION_ARM
        return np.stack(moved, axis=2)


class Sketcher:
    def __init__(self, frame: Frame) -> None:
        self.frame = frame
        rows = [row for node in frame.nodes for row in frame.node_motion(node)]
        self._motion = frame.reduce(rows)

    def motions(self, displacements: Array) -> Packed:
        """One for each column of displacements."""
        motions = (self._motion @ displacements).T.reshape(displacements.shape[1], -1, 5)
        return Packed.of(np.clip(motions, -6e4, 6e4), "<f2")

    def drawing(self) -> FrameDrawing:
        frame = self.frame
        quads: list[tuple[polygons.Polygon, Sequence[Node]]] = []
        for panel in frame.panels:
            start, end = panel.start, panel.end
            quads.append((panel.box.corners, (start, start, end, end) if panel.is_pier else (start, end, end, start)))
        quads += [(outline, (node,) * 4) for mesh in frame.meshes.values() for outline, node in _rigid_parts(mesh)]
        numbers = {node: index for index, node in enumerate(frame.nodes)}
        corners = [[nodes[0].plane.point(u, 0.0, z) for u, z in outline] for outline, nodes in quads]
        places = [(*n.plane.point(n.u, 0.0, n.z), *n.plane.direction, max(n.u1 - n.u0, 1.0)) for n in frame.nodes]
        return FrameDrawing(
            tuple(panel.name for panel in frame.panels),
            Packed.of(np.array(corners), "<f8"),
            Packed.of(np.array([[numbers[node] for node in nodes] for _, nodes in quads]), "<i4"),
            Packed.of(np.array(places), "<f8"),
        )


def _rigid_parts(mesh: PlaneMesh) -> Iterator[tuple[Sequence[polygons.Point], Node]]:
    """The masonry outside the panels, in upright strips."""
    plane, boxes = mesh.plane, [panel.box for panel in mesh.panels]
    levels = [index for index, nodes in enumerate(mesh.nodes) if nodes]
    edges = [u for box in (*boxes, *(piece.box for piece in plane.pieces)) for u in box[:2]]
    for u0, u1 in polygons.cut(plane.box[:2], edges) if levels else ():
        u = (u0 + u1) / 2
        panels = [box[2:] for box in boxes if box.u0 < u < box.u1]
        for piece in plane.within(polygons.Box(u0, u1, plane.box.z0, plane.box.z1 + 1).corners):
            for z0, z1 in polygons.subtract(piece.box[2:], panels):
                outline = polygons.clip(piece.outline, polygons.Box(u0, u1, z0, z1).corners)
                node = mesh.node_near(min(levels, key=lambda i: max(z0 - mesh.levels[i], mesh.levels[i] - z1)), u)
                if node and z1 - z0 > 1:
                    yield from ((quad, node) for quad in _quadrilaterals(outline))


def _quadrilaterals(outline: polygons.Polygon) -> Iterator[Sequence[polygons.Point]]:
    """A convex outline as a fan. A triangle repeats its last corner."""
    for index in range(1, len(outline) - 1, 2):
        yield [outline[0], *itertools.islice(itertools.chain(outline[index:], outline[-1:]), 3)]
