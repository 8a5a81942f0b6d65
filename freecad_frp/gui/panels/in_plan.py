"""Objects that are placed by clicking in plan: columns, domes and arches."""

from __future__ import annotations

from typing import Any

from ...core.text import tr
from ...document import edit
from ..picking import Cursor
from .base import ObjectPanel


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
