"""The whole building: displacement demand against capacity, in each push and limit state. C8.7.1.3.1."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from ..analysis.linear import LateralLoads
from ..analysis.mesh import Panel
from ..analysis.pushover.cases import pushes
from ..analysis.pushover.curves import Curve, curves
from ..analysis.pushover.stepping import ENDINGS, UNCONVERGED, Path, push_over
from ..analysis.pushover.strengths import DEBONDED, WHOLE, Strengths
from ..seismic import n2
from ..seismic.action import SeismicAction
from ..seismic.spectrum import Spectrum
from ..text import Message
from ..trace import SILENT, Array, Trace
from .pushover_result import PushResult, history
from .record import Check, compare, not_checked
from .sections import Fitted
from .shapes import Sketcher
from .strengths import tabulate

CLAUSE = "Circ. C8.7.1.3.1"
GREATEST_FORCE_RATIO = {"SLV": 3.0, "SLC": 4.0}
STATES = ("SLV", "SLC", "SLD", "SLO")


def check_pushover(
    lateral: LateralLoads,
    gravity: Array,
    fitted: Mapping[Panel, Fitted],
    actions: Mapping[str, SeismicAction],
    sketcher: Sketcher,
) -> Iterator[tuple[PushResult, Array]]:
    """Each push, with the panels' forces at its ultimate displacement."""
    frame, cases = lateral.frame, pushes(lateral)
    strengths = tabulate(frame, fitted)
    panels = [frame.panels[index] for index in strengths.order]
    helpers = _helpers(strengths, [fitted[panel] for panel in panels])
    # The limit states of damage count in use class IV only. NTC §8.3.
    deciding = STATES if frame.building.project.use_class == "IV" else STATES[:2]
    for path in push_over(frame, strengths, gravity, cases):
        push, (x, y) = path.push, lateral.axes[path.push.axis]
        result = PushResult(
            name=push.name,
            direction=(push.sense * x, push.sense * y),
            ending=path.ending,
            curve=(),
            culprits=tuple(panels[index].name for index in path.culprits),
            history=history(path, strengths.order, sketcher) if path.shear else None,
        )
        options = [_checked(result, path, curve, actions, deciding, helpers) for curve in curves(path, lateral)]
        at_collapse = np.full_like(gravity, np.nan)
        at_collapse[strengths.order] = np.nan if path.standing_forces is None else path.standing_forces.T
        yield min(options, key=lambda each: each.safety_index or 0.0), at_collapse


def _helpers(strengths: Strengths, panels: list[Fitted]) -> tuple[str, ...]:
    """The ties of spandrels, and the FRP on the panels that it makes stronger."""
    gains = [table[WHOLE] > table[DEBONDED] * (1 + 1e-6) + 1 for table in (strengths.piers, strengths.spandrels)]
    stronger = [*gains[0].any(axis=(1, 2)), *gains[1].any(axis=1)]
    names = [tie.record.name for each in panels for tie in each.ties]
    for each in (each for each, gain in zip(panels, stronger, strict=True) if gain):
        names += [run.record.name for run in (*each.along, *(layer.run for layer in each.across), *each.diagonals)]
    return tuple(dict.fromkeys(names))


def _checked(
    result: PushResult,
    path: Path,
    curve: Curve,
    actions: Mapping[str, SeismicAction],
    deciding: tuple[str, ...],
    helpers: tuple[str, ...],
) -> PushResult:
    details: dict[str, Any] = {"element": result.name, "kind": "pushover", "clause": CLAUSE}
    points = zip(curve.displacements.round(4).tolist(), curve.shears.round().tolist(), strict=True)
    result = dataclasses.replace(result, curve=tuple(points))
    ending = Message(ENDINGS[path.ending])
    if path.ending in UNCONVERGED:
        check = not_checked(Message("{ending}.", ending=ending), case="SLV", **details)
        return dataclasses.replace(result, checks=(check,))
    details["reason"] = Message("{ending}: {panels}.", ending=ending, panels=_few(result.culprits))
    if curve.of_a_part:
        details["reason"] = Message(
            "{reason} The building does not sway as one, so the curve is that of the part that collapses.",
            reason=details["reason"],
        )
    displacements, shears = curve.to_collapse(path)
    if displacements[-1] <= 1e-3 or shears.max() <= 1:
        check = compare(1.0, 0.0, case="SLV", unit="mm", safety_index=0.0, **details)
        return dataclasses.replace(result, checks=(dataclasses.replace(check, demand=None),))
    shared = Trace()
    system = n2.bilinear(displacements, shears, curve.participation, curve.mass, shared)
    limits = _Limits(system, displacements, shears, path.storey_yields)
    checks = [
        limits.check(actions[state], shared, reinforcement=helpers, **details) for state in STATES if state in actions
    ]
    return dataclasses.replace(
        result,
        ultimate=limits.ultimate,
        bilinear=system,
        checks=tuple(check for check in checks if check.case in deciding),
        other_checks=tuple(check for check in checks if check.case not in deciding),
    )


def _few(names: tuple[str, ...]) -> str:
    return ", ".join(names[:4]) + ", …" * (len(names) > 4) or "–"


class _Limits:
    def __init__(self, system: n2.Bilinear, displacements: Array, shears: Array, storey_yields: int | None) -> None:
        self.system, self.ultimate = system, float(displacements[-1])
        storey = displacements[-1 if storey_yields is None else min(storey_yields, len(displacements) - 1)]
        self.storey = max(float(storey), n2.reached_at(displacements, shears, 0.75 * shears.max()))

    def capacity(self, state: str, spectrum: Spectrum, trace: Trace = SILENT) -> float:
        if state in GREATEST_FORCE_RATIO:
            limit = trace("Greatest q*", "q*_lim", "", GREATEST_FORCE_RATIO[state], "", CLAUSE)
            at_limit = n2.displacement_at(self.system, spectrum, limit)
            trace("Demand at that q*", "d_q", "", at_limit, "mm", "Circ. C7.8.1.6")
            share, formula = (0.75, "min(0.75 · d_u, d_q)") if state == "SLV" else (1.0, "min(d_u, d_q)")
            capacity = min(share * self.ultimate, at_limit)
        else:
            elastic = trace("Elastic limit", "d_y", "Γ · F*_y / k*", self.system.elastic_limit, "mm")
            trace("A storey of a wall yields, from 75% of the peak on", "d_s", "", self.storey, "mm", CLAUSE)
            share, formula = (1.0, "min(d_y, d_s)") if state == "SLD" else (2 / 3, "2/3 · min(d_y, d_s)")
            capacity = share * min(elastic, self.storey)
        return trace("Displacement capacity", f"d_{state}", formula, capacity, "mm", CLAUSE)

    def check(self, action: SeismicAction, shared: Trace, **details: Any) -> Check:
        state, trace = action.limit_state, Trace()
        demand = n2.displacement_demand(self.system, action.required, trace)
        capacity = self.capacity(state, action.required, trace)
        index = action.safety_index(lambda s: n2.displacement_demand(self.system, s) / self.capacity(state, s), 1.0)
        steps = shared.steps() + trace.steps()
        return compare(demand, capacity, case=state, unit="mm", safety_index=index, steps=steps, **details)
