"""A wall as beams of reinforced masonry: bending, shear, and the pull on its cross walls. CNR §5.5.1.1."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ..analysis.mechanisms.beams import Reinforced
from ..analysis.planes import Point3
from ..trace import SILENT, Trace
from .beam_limits import Finding, Limit, Situation, TopRestraint, beam_limits
from .demands import STATIC_CASE
from .kinematic import Kinematics
from .record import Check, Use, compare


class Critical(NamedTuple):
    """The section that governs one check."""

    kind: str
    line: tuple[Point3, Point3]


class Station(NamedTuple):
    """The worst section at one place along a span."""

    position: float
    moment: float
    resistance: float
    plain: float


@dataclass(frozen=True)
class SectionChecks:
    checks: Sequence[Check] = ()
    uses: Sequence[Use] = ()
    critical: Sequence[Critical] = ()  # at SLV
    diagram: Sequence[Station] = ()  # of the beam that governs in bending at SLV


def strengthened_checks(name: str, kinematics: Kinematics, plain_passes: bool) -> SectionChecks:
    """Debonding is brittle, so these take no behaviour factor, whatever the method for mechanisms."""
    wall = kinematics.mechanism.reinforced
    # FRP that leaves a part of the wall bare adds nothing. If the wall fails, the checks still show where.
    if wall is None or not wall.runs or (plain_passes and not wall.is_covered) or not wall.beams:
        return SectionChecks()
    nonlinear = kinematics.project.mechanism_method == "nonlinear" and not kinematics.of_2009
    states = [state for state in ("SLD", "SLV", *["SLC"] * nonlinear) if state in kinematics.actions]
    effects = [*(beam.moment for beam in wall.beams), *([wall.held_top.reaction] if wall.held_top else [])]
    thrusts = any(each.static_thrusts.max() > 1 for each in effects)
    return _checks(name, kinematics, wall, [*states, *[STATIC_CASE] * thrusts], with_frp=True)


def belted_panel_checks(name: str, kinematics: Kinematics) -> SectionChecks:
    """Shear in the plain panel under a belt. Its bending is the mechanism itself. §5.5.1.1.1(5)."""
    wall = kinematics.mechanism.reinforced
    if wall is None or not wall.is_belted:
        return SectionChecks()
    return _checks(name, kinematics, wall, ["SLV"], with_frp=False)


def _limits(wall: Reinforced, situation: Situation, with_frp: bool) -> list[Limit]:
    limits = [limit for beam in wall.beams for limit in beam_limits(beam, situation, with_frp)]
    return [*limits, TopRestraint(wall.held_top, situation)] if with_frp and wall.held_top else limits


def _checks(name: str, kinematics: Kinematics, wall: Reinforced, cases: Sequence[str], with_frp: bool) -> SectionChecks:
    factor = 1.0 if with_frp else kinematics.project.mechanism_behaviour_factor
    limits = {
        static: _limits(wall, Situation(kinematics.project, static, kinematics.confidence), with_frp)
        for static in {case == STATIC_CASE for case in cases}
    }
    checks, critical, diagram = [], [], []
    uses: list[Use] = []
    for case in cases:
        every = limits[case == STATIC_CASE]
        for kind in dict.fromkeys(limit.kind for limit in every):
            alike = [limit for limit in every if limit.kind == kind]
            check, multiplier, finding = _check(name, kinematics, alike, case, factor)
            checks.append(check)
            uses += _uses(check, alike, multiplier)
            if case == "SLV":
                critical.append(Critical(kind, finding.line))
                diagram += [Station(*station) for station in finding.diagram]
    return SectionChecks(checks, uses, critical, diagram)


def _check(
    name: str, kinematics: Kinematics, limits: Sequence[Limit], case: str, factor: float
) -> tuple[Check, float, Finding]:
    trace, multiplier, index = Trace(), 0.0, None
    if case != STATIC_CASE:
        action = kinematics.actions[case]
        multiplier = kinematics.shaking(action.required, factor, trace)
        capacity = min(limit.multiplier for limit in limits)
        trace("Acceleration at which the first section gives way", "a_Rd", "", capacity, "g")
        index = action.safety_index(lambda spectrum: kinematics.shaking(spectrum, factor, SILENT), capacity)
    worst = max(limits, key=lambda limit: limit.ratio(multiplier))
    finding = worst.explain(multiplier)
    if case == STATIC_CASE and finding.demand > finding.capacity:
        index = 0.0  # A wall that cannot stand has no seismic safety either.
    check = compare(
        finding.demand,
        finding.capacity,
        element=name,
        owner=kinematics.mechanism.patch.wall.name,
        kind=worst.kind,
        case=case,
        clause=worst.clause,
        unit=worst.unit,
        reason=finding.reason,
        safety_index=index,
        reinforcement=tuple(dict.fromkeys(each for limit in limits for each in limit.reinforcement)),
        steps=trace.steps() + finding.steps,
    )
    return check, multiplier, finding


def _uses(check: Check, limits: Sequence[Limit], multiplier: float) -> Iterator[Use]:
    for limit in limits:
        for need in limit.needs(multiplier):
            yield Use(need.name, need.share, need.force, check.element, check.kind, check.case, need.steps)
