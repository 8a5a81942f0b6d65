"""What is kept of each arch, vault and dome. Drawings are in the plane of the arch."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from ..polygons import Point
from ..text import Message
from .drawing import Body
from .record import Check

Line = tuple[Point, ...]


class Diagram(NamedTuple):
    """One state of equilibrium."""

    title: Message
    thrust_lines: tuple[Line, ...]
    hinges: tuple[Point, ...] = ()
    slides: tuple[Point, ...] = ()


class Thrusts(NamedTuple):
    """Of one arch; for a dome, per unit of its circumference. The first two are under G + ψ2 Q."""

    name: str
    least: float | None
    greatest: float | None
    design: float  # the least in the static combination, with no FRP
    on_supports: float  # what ties or belts leave of that


class MembraneForces(NamedTuple):
    """Of the uncracked dome under G + ψ2 Q, per unit of length, with compression positive."""

    heights: tuple[float, ...]
    meridian: tuple[float, ...]
    hoop: tuple[float, ...]
    hoop_tension: float  # all of it, across one meridian
    thrust: float


@dataclass(frozen=True, kw_only=True)
class VaultResult:
    """An arch, a dome, or the arches of an arcade."""

    name: str
    members: tuple[str, ...] = ()
    blocks: tuple[Line, ...] = ()
    frp: tuple[Line, ...] = ()
    ties: tuple[Line, ...] = ()
    diagrams: tuple[Diagram, ...] = ()  # at rest, then the collapses that govern
    permanent_multiplier: float = 0.0
    variable_multiplier: float | None = None
    horizontal_multipliers: tuple[float, ...] = ()  # towards the end of the first arch, and towards its start
    geometric_factor: float | None = None
    thrusts: tuple[Thrusts, ...] = ()
    membrane: MembraneForces | None = None
    checks: tuple[Check, ...] = ()


class ColumnForces(NamedTuple):
    """What arches put on a column, in the static combination, with the column's own loads and weight."""

    axial: float  # at the foot
    eccentricity: float  # the greater of head and foot, along the arches, with its own loads centred
    direction: tuple[float, float]  # of the arches, in plan
    weight: float = 0.0  # of the arches and their loads that it carries, in the seismic combination
    height: float = 0.0  # of the centre of that weight, above its top


@dataclass
class VaultOutcome:
    results: list[VaultResult] = field(default_factory=list)
    checks: list[Check] = field(default_factory=list)
    bodies: list[Body] = field(default_factory=list)
    columns: dict[str, ColumnForces] = field(default_factory=dict)
