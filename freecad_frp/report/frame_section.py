"""The whole building in the report: its modes, its pushes, and its safety before and after the works."""

from __future__ import annotations

from collections.abc import Iterator

from ..core.analysis.pushover.stepping import ENDINGS
from ..core.checks.pushover import STATES
from ..core.checks.pushover_result import PushResult
from ..core.checks.results import FrameSummary, Results
from ..core.model import Project
from ..core.model.fields import specs
from ..core.text import tr
from ..core.units import format_index, format_number, format_quantity
from .check_tables import check_in_full, check_table, status_cell
from .frame_figures import all_curves_figure, curve_figure, damage_figure, modes_figure
from .markup import Html, formula, numeric, picture, table, tag

LISTED_MODES = 12


def percent(share: float) -> str:
    return f"{format_number(100 * share, 1)}%"


def modes_section(frame: FrameSummary) -> Iterator[Html]:
    numbered = list(enumerate(frame.modes, 1))
    rows = [
        [number, numeric(format_quantity(mode.period, "s")), *(numeric(percent(share)) for share in mode.mass_shares)]
        for number, mode in numbered
        if number <= LISTED_MODES or max(mode.mass_shares) >= 0.05
    ]
    totals = [numeric(percent(sum(mode.mass_shares[axis] for mode in frame.modes))) for axis in (0, 1)]
    head = [tr("Mode"), tr("Period"), *(tr("Mass along {axis}", axis=axis) for axis in "XY")]
    yield table(head, [*rows, [tr("All {count} modes", count=len(frame.modes)), "", *totals]])
    # Those with most mass along each axis, and then the longest.
    heaviest = [max(numbered, key=lambda each: each[1].mass_shares[axis])[0] for axis in (0, 1)]
    shown = sorted(list(dict.fromkeys([*heaviest, *(number for number, _ in numbered)]))[:3])
    if frame.drawing:
        yield picture(modes_figure(frame.drawing, [numbered[number - 1] for number in shown]), tr("Modes"))


def pushover_section(results: Results) -> Iterator[Html]:
    note = tr(
        "Forces follow the masses (m), or the masses times their heights (m·z), with the accidental eccentricity on "
        "either side (e+, e−) or without it (e0). The displacement is the mean of the top level, weighted by mass."
    )
    yield tag("p", note)
    states = [state for state in STATES if any(action.limit_state == state for action in results.actions)]
    head = [tr("Case"), *map(formula, ("F_bu", "d_u", "T*", "q*", *(f"ζ_{state}" for state in states))), tr("Ratio")]
    yield table(head, (_row(push, states) for push in results.pushes))
    before = results.as_built.pushes if results.as_built else ()
    yield picture(all_curves_figure(results.pushes, before), tr("Capacity curve"))
    ranked = sorted(results.pushes, key=lambda push: push.governing.severity)
    for push in {push.name.split()[1][1]: push for push in ranked}.values():
        yield from _in_full(push, results.frame)


def _row(push: PushResult, states: list[str]) -> list[object]:
    checks = {check.case: check for check in (*push.checks, *push.other_checks)}
    ratio = next((step.value for step in push.checks[0].steps if step.symbol == "q*"), None)
    period = push.bilinear.period if push.bilinear else None
    figures = (push.peak if push.bilinear else None, "N"), (push.ultimate, "mm")
    cells = [format_quantity(*figure) for figure in figures]
    cells += ["–" if value is None else format_number(value, 2) + unit for value, unit in ((period, " s"), (ratio, ""))]
    cells += [format_index(checks[state].safety_index if state in checks else None) for state in states]
    return [push.name.partition(" ")[2], *map(numeric, cells), status_cell(push.governing)]


def _in_full(push: PushResult, frame: FrameSummary | None) -> Iterator[Html]:
    yield tag("h3", push.name)
    if push.curve:
        yield picture(curve_figure(push)[0], push.name)
    if frame and frame.drawing and push.history:
        yield tag("p", tr("Damage at the last step, magnified. {ending}.", ending=tr(ENDINGS[push.ending])))
        yield picture(damage_figure(frame.drawing, push, len(push.curve) - 1), push.name)
    yield check_table(push.checks, with_kind=False)
    if push.other_checks:
        yield tag("p", tr("The limit states of damage count for the verdict in use class IV only (NTC §8.3):"))
        yield check_table(push.other_checks, with_kind=False)
    yield check_in_full(push.governing)


def before_and_after(results: Results, narrow: bool = False) -> Iterator[Html]:
    if results.as_built is None:
        return
    states = results.as_built.safety, results.safety
    kind = specs(Project)["intervention"].choices[results.model.project.intervention]
    yield tag("h3", tr(kind))
    labels = tr("Walls in their plane"), tr("Local mechanisms"), tr("Safety index")
    rows: list[list[object]] = [
        [label, *(format_index(getattr(state, key)) for state in states)]
        for label, key in zip(labels, ("in_plane", "mechanisms", "overall"), strict=True)
    ]
    rows.append([tr("Governed by"), *(state.governing for state in states)])
    yield table(["", tr("As built"), tr("Strengthened")], rows)
    yield from (check_in_full(check, narrow) for check in results.checks if check.kind == "intervention")
