"""Pushes every case step by step, past its peak, until it reaches the collapse limit state. C8.7.1.3.1."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
from scipy import sparse

from ...progress import report_progress
from ...text import phrase
from ...trace import Array
from ..frame import Frame
from .cases import Push
from .equilibrium import Equilibrium
from .laws import Damage, PanelLaws, Response
from .strengths import ELASTIC, FAILED, Strengths

RESIDUAL_SHEAR = 0.8
TOLERANCE = 2e-4  # of the peak base shear
MOST_ITERATIONS = 900  # in one step
PATIENCE = 200  # iterations for each step of a push, on average
MOST_CUTS = 3
ROUND = 3
PIER_DRIFT_STEP = 3e-4
GREATEST_DRIFT = 0.03  # of the whole building

ENDINGS = {
    "drop": phrase("The base shear falls by 20%"),
    "storey": phrase("All the piers of one storey of a wall fail"),
    "crushing": phrase("A pier crushes"),
    "support": phrase("A spandrel that carries a pier fails"),
    "range": phrase("The building sways by 3% of its height"),
    "gravity": phrase("No equilibrium under gravity alone"),
    "diverged": phrase("The analysis did not converge"),
}
UNCONVERGED = ("gravity", "diverged")


@dataclass
class Path:
    """One push, with an entry for each step in equilibrium. Panels are in the order of `Strengths`."""

    push: Push
    shear: list[float] = field(default_factory=list)
    displacements: list[Array] = field(default_factory=list)
    travel: list[float] = field(default_factory=list)  # the displacement that the forces work on
    mode: list[Array] = field(default_factory=list)
    stage: list[Array] = field(default_factory=list)
    forces: list[Array] = field(default_factory=list)  # only if asked for
    standing_forces: Array | None = None  # at the last step before the end
    storey_yields: int | None = None  # the step at which all the piers of one storey of a wall have yielded
    ending: str = ""
    culprits: Array = field(default_factory=lambda: np.zeros(0, dtype=int))

    @property
    def control(self) -> Array:
        moved = np.array([self.push.control @ each for each in self.displacements])
        return moved - moved[:1]

    @property
    def ultimate(self) -> tuple[int, float]:
        """The last step that stands, and the share of the next one at which the base shear is down to 80%."""
        last = len(self.shear) - 1
        if last and self.travel[last] == self.travel[last - 1]:
            return self.travel.index(self.travel[last]), 0.0  # before the first of the piers that fell together
        if self.ending != "drop":
            return last, 0.0
        if (self.stage[last - 1] != self.stage[last - 2]).any():
            return last - 1, 0.0
        before, after = self.shear[-2:]
        return last - 1, (before - RESIDUAL_SHEAR * max(self.shear)) / (before - after)


def push_over(
    frame: Frame, strengths: Strengths, gravity: Array, pushes: Sequence[Push], keep_forces: bool = False
) -> list[Path]:
    """`gravity` holds each panel's three forces in the seismic combination."""
    return _Stepper(frame, strengths, gravity, pushes, keep_forces).run()


