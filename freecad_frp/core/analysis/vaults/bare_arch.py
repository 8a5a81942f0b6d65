"""A circular arch under its own weight alone, for hand checks."""

from __future__ import annotations

import numpy as np

from ...materials.masonry import masonry_values
from ...model import Arch, Masonry
from .assembly import Assembly
from .ring import circular_ring
from .voussoirs import Voussoirs


def bare_arch(radius: float, thickness: float, half_angle: float, blocks: int) -> Assembly:
    """`radius` is that of the centre line. Solve it with unlimited strength: its masonry is arbitrary."""
    ring, assembly = circular_ring(radius - thickness / 2, thickness, half_angle, blocks), Assembly()
    masonry = masonry_values(Masonry(name="", type="solid_brick"), "LC1")
    laid = Voussoirs(Arch(name="", start=(0, 0), end=(1, 0), thickness=thickness, width=1.0), ring, masonry)
    laid.lay(assembly, np.ones(blocks + 1), np.array(1.0), 1.0)
    return assembly
