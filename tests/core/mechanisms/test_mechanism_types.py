"""The multiplier of each type of mechanism, against moments or virtual work written out by hand."""

import math

import numpy as np
import pytest
from boxes import (
    CURVE,
    EXACT,
    FC,
    GAMMA,
    SEARCH,
    STRENGTH,
    H,
    L,
    T,
    W,
    added,
    box,
    changed,
    floor,
    found,
    having,
    only,
    reaction,
    rod,
    step,
    tie,
)
from pytest import approx

from freecad_frp import calc
from freecad_frp.core.model import Opening, PointLoad

TWO_STOREYS = (H, T), (H, T)


def test_a_bare_wall_tips_at_thickness_over_height():
    assert only(box(), "overturning").multiplier == approx(T / H, rel=EXACT)


def test_a_floor_adds_weight_and_inertia():
    p, mechanism = reaction(), only(box([floor()]), "overturning")
    assert mechanism.multiplier == approx((W * T / 2 + p * 300) / (W * H / 2 + p * H), rel=EXACT)
    assert step(mechanism, "e*") == approx((W / 2 + p) ** 2 / ((W + p) * (W / 4 + p)), rel=EXACT)


def test_two_storeys_tip_together_and_the_upper_one_alone():
    model = box([floor(), floor(2 * H, 1e-3)], storeys=((H, 600.0), (H, T)))
    lower, p1, p2 = 1.5 * W, reaction(), reaction(1e-3)
    whole = (lower * 300 + p1 * 500 + W * 300 + p2 * 400) / (lower * H / 2 + p1 * H + W * 1.5 * H + p2 * 2 * H)
    upper = (W * 200 + p2 * 300) / (W * H / 2 + p2 * H)
    assert added(model).multiplier == approx(whole, rel=EXACT)
    assert added(model, hinge=H).multiplier == approx(upper, rel=EXACT)
    assert {each.storey for each in found(model, "overturning")} == {1, 2}


def test_openings_and_a_gable_move_the_centroid():
    door = Opening(offset=1000, sill=0, width=1500, height=2200)
    model = changed(box(), "South", openings=(door,), gable_height=1200.0, gable_shift=700.0)
    parts = [(L * H, H / 2), (-1500 * 2200, 1100), (L * 600, H + 400)]
    centroid = sum(area * z for area, z in parts) / sum(area for area, _ in parts)
    assert added(model).multiplier == approx(T / 2 / centroid, rel=EXACT)


def compound(angle):
    width = H * math.tan(math.radians(angle))
    wedges = 2 * GAMMA * T * width * H / 2
    return (W * T / 2 + wedges * (T / 2 + width / 3)) / (W * H / 2 + wedges * 2 * H / 3)


def corner(angle):
    """The hinge joins the outer faces at the axes of the walls; all is projected on the bisector."""
    return (T / 2 + H * math.tan(math.radians(angle)) / 3) / math.sqrt(2) / (2 * H / 3)


def test_compound_overturning_drags_two_wedges():
    model = box(junction="bonded", least_wedge_angle=30.0, greatest_wedge_angle=30.0)
    assert only(model, "compound_overturning").multiplier == approx(compound(30), rel=EXACT)


def test_a_corner_tips_along_its_bisector():
    mechanism = added(box(junction="bonded", least_wedge_angle=30.0, greatest_wedge_angle=30.0), "corner_overturning")
    assert mechanism.multiplier == approx(corner(30), rel=EXACT)
    assert mechanism.direction == approx((-math.sqrt(0.5), -math.sqrt(0.5)))


def test_the_wedge_search_finds_the_least_multiplier():
    model = box(junction="bonded", least_wedge_angle=5.0, greatest_wedge_angle=33.0)
    least = min(map(compound, np.linspace(5, 33, 300)))
    assert only(model, "compound_overturning").multiplier == approx(least, rel=SEARCH)
    assert added(model, "corner_overturning").multiplier == approx(corner(5), rel=EXACT)


def bulging(span, top_load, floor_load=0.0):
    """The least multiplier over the middle hinge, and where it is. A floor at H bears 100 mm from the inner face."""
    low = np.linspace(0.05, 0.99, 5000) * span
    turn, weight = low / (span - low), W / H
    lift = weight * low * T / 2 + (weight * (span - low) + top_load) * (T + turn * T / 2)
    lift += floor_load * np.where(low >= H, 300, T + turn * 100)
    push = weight * span * low / 2 + floor_load * np.where(low >= H, H, turn * (span - H))
    return (lift / push).min(), low[(lift / push).argmin()]


