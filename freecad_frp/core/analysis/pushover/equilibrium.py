"""Finds equilibrium by iterating on the elastic stiffness, which is factorised once for all cases and steps."""

from __future__ import annotations

import numpy as np

from ...trace import Array
from ..frame import Frame
from .acceleration import Accelerator
from .laws import PanelLaws, Response

MOST_FOR_DENSE = 500  # equations


class Equilibrium:
    """Each case holds the displacement that its forces work on, and finds their multiplier: the base shear.

    Unlike the displacement of the roof, this one grows in every mechanism, so a weak wall or storey cannot
    slip away from the control.
    """

    def __init__(self, frame: Frame, laws: PanelLaws, gravity: Array, loads: Array) -> None:
        self.frame, self.laws, self.loads = frame, laws, loads
        rows = (3 * laws.strengths.order + np.arange(3)[:, None]).ravel()
        self.deformation = frame.compatibility[rows]
        self._elastic = (frame.panel_stiffness @ frame.compatibility)[rows]
        self._gather = self.deformation.T.tocsr()
        self._gravity = frame.compatibility.T @ gravity.ravel()
        self._floors = frame.floor_stiffness.tocsr() if frame.floor_stiffness.nnz else None
        # For a small frame, a dense product is several times faster than the sparse factors.
        self._inverse = frame.solve(np.eye(loads.shape[1])) if loads.shape[1] <= MOST_FOR_DENSE else None
        self.unit = self._solve(loads)
        self.flexibility = _dot(self.unit, loads)
        self.displacements = np.zeros_like(loads)
        self.shear = np.zeros(len(loads))
        self.hold_shear = False
        self._accelerator = Accelerator(*loads.shape)

    def _solve(self, loads: Array) -> Array:
        return self.frame.solve(loads.T).T if self._inverse is None else loads @ self._inverse

    def keep(self, cases: Array) -> None:
        self.laws.keep(cases)
        self._accelerator.keep(cases)
        for name in ("loads", "unit", "flexibility", "displacements", "shear"):
            setattr(self, name, getattr(self, name)[cases])

    def start(self, cases: Array, displacements: Array) -> None:
        self.displacements[cases] = displacements
        self._accelerator.restart(cases)

    def evaluate(self) -> tuple[Response, Array]:
        """The panels' response, and the unbalance as the base shear that would store as much energy."""
        moved = self.displacements.T
        elastic = (self._elastic @ moved).reshape(3, -1, len(self.loads)).transpose(0, 2, 1)
        response = self.laws.respond(np.ascontiguousarray(elastic))
        resisting = self._gather @ response.forces.transpose(0, 2, 1).reshape(-1, len(self.loads))
        if self._floors is not None:
            resisting += self._floors @ moved
        resisting = resisting.T - self._gravity
        if not self.hold_shear:
            self.shear = _dot(self.unit, resisting) / self.flexibility
        self._unbalance = self.shear[:, None] * self.loads - resisting
        self._correction = self._solve(self._unbalance)
        return response, np.sqrt(np.abs(_dot(self._unbalance, self._correction)) / self.flexibility)

    def improve(self) -> None:
        self.displacements = self._accelerator.next(self.displacements, self._correction, self._unbalance)


def _dot(first: Array, second: Array) -> Array:
    return np.einsum("ij,ij->i", first, second)
