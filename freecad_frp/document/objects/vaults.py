"""Arches, barrel vaults and domes, and their strips, ties and belts."""

from __future__ import annotations

import dataclasses
import math
from typing import Any

import Part

from ...core.model import Arch, ArchStrip, ArchTie, Dome, DomeBelt
from ...core.model.validation import field_faults
from ...core.model.vaults import vault_faults
from ...core.text import phrase
from .. import vault_shapes
from ..properties import DocumentObject, tidy
from ..sources import UnreadableError, global_shape
from .attached import AttachedObject, moved
from .base import RecordObject
from .reinforcement import REINFORCEMENT

STRUCTURE = phrase("Structure")
_POINTS_ON_A_CURVE = 49


def _can_be_drawn(*records: Any) -> bool:
    known = {record.name: record for record in records}
    return not any(any(field_faults(record)) or any(vault_faults(record, known)) for record in records)


def _points_along(source: DocumentObject) -> list[Any]:
    chains = Part.sortEdges(global_shape(source).Edges)
    if len(chains) != 1 or (wire := Part.Wire(chains[0])).isClosed():
        raise UnreadableError(phrase("Its source must be one open line: the intrados."))
    points = [wire.OrderedVertexes[0].Point]
    for edge in wire.OrderedEdges:
        own = edge.discretize(2 if isinstance(edge.Curve, Part.Line) else _POINTS_ON_A_CURVE)
        backwards = (own[-1] - points[-1]).Length < (own[0] - points[-1]).Length
        points += (own[::-1] if backwards else own)[1:]
    return points


class ArchObject(AttachedObject):
    kind, title, record_type = "Arch", phrase("Arch or barrel vault"), Arch
    model_list, folder = "arches", STRUCTURE

    def driven_fields(self, obj: DocumentObject) -> tuple[str, ...]:
        return ("start", "end", "level", "profile", "points") if obj.Attached else ()

    def read_source(self, obj: DocumentObject) -> dict[str, Any]:
        points = _points_along(obj.Source)
        # The same end starts it however the line was drawn, so that its loads and strips stay where they are.
        if (round(points[-1].x), round(points[-1].y)) < (round(points[0].x), round(points[0].y)):
            points.reverse()
        first, chord = points[0], points[-1] - points[0]
        span = math.hypot(chord.x, chord.y)
        if span < 1 or abs(chord.z) > 1:
            raise UnreadableError(phrase("The two ends of its source must be apart, and at one level."))
        offsets = [point - first for point in points]
        if any(abs(offset.x * chord.y - offset.y * chord.x) > span for offset in offsets):
            raise UnreadableError(phrase("Its source must lie in an upright plane."))
        return {
            "start": (round(first.x, 3), round(first.y, 3)),
            "end": (round(points[-1].x, 3), round(points[-1].y, 3)),
            "level": round(first.z, 3),
            "profile": "drawn",
            "points": tuple((round((o.x * chord.x + o.y * chord.y) / span, 3), round(o.z, 3)) for o in offsets),
        }

    def placed(self, record: Arch, frame: Any) -> Arch:
        start, end = moved(frame, record.start), moved(frame, record.end)
        return dataclasses.replace(record, start=start, end=end, level=tidy(record.level + frame.Base.z))

    def shape(self, obj: DocumentObject, record: Arch) -> Any:
        return vault_shapes.arch_shape(record) if _can_be_drawn(record) else Part.Shape()


class DomeObject(RecordObject):
    kind, title, record_type = "Dome", phrase("Dome"), Dome
    model_list, folder, base_type = "domes", STRUCTURE, "Part::FeaturePython"

    def shape(self, obj: DocumentObject, record: Dome) -> Any:
        return vault_shapes.dome_shape(record) if _can_be_drawn(record) else Part.Shape()


class ArchStripObject(RecordObject):
    kind, title, record_type = "ArchStrip", phrase("FRP on an arch"), ArchStrip
    model_list, folder, base_type = "arch_strips", REINFORCEMENT, "Part::FeaturePython"

    def shape(self, obj: DocumentObject, record: ArchStrip) -> Any:
        arch = self.linked(obj, "arch")
        return vault_shapes.arch_strip_shape(record, arch) if _can_be_drawn(arch, record) else Part.Shape()


class ArchTieObject(RecordObject):
    kind, title, record_type = "ArchTie", phrase("Tie of an arch"), ArchTie
    model_list, folder, base_type = "arch_ties", REINFORCEMENT, "Part::FeaturePython"

    def shape(self, obj: DocumentObject, record: ArchTie) -> Any:
        arch = self.linked(obj, "arch")
        return vault_shapes.arch_tie_shape(record, arch) if _can_be_drawn(arch, record) else Part.Shape()


class DomeBeltObject(RecordObject):
    kind, title, record_type = "DomeBelt", phrase("Belt of a dome"), DomeBelt
    model_list, folder, base_type = "dome_belts", REINFORCEMENT, "Part::FeaturePython"

    def shape(self, obj: DocumentObject, record: DomeBelt) -> Any:
        dome = self.linked(obj, "dome")
        return vault_shapes.dome_belt_shape(record, dome) if _can_be_drawn(dome, record) else Part.Shape()
