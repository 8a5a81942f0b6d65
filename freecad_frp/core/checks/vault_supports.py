"""What arches put on their columns, and every force of a vault that no other check follows to the ground."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from .. import polygons
from ..analysis.building import Building
from ..analysis.planes import GAP, dot
from ..analysis.vaults.arcade import Arcade, PlacedArch
from ..analysis.vaults.combinations import heaviest, permanent_cases, variable_cases
from ..analysis.vaults.placing import PlacedDome
from ..analysis.vaults.reactions import Reactions
from ..analysis.vaults.supports import Seat, column_section
from ..analysis.vaults.ties import untied_thrust
from ..model import Column
from ..text import Message
from ..trace import Array
from ..units import format_quantity
from .record import Check, not_checked
from .vault_result import ColumnForces
from .vault_stability import Stability

SQUARE = 0.985  # An arch within 10° of square to a wall pushes it only out of its plane.


def unchecked_support(name: str, reason: Message) -> Check:
    return not_checked(reason, element=name, owner=name, kind="support")


def column_forces(arcade: Arcade, stability: Stability | None) -> dict[Column, ColumnForces]:
    """The greatest of the states that bend the columns least. With no such state, the force is on the edge."""
    assembly, found = arcade.assembly, {}
    high = next(permanent_cases(assembly)).weights
    cases = [heaviest(assembly), *(high + weights for _, weights in variable_cases(assembly, True))]
    states = [stability.static.most_upright(assembly.forces(each)) if stability else None for each in cases]
    for column in arcade.imposts:
        joints = assembly.joints_of(column.name, in_pier=True)
        shares = _carried_shares(arcade, column)
        forces = [state.forces[joints] for state in states if state]
        if len(forces) == len(states):
            axial = max(each[0, 0] for each in forces)
            eccentricity = max((abs(each[:, 2]) / each[:, 0].clip(1.0)).max() for each in forces)
        else:
            axial = own_load(arcade, column) + heaviest(assembly) @ shares
            eccentricity = column_section(column, arcade.plane.direction)[0] / 2
        carried = assembly.quasi_permanent * shares
        height = arcade.level + carried @ assembly.table["z"] / carried.sum() - column.level - column.height
        found[column] = ColumnForces(
            float(axial), float(eccentricity), arcade.plane.direction, float(carried.sum()), float(height)
        )
    return found


def own_load(arcade: Arcade, column: Column) -> float:
    """The column's weight and its own loads, in the static combination."""
    assembly = arcade.assembly
    blocks = {assembly.joints[index].after for index in assembly.joints_of(column.name, in_pier=True)}
    own = [load.block in blocks and load.span < 0 for load in assembly.loads]
    return float(heaviest(assembly)[own].sum())


def _carried_shares(arcade: Arcade, column: Column) -> Array:
    """How much of each load reaches a column, as if the arches were simple beams."""
    table, x = arcade.assembly.table, arcade.plane.locate(column.centre)[0]
    shares = np.zeros(len(arcade.assembly.loads))
    for span, arch in enumerate(arcade.arches):
        if column in arch.columns:
            middle = sum(arcade.plane.locate(end)[0] for end in (arch.record.start, arch.record.end)) / 2
            shares += (table["span"] == span) * (table["share"] if x > middle else 1 - table["share"]).clip(0, 1)
    return shares


def arch_support_gaps(arcade: Arcade, stability: Stability, building: Building) -> Iterator[Check]:
    warn, assembly = building.findings.warn, arcade.assembly
    on_piers = any(joint.in_pier for joint in assembly.joints)
    for arch in arcade.arches:
        record, reactions = arch.record, building.vaults.reactions[arch.record.name][1]
        kinds = {support.kind for support in arch.supports}
        if "fixed" in kinds:
            _warn_of_fixed_support(building, record.name, untied_thrust(reactions.thrust, record, arch.ties), "N")
        if "pier" in kinds:
            warn(record.name, Message("Its own piers are checked in the plane of the arch only, and not for buckling."))
        for column in (column for column in arch.columns if column.held):
            warn(column.name, Message("The floor that holds it takes the thrust of the arches, and is not checked."))
        for seat in (support.seat for support in arch.supports if support.seat):
            yield from _wall_gaps(arch, seat, building, bool(stability.actions))
        if on_piers and "wall" in kinds:
            warn(record.name, Message("In an earthquake the piers lean on its wall, which is not checked for that."))
            if _pushed_harder(arcade, stability, record.name, reactions):
                reason = Message("Its neighbours push it against its wall with more than its own thrust.")
                yield unchecked_support(record.name, reason)


def _pushed_harder(arcade: Arcade, stability: Stability, name: str, alone: Reactions) -> bool:
    assembly = arcade.assembly
    joint = assembly.joints_of(name)[0]
    state = stability.static.thrust(assembly.forces(heaviest(assembly)), joint)
    return state is not None and state.reactions[joint, 0] > 1.05 * alone.thrust


def _wall_gaps(arch: PlacedArch, seat: Seat, building: Building, seismic: bool) -> Iterator[Check]:
    record, wall, warn = arch.record, seat.patch.wall.name, building.findings.warn
    thrust = building.vaults.reactions[record.name][1].thrust
    pushes = untied_thrust(thrust, record, arch.ties) > 1e-6 * thrust
    if pushes and abs(dot(record.direction, seat.plane.normal)) < SQUARE:
        yield unchecked_support(record.name, Message("Nothing checks its thrust along {wall}.", wall=wall))
    elif pushes and not (seismic and building.project.check_mechanisms):
        reason = Message("Only the local mechanisms check its thrust on {wall}, and they did not run.", wall=wall)
        yield unchecked_support(record.name, reason)
    if arch.ties and record.type == "barrel":
        warn(record.name, Message("{wall} must span between the ties, and is not checked for that.", wall=wall))
    elif pushes and record.type == "arch":
        warn(record.name, Message("{wall} is checked as a whole, and not for the thrust at one place.", wall=wall))
    springing = polygons.Box(*seat.stretch, record.level - GAP, record.level + GAP)
    if any(opening.overlaps(springing) for opening in seat.plane.openings):
        yield unchecked_support(record.name, Message("An opening in {wall} cuts its springing.", wall=wall))


def dome_support_gaps(dome: PlacedDome, building: Building, seismic: bool) -> Iterator[Check]:
    record = dome.segments.record
    thrust = 0.0 if dome.belted else building.vaults.reactions[record.name][1].thrust / dome.segments.radius
    if record.support == "fixed":
        _warn_of_fixed_support(building, record.name, thrust, "N/mm")
    elif thrust and not (seismic and building.project.check_mechanisms):
        yield unchecked_support(
            record.name, Message("Only the local mechanisms check its thrust, and they did not run.")
        )
    if record.support == "square":
        advice = Message(
            "CNR §5.6.4: tie the walls round it first. If that is not enough, put FRP on the pendentives, "
            "square to the diagonals of the room."
        )
        building.findings.warn(record.name, advice)
        yield unchecked_support(record.name, Message("The pendentives are not analysed, and their weight is left out."))


def _warn_of_fixed_support(building: Building, name: str, thrust: float, unit: str) -> None:
    message = Message(
        "Its fixed supports are not checked. They take its weight, its inertia and a design thrust of {thrust}.",
        thrust=format_quantity(thrust, unit),
    )
    building.findings.warn(name, message)
