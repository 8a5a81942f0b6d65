"""The rules of §5.9 warn once, name the element, and leave a sound design alone."""

from dataclasses import replace

import pytest
from buildings import CARBON, floor, model, rectangle, ring, wall

import freecad_frp
from freecad_frp.core.checks.verify import prepare
from freecad_frp.core.model import Belt, FrpSystem, Strip

SOUND = replace(CARBON, exposure="external", protection="covered")
BELT = Belt(name="Belt", wall="A", frp="Carbon", width=200, face="right", height=2800, closed=True)
STRIP = Strip(name="Strip", wall="A", frp="Carbon", width=200, start=(1000, 0), end=(1000, 3000))
ANCHORED = replace(STRIP, start_anchor=True, end_anchor=True, anchor_stress=500)
RESIN = {"resin_strength": 70.0, "resin_characteristic_strength": 60.0, "resin_tensile_strength": 25.0}


def box(system=SOUND, ring_beam=False, **lists):
    corners = rectangle(6000, 4000)
    walls = [wall("A", *corners[:2], openings=[(2400, 0, 1200, 2100)]), *ring(corners)[1:]]
    floors = [floor("F", 3000, corners, span_angle=90, stiffness="rigid", ring_beam=ring_beam)]
    return model(walls, floors, frp_systems=(system,), **lists)


def warnings(system=SOUND, **lists):
    return [str(each) for each in prepare(box(system, **lists))[0].findings.warnings]


def test_a_sound_design_and_an_unused_system_have_no_warning():
    assert not warnings(strips=(replace(ANCHORED, anchor_type="spike"),), belts=(BELT,))
    assert not warnings(replace(SOUND, protection="none"))


@pytest.mark.parametrize(
    ("system", "lists", "start"),
    [
        ({"protection": "none"}, {"belts": (BELT,), "strips": (STRIP,)}, "Carbon: Outdoors"),
        ({"exposure": "internal"}, {"belts": (BELT,)}, "Carbon: Its exposure is internal"),
        ({"type": "steel_fabric"}, {"belts": (BELT,)}, "Carbon: Steel fabric must be bent"),
        ({"type": "steel_fabric", "exposure": "aggressive"}, {"strips": (STRIP,)}, "Carbon: Zinc"),
        ({}, {"strips": (replace(ANCHORED, anchor_type="plate"),)}, "Carbon: Insulate"),
        ({}, {"strips": (replace(ANCHORED, anchor_type="spike", anchor_stress=None),)}, "Strip: Its anchors are not"),
        ({}, {"belts": (replace(BELT, corner_radius=10),)}, "Belt: Round the corners"),
        ({}, {"strips": (replace(STRIP, end=(1000, 280)),)}, "Strip: It is too short"),
        ({}, {"strips": (replace(STRIP, levelling_thickness=25, levelling_modulus=4000),)}, "Strip: A hollow"),
    ],
)
def test_each_cause_warns_once(system, lists, start):
    (only,) = warnings(replace(SOUND, **system), **lists)
    assert only.startswith(start)


@pytest.mark.parametrize(("past", "anchored", "count"), [(100, False, 1), (150, False, 0), (100, True, 0)])
def test_a_strip_needs_150_mm_past_a_spandrel(past, anchored, count):
    strip = replace(ANCHORED if anchored else STRIP, start=(2400 - past, 2300), end=(3600 + past, 2300))
    found = freecad_frp.verify(box(strips=(strip,))).warnings
    assert [each.element for each in found if "150 mm" in str(each)] == ["Strip"] * count


def test_diagonals_say_what_they_lack():
    on_the_pier = replace(STRIP, start=(350, 200), end=(2250, 2400))
    on_the_spandrel = replace(STRIP, name="Other", start=(2500, 2200), end=(3500, 2900), face="left")
    found = [str(each) for each in freecad_frp.verify(box(strips=(on_the_pier, on_the_spandrel))).warnings]
    assert any(each.startswith("A P1.1: Its diagonal strips do not count") for each in found)
    assert any(each.startswith("A S1.1: Its diagonal strips should be on both faces") for each in found)


def test_bars_cannot_cross_at_one_depth():
    bars = FrpSystem(name="Carbon", type="carbon_bar", exposure="internal", **RESIN)
    upright = replace(STRIP, mounting="bar_in_groove", width=14, groove_depth=14)
    level = replace(upright, name="Level", start=(300, 1000), end=(2300, 1000))
    (only,) = warnings(bars, strips=(upright, level))
    assert only.startswith("Strip: Its groove crosses that of Level")
    assert not warnings(bars, strips=(upright, replace(level, groove_depth=30)))


def test_a_belt_of_laminate_is_refused():
    tested = {"mean_bond_coefficient": 0.3, "characteristic_bond_coefficient": 0.1, "ultimate_slip": 0.4}
    problems = prepare(box(replace(SOUND, type="carbon_laminate", **tested), belts=(BELT,)))[0].findings.problems
    assert str(problems[0]).startswith("Belt, frp: A laminate cannot be bent")
