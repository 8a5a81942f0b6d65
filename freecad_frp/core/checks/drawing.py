"""The geometry that is stored with the results, so that overlays and reports need no analysis to be drawn."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ..analysis.mesh import Panel, PlaneMesh
from ..analysis.planes import Piece, Plane, Point3
from ..analysis.reinforcement import Reinforcement
from ..analysis.ties import plate_of, plate_outline
from ..polygons import Point, Polygon


class Prism(NamedTuple):
    base: tuple[Point3, ...]
    extrusion: Point3


class Figure(NamedTuple):
    """An outline in u and z, between two values of n."""

    name: str
    kind: str  # masonry, pier, spandrel, link, strip or plate
    outline: tuple[Point, ...]
    faces: tuple[float, float]


@dataclass(frozen=True)
class Elevation:
    walls: tuple[str, ...]
    origin: Point
    direction: Point
    figures: tuple[Figure, ...]

    @property
    def plane(self) -> Plane:
        return Plane(self.origin, self.direction)


class Rod(NamedTuple):
    name: str
    start: Point3
    end: Point3


class Body(NamedTuple):
    """An element that is not part of a wall, as the overlay draws it."""

    name: str
    faces: tuple[tuple[Point3, ...], ...]  # convex, and just outside the element's own shape
    lines: tuple[tuple[Point3, ...], ...] = ()  # in the colour of its check, as for a rod
    thrust_lines: tuple[tuple[Point3, ...], ...] = ()
    hinge_lines: tuple[tuple[Point3, ...], ...] = ()


def extrude(plane: Plane, outline: Polygon, faces: Sequence[float]) -> Prism:
    depth = faces[1] - faces[0]
    base = tuple(plane.point(u, faces[0], z) for u, z in outline)
    return Prism(base, (depth * plane.normal[0], depth * plane.normal[1], 0.0))


def prism(plane: Plane, piece: Piece) -> Prism:
    return extrude(plane, piece.outline, (piece.patch.face(-1), piece.patch.face(1)))


def elevation(mesh: PlaneMesh, reinforcement: Reinforcement, links: Collection[Panel]) -> Elevation:
    plane = mesh.plane
    figures = [
        Figure(piece.patch.wall.name, "masonry", tuple(piece.outline), (piece.patch.face(-1), piece.patch.face(1)))
        for piece in plane.pieces
    ]
    for panel in mesh.panels:
        behind = [piece.patch for piece in plane.within(panel.box.corners)] or [panel.patch]
        faces = min(patch.face(-1) for patch in behind), max(patch.face(1) for patch in behind)
        figures.append(Figure(panel.name, "link" if panel in links else panel.kind, panel.box.corners, faces))
    for run in reinforcement.runs[plane]:
        behind = [piece.patch for piece in plane.within(run.outline)]
        for side in run.sides:
            face = side * max(side * patch.face(side) for patch in behind)
            figures.append(Figure(run.record.name, "strip", tuple(run.outline), (face, face + side)))
    for tie in reinforcement.ties:
        for anchor in (anchor for anchor in tie.anchors if anchor.plane is plane):
            face = plane.nearest_patch(anchor.u, anchor.z).face(anchor.side)
            outline = tuple(plate_outline(plate_of(tie.record), (anchor.u, anchor.z)))
            figures.append(
                Figure(tie.record.name, "plate", outline, (face, face + anchor.side * tie.record.plate_thickness))
            )
    return Elevation(tuple(wall.name for wall in plane.walls), plane.origin, plane.direction, tuple(figures))
