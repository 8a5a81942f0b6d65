"""Reads walls and floor outlines from other objects: sketches, Draft lines, Arch walls and solids."""

from __future__ import annotations

import dataclasses
import itertools
import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import FreeCAD as App
import Part

from ..core import polygons
from ..core.analysis.planes import Plane, dot
from ..core.model import Opening, Storey, Wall
from ..core.polygons import Box, Point
from ..core.text import phrase
from .properties import DocumentObject

Shape = Any
THICKEST = 2500.0


class UnreadableError(ValueError):
    """Its one argument is an English sentence that can be translated."""


def global_shape(source: DocumentObject) -> Shape:
    shape = Part.getShape(source)
    if shape.isNull():
        raise UnreadableError(phrase("Its source has no shape."))
    shape = shape.copy()
    if container := source.getParentGeoFeatureGroup():
        shape.Placement = container.getGlobalPlacement() * shape.Placement
    return shape


def walls_in(source: DocumentObject) -> list[Wall]:
    """Those from lines have no storeys: their height and thickness are the user's to give."""
    shape = global_shape(source)
    walls = _walls_of_solid(shape) if shape.Solids else [_wall_on_edge(edge) for edge in shape.Edges]
    if not walls:
        raise UnreadableError(phrase("Its source holds no straight wall."))
    return walls


def outline_of(source: DocumentObject) -> tuple[tuple[Point, ...], float]:
    """The outline and its level: of the highest large level face, or of the largest closed wire."""
    shape = global_shape(source)
    faces = shape.Faces or [Part.Face(wire) for wire in shape.Wires if wire.isClosed()]
    level = [face for face in faces if face.BoundBox.ZLength < 1]
    if not level:
        raise UnreadableError(phrase("Its source has no level face or closed outline."))
    face = max(level, key=lambda face: (round(face.Area / 1e4), face.BoundBox.ZMax))
    wire = face.OuterWire
    straight = all(map(_is_straight, wire.Edges))
    corners = [vertex.Point for vertex in wire.OrderedVertexes] if straight else wire.discretize(Deflection=10.0)[:-1]
    return tuple((corner.x, corner.y) for corner in corners), face.BoundBox.ZMax


def _is_straight(edge: Shape) -> bool:
    return (
        len(edge.Vertexes) == 2 and edge.Length - edge.Vertexes[0].Point.distanceToPoint(edge.Vertexes[1].Point) < 1e-3
    )


def _wall_on_edge(edge: Shape) -> Wall:
    start, end = (edge.valueAt(at) for at in (edge.FirstParameter, edge.LastParameter))
    if not _is_straight(edge) or abs(start.z - end.z) > 1:
        raise UnreadableError(phrase("Its source has an edge that is curved or not level."))
    return Wall(name="", start=(start.x, start.y), end=(end.x, end.y), level=start.z, storeys=())


class _Face(NamedTuple):
    """An upright flat face, in the coordinates of a plane parallel to it."""

    n: float
    side: int
    box: Box
    area: float


def _walls_of_solid(shape: Shape) -> list[Wall]:
    solids = shape.Solids
    solid = (solids[0].multiFuse(solids[1:]) if len(solids) > 1 else solids[0]).removeSplitter()
    slabs = [(plane, faces) for plane, upright in _upright_faces(solid) for faces in _slabs(upright)]
    walls: list[Wall] = []
    for plane, faces in sorted(slabs, key=lambda slab: -round(sum(face.area for face in slab[1]))):
        # The two jambs of a narrow pier look like a wall too, but lie inside a longer one.
        walls += [wall for wall in _walls_between(solid, plane, faces) if not any(_inside(wall, w) for w in walls)]
    if abs(sum(map(_volume, walls)) / solid.Volume - 1) > 0.15:
        raise UnreadableError(phrase("Its source is not made of straight, upright walls."))
    return sorted(walls, key=lambda wall: (round(wall.level), [round(x) for x in (*wall.start, *wall.end)]))


def _upright_faces(solid: Shape) -> list[tuple[Plane, list[_Face]]]:
    found: list[tuple[Plane, list[_Face]]] = []
    origin = solid.BoundBox.Center.x, solid.BoundBox.Center.y
    for face in solid.Faces:
        normal = face.normalAt(0, 0) if face.findPlane() else None
        if normal is None or abs(normal.z) > 1e-3:
            continue
        outward = normal.x, normal.y
        group = next((group for group in found if abs(dot(group[0].direction, outward)) < 1e-3), None)
        if group is None:
            sign = 1 if normal.y > 1e-6 or (abs(normal.y) <= 1e-6 and normal.x < 0) else -1
            length = sign * math.hypot(*outward)
            found.append(group := (Plane(origin, (normal.y / length, -normal.x / length)), []))
        plane = group[0]
        corners = [(*plane.locate((vertex.X, vertex.Y)), vertex.Z) for vertex in face.Vertexes]
        box = polygons.bounds([(u, z) for u, _, z in corners])
        group[1].append(_Face(corners[0][1], 1 if dot(plane.normal, outward) > 0 else -1, box, face.Area))
    return found


