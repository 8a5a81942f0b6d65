"""Masonry over an opening, with FRP as its lintel. CNR-DT 200/2025 §5.5.2.1."""

from __future__ import annotations

from ..trace import SILENT, Trace

LEVER_SHARE = 0.9  # of the FRP's depth, which leaves 0.2 of it for the compression


def own_weight_moment(unit_weight: float, thickness: float, span: float, factor: float, trace: Trace = SILENT) -> float:
    moment = factor * unit_weight * thickness * span**3 / 24
    return trace("Moment of the loose masonry", "M_Sd", "γ_G · g · t · L³ / 24", moment, "Nmm", "CNR (5.34)")


def tie_force(load: float, span: float, frp_depth: float, trace: Trace = SILENT) -> float:
    trace("Load from above", "q_d", "", load, "N/mm", "NTC [2.5.1]")
    lever = trace("Lever arm", "h*", "min(L, 0.9 · d)", min(span, LEVER_SHARE * frp_depth), "mm", "CNR §5.5.2.1(3)")
    return trace("Tension in the FRP", "N_Sd", "q_d · L² / (8 · h*)", load * span**2 / 8 / lever, "N", "CNR (5.35)")


def arch_crushing(block_stress: float, thickness: float, frp_depth: float, trace: Trace = SILENT) -> float:
    force = block_stress * thickness * 2 * (1 - LEVER_SHARE) * frp_depth
    return trace("Crushing of the arch over it", "C_Rd", "σ_c · t · 0.2 · d", force, "N", "CNR §5.5.2.1(2)")
