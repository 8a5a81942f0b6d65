"""What is kept of each arch, vault and dome."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from .drawing import Body
from .record import Check


@dataclass(frozen=True, kw_only=True)
class VaultResult:
    name: str


class ColumnForces(NamedTuple):
    """What arches put on a column, in the static combination, with the column's own loads and weight."""

    axial: float  # at the foot
    eccentricity: float  # the greater of head and foot, along the arches
    direction: tuple[float, float]  # of the arches, in plan


@dataclass
class VaultOutcome:
    results: list[VaultResult] = field(default_factory=list)
    checks: list[Check] = field(default_factory=list)
    bodies: list[Body] = field(default_factory=list)
    columns: dict[str, ColumnForces] = field(default_factory=dict)
