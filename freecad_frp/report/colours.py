"""The colour scale of overlays and figures: blues pass and oranges fail, which colour-blind eyes tell apart."""

from __future__ import annotations

import math

from ..core.checks.record import Check
from ..core.text import tr
from ..core.units import format_number

BANDS = ((0.5, "#08519c"), (0.8, "#4292c6"), (1.0, "#9ecae1"), (1.5, "#fdae61"), (math.inf, "#d7301f"))
UNCHECKED = "#8c8c8c"
MASONRY = "#e6dccb"
MESH = {"pier": "#4292c6", "spandrel": "#fdae61", "link": UNCHECKED}


def colour_of(check: Check | None) -> str:
    if check is None or check.ratio is None:
        return UNCHECKED
    return next(colour for limit, colour in BANDS if check.ratio <= limit)


def legend() -> list[tuple[str, str]]:
    limits = [format_number(limit, 1) for limit, _ in BANDS[:-1]]
    labels = [f"≤ {limit}" for limit in limits] + [f"> {limits[-1]}"]
    return [
        *((colour, label) for (_, colour), label in zip(BANDS, labels, strict=True)),
        (UNCHECKED, tr("Not checked")),
    ]


def mesh_legend() -> list[tuple[str, str]]:
    labels = tr("Pier"), tr("Spandrel"), tr("Spandrel as a link")
    return [*zip(MESH.values(), labels, strict=True), (MASONRY, tr("Rigid node"))]


def is_dark(colour: str) -> bool:
    red, green, blue = rgb(colour)
    return 0.3 * red + 0.59 * green + 0.11 * blue < 0.56


def rgb(colour: str) -> tuple[float, float, float]:
    red, green, blue = (int(colour[index : index + 2], 16) / 255 for index in (1, 3, 5))
    return red, green, blue
