"""What is kept of the modes and of each push: enough to draw them, and to print their checks."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..analysis.modal import Modes
from ..analysis.pushover.stepping import Path
from ..analysis.pushover.strengths import DEBONDED, FAILED
from ..polygons import Point
from ..seismic.n2 import Bilinear
from ..text import phrase
from ..trace import Array
from .record import Check
from .shapes import Packed, Sketcher

KEY_STEPS = 12
DRAWN_MODES = 12

# In the order of their codes. The first four are the ways in which a panel yields.
DAMAGE = (
    phrase("Elastic"),
    phrase("Yields in bending"),
    phrase("Slides"),
    phrase("Cracks diagonally"),
    phrase("FRP debonded"),
    phrase("Failed in bending"),
    phrase("Failed in shear"),
)


class Mode(NamedTuple):
    period: float
    mass_shares: tuple[float, ...]  # along the two axes
    motion: Packed | None


def describe_modes(modes: Modes, sketcher: Sketcher) -> tuple[Mode, ...]:
    """The longest periods are drawn, and every mode with 5% of the mass."""
    return tuple(
        Mode(
            float(period),
            tuple(map(float, shares)),
            sketcher.motions(shape[:, None] / np.abs(shape).max())
            if index < DRAWN_MODES or shares.max() >= 0.05
            else None,
        )
        for index, (period, shares, shape) in enumerate(
            zip(modes.periods, modes.mass_shares.T, modes.shapes.T, strict=True)
        )
    )


class History(NamedTuple):
    damage: Packed  # by step and panel, an index into DAMAGE
    key_steps: tuple[int, ...]
    motions: Packed  # at the key steps

    def motion(self, step: int, curve: Sequence[Point]) -> Array:
        """Between key steps, in proportion to the control displacement."""
        motions = self.motions.array().astype(float)
        after = min(int(np.searchsorted(self.key_steps, step)), len(motions) - 1)
        low, high = (curve[self.key_steps[index]][0] for index in (max(after - 1, 0), after))
        share = (curve[step][0] - low) / (high - low) if high > low and step != self.key_steps[after] else 1.0
        return share * motions[after] + (1 - share) * motions[max(after - 1, 0)]


@dataclass(frozen=True, kw_only=True)
class PushResult:
    name: str
    direction: Point
    ending: str  # a key of ENDINGS
    curve: tuple[Point, ...]  # control displacement and base shear, at each step
    ultimate: float | None = None
    bilinear: Bilinear | None = None
    checks: tuple[Check, ...] = ()  # those that count towards the verdict, SLV first
    other_checks: tuple[Check, ...] = ()
    culprits: tuple[str, ...] = ()  # the panels whose failure ends it
    history: History | None = None

    @property
    def governing(self) -> Check:
        return max(self.checks, key=lambda check: check.severity)

    @property
    def safety_index(self) -> float | None:
        return min((check.safety_index for check in self.checks if check.safety_index is not None), default=None)

    @property
    def peak(self) -> float:
        return max((shear for _, shear in self.curve), default=0.0)

    def step_at(self, displacement: float) -> int:
        return next((step for step, (d, _) in enumerate(self.curve) if d >= displacement), len(self.curve) - 1)


def history(path: Path, order: Array, sketcher: Sketcher) -> History:
    mode, stage = np.array(path.mode), np.array(path.stage)
    codes = np.select([stage == FAILED, stage == DEBONDED], [5 + (mode > 1), 4], mode)
    damage = np.empty_like(codes)
    damage[:, order] = codes
    last = len(path.shear) - 1
    evenly = np.searchsorted(path.travel, np.linspace(0.0, path.travel[-1], KEY_STEPS))
    keys = sorted({*map(int, np.minimum(evenly, last)), path.ultimate[0], last})
    moved = np.column_stack([path.displacements[step] - path.displacements[0] for step in keys])
    return History(Packed.of(damage, "i1"), tuple(keys), sketcher.motions(moved))
