"""The weight and the thrust that a vault puts on its supports.

A support that starts to give way lets the thrust fall to its least value, so that is the one it must stand.
"""

from __future__ import annotations

from contextlib import suppress
from typing import NamedTuple

from ...model import Project
from ...polygons import Point
from ...trace import Array
from .assembly import Assembly
from .combinations import heaviest, permanent_cases, variable_cases
from .mechanism import pressure_point
from .programme import Programme, Strength, UnsolvedError, joint_axes


class Reactions(NamedTuple):
    thrust: float
    weights: tuple[float, float]  # at the start and at the end
    points: tuple[Point, Point]


def strengths(project: Project) -> tuple[Strength, Strength]:
    """For the seismic and the static combination."""
    return Strength(project.seismic_material_factor), Strength(project.static_material_factor, static=True)


def design_reactions(assembly: Assembly, project: Project) -> tuple[Reactions, Reactions]:
    """Of one ring on fixed supports, in the seismic and the static combination."""
    seismic, static = (Programme(assembly, each._replace(reinforced=False)) for each in strengths(project))
    full, permanent = _reactions(static, heaviest(assembly)), next(permanent_cases(assembly)).weights
    # A load on part of the span can call for more thrust than on all of it.
    partial = [_reactions(static, permanent + weights).thrust for _, weights in variable_cases(assembly, True)]
    return _reactions(seismic, assembly.quasi_permanent), full._replace(thrust=max([full.thrust, *partial]))


def shaken(assembly: Assembly, project: Project, at_rest: Reactions, multiplier: float) -> Reactions:
    """Sideways forces bend the line of thrust, so the ring pushes harder than at rest.

    The walls add the inertia of the weight that they carry, so that part is left out.
    """
    weights, thrust, strength = assembly.quasi_permanent, at_rest.thrust, strengths(project)[0]
    dead, live = assembly.forces(weights), assembly.forces(weights, sideways=True)
    for reinforced in (False, True) if any(joint.layers for joint in assembly.joints) else (False,):
        programme = Programme(assembly, strength._replace(reinforced=reinforced))
        for sense, joint, weight in zip((-1, 1), (0, len(assembly.joints) - 1), at_rest.weights, strict=True):
            with suppress(UnsolvedError):
                limit = programme.collapse(dead, sense * live)
                reached = min(multiplier, 0.999 * limit.multiplier) if limit else 0.0
                if state := programme.thrust(dead + reached * sense * live, joint):
                    thrust = max(thrust, float(state.reactions[joint, 0]) - reached * weight)
    return at_rest._replace(thrust=thrust)


def _reactions(plain: Programme, weights: Array) -> Reactions:
    """FRP would lessen the thrust only once the ring has cracked, so it is never counted for that."""
    if found := _least_thrust(plain, weights):
        return found
    pinned = three_pinned(plain.assembly, weights)
    reinforced = _least_thrust(Programme(plain.assembly, plain.strength._replace(reinforced=True)), weights)
    return pinned._replace(thrust=max(pinned.thrust, reinforced.thrust if reinforced else 0.0))


def _least_thrust(programme: Programme, weights: Array) -> Reactions | None:
    assembly, state = programme.assembly, None
    with suppress(UnsolvedError):
        state = programme.thrust(assembly.forces(weights), 0)
    if state is None:
        return None
    (thrust, first), (_, last) = state.reactions[[0, -1]].tolist()
    return Reactions(thrust, (first, -last), (pressure_point(assembly, state, 0), pressure_point(assembly, state, -1)))


def three_pinned(assembly: Assembly, weights: Array) -> Reactions:
    """With pins on the centre line, at the springings and the crown: for a ring that cannot stand unaided."""
    middles = [joint_axes(joint)[0] for joint in assembly.joints]
    (x0, z0), (x1, z1), x = middles[0], middles[-1], assembly.table["x"]
    top = max(z for _, z in middles)
    highest = [each for each, z in middles if z > top - 1e-3]
    crown = sum(highest) / len(highest)
    first = float(weights @ (x1 - x) / (x1 - x0))
    moment = first * (crown - x0) - weights @ (crown - x).clip(0)
    points = (float(x0), float(z0)), (float(x1), float(z1))
    return Reactions(float(moment / max(top - max(z0, z1), 1.0)), (first, float(weights.sum()) - first), points)
