"""Floors and roofs."""

from __future__ import annotations

import dataclasses
import math
from typing import Any

from ...core.model import Floor
from ...core.text import phrase
from .. import shapes
from ..properties import DocumentObject, tidy
from ..sources import outline_of
from .attached import AttachedObject, moved


class FloorObject(AttachedObject):
    kind, title, record_type = "Floor", phrase("Floor or roof"), Floor
    model_list, folder = "floors", phrase("Structure")

    def driven_fields(self, obj: DocumentObject) -> tuple[str, ...]:
        """A slab gives its level too. A sketch gives only the outline, so that one serves every floor."""
        solid = obj.Source and getattr(getattr(obj.Source, "Shape", None), "Solids", ())
        return ("outline", *(("level",) if solid else ())) if obj.Attached else ()

    def read_source(self, obj: DocumentObject) -> dict[str, Any]:
        outline, level = outline_of(obj.Source)
        values = {"outline": tuple((round(x, 3), round(y, 3)) for x, y in outline), "level": round(level, 3)}
        return {key: values[key] for key in self.driven_fields(obj)}

    def placed(self, record: Floor, frame: Any) -> Floor:
        (x0, y0), (x1, y1) = moved(frame, (0.0, 0.0)), moved(frame, (1e6, 0.0))
        return dataclasses.replace(
            record,
            outline=tuple(moved(frame, corner) for corner in record.outline),
            level=tidy(record.level + frame.Base.z),
            span_angle=round(record.span_angle + math.degrees(math.atan2(y1 - y0, x1 - x0)), 6) % 360,
        )

    def shape(self, obj: DocumentObject, record: Floor) -> Any:
        return shapes.floor_shape(record) if len(record.outline) > 2 else super().shape(obj, record)
