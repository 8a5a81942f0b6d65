"""Objects that can take their geometry from another object, and follow it."""

from __future__ import annotations

from typing import Any

import FreeCAD as App

from ...core.model import ModelError
from ...core.polygons import Point
from ...core.text import Message, tr
from ..properties import HIDDEN, OUTPUT, DocumentObject, ensure, tidy
from ..sources import UnreadableError
from .base import RecordObject, element_name


class AttachedObject(RecordObject):
    base_type = "Part::FeaturePython"

    def set_up(self, obj: DocumentObject) -> None:
        super().set_up(obj)
        ensure(obj, "LinkGlobal", "Source", "Source", tr("The object that it follows."))
        ensure(obj, "Bool", "Attached", "Source", tr("Clear it to keep the present geometry and stop following."))
        ensure(obj, "String", "SourceFault", "Source", "", HIDDEN | OUTPUT)
        obj.setEditorMode("Placement", 0)

    def onChanged(self, obj: DocumentObject, name: str) -> None:
        if name == "Source" and obj.Source and is_being_edited(obj):
            obj.Attached = True

    def follow(self, obj: DocumentObject) -> None:
        fault = ""
        try:
            for key, value in self.read_source(obj).items() if obj.Attached and obj.Source else ():
                if self.value(obj, key) != value:
                    self.set_value(obj, key, value)
        except UnreadableError as error:
            fault = error.args[0]
        if fault != obj.SourceFault:
            obj.SourceFault = fault

    def read_source(self, obj: DocumentObject) -> dict[str, Any]:
        raise NotImplementedError

    def driven_fields(self, obj: DocumentObject) -> tuple[str, ...]:
        """Those that the source sets."""
        raise NotImplementedError

    def record(self, obj: DocumentObject) -> Any:
        if obj.Attached and not obj.Source:
            message = Message("Its source was deleted. Choose another, or clear Attached to keep it where it is.")
            raise ModelError(element_name(obj), "source", message)
        if obj.Attached and obj.SourceFault:
            raise ModelError(element_name(obj), "source", Message(obj.SourceFault))
        record = super().record(obj)
        frame = obj.getGlobalPlacement()
        if obj.Attached or frame.isIdentity():
            return record
        if abs(frame.Rotation.multVec(App.Vector(0, 0, 1)).z - 1) > 1e-9:
            raise ModelError(element_name(obj), "Placement", Message("It may be turned only about the vertical."))
        return self.placed(record, frame)

    def placed(self, record: Any, frame: Any) -> Any:
        raise NotImplementedError

    def frame(self, obj: DocumentObject) -> Any:
        return super().frame(obj) if obj.Attached else obj.getGlobalPlacement()


def is_being_edited(obj: DocumentObject) -> bool:
    """False while FreeCAD itself is loading, undoing or recomputing."""
    document = obj.Document
    return not (document.Restoring or document.Recomputing or document.Transacting or "Restore" in obj.State)


def moved(frame: Any, place: Point) -> Point:
    point = frame.multVec(App.Vector(*place, 0))
    return tidy(round(point.x, 6)), tidy(round(point.y, 6))
