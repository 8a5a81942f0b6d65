"""Reinforcement that the product lays out, made as ordinary objects."""

from __future__ import annotations

import dataclasses
from typing import Any

import FreeCAD as App

from ..core.design import tie_sizing
from ..core.design.patterns import Pattern, pattern_lines
from ..core.model import ModelError, Strip
from ..core.model.fields import specs
from ..core.model.validation import field_faults
from .making import add_record, make_strip
from .objects.base import element_name
from .objects.project import SteelObject
from .objects.reinforcement import TieObject, bare_walls
from .properties import DocumentObject
from .reading import objects_by_name, read_model


def make_strip_pattern(wall: DocumentObject, pattern: str = "edge_verticals", **fields: Any) -> list[DocumentObject]:
    """Strips on the pier at `storey` and `offset`. Other keywords are `margin`, `pitch`, and the fields of a strip."""
    layout = Pattern(pattern=pattern, **{key: fields.pop(key) for key in specs(Pattern) if key in fields})
    for field, message in field_faults(layout):
        raise ModelError(wall.Label, field, message)
    width = fields.get("width", specs(Strip)["width"].default)
    strips = []
    for start, end in pattern_lines(bare_walls(wall.Document), element_name(wall), layout, width):
        loose = {"start_anchor": False, "end_anchor": False} if pattern == "grid" and start[1] == end[1] else {}
        strips.append(make_strip(wall, start, end, **{**fields, **loose}))
    return strips


def size_ties(
    mechanism: str, method: str | None = None, height: float | None = None, steel: Any = None, document: Any = None
) -> tie_sizing.TieSizing:
    """The force, the rods and the plates that bring a mechanism to the target. It changes nothing."""
    model = read_model(document or App.ActiveDocument)
    return tie_sizing.size_ties(model, mechanism, method, height, element_name(steel) if steel else None)


def make_sized_ties(
    mechanism: str, method: str | None = None, height: float | None = None, steel: Any = None, document: Any = None
) -> list[DocumentObject]:
    document = document or App.ActiveDocument
    return add_sized_ties(size_ties(mechanism, method, height, steel, document), document)


def add_sized_ties(sizing: tie_sizing.TieSizing, document: Any) -> list[DocumentObject]:
    named = objects_by_name(document)
    if sizing.ties and sizing.steel.name not in named:
        named[sizing.steel.name] = add_record(document, SteelObject, sizing.steel, named)
    return [add_record(document, TieObject, dataclasses.replace(tie, name=""), named) for tie in sizing.ties]
