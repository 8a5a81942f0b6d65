"""Cuts a wall plane into piers, spandrels and rigid nodes."""

from __future__ import annotations

import itertools
from collections import Counter
from collections.abc import Collection, Sequence

from .. import polygons
from ..model.problems import Findings
from ..polygons import Box, Interval
from ..text import Message
from .mesh import Node, Panel, PlaneMesh
from .pier_layout import LEAST_PANEL, pier_boxes
from .planes import Patch, Plane


def mesh_plane(plane: Plane, levels: list[float], floors: Collection[float], findings: Findings) -> PlaneMesh:
    mesh, bands = PlaneMesh(plane, levels), pier_boxes(plane, levels, floors, findings)
    feet: list[Node] = []
    spandrels = []
    for z, below, above in zip(levels, [[], *bands], [*bands, []], strict=True):
        under, over = _reaches(below, above)
        nodes, heads, next_feet = _nodes(plane, z, under, over)
        for box, foot, head in zip(below, feet, heads, strict=True):
            head.on_pier |= foot.fixed or foot.on_pier
            mesh.panels.append(Panel("pier", plane, box, plane.nearest_patch(*box.centre), foot, head))
        spandrels += [_spandrel(plane, left, right, under, over) for left, right in itertools.pairwise(nodes)]
        mesh.nodes.append(nodes)
        feet = next_feet
    # Masonry that spans two levels is one spandrel, at the floor if there is one.
    kept: list[Panel] = []
    for spandrel in sorted(filter(None, spandrels), key=lambda panel: panel.end.z not in floors):
        if not any(spandrel.box.overlaps(other.box, LEAST_PANEL / 2) for other in kept):
            kept.append(spandrel)
    mesh.panels = sorted(mesh.panels + kept, key=lambda panel: (panel.end.z, not panel.is_pier, panel.box.u0))
    _name(mesh.panels)
    _warn_of_piers_over_openings(mesh, findings)
    return mesh


def _reaches(below: Sequence[Box], above: Sequence[Box]) -> tuple[list[Interval], list[Interval]]:
    """The stretch of a level that each pier holds rigid.

    Two openings that just miss each other leave a neck between them, no stronger than a spandrel. The piers
    on either side are drawn back, so that they do not join across it.
    """
    under, over = [list(box[:2]) for box in below], [list(box[:2]) for box in above]
    lowers, uppers = (_unmatched(*pair) for pair in ((below, above), (above, below)))
    for i, j in sorted(
        itertools.product(lowers, uppers), key=lambda ij: -polygons.overlap(lowers[ij[0]], uppers[ij[1]])
    ):
        depth = max(above[j].z0, above[j + 1].z0) - min(below[i].z1, below[i + 1].z1)
        if i not in lowers or j not in uppers or -polygons.overlap(lowers[i], uppers[j]) > depth + 1:
            continue
        lower, upper = lowers.pop(i), uppers.pop(j)
        left, right = (over[j], under[i + 1]) if sum(upper) > sum(lower) else (under[i], over[j + 1])
        neck = (left[1] + right[0]) / 2
        if neck - left[0] > LEAST_PANEL and right[1] - neck > LEAST_PANEL:
            left[1], right[0] = neck - 2, neck + 2
    return [(low, high) for low, high in under], [(low, high) for low, high in over]


def _unmatched(piers: Sequence[Box], others: Sequence[Box]) -> dict[int, Interval]:
    """The openings, by the pier before each, that the piers on the other side of the level wholly cover."""
    gaps = {index: (a.u1, b.u0) for index, (a, b) in enumerate(itertools.pairwise(piers)) if b.u0 - a.u1 >= LEAST_PANEL}
    solid = polygons.merge((box[:2] for box in others), gap=1.0)
    return {i: gap for i, gap in gaps.items() if any(low <= gap[0] + 2 and gap[1] - 2 <= high for low, high in solid)}


def _nodes(
    plane: Plane, z: float, under: Sequence[Interval], over: Sequence[Interval]
) -> tuple[list[Node], list[Node], list[Node]]:
    """The nodes of a level; then the one at the head of each pier below, and at the foot of each pier above."""
    walls_below = plane.runs(z - 1)
    founded = [s for s in over if not any(low <= sum(s) / 2 <= high for low, high in walls_below)]
    free = [Node(plane, *s, z) for s in polygons.merge([*under, *(s for s in over if s not in founded)], gap=1.0)]
    fixed = [Node(plane, *s, z, fixed=True) for s in polygons.merge(founded, gap=1.0)]

    def holding(stretch: Interval, nodes: Sequence[Node]) -> Node:
        return next(node for node in nodes if node.u0 <= sum(stretch) / 2 <= node.u1)

    feet = [holding(stretch, fixed if stretch in founded else free) for stretch in over]
    return sorted(free + fixed, key=lambda node: node.u), [holding(stretch, free) for stretch in under], feet


def _spandrel(
    plane: Plane, left: Node, right: Node, under: Sequence[Interval], over: Sequence[Interval]
) -> Panel | None:
    """Its span is the mean of the openings below and above, and its depth the least along them."""
    z, middle = left.z, (left.u1 + right.u0) / 2
    if (left.fixed and right.fixed) or right.u0 - left.u1 < 1:
        return None
    gaps = [gap for piers in (under, over) if (gap := _gap_at(middle, piers))] or [(left.u1, right.u0)]
    u0 = max(sum(gap[0] for gap in gaps) / len(gaps), left.u)
    u1 = min(sum(gap[1] for gap in gaps) / len(gaps), right.u)
    z0, z1 = plane.box.z0, max((p.box.z1 for p in plane.patches if p.box.u0 <= middle <= p.box.u1), default=z)
    reach = max(min(gap[0] for gap in gaps), left.u0), min(max(gap[1] for gap in gaps), right.u1)
    for low, high in polygons.cut(reach, (u for piece in plane.pieces for u in piece.box[:2])):
        solid = [part for part in plane.solid_above((low + high) / 2) if part[0] - 1 <= z <= part[1] + 1]
        if not solid:
            return None
        z0, z1 = max(z0, solid[0][0]), min(z1, solid[0][1])
    if z1 - z0 < LEAST_PANEL - 1e-3:
        return None
    patches = [plane.nearest_patch(middle, level) for level in (z0 + 1, z1 - 1)]
    weakest = min(patches, key=lambda patch: patch.thickness * patch.masonry.joint_strength)
    # It is named after the storey of the opening under it, and has the section of its weaker part.
    patch = Patch(patches[0].wall, patches[0].storey, patches[0].box, weakest.thickness, weakest.shift, weakest.masonry)
    return Panel("spandrel", plane, Box(u0, u1, z0, z1), patch, left, right)


def _gap_at(u: float, piers: Sequence[Interval]) -> Interval | None:
    before, after = [high for _, high in piers if high <= u], [low for low, _ in piers if low >= u]
    return (max(before), min(after)) if before and after else None


def _name(panels: list[Panel]) -> None:
    """The first pier from the start of the wall South, in its second storey, is South P2.1."""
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
