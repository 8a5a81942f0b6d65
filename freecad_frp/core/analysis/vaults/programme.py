"""Equilibrium of an assembly as a linear programme. Any solution is a safe state, by the static theorem."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from scipy.optimize import linprog
from scipy.sparse import coo_matrix, vstack

from ...resistance.voussoir import frp_crushing_line, joint_domain
from ...trace import Array
from .assembly import GROUND, Assembly, Joint

GREATEST_MULTIPLIER = 999.0
MULTIPLIER, SHARE, LEAN = 0, 1, 2  # the first unknowns; then N, V and M at each joint
_INFEASIBLE = 2
_PASSES = 3  # Each raises the safe multiplier of a mechanism that slides.
STILL = 1e-4  # share of the greatest movement


class UnsolvedError(ArithmeticError):
    """The solver found neither a state nor a proof that there is none."""


class Strength(NamedTuple):
    material_factor: float = 1.0
    static: bool = False  # In an earthquake FC divides the multiplier instead of the friction.
    unlimited: bool = False  # no crushing and no sliding
    thinning: float = 1.0  # on the joints of the arches
    reinforced: bool = True  # with the FRP


@dataclass(frozen=True, eq=False)
class State:
    multiplier: float
    share: float  # of the FRP's strength that it may use
    forces: Array  # at each joint, FRP included: N, V, and M about the middle, positive towards the outer edge
    reactions: Array  # the same force along x and z, on the block after the joint
    motion: Array  # of each block, and last of the ground: along x and z at the origin, and the turn
    compressions: Array  # on the masonry of each joint


def joint_axes(joint: Joint) -> tuple[Array, Array, Array, float]:
    """Its middle, the directions across and along it, and its depth."""
    inner, outer = np.array(joint.inner), np.array(joint.outer)
    depth = math.dist(joint.inner, joint.outer)
    along = (outer - inner) / depth
    return (inner + outer) / 2, np.array([along[1], -along[0]]), along, depth


def released(assembly: Assembly, state: State) -> tuple[list[int], list[int]]:
    """The joints that turn, and those that slide."""
    turns, slips = [], []
    for joint in assembly.joints:
        middle, _, along, depth = joint_axes(joint)
        dx, dz, turn = state.motion[joint.after] - state.motion[joint.before]
        turns.append(abs(turn) * depth)
        slips.append(abs((dx - turn * middle[1]) * along[0] + (dz + turn * middle[0]) * along[1]))
    least = STILL * max(*turns, *slips, 1e-12)
    return [i for i, turn in enumerate(turns) if turn > least], [i for i, slip in enumerate(slips) if slip > least]


class Push(NamedTuple):
    """Limits on the level force at a springing, outwards, less the pull of its ties."""

    joint: int
    least: float = 0.0
    greatest: float = math.inf
    ties: tuple[str, ...] = ()


class _Rows:
    def __init__(self) -> None:
        self.entries: list[tuple[int, int, float]] = []
        self.limits: list[float] = []

    def add(self, terms: dict[int, float], limit: float = 0.0) -> None:
        self.entries += [(len(self.limits), column, value) for column, value in terms.items()]
        self.limits.append(limit)

    def matrix(self, rows: int, columns: int) -> coo_matrix:
        row, column, value = zip(*self.entries, strict=True)
        return coo_matrix((value, (row, column)), shape=(rows, columns))


class Programme:
    """Forces and lengths are scaled to about one, as the solver's tolerances are absolute."""

    def __init__(self, assembly: Assembly, strength: Strength) -> None:
        self.assembly, self.strength = assembly, strength
        self.force = float(assembly.quasi_permanent.sum()) / 10
        self.axes = [joint_axes(joint) for joint in assembly.joints]
        self.length = min(depth for *_, depth in self.axes)
        self.bounds: list[tuple[float, float]] = [(0, 0), (1, 1), (0, math.inf)]
        self.bounds += [(0, math.inf), (-math.inf, math.inf), (-math.inf, math.inf)] * len(assembly.joints)
        self._balance, self._limits = _Rows(), _Rows()
        self._tensions: list[tuple[int, int, float]] = []  # joint, unknown, and arm towards the outer edge
        self._leans: list[int] = []
        self._frictions: list[float] = []
        self._pulls: dict[str, int] = {}
        for index, joint in enumerate(assembly.joints):
            self._add_joint(index, joint)
        self._add_links()
        self._equalities = self._balance.matrix(3 * assembly.count, len(self.bounds)).tocsr()
        self._inequalities = self._limits.matrix(len(self._limits.limits), len(self.bounds)).tocsr()

    def _unknown(self, least: float = 0.0, greatest: float = math.inf) -> int:
        self.bounds.append((least, greatest))
        return len(self.bounds) - 1

    def _act(self, unknown: int, blocks: tuple[int, int], at: Array, force: Array, couple: float = 0.0) -> None:
        """The force acts on the second block, and its opposite on the first."""
        moment = (at[0] * force[1] - at[1] * force[0]) / self.length + couple
        for block, sign in zip(blocks, (-1, 1), strict=True):
            for axis, value in enumerate((force[0], force[1], moment)) if block != GROUND else ():
                self._balance.entries.append((3 * block + axis, unknown, sign * value))

    def _add_joint(self, index: int, joint: Joint) -> None:
        (middle, across, along, depth), strength = self.axes[index], self.strength
        axial, shear, moment = range(3 + 3 * index, 6 + 3 * index)
        blocks, limits = (joint.before, joint.after), self._limits
        self._act(axial, blocks, middle, across)
        self._act(shear, blocks, middle, along)
        self._act(moment, blocks, middle, np.zeros(2), -1.0)
        lever = depth / self.length * (1.0 if joint.in_pier else strength.thinning)
        crushing = joint.crushing / strength.material_factor / self.force
        for slope, intercept in [(0.5, 0.0)] if strength.unlimited else joint_domain(joint.circular):
            for sign in (-1, 1):
                limits.add({moment: sign / lever, axial: -slope}, intercept * crushing if intercept else 0.0)
        tensions = []
        for layer in joint.layers if strength.reinforced else ():
            tension, arm = self._unknown(), depth / 2 * (1 if layer.face == "extrados" else -1)
            self._act(tension, blocks, middle + arm * along, -across)
            limits.add({tension: 1.0, SHARE: -layer.force / self.force})
            slope, intercept = frp_crushing_line(layer.strain)
            limits.add({tension: self.force / layer.force, axial: slope / crushing}, intercept)
            self._tensions.append((index, tension, arm))
            tensions.append(tension)
        friction = joint.friction / (joint.confidence if strength.static else 1.0)
        self._frictions.append(friction)
        for sign in () if strength.unlimited else (-1, 1):
            # FRP adds nothing against sliding, CNR §5.6(6), so the compression that balances it gives no friction.
            limits.add({shear: sign, axial: -friction, **dict.fromkeys(tensions, friction)})
        if joint.in_pier:
            self._leans.append(lean := self._unknown())
            limits.add({lean: 1.0, LEAN: -1.0})
            for sign in (-1, 1):
                limits.add({moment: sign / lever, lean: -1.0})

    def _add_links(self) -> None:
        for link in self.assembly.links:
            least, greatest = link.least / self.force, link.greatest / self.force
            if link.kind == "belt":
                pull = self._unknown()
                self._limits.add({pull: 1.0, SHARE: -greatest * self.strength.reinforced})
            elif link.kind == "hoop":
                pull = self._unknown(-math.inf if self.strength.unlimited else least / self.strength.material_factor, 0)
            else:
                pull = self._pulls[link.name] = self._unknown(least, greatest)
            self._act(pull, (link.left, link.right), np.array([0.0, link.z]), np.array([-1.0, 0.0]))

    def collapse(self, dead: Array, live: Array, start: float = 0.0, enough: float = math.inf) -> State | None:
        """The greatest multiplier of the live forces. None if not even zero can be carried.

        A joint that slides in the programme also opens, and so wedges itself tight. A real one need not. Such a
        mechanism gives way to one with no dilation, sought from the multiplier `start` upwards, until `enough`.
        """
        dilating = self._solve(dead, {MULTIPLIER: -1.0}, live=live)
        if self.strength.unlimited or dilating is None or dilating.multiplier <= start:
            return dilating
        if not (sliding := released(self.assembly, dilating)[1]):
            return dilating
        safe, first, top = None, start, math.inf
        for _ in range(_PASSES):
            found = self._without_dilation(dead, live, (start, top), sliding)
            if found is None and safe is None:
                # The least compressions of so wide a range of multipliers are too far apart to hold together.
                top = (2 * start + min(top, dilating.multiplier)) / 3
                continue
            if found is None or (safe and found.multiplier <= safe.multiplier):
                break
            safe = found
            if not 1.02 * start < safe.multiplier < min(0.99 * dilating.multiplier, 0.99 * top, enough):
                break
            start = safe.multiplier
        # With nothing to spare it can already slide at the start, as a block between parallel faces does.
        if safe and safe.multiplier < 1.001 * first:
            return replace(safe, multiplier=min(safe.multiplier, 0.99 * first))
        return safe

    def _without_dilation(
        self, dead: Array, live: Array, multipliers: tuple[float, float], sliding: Sequence[int]
    ) -> State | None:
        """A joint that slides keeps only the friction of the least compression that equilibrium allows it.

        Friction can be no less than that, and a fixed strength in shear does obey the static theorem.
        """
        least, known = np.full(len(self.axes), math.inf), set[int]()
        while True:
            for joint in set(sliding) - known:
                loose = self._solve(dead, {3 + 3 * joint: 1.0}, live=live, ranges={MULTIPLIER: multipliers})
                if loose is None:
                    return None
                least = np.minimum(least, loose.compressions)
                known.add(joint)
            shears = (least.clip(0) * self._frictions / self.force + 1e-7).tolist()
            ranges = {4 + 3 * joint: (-shear, shear) for joint, shear in enumerate(shears)}
            ranges[MULTIPLIER] = 0.0, multipliers[1]
            state = self._solve(dead, {MULTIPLIER: -1.0}, live=live, ranges=ranges)
            if state is None or known.issuperset(sliding := released(self.assembly, state)[1]):
                return state

    def stand(self, dead: Array, pushes: Sequence[Push] = ()) -> State | None:
        return self._solve(dead, {}, pushes)

    def thrust(self, dead: Array, joint: int, greatest: bool = False) -> State | None:
        """The state with the least or the greatest outward thrust at a springing."""
        push = self._push(joint)
        return self._solve(dead, {key: -value for key, value in push.items()} if greatest else push, [Push(joint)])

    def least_frp(self, dead: Array, free_of_thrust: int | None = None) -> State | None:
        """The least share of the FRP's strength with which it stands; if asked, with no thrust at a joint."""
        return self._solve(dead, {SHARE: 1.0}, [] if free_of_thrust is None else [Push(free_of_thrust, 0.0, 0.0)])

    def most_upright(self, dead: Array) -> State | None:
        """The state that bends the piers least."""
        return self._solve(dead, {LEAN: 1.0, **dict.fromkeys(self._leans, 0.05)})

    def _push(self, joint: int) -> dict[int, float]:
        _, across, along, _ = self.axes[joint]
        pulls = {unknown: -across[0] for index, unknown, _ in self._tensions if index == joint}
        return {3 + 3 * joint: across[0], 4 + 3 * joint: along[0], **pulls}

    def _solve(
        self,
        dead: Array,
        costs: dict[int, float],
        pushes: Sequence[Push] = (),
        live: Array | None = None,
        ranges: Mapping[int, tuple[float, float]] | None = None,
    ) -> State | None:
        scale, size = self.force * np.array([1.0, 1.0, self.length]), len(self.bounds)
        bounds, cost, equalities = np.array(self.bounds, dtype=float), np.zeros(size), self._equalities
        inequalities, limits = self._inequalities, self._limits.limits
        cost[list(costs)] = list(costs.values())
        if SHARE in costs:
            bounds[SHARE] = 0, GREATEST_MULTIPLIER
        if live is not None:
            bounds[MULTIPLIER] = 0, GREATEST_MULTIPLIER
            rows = np.arange(live.size)
            equalities = equalities + coo_matrix(((live / scale).ravel(), (rows, 0 * rows)), shape=equalities.shape)
        for unknown, (least, greatest) in (ranges or {}).items():
            bounds[unknown] = least, min(greatest, bounds[unknown, 1])
        if pushes:
            extra = _Rows()
            for push in pushes:
                terms = self._push(push.joint) | {self._pulls[name]: -1.0 for name in push.ties}
                extra.add(terms, min(push.greatest / self.force, 1e6))
                extra.add({key: -value for key, value in terms.items()}, -push.least / self.force)
            inequalities = vstack([inequalities, extra.matrix(len(extra.limits), size)])
            limits = [*limits, *extra.limits]
        for method in ("highs-ds", "highs-ipm"):
            found = linprog(cost, inequalities, limits, equalities, -(dead / scale).ravel(), bounds, method=method)
            if found.status == _INFEASIBLE:
                return None
            if found.success:
                return self._state(found.x, found.eqlin.marginals)
        raise UnsolvedError(found.message)

    def _state(self, values: Array, duals: Array) -> State:
        forces = values[3 : 3 + 3 * len(self.axes)].reshape(-1, 3) * self.force * (1.0, 1.0, self.length)
        compressions = forces[:, 0].copy()
        for index, unknown, arm in self._tensions:
            forces[index] -= values[unknown] * self.force * np.array([1.0, 0.0, arm])
        reactions = np.array([f[0] * axes[1] + f[1] * axes[2] for f, axes in zip(forces, self.axes, strict=True)])
        # The duals of equilibrium are the virtual displacements of the mechanism.
        motion = np.vstack([duals.reshape(-1, 3) / (1.0, 1.0, self.length), np.zeros(3)])
        return State(abs(float(values[MULTIPLIER])), float(values[SHARE]), forces, reactions, motion, compressions)
