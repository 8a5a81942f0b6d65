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
from ..analysis.vaults.programme import Programme, Push
from ..analysis.vaults.supports import Seat, column_section
from ..analysis.vaults.ties import untied_thrust
from ..model import Column
from ..text import Message
from ..trace import Array
from ..units import format_quantity
from .record import Check, not_checked
from .vault_result import ColumnForces
from .vault_stability import Stability

SPARE_THRUST = 0.05  # A pier moves the reaction a little from where the ring alone would have it.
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
        if any(support.kind == "fixed" for support in arch.supports):
            _warn_of_fixed_support(building, record.name, untied_thrust(reactions.thrust, record, arch.ties), "N")
        for column in (column for column in arch.columns if column.held):
            warn(column.name, Message("The floor that holds it takes the thrust of the arches, and is not checked."))
        for seat in (support.seat for support in arch.supports if support.seat):
            yield from _wall_gaps(arch, seat, building, bool(stability.actions))
    if on_piers:
        yield from _leaning_on_walls(arcade, stability, building)


def _leaning_on_walls(arcade: Arcade, stability: Stability, building: Building) -> Iterator[Check]:
    """The programme takes a wall as rigid, but the wall is checked only for the forces of the arch on it."""
    walled = [arch for arch in arcade.arches if any(support.seat for support in arch.supports)]

    def leans(programme: Programme, forces: Array, multiplier: float | None) -> bool:
        pushes = [_allowed_push(arcade, arch, building, multiplier) for arch in walled]
        return programme.stand(forces, pushes) is None and programme.stand(forces) is not None

    if not walled:
        return
    reasons = []
    if any(leans(stability.static, each.dead + each.live, None) for each in stability.vertical):
        reasons.append(Message("Its neighbours push it against its wall with more than its own thrust."))
    if action := stability.actions.get("SLV"):
        needed = stability.demand("SLV", action.required) * stability.confidence
        if any(leans(stability.seismic, each.dead + needed * each.live, needed) for each in stability.horizontal):
            reasons.append(Message("In an earthquake the piers lean on its wall, which is not checked for that."))
    yield from (unchecked_support(arch.record.name, reason) for arch in walled for reason in reasons)


def _allowed_push(arcade: Arcade, arch: PlacedArch, building: Building, multiplier: float | None) -> Push:
    """`multiplier` is that of the earthquake, and None in the static combination."""
    record = arch.record
    end = 0 if arch.supports[0].seat else 1
    backwards = dot(record.direction, arcade.plane.direction) < 0
    joint = arcade.assembly.joints_of(record.name)[-1 if bool(end) != backwards else 0]
    reactions = building.vaults.reactions[record.name][multiplier is None]
    spare = SPARE_THRUST * reactions.thrust + (multiplier or 0.0) * reactions.weights[end]
    ties = tuple(link.name for link in arcade.assembly.links if any(t.record.name == link.name for t in arch.ties))
    return Push(joint, -spare, untied_thrust(reactions.thrust, record, arch.ties) + spare, ties)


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
