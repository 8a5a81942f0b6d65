"""Columns, with their wraps and bars."""

from __future__ import annotations

from typing import Any

import FreeCAD as App
import Part

from ...core.analysis import column_shapes
from ...core.model import Column, ColumnBars, Wrap
from ...core.text import phrase
from ..properties import DocumentObject
from ..shapes import FRP_THICKNESS
from .base import RecordObject
from .reinforcement import REINFORCEMENT


def _face(corners: Any) -> Any:
    return Part.Face(Part.makePolygon([App.Vector(*corner) for corner in (*corners, corners[0])]))


class ColumnObject(RecordObject):
    kind, title, record_type = "Column", phrase("Column"), Column
    model_list, folder, base_type = "columns", phrase("Structure"), "Part::FeaturePython"

    def shape(self, obj: DocumentObject, record: Column) -> Any:
        if record.section == "circular":
            return Part.makeCylinder(record.width / 2, record.height, App.Vector(*record.centre, record.level))
        foot = _face([(x, y, record.level) for x, y in column_shapes.outline(record)])
        return foot.extrude(App.Vector(0, 0, record.height))


class WrapObject(RecordObject):
    kind, title, record_type = "Wrap", phrase("FRP wrap"), Wrap
    model_list, folder, base_type = "wraps", REINFORCEMENT, "Part::FeaturePython"

    def shape(self, obj: DocumentObject, record: Wrap) -> Any:
        faces = column_shapes.sleeve(self.linked(obj, "column"), record, FRP_THICKNESS)
        return Part.makeCompound([_face(face) for face in faces])


class ColumnBarsObject(RecordObject):
    kind, title, record_type = "ColumnBars", phrase("FRP bars"), ColumnBars
    model_list, folder, base_type = "column_bars", REINFORCEMENT, "Part::FeaturePython"

    def shape(self, obj: DocumentObject, record: ColumnBars) -> Any:
        lines = column_shapes.bar_lines(self.linked(obj, "column"), record, 30.0)
        ends = [(App.Vector(*start), App.Vector(*end)) for start, end in lines]
        return Part.makeCompound([Part.makeCylinder(record.diameter / 2, (b - a).Length, a, b - a) for a, b in ends])
