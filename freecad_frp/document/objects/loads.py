"""Extra loads, typed forces, and the user's word on mechanisms."""

from __future__ import annotations

from typing import Any

from ...core.model import LineLoad, MechanismChoice, PierForces, PointLoad
from ...core.text import phrase
from .. import shapes
from ..properties import DocumentObject
from .base import RecordObject

LOADS = phrase("Loads")


class LineLoadObject(RecordObject):
    kind, title, record_type = "LineLoad", phrase("Line load"), LineLoad
    model_list, folder, base_type = "line_loads", LOADS, "Part::FeaturePython"

    def shape(self, obj: DocumentObject, record: LineLoad) -> Any:
        return shapes.load_shape(record, self.linked_wall(obj))


class PointLoadObject(RecordObject):
    kind, title, record_type = "PointLoad", phrase("Point load"), PointLoad
    model_list, folder, base_type = "point_loads", LOADS, "Part::FeaturePython"

    def shape(self, obj: DocumentObject, record: PointLoad) -> Any:
        return shapes.load_shape(record, self.linked_wall(obj))


class PierForcesObject(RecordObject):
    kind, title, record_type = "PierForces", phrase("Typed forces"), PierForces
    model_list, folder = "pier_forces", LOADS


class MechanismObject(RecordObject):
    kind, title, record_type = "Mechanism", phrase("Mechanism"), MechanismChoice
    model_list, folder = "mechanisms", phrase("Local mechanisms")
