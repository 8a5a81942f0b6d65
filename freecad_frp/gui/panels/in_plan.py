"""Objects that are placed by clicking in plan: columns, domes and arches."""

from __future__ import annotations

import math
from typing import Any

from ...core.model import Column, Wall
from ...core.polygons import Point
from ...core.text import tr
from ...document import edit
from ...document.objects.base import drawable_wall, is_kind
from ..picking import Cursor
from .base import ObjectPanel
from .structure import AttachedPanel


class CentrePanel(ObjectPanel):
    def build(self) -> None:
        super().build()
        self.add_button(tr("Pick its place"), self.pick)
        if self.is_new:
            self.pick()

    def pick(self) -> None:
        self.ask(tr("Click its centre, or type it."), self._click)

    def _click(self, cursor: Cursor) -> None:
        if centre := cursor.plan(self.get("level")):
            edit(self.obj, centre=centre)
            self.picked()

    def put(self, key: str, value: Any) -> None:
        super().put(key, value)
        if key == "centre":
            self.picked()


class ArchPanel(AttachedPanel):
    """Two clicks, on walls, on columns or in plan, give its springings."""

    def build(self) -> None:
        super().build()
        if not self.obj.Attached:
            self.add_button(tr("Pick the two ends"), self.pick)
            if self.is_new:
                self.pick()

    def pick(self) -> None:
        self.ask(tr("Click a column or a wall's face where it springs, or type its ends."), self._first)

    def _support(self, cursor: Cursor) -> tuple[Any, Point, float] | None:
        """The wall or column under the cursor, if any; the place in plan; and the springing level."""
        for obj, (x, y, z) in cursor.hits():
            if is_kind(obj, "Column") and not obj.Problem:
                column = obj.Proxy.record(obj)
                return column, column.centre, column.level + column.height
            if is_kind(obj, "Wall") and (wall := drawable_wall(obj)):
                along, left = wall.locate((x, y))
                return wall, wall.plan_point(round(along, -1), round(left)), round(z, -1)
        place = cursor.plan(self.get("level"))
        return (None, place, self.get("level")) if place else None

    def _first(self, cursor: Cursor) -> None:
        if support := self._support(cursor):
            self._start = support
            self.ask(tr("Click where it ends."), self._second)

    def _second(self, cursor: Cursor) -> None:
        if not (support := self._support(cursor)):
            return
        (first, start, level), (second, end, _) = self._start, support
        if isinstance(second, Wall):
            end = second.plan_point(second.locate(start)[0], second.locate(end)[1])
        if math.dist(start, end) > 300:
            edit(self.obj, start=_at_the_face(first, start, end), end=_at_the_face(second, end, start), level=level)
            if isinstance(first, Column):
                edit(self.obj, width=min(first.sides))
            self.picked()

    def put(self, key: str, value: Any) -> None:
        super().put(key, value)
        if key in ("start", "end"):
            self.picked()


def _at_the_face(support: Any, place: Point, towards: Point) -> Point:
    if not isinstance(support, Column):
        return place
    angle, (width, depth) = math.atan2(towards[1] - place[1], towards[0] - place[0]), support.sides
    turn = angle - math.radians(support.angle) if support.section == "rectangular" else 0.0
    reach = 0.5 / max(abs(math.cos(turn)) / width, abs(math.sin(turn)) / depth)
    return round(place[0] + reach * math.cos(angle), 3), round(place[1] + reach * math.sin(angle), 3)
