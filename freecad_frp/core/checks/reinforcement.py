"""One check for each strip, belt and tie: the most that any other check asks of it."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator

from ..analysis.building import Building
from ..analysis.reinforcement import Reinforcement
from ..text import Message
from ..trace import Trace
from .record import KINDS, Check, Use, compare


def check_reinforcement(
    building: Building, reinforcement: Reinforcement, uses: Iterable[Use], in_the_frame: Collection[str] = ()
) -> Iterator[Check]:
    """`in_the_frame` names what a pushover counts on. Its limits are in the panels' laws, so it has no check here."""
    hardest = {use.reinforcement: use for use in sorted(uses, key=lambda use: use.share)}
    ties = {tie.record.name for tie in reinforcement.ties}
    unanchored = {
        r.record.name for runs in reinforcement.runs.values() for r in runs if r.follows(1) and not all(r.anchored)
    }
    for name in reinforcement.names():
        use = hardest.get(name)
        if use is None and name in in_the_frame:
            continue
        if use is None:
            message = Message("It helps no check. A strip on a pier counts at the pier's ends only if it is anchored.")
            building.findings.warn(name, message if name in unanchored else Message("It helps no check."))
            continue
        trace = Trace()
        trace("Share of its force that is needed", "η", "(E_d − R_0) / (R_d − R_0)", use.share, "")
        demand = trace("Force needed", "F_Ed", "η · F_Rd", use.share * use.force, "N")
        yield compare(
            demand,
            use.force,
            element=name,
            owner=name,
            kind="tie" if name in ties else "debonding",
            case=use.case,
            clause=use.steps[-1].clause,
            unit="N",
            reason=Message("For {element}: {check}.", element=use.element, check=Message(KINDS[use.kind])),
            steps=use.steps + trace.steps(),
        )
