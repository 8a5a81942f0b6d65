"""The frame deformed and coloured by damage, for the 3D view and for the report."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..core.checks.pushover_result import DAMAGE, PushResult
from ..core.checks.shapes import FrameDrawing
from ..core.text import tr
from ..core.trace import Array
from .colours import MASONRY, rgb

# After Okabe and Ito's palette for colour-blind eyes. Failures are the darkest.
DAMAGE_COLOURS = ("#c6d3de", "#56b4e9", "#f0e442", "#e69f00", "#cc79a7", "#08306b", "#8b1a00")
SHOWN_SWAY = 0.04  # of the building's size


def damage_legend() -> list[tuple[str, str]]:
    return [(colour, tr(label)) for colour, label in zip(DAMAGE_COLOURS, DAMAGE, strict=True)]


def magnification(drawing: FrameDrawing, motion: Array) -> float:
    size = np.ptp(drawing.at_rest().reshape(-1, 3), axis=0)
    return float(SHOWN_SWAY * (size[2] + size.max() / 4) / max(np.abs(drawing.displacements(motion)).max(), 1e-9))


def push_magnification(drawing: FrameDrawing, push: PushResult) -> float:
    """The same at every step, so that the motion grows."""
    return magnification(drawing, push.history.motions.array()[-1]) if push.history else 1.0


def deformed(drawing: FrameDrawing, motion: Array, damage: Sequence[int] | Array = ()) -> tuple[Array, list[str]]:
    """The corners and the colour of each quadrilateral. Rigid masonry is shaded by the way it faces."""
    rest = drawing.at_rest()
    colours = [DAMAGE_COLOURS[code] for code in (damage if len(damage) else [0] * len(drawing.panels))]
    spans = np.ptp(rest[len(colours) :], axis=1)
    dark = "#" + "".join(f"{int(215 * part):02x}" for part in rgb(MASONRY))
    return rest + drawing.displacements(motion), colours + [MASONRY if x >= y else dark for x, y, _ in spans]


def at_step(drawing: FrameDrawing, push: PushResult, step: int, scale: float) -> tuple[Array, list[str]]:
    if push.history is None:
        return deformed(drawing, np.zeros((drawing.nodes.shape[0], 5)))
    return deformed(drawing, scale * push.history.motion(step, push.curve), push.history.damage.array()[step])