def test_vertical_bending_of_one_storey_finds_its_middle_hinge():
    mechanism = only(box([floor(ring_beam=True)]), "vertical_bending")
    multiplier, hinge = bulging(H, reaction())
    assert mechanism.multiplier == approx(multiplier, rel=SEARCH)
    assert step(mechanism, "h_1") == approx(hinge, abs=0.02 * H)


def test_vertical_bending_spans_two_storeys_past_a_loose_floor():
    model = box([floor(), floor(2 * H, ring_beam=True)], storeys=TWO_STOREYS)
    mechanism = next(each for each in found(model, "vertical_bending") if each.storey == 1)
    assert mechanism.top == 2 * H
    assert mechanism.multiplier == approx(bulging(2 * H, reaction(), reaction())[0], rel=SEARCH)


def test_the_storey_above_steadies_the_one_below():
    model = box([floor(ring_beam=True), floor(2 * H, ring_beam=True)], storeys=TWO_STOREYS)
    mechanism = next(each for each in found(model, "vertical_bending") if each.storey == 1)
    assert mechanism.multiplier == approx(bulging(H, W + 2 * reaction())[0], rel=SEARCH)


def doors(depth, thrust):
    """For a unit bulge: centroids move a third of it, and each half turns by 2/L in plan and 1/depth in section."""
    weight = GAMMA * T * L * depth / 2
    return (weight * T / 2 / depth + thrust * 2 * T / 3 * 4 / L) / (weight / 3)


def test_horizontal_bending_with_nothing_to_take_the_thrust():
    assert added(box(), "horizontal_bending", hinge=1000.0).multiplier == approx(doors(2000, 0), rel=EXACT)


def test_horizontal_bending_pushes_over_the_cross_walls():
    thrust = GAMMA * T * (1500 * 1500 / 2) * (T / 2) / 1500
    mechanism = added(box(junction="bonded"), "horizontal_bending", hinge=1500.0)
    assert mechanism.multiplier == approx(doors(1500, thrust), rel=EXACT)


def test_a_tie_along_the_wall_takes_the_thrust_of_horizontal_bending():
    model = having(box(), ties=[tie(500.0, walls=("East", "West"))])
    assert added(model, "horizontal_bending", hinge=1000.0).multiplier == approx(doors(2000, rod()), rel=EXACT)


def test_confined_horizontal_bending_ends_by_crushing_as_in_cnr_5_23():
    model = changed(box(mechanism_method="nonlinear"), "South", start_confined=True, end_confined=True)
    pressure = 2 * T**2 / (3 * L**2) * (STRENGTH / 2 / FC / 2)
    thrust = pressure * 2000 * L**2 / 8 / (2 * T / 3)
    mechanism = added(model, "horizontal_bending", hinge=1000.0)
    assert mechanism.multiplier == approx(doors(2000, thrust), rel=EXACT)
    assert not mechanism.curve
    assert {each.unit for each in mechanism.checks} == {"g"}


def test_one_neighbour_does_not_confine_a_wall():
    model = changed(box(), "South", start_confined=True)
    assert added(model, "horizontal_bending", hinge=1000.0).multiplier == approx(doors(2000, 0), rel=EXACT)


@pytest.mark.parametrize("side", ["left", "right"])
def test_a_gable_tips_over_a_ring_beam(side):
    model = changed(box([floor(ring_beam=True)]), "South", gable_height=1500.0)
    assert only(model, "gable_overturning", side=side).multiplier == approx(T / 2 / 500, rel=EXACT)


def test_purlins_bear_on_the_slopes_of_a_gable():
    model = changed(box([floor(load=1e-3, category="snow", bearing=T)]), "South", gable_height=1500.0)
    gable, roof = GAMMA * T * L * 750, reaction(1e-3)
    expected = (gable + roof) * T / 2 / (gable * 500 + roof * 750)
    assert added(model, "gable_overturning", hinge=H).multiplier == approx(expected, rel=EXACT)


@pytest.mark.parametrize("junction", ["separate", "toothed", "bonded"])
@pytest.mark.parametrize("side", ["left", "right"])
def test_a_parapet_round_a_roof_tips_both_ways(side, junction):
    model = box([floor(ring_beam=True)], storeys=((H, T), (1000.0, 250.0)), junction=junction)
    assert only(model, "parapet_overturning", side=side).multiplier == approx(0.25, rel=EXACT)


