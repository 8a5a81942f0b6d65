"""The solids that the objects show."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import FreeCAD as App
import Part

from ..core import polygons
from ..core.analysis.planes import Plane, Point3, dot
from ..core.analysis.ties import end_offset, plate_of, plate_outline, rod_area
from ..core.model import Floor, LineLoad, PointLoad, Storey, Strip, Tie, Wall
from ..core.polygons import Box, Point, Polygon

Shape = Any
FRP_THICKNESS = 6.0  # as drawn: the real one would vanish into the wall's face
SLAB_THICKNESS = 60.0


def _extrude(corners: Sequence[Point3], by: Point3) -> Shape:
    return Part.Face(Part.makePolygon([App.Vector(*c) for c in (*corners, corners[0])])).extrude(App.Vector(*by))


def on_plane(plane: Plane, outline: Polygon, n: float, depth: float) -> Shape:
    return _extrude([plane.point(u, n, z) for u, z in outline], (depth * plane.normal[0], depth * plane.normal[1], 0.0))


def _on_wall(wall: Wall, outline: Polygon, n: float, depth: float) -> Shape:
    return on_plane(Plane(wall.start, wall.direction), [(u, wall.level + z) for u, z in outline], n, depth)


def face_offset(wall: Wall, height: float, side: int) -> float:
    storey = wall.storey_at(height)
    return wall.axis_shift(storey) + side * storey.thickness / 2


def wall_shape(wall: Wall, neighbours: Sequence[Wall]) -> Shape:
    parts = []
    for index, storey in enumerate(wall.storeys):
        z = wall.level + wall.storey_base(index)
        (a, d), (b, c) = (_mitre(wall, storey, end, z + storey.height / 2, neighbours) for end in (0.0, wall.length))
        parts.append(_extrude([(*corner, z) for corner in (a, b, c, d)], (0.0, 0.0, storey.height)))
    if wall.gable_height:
        parts.append(_on_wall(wall, wall.outline()[2:], face_offset(wall, wall.height, -1), wall.storeys[-1].thickness))
    solid = parts[0].multiFuse(parts[1:]) if len(parts) > 1 else parts[0]
    depth = 2 * max(storey.thickness for storey in wall.storeys)
    boxes = [Box(o.offset, o.offset + o.width, o.sill, o.sill + o.height) for o in wall.openings]
    holes = [
        _on_wall(wall, box.corners, -depth, 2 * depth) for box in boxes if min(box.u1 - box.u0, box.z1 - box.z0) >= 1
    ]
    return (solid.cut(holes) if holes else solid).removeSplitter()


def _mitre(wall: Wall, storey: Storey, along: float, z: float, neighbours: Sequence[Wall]) -> list[Point]:
    """The right and the left corner of one end. Where just one other wall ends there, the two are mitred."""
    end, faces = wall.plan_point(along), [wall.axis_shift(storey) + side * storey.thickness / 2 for side in (-1, 1)]
    meeting = [
        (other, other_end is other.start)
        for other in neighbours
        for other_end in (other.start, other.end)
        if math.dist(other_end, end) < 20 and other.level < z < other.level + other.height
    ]
    if len(meeting) != 1 or abs(dot(meeting[0][0].direction, wall.direction)) > 0.9:
        return [wall.plan_point(along, face) for face in faces]
    other, at_its_start = meeting[0]
    follows_on = 1 if at_its_start == (along > 0) else -1
    corners = []
    for side, face in zip((-1, 1), faces, strict=True):
        line = Plane(wall.plan_point(0.0, face), wall.direction)
        other_face = Plane(
            other.plan_point(0.0, face_offset(other, z - other.level, side * follows_on)), other.direction
        )
        corners.append(line.plan_point((line.crossing(other_face) or (along,))[0]))
    return corners


def floor_shape(floor: Floor) -> Shape:
    """A thin slab, with lines along its joists."""
    angle = math.radians(floor.span_angle)
    joists = Plane(floor.outline[0], (math.cos(angle), math.sin(angle)))
    outline = [joists.locate(corner) for corner in floor.outline]
    box = polygons.bounds(outline)
    count = min(max(round((box.z1 - box.z0) / 800), 2), 60)
    lines = [
        Part.makeLine(*(joists.point(x, y, floor.level - 5) for x in stretch))
        for y in (box.z0 + (index + 0.5) * (box.z1 - box.z0) / count for index in range(count))
        for stretch in polygons.scan(outline, y)
        if stretch[1] - stretch[0] > 1
    ]
    slab = _extrude([(x, y, floor.level - 5) for x, y in floor.outline], (0.0, 0.0, -SLAB_THICKNESS))
    return Part.makeCompound([slab, *lines])


def load_shape(load: LineLoad | PointLoad, wall: Wall) -> Shape:
    length = load.length if isinstance(load, LineLoad) else 0.0
    count = min(math.ceil(length / 600), 40)
    arrows = []
    for index in range(count + 1):
        n = face_offset(wall, load.height, 0) + load.eccentricity
        tip = App.Vector(*wall.plan_point(load.offset + length * index / max(count, 1), n), wall.level + load.height)
        arrows += [Part.makeCone(0, 70, 200, tip), Part.makeCylinder(20, 500, tip + App.Vector(0, 0, 200))]
    return Part.makeCompound(arrows)


def strip_shape(strip: Strip, wall: Wall) -> Shape:
    """It steps with the face where the wall's thickness changes. In a groove, it fills the groove too."""
    sunk = 0.0 if strip.mounting == "surface" else strip.groove_depth
    outline, parts = polygons.band(strip.start, strip.end, strip.width), []
    box = polygons.bounds(outline)
    for side in {"left": (1,), "right": (-1,), "both": (1, -1)}[strip.face]:
        for z0, z1 in polygons.cut(box[2:], (wall.storey_base(index) for index in range(1, len(wall.storeys)))):
            piece = polygons.clip(outline, Box(box.u0 - 1, box.u1 + 1, z0, z1).corners)
            if polygons.area(piece) > 1:
                bottom = face_offset(wall, (z0 + z1) / 2, side) - side * sunk
                parts.append(_on_wall(wall, piece, bottom, side * (sunk + FRP_THICKNESS)))
        for end, other, anchored in (
            (strip.start, strip.end, strip.start_anchor),
            (strip.end, strip.start, strip.end_anchor),
        ):
            if anchored:
                share = min(80 / math.dist(end, other), 0.4)
                inner = end[0] + share * (other[0] - end[0]), end[1] + share * (other[1] - end[1])
                parts.append(
                    _on_wall(
                        wall, polygons.band(end, inner, strip.width), face_offset(wall, inner[1], side), side * 20.0
                    )
                )
    return Part.makeCompound(parts)


