"""The mechanisms that the user adds or switches off."""

from __future__ import annotations

from collections.abc import Iterable

from ... import polygons
from ...model import MechanismChoice, ModelError
from ...text import Message
from ..building import Building
from ..planes import SLAB
from ..reinforcement import Reinforcement
from .bending import horizontal_bending, vertical_bending
from .blocks import Mechanism
from .facade import NEAR_A_LEVEL, Facade
from .overturning import compound_overturning, corner_overturning, is_corner, overturning


def _place(building: Building, reinforcement: Reinforcement, choice: MechanismChoice) -> tuple[Facade, float, float]:
    wall, plane = building.wall(choice.name, choice.wall)
    side = plane.sense(wall) * (1 if choice.side == "left" else -1)
    return Facade(building, reinforcement, plane, side), *plane.from_wall(wall, choice.offset, choice.hinge)


def _top(facade: Facade, choice: MechanismChoice, z: float) -> float:
    if choice.top:
        return facade.building.wall(choice.name, choice.wall)[0].level + choice.top
    return next((level for level in facade.levels if level > z + SLAB), z)


def added_mechanism(building: Building, reinforcement: Reinforcement, choice: MechanismChoice) -> Mechanism:
    """It is built whether or not the floors and junctions of the model would prevent it."""
    facade, u, z = _place(building, reinforcement, choice)
    stretches = facade.stretches((bay for bay in facade.bays if facade.stands(bay, z)), z)
    stretch = next((stretch for stretch in stretches if stretch[0] - SLAB <= u <= stretch[1] + SLAB), None)
    mechanism = None
    if stretch and choice.type == "vertical_bending":
        top = _top(facade, choice, z)
        mechanism = vertical_bending(facade, stretch, z, top) if z + SLAB < top <= facade.top(stretch) + 1 else None
    elif stretch and choice.type == "horizontal_bending":
        bays = polygons.cut(stretch, (junction.u for junction in facade.junctions(stretch, z)))
        mechanism = horizontal_bending(facade, min(bays, key=lambda bay: max(bay[0] - u, u - bay[1])), z, 0.5)
    elif stretch and choice.type == "corner_overturning":
        corners = [junction for junction in facade.junctions(stretch, z) if is_corner(junction, z)]
        mechanism = corner_overturning(facade, min(corners, key=lambda j: abs(j.u - u)), z) if corners else None
    elif stretch and choice.type == "compound_overturning":
        mechanism = compound_overturning(facade, stretch, z, facade.side_walls(stretch, z))
    elif stretch:
        mechanism = overturning(facade, stretch, z)
    if mechanism is None:
        raise ModelError(choice.name, "type", Message("No mechanism of this type can form with its hinge there."))
    return mechanism


def named_by(
    found: Iterable[Mechanism], building: Building, reinforcement: Reinforcement, choice: MechanismChoice
) -> Mechanism | None:
    """The same type, wall and side, with its lowest hinge in the same storey. One reason covers one mechanism."""
    facade, u, z = _place(building, reinforcement, choice)
    top = _top(facade, choice, z)

    def storey(level: float) -> int:
        return sum(each <= level + 1 for each in facade.levels)

    def top_miss(mechanism: Mechanism) -> float:
        return 0.0 if mechanism.top is None else abs(mechanism.top - top)

    alike = (
        mechanism
        for mechanism in found
        if (mechanism.type, mechanism.plane, mechanism.side) == (choice.type, facade.plane, facade.side)
        and mechanism.stretch[0] - 1 <= u <= mechanism.stretch[1] + 1
        and (storey(z) == storey(mechanism.hinge) or mechanism.type == "horizontal_bending")
        and top_miss(mechanism) <= NEAR_A_LEVEL
    )
    return min(alike, key=lambda m: top_miss(m) + abs(sum(m.stretch) / 2 - u) + abs(m.hinge - z), default=None)
