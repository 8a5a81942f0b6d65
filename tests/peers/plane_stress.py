"""A wall with openings as nine-node plane-stress elements of scikit-fem. It uses nothing of the product."""

import itertools
import math

import numpy as np
import skfem
from scipy import sparse
from scipy.sparse.linalg import splu


def grid(edges, size, split):
    """Lines through every edge and closer near them, as stress is singular at the corners of an opening."""
    lines = [min(edges)]
    for low, high in itertools.pairwise(sorted(set(edges))):
        turns = np.linspace(0, math.pi, split * max(2, math.ceil((high - low) / size)) + 1)[1:]
        lines += list(low + (high - low) * (1 - np.cos(turns)) / 2)
    return np.array(lines)


class PlaneStress:
    """Fixed at its base. All the points of a floor level sway together, and each is free to rise.

    Storeys are (height, thickness), and openings (offset, sill, width, height). G is independent of E.
    """

    def __init__(self, length, storeys, openings, elastic, shear, poisson=0.0, size=700.0, split=1):
        self.levels, self.shear = np.cumsum([height for height, _ in storeys]), shear
        us = [0, length, *(u + side for u, _, width, _ in openings for side in (0, width))]
        zs = [0, *self.levels, *(z + side for _, z, _, height in openings for side in (0, height))]
        mesh = skfem.MeshQuad.init_tensor(grid(us, size, split), grid(zs, size, split))
        u, z = mesh.p[:, mesh.t].mean(axis=1)
        void = np.zeros(len(u), dtype=bool)
        for offset, sill, width, height in openings:
            void |= (offset < u) & (u < offset + width) & (sill < z) & (z < sill + height)
        self.basis = skfem.Basis(mesh.restrict(np.flatnonzero(~void)), skfem.ElementQuad2(), intorder=4)
        self.u, self.z = self.basis.global_coordinates()
        self.thickness = np.array([thickness for _, thickness in storeys])[np.searchsorted(self.levels, self.z)]
        uu, zz, uz = (self._gradients(*axes) for axes in ((0, 0), (1, 1), (0, 1)))
        direct = elastic / (1 - poisson**2)
        coupling = poisson * direct * uz + shear * uz.T
        self.stiffness = sparse.bmat([[direct * uu + shear * zz, coupling], [coupling.T, direct * zz + shear * uu]])

    def _gradients(self, row, column):
        form = skfem.BilinearForm(lambda trial, test, w: w.t * test.grad[row] * trial.grad[column])
        return form.assemble(self.basis, t=self.thickness)

    def _unknowns(self):
        """From the unknowns, which start with the sway of each floor, to all the sways and then all the rises."""
        z, count = np.tile(self.basis.doflocs[1], 2), self.basis.N
        owner = len(self.levels) + np.arange(2 * count)
        for index, level in enumerate(self.levels):
            owner[np.flatnonzero(np.abs(z[:count] - level) < 1e-3)] = index
        free = np.flatnonzero(z > 1e-3)
        columns = np.unique(owner[free], return_inverse=True)[1]
        return sparse.csr_matrix((np.ones(len(free)), (free, columns)), shape=(2 * count, columns.max() + 1))

    def solve(self, forces):
        """The sway of each floor, under a force at each."""
        spread = self._unknowns()
        loads = np.zeros(spread.shape[1])
        loads[: len(forces)] = forces
        reduced = (spread.T @ self.stiffness @ spread).tocsc()
        moved = splu(reduced, "MMD_AT_PLUS_A", diag_pivot_thresh=0.0, options={"SymmetricMode": True}).solve(loads)
        sway, rise = (self.basis.interpolate(part) for part in np.split(spread @ moved, 2))
        self.shear_stress = self.shear * (sway.grad[1] + rise.grad[0])
        return moved[: len(forces)]

    def shear_force(self, u0, u1, z0, z1):
        """Shear stress integrated across a pier, and averaged over a height that ends on grid lines."""
        inside = (u0 < self.u) & (self.u < u1) & (z0 < self.z) & (self.z < z1)
        return (self.shear_stress * self.thickness * self.basis.dx)[inside].sum() / (z1 - z0)
