"""FRP on curved masonry. CNR-DT 200/2025 §5.3.4 and §5.6."""

from __future__ import annotations

from ..trace import SILENT, Trace


def peeling_stress(tested_strength: float, radius: float, thickness: float, trace: Trace = SILENT) -> float:
    """A strip at a stress σ pulls on a concave face with σ t_f / R."""
    trace("Radius of the concave face", "R", "", radius, "mm")
    trace("Tested design peeling strength", "f_pd", "", tested_strength, "MPa", "CNR §5.3.4")
    stress = tested_strength * radius / thickness
    return trace("Stress at which it peels", "f_fp", "f_pd · R / t_f", stress, "MPa", "CNR §5.3.4")


def greatest_pitch(vault_thickness: float, strip_width: float) -> float:
    """(5.36)."""
    return 5 * vault_thickness + strip_width


def greatest_width(vault_thickness: float) -> float:
    """(5.36)."""
    return 2 * vault_thickness


def lengthwise_share(seismic: bool) -> float:
    """FRP along a barrel vault, over that along its curve. §5.6.2(3)."""
    return 0.25 if seismic else 0.10
