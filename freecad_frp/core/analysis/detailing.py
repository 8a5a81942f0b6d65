"""The detailing rules of CNR-DT 200/2025 §5.9, as warnings. Each is given once, on the element that can mend it."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Iterator

from .. import polygons
from ..materials.reinforcement import frp_values
from ..model import Belt, FrpSystem, Model, Strip
from ..model.fields import specs
from ..resistance.debonding import LEAST_BOND_LENGTH
from ..text import Message
from .building import Building
from .mesh import Panel
from .strips import Run

LEAST_CORNER_RADIUS = 20.0  # §5.9.2.2(2)
DEEPEST_PUTTY = 20.0  # §5.9.1.2(3)
CURRENT_EDITION = "cnr_dt_200_2025"


def warn_of_details(building: Building, runs: Iterable[Run]) -> None:
    model, warn = building.model, building.findings.warn
    used = {getattr(element, "frp", None) for element in model.elements()}
    systems = [system for system in model.frp_systems if system.name in used]
    if systems and model.project.frp_code != CURRENT_EDITION:
        edition = specs(type(model.project))["frp_code"].choices[model.project.frp_code]
        message = Message(
            "Only the debonding of FRP on the surface follows {edition}. Every other rule is that of CNR-DT 200/2025.",
            edition=edition,
        )
        warn("project", message)
    runs = list(runs)
    for system in systems:
        for message in _of_a_system(system, model, [run for run in runs if run.record.frp == system.name]):
            warn(system.name, message)
    if clash := next(_crossing_grooves(runs), None):
        message = Message(
            "Its groove crosses that of {name}. Wherever grooves cross, one must lie deeper than the other.",
            name=clash[1].record.name,
        )
        warn(clash[0].record.name, message)
    for run in runs:
        for message in _of_a_run(run):
            warn(run.record.name, message)


def warn_of_short_anchorage(building: Building, run: Run, spandrel: Panel) -> None:
    """FRP along a spandrel works hardest at the spandrel's ends, so its anchorage is what lies past them."""
    for edge in spandrel.along:
        if (crossing := run.crossing(0, edge)) is None:
            continue
        lengths = crossing[1] + run.beyond[0], run.length - crossing[1] + run.beyond[1]
        if any(length < LEAST_BOND_LENGTH - 1 and not held for length, held in zip(lengths, run.anchored, strict=True)):
            message = Message("It needs 150 mm of bond past the end of the spandrel, or an anchor (§5.9.2.2).")
            building.findings.warn(run.record.name, message)


def _crossing_grooves(runs: list[Run]) -> Iterator[tuple[Run, Run]]:
    """Pairs whose FRP would have to pass through one another."""
    for first, second in itertools.combinations((run for run in runs if run.groove), 2):
        if first.plane is second.plane and set(first.sides) & set(second.sides):
            meet = abs(first.embedment - second.embedment) < (_depth_of_frp(first) + _depth_of_frp(second)) / 2
            if meet and polygons.area(polygons.clip(first.outline, second.outline)) > 1:
                yield first, second


def _depth_of_frp(run: Run) -> float:
    return run.groove.frp_depth if run.groove else 0.0


def _of_a_system(system: FrpSystem, model: Model, runs: list[Run]) -> Iterator[Message]:
    fibre = frp_values(system).fibre
    belted = any(isinstance(run.record, Belt) for run in runs)
    if system.exposure != "internal" and system.protection == "none":
        yield Message("Outdoors it needs paint or plaster against the sun (§5.9.2.3). Set its protection.")
    if system.exposure == "internal" and belted:
        yield Message("Its exposure is internal, but a belt of it lies on the outer face (table 3-3).")
    if fibre == "steel":
        squared = {column.name for column in model.columns if column.section == "rectangular"}
        if belted or any(wrap.frp == system.name and wrap.column in squared for wrap in model.wraps):
            yield Message(
                "Steel fabric must be bent by machine before it is laid round a corner. "
                "Use the rupture strain certified for bent fabric (§5.9)."
            )
        if system.exposure == "aggressive":
            yield Message("Zinc may not protect steel fabric here. Seal its cords and cut ends in resin (§4.9.2.2).")
    anchors = {run.record.anchor_type for run in runs if any(run.anchored)}
    if fibre == "carbon" and "plate" in anchors:
        yield Message("Insulate the carbon from the metal of its anchors, against galvanic corrosion (§4.9.2.2).")


def _of_a_run(run: Run) -> Iterator[Message]:
    record = run.record
    if isinstance(record, Belt) and record.corner_radius < LEAST_CORNER_RADIUS:
        yield Message("Round the corners under it to at least 20 mm, or it may tear there early (§5.9.2.2).")
    if isinstance(record, Strip) and run.length < LEAST_BOND_LENGTH * run.anchored.count(False):
        yield Message("It is too short to have 150 mm of bond at each free end (§5.9.2.2).")
    if record.levelling_thickness > DEEPEST_PUTTY and not run.groove:
        yield Message("A hollow deeper than 20 mm needs a filler made for it, not epoxy putty alone (§5.9.1.2).")
    if record.anchor_type == "spike" and any(run.anchored) and run.groove:
        yield Message("A spike's fan cannot be glued to FRP in a groove. Check that the tests were of this detail.")