def tie_shape(tie: Tie, first: Wall, second: Wall) -> Shape:
    z, plate, parts, ends = first.level + tie.height, plate_of(tie), [], []
    walls = (first, tie.offset), (second, end_offset(tie, first, second))
    for (wall, offset), (other, other_offset) in (walls, walls[::-1]):
        side = -1 if wall.locate(other.plan_point(other_offset))[1] > 0 else 1
        centre, face = (offset, z - wall.level), face_offset(wall, z - wall.level, side)
        parts.append(_on_wall(wall, plate_outline(plate, centre), face, side * plate.thickness))
        if plate.rib_height and plate.shape != "bar":
            for length, turn in ((plate.length, 0.0), (plate.width, math.pi / 2)):
                rib = plate._replace(shape="bar", length=length, width=plate.rib_thickness, angle=plate.angle + turn)
                parts.append(
                    _on_wall(wall, plate_outline(rib, centre), face + side * plate.thickness, side * plate.rib_height)
                )
        ends.append(App.Vector(*wall.plan_point(offset, face + side * (plate.thickness + 40)), z))
    axis, count = ends[1] - ends[0], 2 if tie.paired else 1
    across = App.Vector(*first.direction, 0) * (tie.rod_spacing / 2)
    for start in (ends[0] - across, ends[0] + across) if tie.paired else (ends[0],):
        if tie.section == "round":
            parts.append(Part.makeCylinder(math.sqrt(rod_area(tie) / count / math.pi), axis.Length, start, axis))
        else:
            plan = polygons.band((start.x, start.y), (start.x + axis.x, start.y + axis.y), tie.flat_width)
            parts.append(
                _extrude([(x, y, z - tie.flat_thickness / 2) for x, y in plan], (0.0, 0.0, tie.flat_thickness))
            )
    return Part.makeCompound(parts)
