"""FRP strips, FRP belts and steel tie-rods. What each does for the building follows from where it lies."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ..text import phrase
from .building import SIDES, above_base, along_wall
from .fields import Element, Point, choice, flag, integer, number, point, reference

ANCHORS, BOND, ROD, PLATES = phrase("Anchors"), phrase("Bond"), phrase("Rod"), phrase("Plates")
GROOVE = phrase("Groove")
_ON_WALL = phrase("Along the wall from its start, and up from its base.")


def stress_at_an_anchor() -> Any:
    return number(
        "Tested design stress at an anchor",
        "MPa",
        None,
        1,
        6000,
        group=ANCHORS,
        tip="CNR-DT 200/2025 §5.3.2(4) asks for tests. An anchor without this value is not counted.",
    )


def already_in_place() -> Any:
    return flag("Already in place", tip="It counts in the building as built, too.")


@dataclass(frozen=True, kw_only=True)
class BondedFrp(Element):
    wall: str = reference("Wall", "walls")
    frp: str = reference("FRP system", "frp_systems")
    width: float = number("Width", "mm", 200.0, 5, 2000, required=True, tip="For FRP in a groove, that of the groove.")
    plies: int = integer("Plies", 1, 1, 10)
    existing: bool = already_in_place()
    anchor_type: str = choice(
        "Kind of anchor",
        {"other": phrase("Other device"), "spike": phrase("Fibre spike"), "plate": phrase("Bolted metal plate")},
        "other",
        group=ANCHORS,
        tip="The code's formulas for spikes and plates hold on concrete only. On masonry every kind needs tests.",
    )
    anchor_stress: float | None = stress_at_an_anchor()
    support_width: float | None = number(
        "Support width b", "mm", None, 10, 5000, group=BOND, tip="Zero takes the strip's width plus one block (5.9)."
    )
    joint_reduction: bool = flag(
        "Reduce for mortar joints", True, group=BOND, tip="To 85% where joints are closer than the bond length."
    )
    levelling_thickness: float = number(
        "Thickness of the levelling layer",
        "mm",
        0.0,
        0,
        50,
        group=BOND,
        tip="Mean, of epoxy mortar that cures together with the FRP's resin (5.12). Zero for none.",
    )
    levelling_modulus: float | None = number(
        "Modulus of the levelling layer", "MPa", None, 100, 50000, group=BOND, tip="A levelling layer needs it."
    )


@dataclass(frozen=True, kw_only=True)
class Strip(BondedFrp):
    start: Point = point("Start", (200.0, 0.0), tip=_ON_WALL)
    end: Point = point("End", (200.0, 3000.0), tip=_ON_WALL)
    face: str = choice("Face", {**SIDES, "both": phrase("Both")}, "both", tip="Seen from above, from start to end.")
    start_anchor: bool = flag("Anchor at the start", group=ANCHORS)
    end_anchor: bool = flag("Anchor at the end", group=ANCHORS)
    mounting: str = choice(
        "Mounting",
        {
            "surface": phrase("On the surface"),
            "bar_in_groove": phrase("Bar in a groove"),
            "laminate_in_groove": phrase("Laminate on edge in a groove"),
        },
        "surface",
        tip="A groove needs the strengths of the resin, in the FRP system. CNR-DT 200/2025 §5.4.",
    )
    groove_depth: float = number(
        "Depth of the groove",
        "mm",
        20.0,
        8,
        60,
        group=GROOVE,
        when=("mounting", ("bar_in_groove", "laminate_in_groove")),
        tip="The FRP lies in the middle, with at least 2 mm of resin on every side.",
    )
    bar_diameter: float = number(
        "Diameter of the bar", "mm", 8.0, 4, 32, group=GROOVE, when=("mounting", ("bar_in_groove",))
    )
    laminate_depth: float = number(
        "Depth of the laminate",
        "mm",
        15.0,
        4,
        56,
        group=GROOVE,
        when=("mounting", ("laminate_in_groove",)),
        tip="Its long side, which points into the wall.",
    )


@dataclass(frozen=True, kw_only=True)
class Belt(BondedFrp):
    """A horizontal strip along a whole façade that turns its corners."""

    face: str = choice("Face", SIDES, "right", required=True, tip="The outer one, seen from start to end.")
    height: float = above_base("Height", 2800.0)
    closed: bool = flag("Round the whole building", tip="A full hoop, lapped so that it can reach rupture.")
    return_length: float = number("Length on the side walls", "mm", 2000.0, 150, 100_000, when=("closed", (False,)))
    corner_radius: float = number(
        "Corner radius", "mm", 20.0, 0, 1000, tip="To which the corners are rounded under it; at least 20 mm."
    )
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
