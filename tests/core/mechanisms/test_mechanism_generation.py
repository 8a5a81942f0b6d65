"""Which mechanisms a model has, and how the user adds one or switches one off."""

from pathlib import Path

import pytest
from boxes import (
    EXACT,
    D,
    H,
    L,
    T,
    W,
    added,
    box,
    building,
    changed,
    floor,
    found,
    having,
    helpers,
    only,
    pair,
    reaction,
    rectangle,
    step,
    tie,
    verify,
    wall,
    warned,
)
from pytest import approx

import freecad_frp
from freecad_frp.core.model import MechanismChoice, Opening

EXAMPLES = Path(__file__).parents[3] / "examples"
TIPPING, WEDGES, CORNER = "overturning", "compound_overturning", "corner_overturning"
VERTICAL, HORIZONTAL = "vertical_bending", "horizontal_bending"


@pytest.mark.parametrize(
    ("junction", "roof", "outwards", "inwards"),
    [
        ("separate", {}, {TIPPING}, {HORIZONTAL}),
        ("toothed", {}, {TIPPING, WEDGES, CORNER, HORIZONTAL}, {HORIZONTAL}),
        ("bonded", {}, {WEDGES, CORNER, HORIZONTAL}, {HORIZONTAL}),
        ("separate", {"anchored": True}, {TIPPING}, {HORIZONTAL}),
        ("separate", {"stiffness": "rigid"}, {TIPPING}, {VERTICAL}),
        ("separate", {"stiffness": "rigid", "anchored": True}, {VERTICAL}, {VERTICAL}),
        ("bonded", {"ring_beam": True}, {VERTICAL}, {VERTICAL}),
    ],
)
def test_junctions_and_floors_decide_what_can_form(junction, roof, outwards, inwards):
    results = verify(box([floor(**roof)], junction=junction))
    assert {each.type for each in found(results)} == outwards
    assert {each.type for each in found(results, side="left")} == inwards


def test_a_lone_wall_falls_both_ways():
    results = verify(building([wall("South", (0.0, 0.0), (L, 0.0))]))
    assert sorted((each.type, each.side) for each in results.mechanisms) == [(TIPPING, "left"), (TIPPING, "right")]


def test_a_ring_beam_that_reaches_no_cross_wall_holds_nothing():
    walls = [wall("South", (0.0, 0.0), (L, 0.0)), wall("North", (L, D), (0.0, D))]
    assert found(building(walls, [floor(ring_beam=True)]), TIPPING)


def test_a_floor_holds_only_the_bay_that_it_touches():
    half = floor(outline=rectangle(length=2500.0), ring_beam=True)
    results = verify(having(box([half]), walls=[wall("Partition", (2500.0, 0.0), (2500.0, D))]))
    assert only(results, VERTICAL).offset == approx(1250)
    assert only(results, TIPPING).offset == approx(3750)


def test_a_tall_wall_does_not_lean_on_a_low_one_in_line_with_it():
    walls = [wall("South", (0.0, 0.0), (L, 0.0), ((2 * H, T),)), wall("Garden", (L, 0.0), (4 * L, 0.0))]
    alone = next(each for each in found(building(walls), TIPPING) if each.hinge < H and each.offset == L / 2)
    assert alone.multiplier == approx(T / (2 * H - alone.hinge), rel=EXACT)


def test_a_thrust_on_one_bay_is_not_spread_over_the_next():
    vault = floor(outline=rectangle(length=2500.0), thrust_ratio=0.1)
    model = having(box([vault]), walls=[wall("Partition", (2500.0, 0.0), (2500.0, D))])
    alone = only(box([floor(thrust_ratio=0.1)]), TIPPING).multiplier
    assert found(model, TIPPING)[0].multiplier == approx(alone, rel=EXACT)


def test_a_long_roofless_wall_falls_inwards_between_its_cross_walls():
    assert only(box(length=15_000.0), TIPPING, side="left").multiplier == approx(T / H, rel=EXACT)


def test_a_tie_at_one_end_leaves_the_other_end_free():
    results = verify(having(box(), ties=[tie(diameter=20.0)]))
    loose = found(results, TIPPING)[0]
    assert loose.multiplier == approx(T / H, rel=EXACT)
    assert loose.offset > L / 2
    assert not helpers(loose)


def test_a_bond_at_one_end_leaves_the_other_end_free():
    model = changed(box(junction="bonded"), "South", end_junction="separate")
    assert only(model, TIPPING).multiplier == approx(T / H, rel=EXACT)


@pytest.mark.parametrize("height", [2700.0, 1800.0])
def test_a_tied_wall_can_still_bend_both_ways(height):
    results = verify(having(box(), ties=pair(height=height)))
    assert only(results, VERTICAL).top == height
    assert found(results, HORIZONTAL)


