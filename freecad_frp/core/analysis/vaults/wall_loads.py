"""Brings the reactions of arches and domes onto the walls, as a floor with a thrust would."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from ...model import Dome, Floor, ModelError
from ...model.vaults import Vault
from ...text import Message
from ..loads import WallLoad, Weight
from ..planes import GAP, Plane, dot
from .arcade import PlacedArch
from .reactions import Reactions
from .supports import Seat, patch_under
from .ties import untied_thrust

SECTORS = 72


def _load(vault: Vault, seat: Seat, at: tuple[float, float], side: int, weight: Weight, thrust: Weight) -> WallLoad:
    """`at` is n and z of the reaction."""
    plane, patch, (u0, u1) = seat
    top = max(p.box.z1 for p in plane.patches if p.box.u0 <= (u0 + u1) / 2 <= p.box.u1)
    z = min(at[1], top)
    ratio = max(max(force, 0.0) / load for force, load in zip(thrust, weight, strict=True))
    n = min(max(at[0], patch.face(-1)), patch.face(1))
    # A thrust above the top of the wall tips it as would the weight further out.
    n -= side * ratio * (at[1] - z)
    floor = Floor(name=vault.name, level=z, outline=(), g1=0, g2=0, q=0, thrust_ratio=ratio, bearing=vault.thickness)
    return WallLoad(plane, u0, u1, z, n, weight, floor, side)


def arch_wall_loads(arch: PlacedArch, reactions: Sequence[Reactions]) -> Iterator[WallLoad]:
    record = arch.record
    for end, support in enumerate(arch.supports):
        if seat := support.seat:
            squareness = dot(record.direction, seat.plane.normal) * (-1 if end else 1)
            x, z = reactions[0].points[end]
            n = seat.plane.locate(Plane(record.start, record.direction).plan_point(x))[1]
            weight = Weight(*(max(each.weights[end], 1.0) for each in reactions))
            thrust = Weight(*(untied_thrust(each.thrust, record, arch.ties) for each in reactions))
            side = 1 if squareness > 0 else -1
            yield _load(record, seat, (n, record.level + z), side, weight, thrust.times(abs(squareness)))


def dome_wall_loads(
    dome: Dome, planes: Sequence[Plane], reactions: Sequence[Reactions], belted: bool
) -> Iterator[WallLoad]:
    """Each sector bears on the nearest wall. `reactions` are per radian."""
    step, (x, z) = 2 * math.pi / SECTORS, reactions[0].points[0]
    radius = dome.diameter / 2 - x
    # Over a square room, the corners of the ring are (1 − 1/√2) of its radius from the walls.
    reach = GAP + (0.3 * dome.diameter / 2 if dome.support == "square" else 0.0)
    sectors: dict[Plane, list[tuple[float, float, float]]] = {}
    for index in range(SECTORS):
        way = math.cos((index + 0.5) * step), math.sin((index + 0.5) * step)
        middle, bearing = (
            (dome.centre[0] + r * way[0], dome.centre[1] + r * way[1])
            for r in ((dome.diameter + dome.thickness) / 2, radius)
        )
        gap, plane = min(((_gap(p, middle, dome.level), p) for p in planes), key=lambda x: x[0], default=(0.0, None))
        if plane is None or gap > reach:
            message = Message(
                "No wall or column lies under the whole of this springing. Move it, or declare its support."
            )
            raise ModelError(dome.name, "support", message)
        sectors.setdefault(plane, []).append((*plane.locate(bearing), dot(way, plane.normal)))
    for plane, found in sectors.items():
        places, offsets, cosines = zip(*found, strict=True)
        stretch = max(min(places) - radius * step / 2, plane.box.u0), min(max(places) + radius * step / 2, plane.box.u1)
        seat = Seat(plane, plane.nearest_patch(sum(stretch) / 2, dome.level - 1), stretch)
        weight = Weight(*(sum(each.weights) / 2 for each in reactions)).times(step * len(found))
        thrust = Weight(*(each.thrust for each in reactions)).times(0.0 if belted else step * abs(sum(cosines)))
        at = sum(offsets) / len(offsets), dome.level + z
        yield _load(dome, seat, at, -1 if sum(cosines) > 0 else 1, weight, thrust)


def _gap(plane: Plane, place: tuple[float, float], level: float) -> float:
    u, n = plane.locate(place)
    nearest = min(max(u, plane.box.u0), plane.box.u1)
    patch = patch_under(plane, nearest, level)
    return math.hypot(u - nearest, n - patch.shift) - patch.thickness / 2 if patch else math.inf
