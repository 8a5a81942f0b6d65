"""Design values of FRP systems and steels."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from .catalogue import catalogue

if TYPE_CHECKING:
    from ..model.materials import FrpSystem, Steel


@dataclass(frozen=True)
class FrpValues:
    record: FrpSystem
    laminate: bool
    elastic_modulus: float
    thickness: float
    rupture_strain: float
    environmental_factor: float
    material_factor: float


@dataclass(frozen=True)
class SteelValues:
    yield_strength: float
    elastic_modulus: float
    material_factor: float

    @property
    def design_strength(self) -> float:
        return self.yield_strength / self.material_factor


def frp_values(system: FrpSystem) -> FrpValues:
    """CNR-DT 200/2025 tables 3-1 and 3-3."""
    entry = catalogue("frp")[system.type]
    return FrpValues(
        record=system,
        laminate=entry["laminate"],
        elastic_modulus=system.elastic_modulus or entry["elastic_modulus"],
        thickness=system.thickness or entry["thickness"],
        rupture_strain=system.rupture_strain or entry["rupture_strain"],
        environmental_factor=entry["environment"][system.exposure],
        material_factor=1.25 if entry["laminate"] else 1.30,
    )


def steel_values(steel: Steel) -> SteelValues:
    entry = catalogue("steel")[steel.type]
    return SteelValues(
        yield_strength=steel.yield_strength or entry["yield_strength"],
        elastic_modulus=steel.elastic_modulus or entry["elastic_modulus"],
        material_factor=steel.material_factor or entry["material_factor"],
    )