def test_a_tie_does_not_resist_the_bending_that_it_supports():
    weak, strong = (only(having(box(), ties=pair(diameter=size)), VERTICAL) for size in (12.0, 24.0))
    assert strong.multiplier == approx(weak.multiplier, rel=EXACT)
    assert not helpers(strong)


def test_a_tall_wall_bends_between_two_levels_of_ties():
    model = having(box(storeys=((9000.0, T),)), ties=[*pair(height=2500.0, diameter=24.0), *pair(height=8700.0)])
    weakest = found(model, VERTICAL)[0]
    assert (weakest.hinge, weakest.top) == approx((2500, 8700), abs=20)


def test_horizontal_bending_also_passes_over_a_tie():
    model = having(box(length=9000.0), walls=[wall("Partition", (4500.0, 0.0), (4500.0, D))])
    spans = found(having(model, ties=[tie(500.0), tie(4000.0), tie(8500.0)]), HORIZONTAL)
    assert sorted(each.offset for each in spans) == approx([2250, 4500, 6250])


def test_the_hinge_moves_above_strong_low_ties():
    mechanism, below = found(having(box(), ties=pair(height=1000.0, diameter=24.0)), TIPPING)
    assert len(helpers(below)) == 2
    assert mechanism.hinge == approx(1000, abs=20)
    assert mechanism.multiplier == approx(T / (H - mechanism.hinge), rel=EXACT)


def test_the_hinge_found_is_the_worst_of_base_sill_and_head():
    window = Opening(offset=1000, sill=900, width=3000, height=1300)
    model = changed(box(storeys=((H, T), (H, 300.0)), hinge_set_back=True), "South", openings=(window,))
    generated = next(each for each in found(model, TIPPING) if each.storey == 1)
    assert generated.safety_index == approx(min(added(model, hinge=z).safety_index for z in (0.0, 900.0, 2200.0)))


def switch_off(mechanism, **more):
    place = {key: getattr(mechanism, key) for key in ("wall", "type", "side", "offset", "hinge", "top")}
    return MechanismChoice(name="Off", action="switch_off", **{"reason": "A buttress stands there.", **place, **more})


def test_a_mechanism_switched_off_keeps_its_reason_and_gives_no_check():
    results = verify(having(box(), mechanisms=[switch_off(only(box(), TIPPING))]))
    (off,) = (each for each in results.mechanisms if each.switched_off)
    assert (off.wall, off.switched_off) == ("South", "A buttress stands there.")
    assert off.name not in {each.element for each in results.checks}


def test_one_reason_switches_off_just_the_mechanism_that_it_names():
    model = having(box([floor(), floor(2 * H)], storeys=((H, T), (H, T))), ties=[*pair(), tie(height=5700.0)])
    for mechanism in found(model):
        results = verify(having(model, mechanisms=[switch_off(mechanism)]))
        assert [each.name for each in results.mechanisms if each.switched_off] == [mechanism.name]


def test_switching_off_needs_a_reason_and_a_mechanism():
    mechanism = only(box(), TIPPING)
    silent = freecad_frp.verify(having(box(), mechanisms=[switch_off(mechanism, reason="")]))
    assert [each.field for each in silent.problems] == ["reason"]
    assert warned(verify(having(box(), mechanisms=[switch_off(mechanism, type=VERTICAL)])), "Off", "nothing")


def test_an_added_mechanism_forms_in_spite_of_a_ring_beam():
    assert added(box([floor(ring_beam=True)])).multiplier == approx(
        (W + reaction()) * T / 2 / (W * H / 2 + reaction() * H), rel=EXACT
    )


@pytest.mark.parametrize("kind", [TIPPING, WEDGES, CORNER, VERTICAL, HORIZONTAL])
def test_a_hinge_with_no_wall_above_it_is_a_problem_of_input(kind):
    choice = MechanismChoice(name="Added", wall="South", type=kind, side="right", offset=500.0, hinge=H)
    assert [each.element for each in freecad_frp.verify(having(box(), mechanisms=[choice])).problems] == ["Added"]


def test_the_example_house_loses_the_top_of_a_gable_wall_first():
    results = verify(freecad_frp.load(EXAMPLES / "house.json"))
    first = results.mechanisms[0]
    assert (first.type, first.side, first.storey) == (TIPPING, "right", 2)
    assert first.wall in ("East", "West")
    assert first.governing.status == "fail"
    # From the sills up: a rectangle less two windows, and the gable.
    parts = [(8000 * 2100, 1050), (-2 * 900 * 1300, 650), (8000 * 700, 2100 + 1400 / 3)]
    centroid = sum(area * z for area, z in parts) / sum(area for area, _ in parts)
    assert first.multiplier == approx((190 - step(first, "t_h")) / centroid, rel=EXACT)


def test_the_strengthened_house_has_no_mechanism_short_of_the_target():
    results = verify(freecad_frp.load(EXAMPLES / "house_strengthened.json"))
    assert results.mechanisms[0].safety_index >= 1
