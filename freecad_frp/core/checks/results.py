"""Everything that a verification found."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from ..model import Model, Problem
from ..polygons import Point
from ..seismic.hazard import Hazard
from ..seismic.spectrum import Spectrum
from .drawing import Elevation, Rod
from .mechanism_result import MechanismResult
from .record import FAIL, NOT_CHECKED, PASS, Check


class SiteAction(NamedTuple):
    limit_state: str
    return_period: float
    hazard: Hazard
    spectrum: Spectrum


class AxisResponse(NamedTuple):
    direction: Point
    period: float
    acceleration: float
    mass_factor: float
    base_shear: float


class FrameSummary(NamedTuple):
    weight: float
    behaviour_factor: float
    axes: tuple[AxisResponse, ...]


@dataclass(frozen=True, kw_only=True)
class Results:
    model: Model  # the elements that were fit to analyse
    checks: tuple[Check, ...] = ()
    problems: tuple[Problem, ...] = ()
    warnings: tuple[Problem, ...] = ()
    selection: tuple[str, ...] = ()  # empty if everything was verified
    actions: tuple[SiteAction, ...] = ()
    frame: FrameSummary | None = None
    mechanisms: tuple[MechanismResult, ...] = ()
    elevations: tuple[Elevation, ...] = ()
    rods: tuple[Rod, ...] = ()

    @property
    def status(self) -> str:
        """`pass` only if there are checks and every one of them passes."""
        statuses = {check.status for check in self.checks}
        return FAIL if FAIL in statuses else PASS if statuses == {PASS} else NOT_CHECKED

    @property
    def passed(self) -> bool:
        return self.status == PASS

    @property
    def safety_index(self) -> float | None:
        """The least ζ_E of the seismic checks that were made. Typed forces have none, so if they fail it is unknown."""
        typed = {forces.name for forces in self.model.pier_forces}
        if any(check.status == FAIL and check.case in typed for check in self.checks):
            return None
        return min((check.safety_index for check in self.checks if check.safety_index is not None), default=None)

    def governing(self, kind: str | None = None) -> dict[str, Check]:
        """The worst check of each element, of one kind or of any."""
        ranked = sorted((c for c in self.checks if kind in (None, c.kind)), key=lambda check: check.severity)
        return {check.element: check for check in ranked}
