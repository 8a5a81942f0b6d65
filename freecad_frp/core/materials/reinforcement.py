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
    laminate: bool  # made in a factory, as bars are too
    elastic_modulus: float
    thickness: float  # zero for a bar, whose diameter belongs to the element
    rupture_strain: float
    environmental_factor: float
    material_factor: float
    fibre: str
    bar: bool


@dataclass(frozen=True)
class SteelValues:
    yield_strength: float
    elastic_modulus: float
    material_factor: float

    @property
    def design_strength(self) -> float:
        return self.yield_strength / self.material_factor


def frp_values(system: FrpSystem) -> FrpValues:
    """CNR-DT 200/2025 tables 3-1 and 3-3, with §3.5.1(7). Bars take the factors of laminates, as in §14.1.3.3."""
    entry = catalogue("frp")[system.type]
    preformed, bar = entry["form"] != "fabric", entry["form"] == "bar"
    tabulated = min(entry["environment"][system.exposure] * (1.1 if system.protection == "tested" else 1.0), 1.0)
    return FrpValues(
        record=system,
        laminate=preformed,
        elastic_modulus=system.elastic_modulus or entry["elastic_modulus"],
        thickness=0.0 if bar else system.thickness or entry["thickness"],
        rupture_strain=system.rupture_strain or entry["rupture_strain"],
        environmental_factor=system.environmental_factor or tabulated,
        material_factor=(bar and system.material_factor) or (1.25 if preformed else 1.30),
        fibre=entry["fibre"],
        bar=bar,
    )


def steel_values(steel: Steel) -> SteelValues:
    entry = catalogue("steel")[steel.type]
    return SteelValues(
        yield_strength=steel.yield_strength or entry["yield_strength"],
        elastic_modulus=steel.elastic_modulus or entry["elastic_modulus"],
        material_factor=steel.material_factor or entry["material_factor"],
    )
