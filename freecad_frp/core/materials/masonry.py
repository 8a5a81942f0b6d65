"""Mean properties of masonry, by Circolare 7/2019 C8.5.3.1 and C8.5.4."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING

from .catalogue import catalogue

if TYPE_CHECKING:
    from ..model.materials import Masonry

CONFIDENCE = {"LC1": 1.35, "LC2": 1.20, "LC3": 1.00}
JOINT_FRICTION = 0.577


@dataclass(frozen=True)
class MasonryValues:
    """Mean values, not yet divided by the confidence factor."""

    record: Masonry
    confidence: float
    compressive_strength: float
    horizontal_strength: float
    shear_strength: float
    joint_strength: float
    block_strength: float
    block_tensile_strength: float
    elastic_modulus: float
    shear_modulus: float
    unit_weight: float
    regular: bool
    substrate: str | None

    @property
    def overlap(self) -> float:
        return self.record.block_length / 2

    @property
    def interlocking(self) -> float:
        """φ of [C8.7.1.17]: the slope of a stepped crack."""
        return self.record.block_height / self.overlap


def masonry_values(masonry: Masonry, knowledge_level: str) -> MasonryValues:
    entry = catalogue("masonry")[masonry.type]
    factors = _corrections(masonry)

    def tabulated(key: str) -> float:
        low, high = entry[key]
        return low if knowledge_level == "LC1" and key.endswith("strength") else (low + high) / 2

    def value(key: str, effect: str) -> float:
        as_built, treatment = factors[effect]
        total = min(as_built * treatment, entry["factors"]["cap"])
        tested = getattr(masonry, key)
        # A test already shows the state as built; only a treatment adds to it.
        return tested * total / as_built if tested and treatment > 1 else tested or tabulated(key) * total

    compressive, shear = value("compressive_strength", "strength"), value("shear_strength", "strength")
    regular = entry["joint_strength"] is not None
    joint_tested = masonry.joint_strength or not regular
    all_tested = masonry.compressive_strength and masonry.shear_strength and joint_tested
    # With no test on the blocks, they are at least as strong as the weakest masonry of the type.
    block = masonry.block_strength or min(entry["compressive_strength"][0], compressive)
    brick = "clay_brick" if masonry.type.endswith("brick") else None
    return MasonryValues(
        record=masonry,
        confidence=CONFIDENCE["LC2" if knowledge_level == "LC3" and not all_tested else knowledge_level],
        compressive_strength=compressive,
        horizontal_strength=masonry.horizontal_strength or 0.5 * compressive,
        shear_strength=shear,
        joint_strength=value("joint_strength", "joint") if regular else masonry.joint_strength or shear,
        block_strength=block,
        block_tensile_strength=min(masonry.block_tensile_strength or math.inf, 0.1 * block),
        elastic_modulus=value("elastic_modulus", "modulus"),
        shear_modulus=value("shear_modulus", "modulus"),
        unit_weight=masonry.unit_weight or entry["weight"] * 1e-6,
        regular=regular,
        substrate=brick if masonry.substrate == "by_type" else masonry.substrate,
    )


def _corrections(masonry: Masonry) -> dict[str, tuple[float, float]]:
    """For strengths, joint strength and moduli: the factor of the state as built, and that of the treatments."""
    table = catalogue("masonry")[masonry.type]["factors"]

    def factor(key: str, counts: bool = True) -> float:
        return table[key] if counts and getattr(masonry, key) else 1.0

    good = 1.0
    if masonry.mortar == "good":
        good = min(table["good_mortar"] or (masonry.mortar_strength or 2.0) ** 0.35, table["cap"])
    poor_strength, poor_modulus = (0.7, 0.8) if masonry.mortar == "poor" else (1.0, 1.0)
    # Reinforced plaster and repointing include the connection of the leaves.
    through = factor("through_stones", not masonry.jacketed and not masonry.repointed)
    repointed = factor("repointed", not masonry.jacketed)
    treated = factor("grouted") * factor("jacketed")
    two_greatest = math.prod(sorted((good, factor("courses"), through))[1:])
    return {
        "strength": (min(poor_strength * two_greatest, table["cap"]), treated * repointed),
        "joint": (min(poor_strength * good * through, table["cap"]), treated * repointed),
        "modulus": (poor_modulus * good, treated * (1 + repointed) / 2),
    }
