"""Panels that make several objects at once: a pattern of strips, and sized ties."""

from __future__ import annotations

import dataclasses
from collections import Counter
from typing import Any

from ...core.checks.mechanism_result import MechanismResult
from ...core.checks.results import Results
from ...core.design.patterns import Pattern
from ...core.model import ModelError, Project
from ...core.model.fields import Spec, specs
from ...core.model.reinforcement import ANCHORS
from ...core.text import phrase, tr
from ...core.units import format_index, format_number, format_quantity
from ...document import make_frp_system, make_strip_pattern, size_ties
from ...document.objects.base import find
from ...document.objects.reinforcement import StripObject, TieObject
from ...document.proposals import add_sized_ties
from ...report.mechanism_section import type_name
from .. import console
from ..picking import Cursor, WallPick
from ..qt import plain_label
from .base import Panel
from .on_walls import storey_of


class ProposalPanel(Panel):
    """Any change makes the objects anew."""

    def __init__(self, title: str, icon: str, values: dict[str, Any]) -> None:
        super().__init__(title, icon)
        self.values, self.made, self.refusal = values, list[Any](), ""

    def get(self, key: str) -> Any:
        return self.values[key]

    def put(self, key: str, value: Any) -> None:
        self.values[key] = value
        super().put(key, value)

    def propose(self) -> list[Any]:
        raise NotImplementedError

    def update(self) -> None:
        for obj in self.made:
            self.document.removeObject(obj.Name)
        self.made, self.refusal = [], ""
        try:
            self.made = self.propose()
        except ModelError as error:
            self.refusal = f"{error.problem.element}: {error.problem.message}"
        super().update()

    def messages(self) -> list[str]:
        return [self.refusal] if self.refusal else self.findings_about(self.made)

    def accept(self) -> bool:
        self.update()
        return super().accept() if self.made else False


class PatternPanel(ProposalPanel):
    def __init__(self, wall: Any, place: WallPick | None = None) -> None:
        strip = {key: spec for key, spec in StripObject.fields().items() if spec.kind != "point"}
        fields = {"wall": strip.pop("wall"), **specs(Pattern), **strip}
        super().__init__(
            phrase("Strips by pattern"), "StripPattern", {key: spec.default for key, spec in fields.items()}
        )
        self.values |= {"wall": wall, "frp": next(iter(find(self.document, "FrpSystem")), None) or make_frp_system()}
        self.fields.add_all(fields)
        self.add_button(tr("Pick the pier"), self.pick)
        note = tr("Verticals start at their foot. At the ends of a pier they count only if they are anchored.")
        self.fields.layout(ANCHORS).addRow(plain_label(note))
        if place:
            self._place(place)
        else:
            self.pick()

    def pick(self) -> None:
        self.ask(tr("Click a pier."), self._click)

    def _click(self, cursor: Cursor) -> None:
        if place := cursor.wall():
            self._place(place)
            self.picked()

    def _place(self, place: WallPick) -> None:
        self.values |= {"wall": place.wall, "offset": place.along, "storey": storey_of(place)}

    def propose(self) -> list[Any]:
        return make_strip_pattern(**self.values)

    def commit(self) -> None:
        given = {key: value for key, value in self.values.items() if value != self.fields.editors[key].spec.default}
        arguments = self.keep_existing(given)
        self.drop_preview()
        console.call("make_strip_pattern", **arguments)


class SizeTiesPanel(ProposalPanel):
    def __init__(self, results: Results, chosen: MechanismResult) -> None:
        method = results.model.project.mechanism_method
        values = {"mechanism": chosen.name, "method": method, "height": None, "steel": None}
        super().__init__(phrase("Size ties"), "SizeTies", values)
        self.values["steel"] = next(iter(find(self.document, "Steel")), None)
        names = {e.name: f"{e.name}, {type_name(e)}, ζ = {format_index(e.safety_index)}" for e in results.mechanisms}
        self.fields.add("mechanism", Spec(kind="choice", label=phrase("Mechanism"), choices=names))
        self.fields.add("method", dataclasses.replace(specs(Project)["mechanism_method"], group="", when=None, tip=""))
        tip = phrase("From the base of the wall. Zero puts the ties where they help most.")
        self.fields.add("height", Spec(kind="number", label=phrase("Height"), unit="mm", low=0, tip=tip))
        if self.values["steel"]:
            self.fields.add("steel", dataclasses.replace(TieObject.fields()["steel"], group=""))
        self.outcome = plain_label()
        self.outcome.setObjectName("outcome")
        self.fields.layout().addRow(self.outcome)

    def propose(self) -> list[Any]:
        self.outcome.clear()
        sizing = size_ties(**self.values)
        lines = [tr("Force needed in each tie: {force}", force=format_quantity(sizing.force, "N"))]
        lines += [
            tr(
                "Rod Ø{diameter}, plate {side} × {side} × {thickness} mm, at {height}: it holds {force}.",
                diameter=format_number(tie.diameter),
                side=format_number(tie.plate_length),
                thickness=format_number(tie.plate_thickness),
                height=format_quantity(tie.height, "m"),
                force=format_quantity(strength, "N"),
            )
            for tie, strength in zip(sizing.ties, sizing.strengths, strict=True)
        ]
        lines = [line if count == 1 else f"{count} × {line}" for line, count in Counter(lines).items()]
        lines += [*map(str, sizing.notes), tr("Verify again afterwards: another mechanism may then govern.")]
        self.outcome.setText("\n\n".join(lines))
        return add_sized_ties(sizing, self.document)

    def commit(self) -> None:
        arguments = self.keep_existing({key: value for key, value in self.values.items() if value})
        self.drop_preview()
        console.call("make_sized_ties", **arguments)
