"""Cuts a wall plane into piers, spandrels and the rigid nodes between them."""

from __future__ import annotations

import itertools
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

from .. import polygons
from ..model.problems import Findings
from ..polygons import Box, Interval
from ..text import Message
from .planes import Patch, Plane

LEAST_PANEL = 200.0  # Narrower piers and shallower spandrels are not structural.


@dataclass(eq=False)
class Node:
    plane: Plane
    u0: float
    u1: float
    z: float
    fixed: bool = False
    on_pier: bool = False

    @property
    def u(self) -> float:
        return (self.u0 + self.u1) / 2


@dataclass(eq=False)
class Panel:
    """The deformable part of a pier or a spandrel. Its axis runs up or along u, from `start` to `end`."""

    kind: str
    plane: Plane
    box: Box
    patch: Patch
    start: Node
    end: Node
    name: str = ""

    @property
    def is_pier(self) -> bool:
        return self.kind == "pier"

    @property
    def rests_on_piers(self) -> bool:
        """A spandrel that carries no pier, so that the frame stands without its bending strength."""
        return not self.is_pier and all(node.on_pier or node.fixed for node in (self.start, self.end))

    @property
    def along(self) -> Interval:
        return (self.box.z0, self.box.z1) if self.is_pier else (self.box.u0, self.box.u1)

    @property
    def across(self) -> Interval:
        return (self.box.u0, self.box.u1) if self.is_pier else (self.box.z0, self.box.z1)

    @property
    def span(self) -> float:
        return self.along[1] - self.along[0]

    @property
    def depth(self) -> float:
        return self.across[1] - self.across[0]

    @property
    def weight(self) -> float:
        return self.box.area * self.patch.thickness * self.patch.masonry.unit_weight


@dataclass
class PlaneMesh:
    plane: Plane
    levels: list[float]
    nodes: list[list[Node]] = field(default_factory=list)  # by level, in order of u
    panels: list[Panel] = field(default_factory=list)

    def level_near(self, z: float) -> int:
        return min(range(len(self.levels)), key=lambda index: abs(self.levels[index] - z))

    def node_near(self, level: int, u: float) -> Node | None:
        return min(self.nodes[level], key=lambda node: max(node.u0 - u, u - node.u1), default=None)


def mesh_plane(plane: Plane, levels: list[float], findings: Findings) -> PlaneMesh:
    mesh = PlaneMesh(plane, levels)
    bands = [_pier_boxes(plane, z0, z1, findings) for z0, z1 in itertools.pairwise(levels)]
    for z, below, above in zip(levels, [[], *bands], [*bands, []], strict=True):
        mesh.nodes.append(_nodes(plane, z, [box for box, _ in below], [box for box, _ in above]))
    for level, band in enumerate(bands):
        for box, patch in band:
            start, end = mesh.node_near(level, box.centre[0]), mesh.node_near(level + 1, box.centre[0])
            assert start and end
            mesh.panels.append(Panel("pier", plane, box, patch, start, end))
        stretches = [box[:2] for box, _ in band], [box[:2] for box, _ in (bands[level + 1 :] or [[]])[0]]
        for left, right in itertools.pairwise(mesh.nodes[level + 1]):
            if spandrel := _spandrel(plane, left, right, levels[level], levels[min(level + 2, len(bands))], *stretches):
                mesh.panels.append(spandrel)
    _name(mesh.panels)
    _warn_of_piers_over_openings(mesh, findings)
    return mesh


def _pier_boxes(plane: Plane, z0: float, z1: float, findings: Findings) -> list[tuple[Box, Patch]]:
    """Each end of a pier lies midway between the sills, or the heads, on its two sides."""
    middle = (z0 + z1) / 2
    holes = [hole for hole in plane.openings if polygons.overlap(hole[2:], (z0, z1)) > 1]
    found = []
    for u0, u1 in _uniform_stretches(plane, middle):
        for low, high in polygons.subtract((u0, u1), (hole[:2] for hole in holes)):
            patch = plane.nearest_patch((low + high) / 2, middle)
            if high - low < LEAST_PANEL - 1e-3:
                findings.warn(patch.wall.name, Message("Masonry under 200 mm wide is not counted as a pier."))
                continue
            sides = [[h for h in holes if h.u0 - LEAST_PANEL < u < h.u1 + LEAST_PANEL] for u in (low, high)]
            sills = [max(min((hole.z0 for hole in side), default=z0), z0) for side in sides]
            heads = [min(max((hole.z1 for hole in side), default=z1), z1) for side in sides]
            found.append((Box(low, high, sum(sills) / 2, sum(heads) / 2), patch))
    return found


