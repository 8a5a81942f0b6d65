"""Finds the mechanisms that the model allows, and those that the user adds."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterable, Iterator

from ... import polygons
from ...model import MechanismChoice, ModelError
from ...polygons import Interval
from ...text import Message
from ..building import Building
from ..planes import GAP, SLAB
from ..reinforcement import Reinforcement
from .bending import horizontal_bending, vertical_bending
from .blocks import Mechanism
from .facade import NEAR_A_LEVEL, Facade
from .overturning import (
    compound_overturning,
    corner_overturning,
    is_corner,
    overturning,
    side_walls,
    wedges_holding_belts,
)

LEAST_BLOCK = 150.0
LEAST_BAY = 1500.0
Severity = Callable[[Mechanism], float]


def find_mechanisms(building: Building, reinforcement: Reinforcement, severity: Severity) -> Iterator[Mechanism]:
    """Of the hinges tried in one storey, the most severe is kept for each type."""
    for plane, side in itertools.product(building.planes, (1, -1)):
        facade = Facade(building, reinforcement, plane, side)
        for family in itertools.chain(_overturning(facade), _corners(facade), _vertical(facade), _horizontal(facade)):
            found = [mechanism for mechanism in family if mechanism]
            for kind in dict.fromkeys(mechanism.type for mechanism in found):
                yield max((mechanism for mechanism in found if mechanism.type == kind), key=severity)


def _hinge_levels(facade: Facade, stretch: Interval, z0: float, z1: float) -> list[float]:
    """The base of a storey, its middle, its sills and heads, and just above each tie or belt."""
    edges = [z for hole in facade.plane.openings if polygons.overlap(hole[:2], stretch) > 0 for z in hole[2:]]
    holds = [z + 10 for u, z in facade.holds() if stretch[0] - GAP <= u <= stretch[1] + GAP]
    top = min(z1, facade.top(stretch) - LEAST_BLOCK)
    return polygons.distinct((z for z in [z0, (z0 + z1) / 2, *edges, *holds] if z0 <= z < top), 5.0)


def _overturning(facade: Facade) -> Iterator[Iterable[Mechanism | None]]:
    for z0, z1 in itertools.pairwise([*facade.levels, facade.plane.box.z1]):
        for stretch in facade.stretches(facade.free_bays(z0), z0):
            if all(facade.blocked_at(u, z0) for u in stretch):
                continue
            bonded = [junction for junction in side_walls(facade, stretch, z0) if junction.quality == "bonded"]
            levels = _hinge_levels(facade, stretch, z0, z1)
            family = [
                compound_overturning(facade, stretch, z, bonded) if bonded else overturning(facade, stretch, z)
                for z in levels
            ]
            yield [*family, *(each for z in levels for each in wedges_holding_belts(facade, stretch, z))]


def _corners(facade: Facade) -> Iterator[Iterable[Mechanism | None]]:
    planes = facade.building.planes
    for (z0, z1), junction in itertools.product(
        itertools.pairwise(facade.levels), facade.building.junctions[facade.plane]
    ):
        first_of_the_two = planes.index(facade.plane) < planes.index(junction.other)
        if not (first_of_the_two and junction.quality != "separate" and junction.z0 <= z0 + 1 < junction.z1):
            continue
        free = any(bay[0] - GAP <= junction.u <= bay[1] + GAP for bay in facade.free_bays(z0))
        if free and is_corner(junction, z0) and junction.reach(-facade.side, z0 + 1):
            yield [corner_overturning(facade, junction, z) for z in (z0, (z0 + z1) / 2)]


def _vertical(facade: Facade) -> Iterator[Iterable[Mechanism | None]]:
    for z, top in itertools.combinations(facade.levels, 2):
        if top - z < LEAST_BAY:
            continue
        tall = [bay for bay in facade.bays if facade.stands(bay, z) and facade.top(bay, gables=False) >= top - 1]
        held = {bay: [h for h in facade.held_levels(sum(bay) / 2) if z + 1 < h <= top + 1] for bay in tall}
        stretches = [bay for bay in tall if held[bay] and min(held[bay]) >= top - 1 and bay[1] - bay[0] > SLAB]
        for stretch in facade.stretches((bay for bay in tall if not held[bay]), z):
            tied = (
                stretch[0] - GAP <= u <= stretch[1] + GAP and abs(h - top) <= NEAR_A_LEVEL for u, h in facade.holds()
            )
            if any(tied):
                stretches.append(stretch)
        yield from ([vertical_bending(facade, stretch, z, top)] for stretch in stretches)


def _spans(facade: Facade) -> Iterator[Interval]:
    """Stretches whose top is held at both ends and nowhere between."""
    for eaves in polygons.distinct(facade.top(bay, gables=False) for bay in facade.bays):
        bays = (bay for bay in facade.free_bays(eaves - SLAB) if abs(facade.top(bay, gables=False) - eaves) < 1)
        for run in polygons.merge(bays):
            junctions = facade.junctions(run, eaves - SLAB)
            walls = [j.u for j in junctions if j.quality == "bonded" or j.blocks(facade.side, eaves - SLAB)]
            ties = [
                u for u, z in facade.holds() if run[0] - GAP <= u <= run[1] + GAP and abs(z - eaves) <= NEAR_A_LEVEL
            ]
            yield from (span for span in itertools.pairwise(sorted(walls + ties)) if span[1] - span[0] >= LEAST_BAY)


def _horizontal(facade: Facade) -> Iterator[Iterable[Mechanism | None]]:
    for span in _spans(facade):
        eaves = facade.top(span, gables=False)
        base = min(patch.box.z0 for patch in facade.plane.patches if polygons.overlap(patch.box[:2], span) > 1)
        bottom = max([base, *(z for z in facade.held_levels(sum(span) / 2) if z < eaves - SLAB)])
        apexes = [bottom + share * (eaves - bottom) for share in (0.0, 0.25, 0.5, 0.75)]
        apexes += [z for z in facade.levels if bottom < z < eaves - SLAB]
        jambs = [sum(hole[:2]) / 2 for hole in facade.plane.openings if hole.z1 > eaves - 2000]
        shares = [share for u in jambs if 0.2 < (share := (u - span[0]) / (span[1] - span[0])) < 0.8]
        tries = itertools.product(polygons.distinct(apexes, GAP), polygons.distinct([0.5, *shares], 1e-6))
        yield [horizontal_bending(facade, span, z, share) for z, share in tries]


def _place(building: Building, reinforcement: Reinforcement, choice: MechanismChoice) -> tuple[Facade, float, float]:
    wall, plane = building.wall(choice.name, choice.wall)
    side = plane.sense(wall) * (1 if choice.side == "left" else -1)
    return Facade(building, reinforcement, plane, side), *plane.from_wall(wall, choice.offset, choice.hinge)


def added_mechanism(building: Building, reinforcement: Reinforcement, choice: MechanismChoice) -> Mechanism:
    """It is built whether or not the floors and junctions of the model would prevent it."""
    facade, u, z = _place(building, reinforcement, choice)
    base = building.wall(choice.name, choice.wall)[0].level
    stretches = facade.stretches((bay for bay in facade.bays if facade.stands(bay, z)), z)
    stretch = next((stretch for stretch in stretches if stretch[0] - SLAB <= u <= stretch[1] + SLAB), None)
    mechanism = None
    if stretch and choice.type == "vertical_bending":
        top = base + choice.top if choice.top else next((level for level in facade.levels if level > z + SLAB), z)
        mechanism = vertical_bending(facade, stretch, z, top) if z + SLAB < top <= facade.top(stretch) + 1 else None
    elif stretch and choice.type == "horizontal_bending":
        bays = polygons.cut(stretch, (junction.u for junction in facade.junctions(stretch, z)))
        mechanism = horizontal_bending(facade, min(bays, key=lambda bay: max(bay[0] - u, u - bay[1])), z, 0.5)
    elif stretch and choice.type == "corner_overturning":
        corners = [junction for junction in facade.junctions(stretch, z) if is_corner(junction, z)]
        mechanism = corner_overturning(facade, min(corners, key=lambda j: abs(j.u - u)), z) if corners else None
    elif stretch and choice.type == "compound_overturning":
        mechanism = compound_overturning(facade, stretch, z, side_walls(facade, stretch, z))
    elif stretch:
        mechanism = overturning(facade, stretch, z)
    if mechanism is None:
        raise ModelError(choice.name, "type", Message("No mechanism of this type can form with its hinge there."))
    return mechanism


def is_named_by(
    mechanism: Mechanism, building: Building, reinforcement: Reinforcement, choice: MechanismChoice
) -> bool:
    """The same type, wall and side, with its lowest hinge in the same storey."""
    facade, u, z = _place(building, reinforcement, choice)
    base = building.wall(choice.name, choice.wall)[0].level

    def storey(level: float) -> int:
        return sum(each <= level + 1 for each in facade.levels)

    same_top = not choice.top or not mechanism.top or abs(base + choice.top - mechanism.top) <= SLAB
    return (
        (mechanism.type, mechanism.plane, mechanism.side) == (choice.type, facade.plane, facade.side)
        and mechanism.stretch[0] - 1 <= u <= mechanism.stretch[1] + 1
        and (storey(z) == storey(mechanism.hinge) or mechanism.type == "horizontal_bending")
        and same_top
    )
