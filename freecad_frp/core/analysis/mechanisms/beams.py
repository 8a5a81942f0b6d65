"""Parts of a wall seen as beams of reinforced masonry: their sections, and the forces on them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, Protocol

from ...polygons import Interval
from ...resistance.out_of_plane import greatest_spacing
from ...trace import Array
from ..planes import Patch, Point3
from ..strips import Run
from .engine import Restraint


class Crossing(NamedTuple):
    """One run of FRP where it passes through a section."""

    run: Run
    at: float  # across the beam
    distance: float  # along the run
    stress: float

    @property
    def area(self) -> float:
        """On the face in tension alone."""
        return self.run.area / len(self.run.sides)

    def reach(self, thickness: float) -> Interval:
        half = greatest_spacing(thickness, self.run.record.width) / 2
        return self.at - half, self.at + half


class Section(NamedTuple):
    position: float  # from the start of the span
    width: float
    patch: Patch
    crossings: Sequence[Crossing]
    line: tuple[Point3, Point3]  # on the face in tension


class Effects(NamedTuple):
    """One kind of force at each section, by its cause."""

    weights: Array
    thrusts: Array
    static_thrusts: Array
    inertia: Array  # for a unit multiplier


class Support(NamedTuple):
    """An end of a horizontal band."""

    line: tuple[Point3, Point3]
    shear: Effects
    near: Sequence[int]  # the sections that stand for it
    height: float  # of the masonry there
    pull: Effects | None  # with that of the next span; None if the band bears against a cross wall
    bonded: Sequence[tuple[Patch, float]]  # cross walls that can take tension, with their height
    friction: float
    holds: Sequence[Restraint]  # ties and belts, by their pull square to the wall


class HeldTop(NamedTuple):
    """The top of an upright panel that hangs on ties and belts."""

    line: tuple[Point3, Point3]
    reaction: Effects
    holds: Sequence[Restraint]  # by what they give at that level, square to the wall


@dataclass(frozen=True)
class Beam:
    """Moments are positive if they open the face towards which the wall falls."""

    span: float
    sections: Sequence[Section]
    axial: Array
    moment: Effects
    shear: Effects | None = None  # at every section of an upright beam
    shares: Array | None = None  # of an upright beam's forces, on each of the sections that lie side by side
    supports: Sequence[Support] = ()


class Reinforced(Protocol):
    """The wall of one bending mechanism."""

    @property
    def runs(self) -> Sequence[Run]:
        """Those that lie along its span, on the face that opens."""

    @property
    def is_covered(self) -> bool:
        """False if the runs plainly leave a part of it as it was."""

    @property
    def is_belted(self) -> bool:
        """Whether it is an upright panel that a belt holds at the top."""

    @property
    def held_top(self) -> HeldTop | None:
        """None unless it is an upright panel whose top only ties and belts hold."""

    @property
    def beams(self) -> Sequence[Beam]:
        """None at all if its shape is not that of beams."""


def crossings(runs: Sequence[Run], axis: int, at: float, within: Interval) -> list[Crossing]:
    cuts = ((run, cut) for run in runs if (cut := run.crossing(axis, at)) and within[0] <= cut[0] <= within[1])
    return [Crossing(run, *cut, stress) for run, cut in cuts if (stress := run.stress_at(cut[1])) > 0]


def weak_places(runs: Sequence[Run], axis: int) -> list[float]:
    """Just past the ends of each run, and just short of each step up in its bond. (5.11), (5.13)."""
    places = []
    for run in runs:
        low, high = sorted((run.start[axis], run.end[axis]))
        length = run.bond().bond_length
        for inside in (-2.0, 0.5 * length, length - 0.5, 3 * length - 0.5):
            places += [low + inside, high - inside]
    return places


def weakest_patch(patches: Sequence[Patch]) -> Patch:
    return min(patches, key=lambda patch: (patch.thickness, patch.masonry.compressive_strength))