def _uniform_stretches(plane: Plane, z: float) -> list[Interval]:
    """Stretches of one thickness and one masonry, however many walls they were drawn as."""
    groups: dict[tuple[int, str], list[Interval]] = {}
    for patch in plane.patches:
        if patch.box.z0 <= z < patch.box.z1:
            groups.setdefault((round(patch.thickness), patch.wall.masonry), []).append(patch.box[:2])
    return sorted(stretch for group in groups.values() for stretch in polygons.merge(group))


def _nodes(plane: Plane, z: float, below: Sequence[Box], above: Sequence[Box]) -> list[Node]:
    nodes = []
    walls_below = plane.runs(z - 1)
    for u0, u1 in polygons.merge((box[:2] for box in [*below, *above]), gap=1.0):
        standing = [box.centre[0] for box in above if u0 <= box.centre[0] <= u1]
        founded = any(not any(low <= u <= high for low, high in walls_below) for u in standing)
        nodes.append(Node(plane, u0, u1, z, founded, any(u0 <= box.centre[0] <= u1 for box in below)))
    return nodes


def _spandrel(
    plane: Plane,
    left: Node,
    right: Node,
    floor: float,
    ceiling: float,
    piers_below: Sequence[Interval],
    piers_above: Sequence[Interval],
) -> Panel | None:
    """Its span is the mean of the openings below and above; its depth is the least between the two nodes."""
    z, middle = left.z, (left.u1 + right.u0) / 2
    if left.fixed and right.fixed:
        return None
    z0, z1 = floor, min(ceiling, max(patch.box.z1 for patch in plane.patches))
    for low, high in polygons.cut((left.u1, right.u0), (u for piece in plane.pieces for u in piece.box[:2])):
        solid = [part for part in plane.solid_above((low + high) / 2) if part[0] - 1 <= z <= part[1] + 1]
        if not solid:
            return None
        z0, z1 = max(z0, solid[0][0]), min(z1, solid[0][1])
    if z1 - z0 < LEAST_PANEL - 1e-3:
        return None
    gaps = [gap for piers in (piers_below, piers_above) if (gap := _gap_at(middle, piers))]
    gaps = gaps or [(left.u1, right.u0)]
    u0 = max(sum(gap[0] for gap in gaps) / len(gaps), left.u)
    u1 = min(sum(gap[1] for gap in gaps) / len(gaps), right.u)
    patches = [plane.nearest_patch(middle, level) for level in (z0 + 1, z1 - 1)]
    weakest = min(patches, key=lambda patch: patch.thickness * patch.masonry.joint_strength)
    # It is named after the storey of the opening under it, and has the section of its weaker part.
    patch = Patch(patches[0].wall, patches[0].storey, patches[0].box, weakest.thickness, weakest.shift, weakest.masonry)
    return Panel("spandrel", plane, Box(u0, u1, z0, z1), patch, left, right)


def _gap_at(u: float, piers: Sequence[Interval]) -> Interval | None:
    before, after = [high for _, high in piers if high <= u], [low for low, _ in piers if low >= u]
    return (max(before), min(after)) if before and after else None


def _name(panels: list[Panel]) -> None:
    """ "South P2.1" is the first pier from the start of the wall South, in its second storey."""
    counts: Counter[str] = Counter()
    for panel in sorted(panels, key=lambda p: (p.end.z, p.plane.sense(p.patch.wall) * p.box.centre[0])):
        stem = f"{panel.patch.wall.name} {'P' if panel.is_pier else 'S'}{panel.patch.storey + 1}"
        counts[stem] += 1
        panel.name = f"{stem}.{counts[stem]}"


def _warn_of_piers_over_openings(mesh: PlaneMesh, findings: Findings) -> None:
    piers = [panel for panel in mesh.panels if panel.is_pier]
    for pier in piers:
        under = [other.across for other in piers if other.end is pier.start]
        carried = sum(max(polygons.overlap(pier.across, stretch), 0.0) for stretch in under)
        if not pier.start.fixed and carried < pier.depth / 2:
            findings.warn(pier.name, Message("It stands mostly over an opening. Check the lintel separately."))
