"""FRP strips, FRP belts and steel tie-rods. What each does for the building follows from where it lies."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ..text import phrase
from .building import SIDES, above_base, along_wall
from .fields import Element, Point, choice, flag, integer, number, point, reference

ANCHORS, BOND, ROD, PLATES = phrase("Anchors"), phrase("Bond"), phrase("Rod"), phrase("Plates")
_ON_WALL = phrase("Along the wall from its start, and up from its base.")


def already_in_place() -> Any:
    return flag("Already in place", tip="It counts in the building as built, too.")


@dataclass(frozen=True, kw_only=True)
class BondedFrp(Element):
    wall: str = reference("Wall", "walls")
    frp: str = reference("FRP system", "frp_systems")
    width: float = number("Width", "mm", 200.0, 10, 2000, required=True)
    plies: int = integer("Plies", 1, 1, 10)
    existing: bool = already_in_place()
    anchor_stress: float | None = number(
        "Tested design stress at an anchor",
        "MPa",
        None,
        1,
        6000,
        group=ANCHORS,
        tip="CNR-DT 200/2025 §5.3.2(4) asks for tests. An anchor without this value is not counted.",
    )
    support_width: float | None = number(
        "Support width b", "mm", None, 10, 5000, group=BOND, tip="Zero takes the strip's width plus one block (5.9)."
    )
    joint_reduction: bool = flag(
        "Reduce for mortar joints", True, group=BOND, tip="To 85% where joints are closer than the bond length."
    )


@dataclass(frozen=True, kw_only=True)
class Strip(BondedFrp):
    start: Point = point("Start", (200.0, 0.0), tip=_ON_WALL)
    end: Point = point("End", (200.0, 3000.0), tip=_ON_WALL)
    face: str = choice("Face", {**SIDES, "both": phrase("Both")}, "both", tip="Seen from above, from start to end.")
    start_anchor: bool = flag("Anchor at the start", group=ANCHORS)
    end_anchor: bool = flag("Anchor at the end", group=ANCHORS)


@dataclass(frozen=True, kw_only=True)
class Belt(BondedFrp):
    """A horizontal strip along a whole façade that turns its corners."""

    face: str = choice("Face", SIDES, "right", required=True, tip="The outer one, seen from start to end.")
    height: float = above_base("Height", 2800.0)
    closed: bool = flag("Round the whole building", tip="A full hoop, lapped so that it can reach rupture.")
    return_length: float = number("Length on the side walls", "mm", 2000.0, 150, 100_000, when=("closed", (False,)))
    anchored: bool = flag("Anchors at the ends and in re-entrant corners", group=ANCHORS)


def _plate(label: str, default: float, low: float, high: float, *shapes: str, **details: Any) -> Any:
    return number(label, "mm", default, low, high, group=PLATES, when=("plate", shapes) if shapes else None, **details)


@dataclass(frozen=True, kw_only=True)
class Tie(Element):
    start_wall: str = reference("First wall", "walls")
    end_wall: str = reference("Second wall", "walls")
    offset: float = along_wall("Position on the first wall", 600.0, required=True)
    end_offset: float | None = along_wall(
        "Position on the second wall", None, tip=phrase("Zero runs the tie square to the first wall.")
    )
    height: float = above_base("Height", 2800.0)
    existing: bool = already_in_place()

    steel: str = reference("Steel", "steels", group=ROD)
    section: str = choice("Section", {"round": phrase("Round"), "flat": phrase("Flat")}, "round", group=ROD)
    diameter: float = number(
        "Diameter", "mm", 20.0, 6, 100, group=ROD, when=("section", ("round",)), tip="Net of any thread."
    )
    flat_width: float = number("Width", "mm", 40.0, 10, 300, group=ROD, when=("section", ("flat",)))
    flat_thickness: float = number("Thickness", "mm", 8.0, 2, 60, group=ROD, when=("section", ("flat",)))
    paired: bool = flag("Two rods on one plate", group=ROD)
    rod_spacing: float = number("Spacing of the rods", "mm", 150.0, 20, 2000, group=ROD, when=("paired", (True,)))
    pretension: float = number("Pretension", "N", 0.0, 0, 2e6, group=ROD)
    ultimate_strain: float = number("Ultimate elongation", "strain", 0.01, 0.001, 0.1, group=ROD)

    plate: str = choice(
        "Shape",
        {"rectangular": phrase("Rectangular"), "circular": phrase("Circular"), "bar": phrase("Bar")},
        "rectangular",
        group=PLATES,
    )
    plate_length: float = _plate("Length or diameter", 400.0, 50, 3000)
    plate_width: float = _plate("Width", 400.0, 10, 3000, "rectangular", "bar")
    plate_thickness: float = _plate("Thickness", 20.0, 3, 300, tip=phrase("For a bar, its depth out of the wall."))
    plate_angle: float = number(
        "Angle", "deg", 0.0, -180, 180, group=PLATES, when=("plate", ("rectangular", "bar")), tip="From the horizontal."
    )
    rib_height: float = _plate("Rib height", 0.0, 0, 500, "rectangular", "circular", tip=phrase("Zero for no ribs."))
    rib_thickness: float = _plate("Rib thickness", 10.0, 2, 100, "rectangular", "circular")
