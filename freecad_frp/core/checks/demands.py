"""The forces at each section of each panel in each load case, from the frame or as typed."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..analysis.building import Building
from ..analysis.linear import COMBINATIONS, LinearResponse
from ..analysis.loads import GAMMA_G1
from ..analysis.mesh import Panel
from ..model import PierForces
from ..trace import Array
from .capacities import Forces
from .sections import Fitted

STATIC_CASE = "ULS"
_FACTORS = np.array([combination.factors for combination in COMBINATIONS])
_ECCENTRICITIES = np.array([combination.eccentricities for combination in COMBINATIONS])


class Station(NamedTuple):
    fitted: Fitted
    position: float  # along the panel
    for_bending: bool = True
    for_sliding: bool = True
    for_cracking: bool = False


@dataclass(frozen=True)
class Demands:
    """Entries are in order of station. Each array of forces holds N, V and M in its three rows."""

    stations: Sequence[Station]
    station_of: Array
    case_of: Array
    cases: Sequence[str]
    steady: Array
    per_base_shear: Array  # indexed first by axis

    def forces(self, entries: Array, base_shears: Array) -> Forces:
        return Forces(
            *(self.steady[:, entries] + (self.per_base_shear[:, :, entries] * base_shears[:, None]).sum(axis=0))
        )


def has_free_top(pier: Panel) -> bool:
    """Nothing stands on it, so the forces that the frame lumps at its top really arise lower down."""
    u, z = pier.box.centre[0], pier.box.z1
    return pier.is_pier and pier.plane.patch_at(u, z + 2) is None


def section_forces(panel: Panel, basic: Array, position: float, own_weight: Array | float) -> Array:
    """N, V and M from a panel's three forces. `own_weight` is the load factor on its masonry in each case."""
    share = position / panel.span
    sagging = basic[2] * share - basic[1] * (1 - share)
    shear = (basic[1] + basic[2]) / panel.span
    if not panel.is_pier:
        return np.array([0 * shear, shear, sagging])
    return np.array([-basic[0] + own_weight * panel.weight * (0.5 - share), shear, -sagging])


def frame_demands(fitted: Sequence[tuple[int, Fitted]], response: LinearResponse) -> Demands:
    """`fitted` pairs each panel with its number in the frame."""
    stations, steady, seismic = [], [], []
    for index, each in fitted:
        panel, units = each.panel, np.hstack(list(response.unit_forces[:, index]))
        for station, moment_at in _stations(each):
            gravity, sways = (
                section_forces(panel, basic, station.position, weight)
                for basic, weight in ((response.gravity[index], np.array([1.0, GAMMA_G1])), (units, 0.0))
            )
            if moment_at != station.position:
                gravity[2] = section_forces(panel, response.gravity[index], moment_at, 0.0)[2]
                sways[2] = section_forces(panel, units, moment_at, 0.0)[2]
            stations.append(station)
            steady.append(gravity)
            seismic.append(sways)
    count = len(COMBINATIONS) + 1
    combination = np.append(np.zeros(count - 1, dtype=int), 1)
    per_base_shear = np.zeros((2, 3, len(stations), count))
    for axis in (0, 1):
        picked = np.array(seismic)[:, :, 2 * axis + _ECCENTRICITIES[:, axis]] * _FACTORS[:, axis]
        per_base_shear[axis, :, :, :-1] = picked.transpose(1, 0, 2)
    return Demands(
        stations,
        np.repeat(np.arange(len(stations)), count),
        np.tile(np.arange(count), len(stations)),
        [*(each.name for each in COMBINATIONS), STATIC_CASE],
        np.array(steady)[:, :, combination].transpose(1, 0, 2).reshape(3, -1),
        per_base_shear.reshape(2, 3, -1),
    )


def _stations(fitted: Fitted) -> list[tuple[Station, float]]:
    """Each with the position whose moment it takes."""
    span = fitted.panel.span
    top = span / 2 if has_free_top(fitted.panel) else span
    places = [0.0, top, *(place for place in fitted.weak_places() if place < top)]
    stations = [(Station(fitted, place), place) for place in places]
    if top == span:
        stations.append((Station(fitted, span / 2, for_cracking=True), span / 2))
    else:
        stations[1] = Station(fitted, top, for_cracking=True), top
    if fitted.along and fitted.across:
        # The truss shifts the moment diagram by half its depth. CNR-DT 200/2025 §5.5.1.2.2(4).
        inner = [station.position for station, _ in stations if 0 < station.position < span]
        shifts = -fitted.panel.depth / 2, fitted.panel.depth / 2
        stations += [
            (Station(fitted, at, for_sliding=False), min(max(at + by, 0.0), top)) for at in inner for by in shifts
        ]
    return stations


def typed_demands(typed: Sequence[tuple[PierForces, Fitted]], building: Building) -> Demands:
    stations, cases, values = [], [], []
    for forces, fitted in typed:
        wall, plane = building.wall(forces.name, forces.wall)
        base, sense = wall.level + wall.storey_base(forces.storey - 1), plane.sense(wall)
        for section in forces.sections:
            stations.append(Station(fitted, base + section.height - fitted.panel.box.z0, for_cracking=True))
            cases.append(forces.name)
            values.append((section.axial, sense * section.shear, sense * section.moment))
    entries = np.arange(len(stations))
    return Demands(stations, entries, entries, cases, np.array(values).T, np.zeros((2, 3, len(stations))))