def _slabs(faces: Sequence[_Face]) -> list[list[_Face]]:
    """Faces that bound the same wall: back to back, and longer than they are far apart."""
    groups: list[list[_Face]] = []
    for left in (face for face in faces if face.side > 0):
        behind = [f for f in faces if f.side < 0 and 0 < left.n - f.n <= THICKEST and f.box.overlaps(left.box, 1.0)]
        for right in behind:
            hidden = any(other.n > right.n + 1 and other.box.overlaps(right.box, 1.0) for other in behind)
            if hidden or polygons.overlap(left.box[:2], right.box[:2]) < left.n - right.n:
                continue
            same = [
                group
                for group in groups
                if polygons.overlap(_core(group), (right.n, left.n)) > 1
                and any(
                    polygons.overlap(face.box[:2], left.box[:2]) > 0.5 * (left.box.u1 - left.box.u0) for face in group
                )
            ]
            if same:
                same[0] += [face for face in (left, right) if face not in same[0]]
            else:
                groups.append([left, right])
    return groups


def _core(faces: Sequence[_Face]) -> polygons.Interval:
    """The range of n that lies inside the wall at every height."""
    return max(face.n for face in faces if face.side < 0), min(face.n for face in faces if face.side > 0)


def _walls_between(solid: Shape, plane: Plane, faces: Sequence[_Face]) -> Iterator[Wall]:
    n, extent = sum(_core(faces)) / 2, polygons.bounds([corner for face in faces for corner in face.box.corners])

    def flat(outline: Sequence[Point]) -> Shape:
        return Part.Face(Part.makePolygon([App.Vector(*plane.point(u, n, z)) for u, z in (*outline, outline[0])]))

    def corners(shape: Shape) -> list[Point]:
        points = [point for edge in shape.Edges for point in edge.discretize(2 if _is_straight(edge) else 33)]
        return [(plane.locate((point.x, point.y))[0], point.z) for point in points]

    section = solid.common(flat(extent._replace(z0=extent.z0 - 1, z1=extent.z1 + 1).corners))
    for u0, u1 in polygons.merge((polygons.bounds(corners(face))[:2] for face in section.Faces), 1.0):
        own = [(u, z) for u, z in corners(section) if u0 - 1 <= u <= u1 + 1]
        box = polygons.bounds(own)
        eaves = min(max(z for u, z in own if abs(u - end) <= 1) for end in (u0, u1))
        peaks = polygons.distinct((u for u, z in own if z > box.z1 - 1), 1.0)
        gable = box.z1 - eaves if len(peaks) == 1 else 0.0
        wall = _storeys(plane, faces, box._replace(z1=box.z1 - gable))
        wall = dataclasses.replace(wall, gable_height=gable, gable_shift=peaks[0] - (u0 + u1) / 2 if gable else 0.0)
        voids = flat([(u0 + u, box.z0 + z) for u, z in wall.outline()]).cut(section).Faces
        holes = sorted(polygons.bounds(corners(void)) for void in voids if void.Area > 1e3)
        openings = (Opening(offset=h.u0 - u0, sill=h.z0 - box.z0, width=h.u1 - h.u0, height=h.z1 - h.z0) for h in holes)
        yield dataclasses.replace(wall, openings=tuple(openings))


def _storeys(plane: Plane, faces: Sequence[_Face], box: Box) -> Wall:
    bands: list[tuple[float, float, float]] = []  # height, right face, left face
    for z0, z1 in polygons.cut(box[2:], polygons.distinct((z for face in faces for z in face.box[2:]), 1.0)):
        here = [face for face in faces if face.box.z0 < (z0 + z1) / 2 < face.box.z1]
        right, left = _core(here if len({face.side for face in here}) == 2 else faces)
        if bands and (z1 - z0 < 300 or max(abs(bands[-1][1] - right), abs(bands[-1][2] - left)) < 1):
            bands[-1] = bands[-1][0] + z1 - z0, *bands[-1][1:]
        else:
            bands.append((z1 - z0, right, left))
    lines = {
        "centre": [(r + f) / 2 for _, r, f in bands],
        "left": [b[2] for b in bands],
        "right": [b[1] for b in bands],
    }
    for alignment, line in lines.items():
        if all(abs(a - b) < 1 for a, b in itertools.pairwise(line)):
            storeys = tuple(Storey(height=height, thickness=left - right) for height, right, left in bands)
            start, end = (plane.plan_point(u, line[0]) for u in box[:2])
            return Wall(name="", start=start, end=end, level=box.z0, alignment=alignment, storeys=storeys)
    raise UnreadableError(phrase("The storeys of its source share neither an axis nor a face. Make a wall for each."))


def _inside(wall: Wall, other: Wall) -> bool:
    storey = other.storeys[0]
    ends = [other.locate(end) for end in (wall.start, wall.end)]
    levels = polygons.overlap((wall.level, wall.level + wall.height), (other.level, other.level + other.height))
    within = (
        -1 <= u <= other.length + 1 and abs(n - other.axis_shift(storey)) <= storey.thickness / 2 + 1 for u, n in ends
    )
    return levels > 1 and all(within)


def _volume(wall: Wall) -> float:
    solid = (
        sum(storey.height * storey.thickness for storey in wall.storeys)
        + wall.gable_height / 2 * wall.storeys[-1].thickness
    )
    holes = sum(
        hole.width * hole.height * wall.storey_at(hole.sill + hole.height / 2).thickness for hole in wall.openings
    )
    return solid * wall.length - holes
