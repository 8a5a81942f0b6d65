"""The national hazard table and its interpolation.

The figures in hazard_grid.npz are those of annex B to the decree of 14 January 2008, computed by INGV.
`microdegrees` holds longitude and latitude (ED50) of the 10,751 nodes. `hundred_thousandths` holds, for each
return period in turn, a_g in g/10, F_0 and T_C* in s.
"""

from __future__ import annotations

import math
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..text import tr
from ..trace import Array

RETURN_PERIODS = (30, 50, 72, 101, 140, 201, 475, 975, 2475)
_CELL = 0.05  # degrees of arc


class Hazard(NamedTuple):
    ag: float
    f0: float
    tc_star: float


class OffGridError(ValueError):
    def __init__(self) -> None:
        super().__init__(tr("The site is outside the national hazard grid. Type a_g, F_0 and T_C* instead."))


def hazard(latitude: float, longitude: float, return_period: float) -> Hazard:
    """Annex A. Return periods outside the table take its nearest end, 30 or 2475 years."""
    if not return_period > 0:
        raise ValueError(f"return_period must be a positive number of years, not {return_period}")
    place = math.log(return_period)
    return Hazard(*(math.exp(np.interp(place, np.log(RETURN_PERIODS), row)) for row in _logs(latitude, longitude)))


@cache
def _grid() -> tuple[Array, Array]:
    with np.load(Path(__file__).with_name("hazard_grid.npz")) as data:
        values = data["hundred_thousandths"].T.reshape(-1, len(RETURN_PERIODS), 3) * np.array([1e-6, 1e-5, 1e-5])
        return data["microdegrees"].T * 1e-6, values


@lru_cache(maxsize=32)
def _logs(latitude: float, longitude: float) -> Array:
    """Logarithms of the three parameters at the site, a row for each."""
    if not (abs(latitude) < 90 and abs(longitude) <= 180):
        raise OffGridError
    nodes, values = _grid()
    places = (nodes - (longitude, latitude)) * (math.cos(math.radians(latitude)), 1.0)
    corners = _cell_corners(places)
    weights = 1 / np.maximum(np.hypot(*places[corners].T), 1e-12)
    return np.log(np.average(values[corners], axis=0, weights=weights)).T


def _cell_corners(places: Array) -> Array:
    """The nodes of the cell that holds the origin. They are not always the four nearest."""
    nearest = np.argmin(np.hypot(*places.T))
    if np.hypot(*places[nearest]) < 1e-6:
        return np.array([nearest])
    near = np.flatnonzero(np.hypot(*(places - places[nearest]).T) < 1.6 * _CELL)
    offsets = places[near] - places[nearest]
    # The grid turns by a few degrees from the meridians, so its local axes are fitted to the neighbours.
    steps = np.round(offsets / _CELL)
    axes, _, rank, _ = np.linalg.lstsq(steps, offsets, rcond=None)
    if rank < 2:
        raise OffGridError
    site = np.linalg.solve(axes.T, -places[nearest])
    corners = near[np.all((steps == 0) | (steps == np.where(site < 0, -1, 1)), axis=1)]
    if len(corners) < 3 or np.abs(site).max() > 1:
        raise OffGridError
    return corners