class _Stepper:
    """Cases iterate together, but each takes its next step as soon as it is in equilibrium."""

    def __init__(
        self, frame: Frame, strengths: Strengths, gravity: Array, pushes: Sequence[Push], keep_forces: bool
    ) -> None:
        building, count = frame.building, len(pushes)
        self.piers, self.keep_forces = strengths.pier_count, keep_forces
        self.laws = PanelLaws(frame, strengths, gravity, count)
        self.solver = Equilibrium(frame, self.laws, gravity, np.array([push.load for push in pushes]))
        self.paths = [Path(push) for push in pushes]
        self.running = list(self.paths)
        panels = [frame.panels[index] for index in strengths.order]
        storeys: dict[object, int] = {}
        numbers = [storeys.setdefault((pier.plane, pier.end.z), len(storeys)) for pier in panels[: self.piers]]
        self.storeys = sparse.csr_matrix((np.ones(self.piers), (numbers, range(self.piers))))
        self.is_pier = np.arange(len(panels)) < self.piers
        self.carries_a_pier = np.array([not panel.is_pier and not panel.rests_on_piers for panel in panels])
        self.rigid_floors, self.reach = building.rigid_floors, GREATEST_DRIFT * building.height
        self.steps = building.project.pushover_steps
        self.fineness = 50 / self.steps
        self.margin = 0.01 * self.fineness
        self.usual_step = 1e-4 * building.height / building.storeys
        self.least_shear = 0.01 * sum(lump.weight.seismic for lump in frame.moving_lumps)
        # For each running case: the last state in equilibrium, how it was changing, and the step being tried.
        self.settled = np.zeros_like(self.solver.loads)
        self.rate = self.solver.unit / self.solver.flexibility[:, None]
        self.drifts, self.drift_rate = np.zeros((2, *self.laws.stage.shape))
        self.travel, self.step, self.peak, self.iterations, self.cuts = np.zeros((5, count))

    def run(self) -> list[Path]:
        if not self._settle_under_gravity():
            for path in self.paths:
                path.ending = "gravity"
            return self.paths
        for _ in range(PATIENCE * max(self.steps, 100) // ROUND):
            if not self.running:
                break
            for _ in range(ROUND - 1):
                self.solver.evaluate()
                self.solver.improve()
            response, unbalance = self.solver.evaluate()
            self.iterations += ROUND
            balanced = unbalance <= TOLERANCE * np.maximum(self.peak, np.abs(self.solver.shear))
            displacements = self.solver.displacements
            self.solver.improve()
            if balanced.any():
                self._judge(np.flatnonzero(balanced), response, displacements[balanced])
            for case in np.flatnonzero(self.iterations > MOST_ITERATIONS):
                self._retry(case)
            self._drop_finished()
        for path in self.running:
            path.ending = "diverged"
        return self.paths

    def _settle_under_gravity(self) -> bool:
        self.solver.hold_shear = True
        for _ in range(MOST_ITERATIONS):
            response, unbalance = self.solver.evaluate()
            if (unbalance <= TOLERANCE * self.least_shear).all():
                self.solver.hold_shear = False
                self._judge(np.arange(len(self.paths)), response, self.solver.displacements.copy())
                self._drop_finished()
                return True
            self.solver.improve()
        return False

    def _judge(self, cases: Array, response: Response, displacements: Array) -> None:
        """A step ends just short of a drift limit, and that counts as reaching it, whatever the size of the steps."""
        turns = (self.solver.deformation @ displacements.T).reshape(3, -1, len(cases))[1:]
        drifts, damage = np.abs(turns).max(axis=0).T, self.laws.assess(cases, response)
        before = self.drifts[cases]
        limits = self._bounded(damage.limits.min(axis=0), before, 2 * PIER_DRIFT_STEP)
        too_far = (drifts > limits).any(axis=1)
        too_far &= (self.step[cases] > 0) & (self.cuts[cases] < MOST_CUTS)
        if too_far.any():
            share = self._share_to(limits, before, drifts - before)[too_far]
            self.cuts[cases[too_far]] += 1
            self._try(cases[too_far], self.step[cases[too_far]] * np.clip(share, 0.1, 0.9))
        if (near := ~too_far).any():
            self._accept(cases[near], response, displacements[near], damage.take(near), drifts[near])

    def _bounded(self, limits: Array, drifts: Array, most: float) -> Array:
        """Where one small wall takes all the motion, its drift sets the step."""
        return np.where(self.is_pier, np.minimum(limits, drifts + self.fineness * (most + 0.03 * drifts)), limits)

    def _share_to(self, limits: Array, drifts: Array, change: Array) -> Array:
        """The multiple of a change that takes the first panel just short of its limit."""
        room = np.maximum(limits * (1 - self.margin / 2) - drifts, 1e-9)
        return 1 / np.maximum((change / room).max(axis=1), 1e-9)

    def _accept(self, cases: Array, response: Response, displacements: Array, damage: Damage, drifts: Array) -> None:
        laws, step, before = self.laws, self.step[cases], self.laws.stage[cases]
        counted = drifts / (1 - self.margin)
        laws.commit(cases, damage, counted)
        self.peak[cases] = np.maximum(self.peak[cases], self.solver.shear[cases])
        self.travel[cases] += step
        self._record(cases, response, displacements)

        moved = cases[step > 0]
        self.rate[moved] = (displacements - self.settled[cases])[step > 0] / self.step[moved, None]
        self.drift_rate[moved] = (drifts - self.drifts[cases])[step > 0] / self.step[moved, None]
        travel = self.travel[cases]
        usual = np.minimum(self.usual_step / 10 + 0.15 * travel, np.maximum(self.usual_step, 0.02 * travel))
        ahead = np.where(damage.limits > counted, damage.limits, np.inf).min(axis=0)
        ahead = self._bounded(ahead, drifts, PIER_DRIFT_STEP)
        step = np.minimum(self.fineness * usual, self._share_to(ahead, drifts, self.drift_rate[cases]))
        # When a pier lets go, the others take its load before the push goes on.
        step[(laws.stage[cases] != before)[:, : self.piers].any(axis=1)] = 0.0
        self.settled[cases], self.drifts[cases], self.cuts[cases] = displacements, drifts, 0
        self._try(cases, step)

    def _try(self, cases: Array, step: Array) -> None:
        self.step[cases], self.iterations[cases] = step, 0
        self.solver.start(cases, self.settled[cases] + step[:, None] * self.rate[cases])

    def _retry(self, case: int) -> None:
        self.cuts[case] += 1
        if self.cuts[case] > 2 * MOST_CUTS or not self.step[case]:
            self.running[case].ending = "diverged"
        self._try(np.array([case]), self.step[[case]] / 4)

    def _record(self, cases: Array, response: Response, displacements: Array) -> None:
        laws, piers = self.laws, self.piers
        stage, mode = laws.stage[cases], laws.modes(cases)
        failed = stage == FAILED
        yielded = ((self.storeys @ (mode[:, :piers] == ELASTIC).T) == 0).any(axis=0)
        fallen = (self.storeys @ ~failed[:, :piers].T) == 0
        crushed = laws.head_force(response.trial[:, cases]) >= laws.strengths.crushing
        unsupported = failed & self.carries_a_pier
        endings = {
            "drop": (self.solver.shear[cases] < RESIDUAL_SHEAR * self.peak[cases]),
            "storey": fallen.any(axis=0) & (not self.rigid_floors),
            "crushing": crushed.any(axis=1),
            "support": unsupported.any(axis=1),
            "range": self.travel[cases] > self.reach,
        }
        ended = np.array(list(endings.values()))
        for row, case in enumerate(cases):
            path = self.running[case]
            if yielded[row] and path.storey_yields is None:
                path.storey_yields = len(path.shear)
            path.shear.append(float(self.solver.shear[case]))
            path.displacements.append(displacements[row])
            path.travel.append(float(self.travel[case]))
            path.mode.append(mode[row])
            path.stage.append(stage[row])
            if self.step[case] > 0 and not (ended[0, row] and path.standing_forces is not None):
                path.standing_forces = response.forces[:, case].copy()
            if self.keep_forces:
                path.forces.append(response.forces[:, case].copy())
        for row in np.flatnonzero(ended.any(axis=0)):
            path = self.running[cases[row]]
            path.ending = list(endings)[ended[:, row].argmax()]
            special = {"crushing": crushed[row], "support": unsupported[row]}.get(path.ending)
            path.culprits = np.flatnonzero(_worst_damaged(path, piers) if special is None else special)

    def _drop_finished(self) -> None:
        left = np.array([not path.ending for path in self.running])
        if not left.all():
            self.running = [path for path in self.running if not path.ending]
            self.solver.keep(left)
            for name in ("settled", "rate", "drifts", "drift_rate", "travel", "step", "peak", "iterations", "cuts"):
                setattr(self, name, getattr(self, name)[left])
        # A push usually ends after a hundred steps or so.
        shares = [1.0 if path.ending else 1 - 0.98 ** (2 * len(path.shear) * self.fineness) for path in self.paths]
        report_progress(phrase("Pushover"), sum(shares) / len(shares))


def _worst_damaged(path: Path, piers: int) -> Array:
    """The piers that have lost strength; or else the spandrels that have; or else whatever has yielded."""
    degraded = path.stage[-1] > 0
    return next((each for each in (degraded[:piers], degraded) if each.any()), path.mode[-1] > ELASTIC)
