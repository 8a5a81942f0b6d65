"""A mechanism as it is stored with the results: enough to list it, draw it, move it and report it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .. import polygons
from ..analysis.mechanisms.blocks import Mechanism
from ..analysis.planes import Point3
from ..polygons import Box, Point, Polygon
from ..seismic.spectrum import to_displacement
from ..text import Message
from .drawing import Prism, prism
from .kinematic import Kinematics
from .out_of_plane import Critical, SectionChecks, Station
from .record import Check

FRAMES = 21


class Block(NamedTuple):
    """In frame i it turns by `angles[i]` about its hinge, and then shifts by `shifts[i]`."""

    prisms: tuple[Prism, ...]
    pivot: Point3
    axis: Point3
    angles: tuple[float, ...]
    shifts: tuple[Point3, ...]


class Work(NamedTuple):
    """One row of the virtual-work table, for a unit turn of the first block."""

    label: Message
    role: str  # weight, thrust or restraint
    block: int
    point: Point3
    direction: Point3
    force: float
    displacement: float  # against the force, so that positive work stabilises
    inertia: float = 0.0
    push: float = 0.0


class Bonded(NamedTuple):
    """FRP on the face that a bending mechanism opens."""

    name: str
    outline: tuple[Point3, ...]


@dataclass(frozen=True, kw_only=True)
class MechanismResult:
    name: str
    type: str
    wall: str
    storey: int
    side: str
    offset: float  # the middle of the block, along the wall
    hinge: float  # above the base of the wall
    top: float | None
    direction: Point
    multiplier: float
    switched_off: str
    checks: tuple[Check, ...]  # those that give the verdict
    other_checks: tuple[Check, ...]  # by the method not chosen
    blocks: tuple[Block, ...]
    hinge_lines: tuple[tuple[Point3, Point3], ...]
    work: tuple[Work, ...]
    curve: tuple[Point, ...]  # spectral displacement and acceleration
    demand_curve: tuple[Point, ...]  # at SLV, where the mechanism stands
    strengthened: bool = False  # the sections with FRP give the verdict, and `other_checks` are of the plain wall
    face: tuple[tuple[Point3, ...], ...] = ()  # the masonry of the panel, on the side in tension
    strips: tuple[Bonded, ...] = ()
    critical: tuple[Critical, ...] = ()
    diagram: tuple[Station, ...] = ()

    @property
    def safety_index(self) -> float:
        return min((check.safety_index for check in self.checks if check.safety_index is not None), default=0.0)

    @property
    def governing(self) -> Check:
        return max(self.checks, key=lambda check: check.severity)


def describe_mechanism(
    name: str,
    kinematics: Kinematics,
    checks: Sequence[Check],
    others: Sequence[Check],
    switched_off: str,
    sections: SectionChecks,
) -> MechanismResult:
    mechanism, curve = kinematics.mechanism, kinematics.curve
    plane, wall = mechanism.plane, mechanism.patch.wall
    poses = mechanism.chain.motion.poses(np.linspace(0.0, min(max(float(curve.angles[-1]), 0.1), 0.5), FRAMES))
    blocks = [
        Block(
            tuple(
                prism(part.plane, piece) for part in mechanism.parts if part.block == number for piece in part.pieces
            ),
            *pose.hinge,
            tuple(map(float, pose.angles)),
            tuple(map(tuple, pose.shifts.tolist())),
        )
        for number, pose in enumerate(poses)
    ]
    points = zip(curve.displacements.tolist(), curve.multipliers.tolist(), strict=True)
    return MechanismResult(
        name=name,
        type=mechanism.type,
        wall=wall.name,
        storey=mechanism.patch.storey + 1,
        side="left" if mechanism.side == plane.sense(wall) else "right",
        offset=min(max(wall.locate(plane.plan_point(sum(mechanism.stretch) / 2))[0], 0.0), wall.length),
        hinge=max(mechanism.hinge - wall.level, 0.0),
        top=None if mechanism.top is None else mechanism.top - wall.level,
        direction=mechanism.chain.direction,
        multiplier=mechanism.chain.multiplier,
        switched_off=switched_off,
        checks=tuple(checks),
        other_checks=tuple(others),
        blocks=tuple(blocks),
        hinge_lines=tuple(mechanism.hinge_lines),
        work=_work_table(kinematics),
        curve=() if mechanism.brittle else tuple((d, kinematics.acceleration(alpha)) for d, alpha in points),
        demand_curve=() if mechanism.brittle else _demand_curve(kinematics),
        strengthened=bool(sections.checks) and sections.checks[0] in checks,
        face=_face(mechanism) if sections.checks else (),
        strips=_strips(mechanism) if sections.checks else (),
        critical=tuple(sections.critical),
        diagram=tuple(sections.diagram),
    )


def _panel(mechanism: Mechanism) -> Polygon:
    return Box(*mechanism.stretch, mechanism.hinge, mechanism.top or mechanism.plane.box.z1).corners


def _on_the_face(mechanism: Mechanism, outline: Polygon) -> tuple[Point3, ...]:
    face = mechanism.plane.nearest_patch(*polygons.bounds(outline).centre).face(mechanism.side)
    return tuple(mechanism.plane.point(u, face, z) for u, z in outline)


def _face(mechanism: Mechanism) -> tuple[tuple[Point3, ...], ...]:
    return tuple(_on_the_face(mechanism, piece.outline) for piece in mechanism.plane.within(_panel(mechanism)))


def _strips(mechanism: Mechanism) -> tuple[Bonded, ...]:
    """Cut to the panel, since a strip may run on through other storeys."""
    runs = mechanism.reinforced.runs if mechanism.reinforced else ()
    outlines = ((run.record.name, polygons.clip(run.outline, _panel(mechanism))) for run in runs)
    return tuple(Bonded(name, _on_the_face(mechanism, outline)) for name, outline in outlines if outline)


def _work_table(kinematics: Kinematics) -> tuple[Work, ...]:
    chain = kinematics.mechanism.chain
    start = chain.start
    rows = [
        Work(mass.label, "weight", mass.block, mass.point, (0.0, 0.0, -1.0), mass.weight, lift, mass.inertia, push)
        for mass, lift, push in zip(chain.masses, start.lift.tolist(), start.push.tolist(), strict=True)
    ]
    for thrust, work in zip(chain.thrusts, start.thrust.tolist(), strict=True):
        force = float(np.linalg.norm(thrust.force))
        x, y, z = (component / force for component in thrust.force)
        if chain.thrust_work > 0:
            rows.append(Work(thrust.label, "thrust", thrust.block, thrust.point, (x, y, z), force, -work / force))
    for restraint, work in zip(chain.restraints, chain.restraint_work.tolist(), strict=True):
        x, y, z = (-component for component in restraint.direction)
        if work > 0:
            force = restraint.strength
            rows.append(
                Work(restraint.label, "restraint", restraint.block, restraint.point, (x, y, z), force, work / force)
            )
    return tuple(rows)


def _demand_curve(kinematics: Kinematics) -> tuple[Point, ...]:
    spectrum = kinematics.actions["SLV"].required
    periods = list(map(float, np.geomspace(0.03, 4.0, 60)))
    displacements = [kinematics.displacement_demand(spectrum, period, "SLV") for period in periods]
    return tuple((d, d / to_displacement(1.0, period)) for d, period in zip(displacements, periods, strict=True))
