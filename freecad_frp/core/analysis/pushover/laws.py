"""Elastic, perfectly plastic panels whose strength follows their axial force. Circolare C8.7.1.3.1.1."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...resistance import drift
from ...resistance.shear import sliding_shear_with_moment
from ...trace import Array
from ..frame import Frame
from .strengths import BENDING, CRACKING, DEBONDED, FAILED, KNOTS, RESIDUAL, SLIDING, WHOLE, Strengths, knot_shares

_UNLIMITED = 1e30
_STAGES = np.array([DEBONDED, RESIDUAL, FAILED])[:, None, None]


class Response(NamedTuple):
    forces: Array  # by force, case and panel
    trial: Array
    capped: Array  # the mean of the end moments, before the limits on shear
    slides: Array  # for piers: sliding is weaker than cracking


class Damage(NamedTuple):
    """Each is indexed by case on its second axis, and by panel on its third."""

    forces: Array
    relief: Array  # of the two end moments, by plastic flow
    flow: Array  # the plastic rotation so far, in bending, sliding and cracking
    limits: Array  # the drift that starts each later stage; infinite if it is past, or does not apply

    def take(self, cases: Array) -> Damage:
        return Damage(*(each[:, cases] for each in self))


class PanelLaws:
    """The state of every panel in every case. Plastic flow turns the ends and shears the panel, but never lifts it."""

    def __init__(self, frame: Frame, strengths: Strengths, gravity: Array, cases: int) -> None:
        self.strengths, order, piers = strengths, strengths.order, strengths.pier_count
        self._piers = piers
        self._half_span = np.array([frame.panels[index].span / 2 for index in order[:piers]])
        self._above = np.array([strengths.foot_weight, np.zeros(piers)])[:, None]
        self._steady = np.zeros((2, cases, piers))
        direct, cross = (frame.panel_stiffness.diagonal(k)[1::3][order] for k in (0, 1))
        self._carry_over = cross / np.maximum(direct, 1.0)
        self._compliance = 0.5 / np.maximum([direct + cross, direct - cross], 1.0)
        self._pier_table, self._spandrel_table = self._tables(gravity[order].T)
        self.at_rest = np.repeat(gravity[order].T[:, None], cases, axis=1)  # the forces at no deformation
        self.stage = np.full((cases, len(order)), WHOLE, dtype=np.int8)
        self.flow = np.zeros((3, cases, len(order)))
        # The lines in use, fetched again only when an axial force passes a knot.
        self._rows, self._lines = np.full((cases, piers), -1), np.empty((18, cases, piers))
        self._follow_stages()

    def _tables(self, gravity: Array) -> tuple[Array, Array]:
        """Between two knots each limit of a pier is a line in N. A failed panel keeps only what gravity gave it."""
        s, piers = self.strengths, self._piers
        moments = np.array([gravity[1], gravity[2], (gravity[1] + gravity[2]) / 2])
        kept = np.vstack([moments, -moments]).T
        failed = np.hstack([kept[:piers], np.full((piers, 3), _UNLIMITED)])[:, None].repeat(KNOTS + 1, axis=1)
        values, knots = np.array([*s.piers, failed]), (s.crushing[:, None] * knot_shares())[:, :, None]
        slopes = np.diff(values, axis=2) / np.diff(knots, axis=1)
        lines = np.concatenate([values[:, :, :-1] - slopes * knots[:, :-1], slopes], axis=3).reshape(-1, 18)
        return np.ascontiguousarray(lines.T), np.array([*s.spandrels, kept[piers:]])

    def _follow_stages(self) -> None:
        piers, stage = self._piers, self.stage.astype(np.intp)
        self._first_row = (np.minimum(stage[:, :piers], 2) * piers + np.arange(piers)) * KNOTS
        self._limits = np.empty((6, *stage.shape))
        spandrels = self._spandrel_table[stage[:, piers:], np.arange(stage.shape[1] - piers)]
        self._limits[:, :, piers:] = spandrels.transpose(2, 0, 1)

    def keep(self, cases: Array) -> None:
        self.at_rest, self.stage, self.flow = self.at_rest[:, cases], self.stage[cases], self.flow[:, cases]
        self._steady = self._steady[:, cases]
        self._rows, self._lines = self._rows[cases], np.ascontiguousarray(self._lines[:, cases])
        self._follow_stages()

    def head_force(self, forces: Array) -> Array:
        return -forces[0, :, : self._piers] - self.strengths.head_weight

    def respond(self, elastic: Array) -> Response:
        """`elastic` holds the forces that the deformations would give if nothing yielded."""
        trial, piers, limits = elastic + self.at_rest, self._piers, self._limits
        forces = trial.copy()
        # A pier that lifts carries nothing.
        axial = np.minimum(np.maximum(self.head_force(trial), 0.0), self.strengths.crushing)
        forces[0, :, :piers] = -axial - self.strengths.head_weight
        tabulated = self._tabulated(axial)
        limits[:, :, :piers] = tabulated[:6]
        high, low = limits[:3], -limits[3:]

        # The admissible end moments that are nearest to the trial ones, in energy.
        second = _clip(trial[2], low[1], high[1])
        first = _clip(trial[1] + self._carry_over * (second - trial[2]), low[0], high[0])
        second = _clip(trial[2] + self._carry_over * (first - trial[1]), low[1], high[1])
        capped, bow = (first + second) / 2, (trial[1] - trial[2]) / 2
        sway = _clip(capped, low[2], high[2])
        sliding = self._sliding(axial, capped[:, :piers] >= 0, bow[:, :piers], tabulated)
        slides = np.abs(sway[:, :piers]) > sliding
        sway[:, :piers] = _clip(sway[:, :piers], -sliding, sliding)
        bow = _clip(bow, np.maximum(low[0] - sway, sway - high[1]), np.minimum(high[0] - sway, sway - low[1]))
        np.add(sway, bow, out=forces[1])
        np.subtract(sway, bow, out=forces[2])
        return Response(forces, trial, capped, slides)

    def _tabulated(self, axial: Array) -> Array:
        rows = self._first_row + (np.sqrt(axial / self.strengths.crushing) * (KNOTS - 1e-9)).astype(np.intp)
        moved = np.flatnonzero(rows != self._rows)
        if moved.size:
            self._rows = rows
            self._lines.reshape(18, -1)[:, moved] = self._pier_table[:, rows.ravel()[moved]]
        limits = self._lines[9:] * axial
        limits += self._lines[:9]
        return limits

    def _sliding(self, axial: Array, forward: Array, bow: Array, tabulated: Array) -> Array:
        """The limit on V h / 2, where the moment at each end shortens its compressed length."""
        joint, arm, forces = self.strengths.joint, self._half_span, axial + self._above
        bow = np.where(forward, bow, -bow)
        shear = sliding_shear_with_moment(joint, forces, arm, np.array([bow, -bow]))
        # Once the other end is at its limit, this one takes the whole of the shear's moment.
        other = np.where(forward, tabulated[1::-1], tabulated[4:2:-1])
        shear = np.minimum(shear, sliding_shear_with_moment(joint, forces, 2 * arm, -other))
        shear = np.minimum(shear, sliding_shear_with_moment(joint, forces, 0.0, forces * self._steady))
        return np.minimum(np.maximum(arm * shear, tabulated[6:8]).min(axis=0), tabulated[8])

    def _steady_eccentricities(self, forces: Array) -> Array:
        """Of moments that do not grow with the shear: one against it, and that at mid-height under a free top.

        They grow as the pier slides, which no iteration can settle, so they are taken from the step before.
        """
        ends = forces[1:, :, : self._piers]
        steady = np.maximum(-ends * np.sign(ends.sum(axis=0)), 0.0)
        steady[1] = np.where(self.strengths.head_weight > 0, steady[1], np.abs(ends[0] - ends[1]) / 2)
        return steady / np.maximum(self.head_force(forces) + self._above, 1.0)

    def assess(self, cases: Array, response: Response) -> Damage:
        """What some cases would come to if they kept this response."""
        forces, piers, s = response.forces[:, cases], self._piers, self.strengths
        relief = forces[1:] - response.trial[1:, cases]
        noise = 1.0 + 1e-6 * np.abs(forces[1:]).max(axis=0)
        standing = (np.abs(relief).max(axis=0) > noise) & (self.stage[cases] < RESIDUAL)
        together, apart = np.abs([relief[0] + relief[1], relief[0] - relief[1]]) * self._compliance[:, None] * standing
        shears = np.abs(response.capped[cases] - (forces[1] + forces[2]) / 2) > noise
        slip = np.maximum(together - apart, 0.0) * shears
        flow = self.flow[:, cases]
        flow[0] += together + apart - slip
        flow[1, :, :piers] += slip[:, :piers] * response.slides[cases]
        slip[:, :piers] *= ~response.slides[cases]
        flow[2] += slip

        total = flow.sum(axis=0)
        in_shear = (flow[1] + flow[2]) / np.maximum(total, 1e-30)
        bending, shear = np.tile(s.bending_drift, (len(cases), 1)), s.shear_drift
        bending[:, :piers] = drift.rocking_drift(-forces[0, :, :piers] / s.squash_load)
        limit = drift.mixed_drift(bending, np.minimum(shear, bending), in_shear)
        limit[:, piers:] = drift.mixed_drift(bending[:, piers:], drift.SPANDREL, in_shear[:, piers:])
        residual = shear / np.maximum(in_shear, 1e-30)
        residual[:, :piers] = np.inf
        limit[total == 0] = np.inf
        limit[:, :piers] = np.minimum(limit[:, :piers], drift.ROCKING)
        limits = np.array([np.broadcast_to(s.debonding_drift, limit.shape), residual, limit])
        return Damage(forces, relief, flow, np.where(self.stage[cases] < _STAGES, limits, np.inf))

    def commit(self, cases: Array, damage: Damage, drifts: Array) -> None:
        self.at_rest[1:, cases] += damage.relief
        self.flow[:, cases] = damage.flow
        self._steady[:, cases] = self._steady_eccentricities(damage.forces)
        reached = (_STAGES * (drifts >= damage.limits)).max(axis=0)
        if reached.any():
            self.stage[cases] = np.maximum(self.stage[cases], reached)
            self._follow_stages()

    def modes(self, cases: Array) -> Array:
        """How each panel has yielded most."""
        bending, sliding, cracking = self.flow[:, cases]
        in_shear = np.where(sliding > cracking, SLIDING, CRACKING)
        return np.where(sliding + cracking > bending, in_shear, BENDING * (bending > 0)).astype(np.int8)


def _clip(values: Array, low: Array, high: Array) -> Array:
    """np.clip costs several times as much on small arrays."""
    return np.minimum(np.maximum(values, low), high)
