"""What a solved state shows: its thrust line, its hinges, and the mass that moves."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...polygons import Point
from ...trace import Array
from .assembly import Assembly
from .programme import STILL, State, joint_axes, released


def pressure_point(assembly: Assembly, state: State, index: int) -> Point:
    """With FRP it may lie outside the masonry."""
    middle, _, along, depth = joint_axes(assembly.joints[index])
    axial, _, moment = state.forces[index]
    x, z = middle + along * np.clip(moment / max(axial, 1e-6), -4 * depth, 4 * depth)
    return float(x), float(z)


def thrust_line(assembly: Assembly, state: State, joints: Sequence[int]) -> tuple[Point, ...]:
    return tuple(pressure_point(assembly, state, index) for index in joints)


def releases(assembly: Assembly, state: State) -> tuple[list[Point], list[Point]]:
    """The hinges, and the middles of the joints that slide."""
    turning, sliding = released(assembly, state)
    hinges, slides = [], []
    for index, joint in enumerate(assembly.joints):
        middle, _, along, depth = joint_axes(joint)
        if index in turning:
            arm = np.clip((np.array(pressure_point(assembly, state, index)) - middle) @ along, -depth / 2, depth / 2)
            hinges.append((float(middle[0] + arm * along[0]), float(middle[1] + arm * along[1])))
        if index in sliding:
            slides.append((float(middle[0]), float(middle[1])))
    return hinges, slides


def mass_fraction(assembly: Assembly, state: State) -> float:
    """e* of Circolare 7/2019 [C8.7.1.5], over the blocks that move."""
    motion = state.motion[assembly.table["block"]]
    shifts: Array = motion[:, 0] - motion[:, 2] * assembly.table["z"]
    weights = assembly.quasi_permanent * (np.abs(shifts) > STILL * np.abs(shifts).max())
    inertia = float(weights.sum() * (weights @ shifts**2))
    return float(weights @ shifts) ** 2 / inertia if inertia > 0 else 1.0
