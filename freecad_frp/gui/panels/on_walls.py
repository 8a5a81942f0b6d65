"""Objects that are placed by clicking on walls: loads, typed forces, mechanisms, strips, belts and ties."""

from __future__ import annotations

import contextlib
import math
from typing import Any

from ...core.analysis.ties import end_offset
from ...core.model import ModelError, Tie
from ...core.text import tr
from ...document import edit
from ...document.objects.base import drawable_wall, find
from ..picking import NEARLY_SQUARE, Cursor, WallPick
from .base import ObjectPanel

TO_A_LEVEL = 150.0


def storey_of(place: WallPick) -> int:
    wall = drawable_wall(place.wall)
    return max(sum(wall.storey_base(index) < place.height for index in range(len(wall.storeys))), 1)


def snapped_height(place: WallPick) -> float:
    """The base or the top of a storey, if one is near."""
    wall = drawable_wall(place.wall)
    level = min(
        (wall.storey_base(index) for index in range(len(wall.storeys) + 1)), key=lambda z: abs(z - place.height)
    )
    return level if abs(level - place.height) <= TO_A_LEVEL else place.height


class OneClickPanel(ObjectPanel):
    """The click sets whichever of the usual fields of a place the object has."""

    def __init__(
        self, proxy: Any, obj: Any = None, function: str = "", place: WallPick | None = None, **initial: Any
    ) -> None:
        super().__init__(proxy, obj, function, **initial)
        if self.is_new and place:
            self.place(place)
        elif self.is_new and "offset" not in initial:
            self.pick()

    def build(self) -> None:
        super().build()
        self.add_button(tr("Pick its place"), self.pick)

    def pick(self) -> None:
        self.ask(tr("Click its place on a wall."), self._click)

    def _click(self, cursor: Cursor) -> None:
        if place := cursor.wall():
            self.place(place)

    def put(self, key: str, value: Any) -> None:
        super().put(key, value)
        if key in ("offset", "height", "start", "end", "hinge"):
            self.picked()

    def place(self, place: WallPick) -> None:
        height = snapped_height(place)
        known = {
            "wall": place.wall,
            "offset": place.along,
            "height": height,
            "hinge": height,
            "storey": storey_of(place),
        }
        known |= {"face": place.face, "side": place.face}
        edit(self.obj, **{key: value for key, value in known.items() if key in self.obj.Proxy.fields()})
        self.picked()


class TwoClickPanel(OneClickPanel):
    """The second click, on the same wall, ends a strip or a line load."""

    def pick(self) -> None:
        self.ask(tr("Click its start on a wall."), self._click)

    def place(self, place: WallPick) -> None:
        self._start = place.along, snapped_height(place)
        self.begin(place)
        self.ask(tr("Click its end on the same wall."), self._finish, self._follow)
        self.update()

    def _follow(self, cursor: Cursor) -> bool:
        place = cursor.wall()
        if not place or place.wall is not self.get("wall") or math.dist(self._start, place[1:3]) < 200:
            return False
        self.stretch(place.along, snapped_height(place))
        self.update()
        return True

    def _finish(self, cursor: Cursor) -> None:
        if self._follow(cursor):
            self.picked()

    def begin(self, place: WallPick) -> None:
        raise NotImplementedError

    def stretch(self, along: float, height: float) -> None:
        raise NotImplementedError


class LineLoadPanel(TwoClickPanel):
    def begin(self, place: WallPick) -> None:
        edit(self.obj, wall=place.wall, offset=place.along, height=self._start[1], length=10.0)

    def stretch(self, along: float, height: float) -> None:
        edit(self.obj, offset=min(along, self._start[0]), length=max(abs(along - self._start[0]), 10.0))


class StripPanel(TwoClickPanel):
    def begin(self, place: WallPick) -> None:
        face = "both" if self.get("face") == "both" else place.face
        edit(
            self.obj,
            wall=place.wall,
            face=face,
            start=self._start,
            end=(place.along, self._start[1] + self.get("width")),
        )

    def stretch(self, along: float, height: float) -> None:
        run, rise = abs(along - self._start[0]), abs(height - self._start[1])
        slope = 2 * NEARLY_SQUARE
        edit(
            self.obj,
            end=(self._start[0] if run < slope * rise else along, self._start[1] if rise < slope * run else height),
        )


class TiePanel(OneClickPanel):
    def pick(self) -> None:
        self.ask(tr("Click the place of the first plate."), self._click)

    def place(self, place: WallPick) -> None:
        edit(self.obj, start_wall=place.wall, offset=place.along, height=place.height, end_offset=None)
        edit(self.obj, end_wall=opposite_wall(place.wall, place.along) or self.get("end_wall"))
        self.ask(tr("Click the second wall, or keep the one shown."), self._second)
        self.update()

    def _second(self, cursor: Cursor) -> None:
        place = cursor.wall()
        if place and place.wall is not self.get("start_wall"):
            edit(self.obj, end_wall=place.wall)
            self.picked()

    def messages(self) -> list[str]:
        return self.findings_about([self.obj])


def opposite_wall(wall: Any, along: float) -> Any:
    """The furthest wall that a tie square to this one would meet."""
    first, reach = drawable_wall(wall), {}
    for other in find(wall.Document, "Wall") if first else ():
        if other is not wall and (second := drawable_wall(other)):
            with contextlib.suppress(ModelError):
                offset = end_offset(Tie(name="", offset=along, height=0.0), first, second)
                reach[other] = abs(first.locate(second.plan_point(offset))[1])
    return max(reach, key=reach.__getitem__, default=None)