def test_toothing_gives_the_friction_of_c8_7_1_2():
    courses = H / 65
    force = 0.4 * courses * (courses + 1) * (65 / 125) * 0.577 * 125**2 * T * GAMMA
    expected = (W * T / 2 + 2 * force * H / 3) / (W * H / 2)
    assert added(box(junction="toothed")).multiplier == approx(expected, rel=EXACT)


def test_the_hinge_is_set_back_to_the_centroid_of_a_triangle_of_stress():
    mechanism = added(box(hinge_set_back=True, knowledge_level="LC2"))
    set_back = 2 * W / (3 * (STRENGTH / 1.2 / 2) * L)
    assert mechanism.multiplier == approx((T - 2 * set_back) / H, rel=EXACT)
    assert step(mechanism, "FC") == 1.2


def test_a_hinge_on_the_face_takes_the_confidence_factor_of_lc1():
    assert step(added(box(knowledge_level="LC2")), "FC") == 1.35


def test_a_hinge_at_the_head_of_an_opening_bears_on_the_piers_alone():
    door = Opening(offset=1000, sill=0, width=3000, height=2000)
    mechanism = added(changed(box(hinge_set_back=True), "South", openings=(door,)), hinge=2000.0)
    assert step(mechanism, "t_h") == approx(2 * (W / 3) / (3 * (STRENGTH / FC / 2) * 2000), rel=EXACT)


@pytest.mark.parametrize("how", [{"pushes_whole_span": True}, {"anchored": True}])
def test_the_far_half_of_a_floor_pushes_without_bearing(how):
    p, mechanism = reaction(), only(box([floor(**how)]), "overturning")
    assert mechanism.multiplier == approx((W * T / 2 + p * 300) / (W * H / 2 + 2 * p * H), rel=EXACT)


def test_a_thrust_lowers_the_multiplier_and_is_checked_under_static_loads():
    p, mechanism = reaction(), only(box([floor(thrust_ratio=0.1)]), "overturning")
    holding = W * T / 2 + p * 300
    assert mechanism.multiplier == approx((holding - 0.1 * p * H) / (W * H / 2 + p * H), rel=EXACT)
    static = next(each for each in mechanism.checks if each.kind == "static_thrust")
    assert (static.demand, static.capacity) == approx((1.3 * 0.1 * p * H, 0.9 * holding), rel=EXACT)
    assert static.status == "pass"


@pytest.mark.parametrize("method", ["linear", "nonlinear"])
def test_a_multiplier_below_zero_is_failure_under_static_loads(method):
    mechanism = only(box([floor(thrust_ratio=0.6)], mechanism_method=method), "overturning")
    assert mechanism.multiplier < 0
    assert mechanism.safety_index == 0
    assert {each.status for each in mechanism.checks} == {"fail"}
    assert "static loads" in str(mechanism.checks[0].reason)


def test_a_wall_that_fails_only_under_the_factored_thrust_has_no_safety_index():
    mechanism = only(box([floor(thrust_ratio=0.3)]), "overturning")
    assert mechanism.multiplier > 0
    assert mechanism.safety_index == 0


def test_a_balcony_can_pull_a_wall_over():
    load = PointLoad(name="Balcony", wall="South", offset=2500.0, height=H, eccentricity=-1200.0, g1=30e3)
    mechanism = added(having(box(), point_loads=[load]))
    assert mechanism.multiplier == approx((W * T / 2 - 30e3 * 1000) / (W * H / 2 + 30e3 * H), rel=EXACT)
    assert mechanism.governing.status == "fail"


def test_the_calculator_tips_a_wall():
    result = calc.overturning(height=H, thickness=T, weight=100e3, top_load=50e3, top_load_arm=300.0)
    x, z = 100 * 200 + 50 * 300, 100 * H / 2 + 50 * H
    assert result.multiplier == approx(x / z, rel=EXACT)
    assert result.mass_fraction == approx(100**2 / (150 * 75), rel=EXACT)
    # It collapses when the centre of the masses has moved over the hinge.
    assert result.collapse_displacement == approx(x / 150 / result.mass_fraction, rel=CURVE)
    with pytest.raises(ValueError, match="thickness"):
        calc.overturning(H, 0.0, 1.0, 0.0, 0.0)
