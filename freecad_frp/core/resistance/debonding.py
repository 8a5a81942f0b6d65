"""Debonding of FRP from masonry. CNR-DT 200/2025 §5.3."""

from __future__ import annotations

import math
from typing import NamedTuple

from ..trace import SILENT, Trace

DEBONDING_FACTOR = 1.30  # γ_f2
LEAST_BOND_LENGTH = 150.0


class Substrate(NamedTuple):
    mean_coefficient: float
    characteristic_coefficient: float
    ultimate_slip: float


SUBSTRATES = {
    "clay_brick": Substrate(0.40, 0.15, 0.40),
    "tuff": Substrate(1.30, 0.60, 0.40),
    "lecce_stone": Substrate(0.24, 0.12, 0.30),
    "calcarenite": Substrate(0.73, 0.38, 0.30),
}


class Debonding(NamedTuple):
    stress: float
    bond_length: float


def end_debonding(
    substrate: Substrate,
    block_strength: float,
    block_tensile_strength: float,
    modulus: float,
    thickness: float,
    width: float,
    support_width: float,
    confidence: float,
    trace: Trace = SILENT,
) -> Debonding:
    """f_fdd before the reduction for joints, and the optimal bond length."""
    mean, characteristic, slip = substrate
    trace("FRP modulus", "E_f", "", modulus, "MPa")
    trace("FRP thickness", "t_f", "", thickness, "mm")
    trace("Strip width", "b_f", "", width, "mm")
    trace("Support width", "b", "", support_width, "mm", "CNR §5.3.2")
    blocks = math.sqrt(block_strength * block_tensile_strength) / confidence
    trace("Strength of the blocks", "f_bb", "√(f_bcm · f_btm) / FC", blocks, "MPa")
    trace("Bond coefficient", "k_Gk", "", characteristic, "", "CNR §5.3.2")
    trace("Ultimate slip", "s_u", "", slip, "mm", "CNR §5.3.2")
    bond = trace("Mean bond strength", "f_bm", "k_Gm · f_bb / 2", mean * blocks / 2, "MPa", "CNR (5.3)")
    length = max(LEAST_BOND_LENGTH, 1.2 * math.pi / 2 * math.sqrt(modulus * thickness * slip / bond))
    trace("Optimal bond length", "l_ed", "max(150, 1.2 · π/2 · √(E_f · t_f · s_u / f_bm))", length, "mm", "CNR (5.2)")
    energy = characteristic / 4 * blocks * slip
    trace("Fracture energy", "Γ_Fk", "k_Gk · f_bb · s_u / 4", energy, "energy", "CNR (5.10)")
    cover = min(width / support_width, 1.0)
    shape = trace(
        "Width factor", "k_b", "√((3 − b_f/b) / (1 + b_f/b))", math.sqrt((3 - cover) / (1 + cover)), "", "CNR (5.9)"
    )
    stress = shape / DEBONDING_FACTOR * math.sqrt(2 * modulus * energy / thickness)
    trace("End debonding stress", "f_fdd", "k_b / 1.3 · √(2 · E_f · Γ_Fk / t_f)", stress, "MPa", "CNR (5.8)")
    return Debonding(stress, length)


def across_joints(bond: Debonding, joint_spacing: float, trace: Trace = SILENT) -> Debonding:
    """85% where mortar joints are closer than the bond length. §5.3.2(2)."""
    if joint_spacing >= bond.bond_length:
        return bond
    stress = trace("Reduced for mortar joints", "f_fdd", "0.85 · f_fdd", 0.85 * bond.stress, "MPa", "CNR §5.3.2")
    return bond._replace(stress=stress)


def short_bond_factor(bonded_length: float, optimal_length: float) -> float:
    """Share of the end debonding stress that a short bond develops. (5.11)."""
    ratio = min(max(bonded_length, 0.0) / optimal_length, 1.0)
    return ratio * (2.0 - ratio)


def rupture_stress(
    modulus: float, strain: float, environmental_factor: float, material_factor: float, trace: Trace = SILENT
) -> float:
    trace("Environmental factor", "η_a", "", environmental_factor, "", "CNR Tab. 3-3")
    stress = modulus * environmental_factor * strain / material_factor
    return trace("Design rupture stress", "f_fu", "E_f · η_a · ε_fk / γ_f1", stress, "MPa", "CNR (5.1)")


def bonded_stress(bond: Debonding, bonded_length: float, anchor_stress: float = 0.0, trace: Trace = SILENT) -> float:
    """The stress that the FRP on one side of a crack can hold. `anchor_stress` is that of an anchor at its end."""
    trace("Bonded length", "l_b", "", bonded_length, "mm")
    intermediate = 2.0 * bond.stress
    if bonded_length < bond.bond_length:
        stress = bond.stress * short_bond_factor(bonded_length, bond.bond_length)
        trace("Debonding stress", "f_fb", "f_fdd · l_b/l_ed · (2 − l_b/l_ed)", stress, "MPa", "CNR (5.11)")
    elif bonded_length < 3 * bond.bond_length:
        stress = trace("Debonding stress", "f_fb", "1.5 · f_fdd", 1.5 * bond.stress, "MPa", "CNR (5.13)")
    else:
        stress = trace("Debonding stress", "f_fb", "2 · f_fdd", intermediate, "MPa", "CNR (5.13)")
    # Away from the anchor the strip still debonds between cracks.
    held = anchor_stress if bonded_length < bond.bond_length else min(anchor_stress, intermediate)
    return trace("Held by the anchor", "f_fb", "", held, "MPa", "CNR §5.3.2(4)") if held > stress else stress
