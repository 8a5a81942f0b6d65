"""Linear and nonlinear verification, at the ground and at height, by both Circolari."""

import itertools
import math

import numpy as np
import pytest
from boxes import (
    AG,
    CURVE,
    E_STEEL,
    EXACT,
    F_YD,
    FC,
    GAMMA,
    MODULUS,
    D,
    G,
    H,
    T,
    W,
    added,
    box,
    check,
    displacement,
    elastic,
    floor,
    having,
    only,
    pair,
    reaction,
    rod,
    step,
    tie,
)
from pytest import approx

TWO_STOREYS = (H, T), (H, T)
T1, SHAPE = 0.05 * 6**0.75, 0.5 * 6 / 5  # of two storeys: the period, and ψ γ at the first floor
ULTIMATE = [("SLV", 0.4, 1.68, 8.0), ("SLC", 0.6, 1.56, 10.0)]


def rocking(moved):
    """Spectral acceleration of a bare wall whose centroid has moved this far. Its one mass has e* = 1."""
    arm = T / 2 - moved
    return arm / math.sqrt((T / 2) ** 2 + (H / 2) ** 2 - arm**2) / FC


def floor_spectrum(period, building_period, shape, state="SLV", damping=5.0):
    """[C7.2.6] and [C7.2.7]."""
    peak = 1.1 / math.sqrt(0.05) * math.sqrt(10 / (5 + damping))
    top = peak * elastic(building_period, state) * shape * math.sqrt(1.01)
    if period < 0.8 * building_period:
        return top / (1 + (peak - 1) * (1 - period / (0.8 * building_period)) ** 1.6)
    return top / (1 + (peak - 1) * max(period / (1.1 * building_period) - 1, 0) ** 1.2)


def upper_storey(**settings):
    """East carries no joists, so its upper storey is a bare wall."""
    return added(box([floor(), floor(2 * H)], storeys=TWO_STOREYS, **settings), wall="East", hinge=H)


@pytest.mark.parametrize("code", ["circolare_2019", "circolare_2009"])
@pytest.mark.parametrize(("state", "factor"), [("SLD", 1), ("SLV", 2)])
def test_linear_at_the_ground(code, state, factor):
    result = check(added(box(mechanism_code=code)), state, "g")
    assert (result.capacity, result.demand) == approx((T / H / FC, AG[state] / factor), rel=EXACT)
    assert result.safety_index == approx(T / H / FC * factor / AG[state], rel=1e-5)  # the root is found to 1e-7
    assert result.status == {"SLD": "pass", "SLV": "fail"}[state]


@pytest.mark.parametrize(("code", "damped"), [("circolare_2019", math.sqrt(1.01)), ("circolare_2009", 1.0)])
@pytest.mark.parametrize(("state", "factor"), [("SLD", 1), ("SLV", 2)])
def test_linear_at_height(code, damped, state, factor):
    result = check(upper_storey(mechanism_code=code), state, "g")
    assert result.demand == approx(elastic(T1, state) * SHAPE * damped / factor, rel=EXACT)


def test_a_low_hinge_is_shaken_no_less_than_the_ground():
    assert check(added(box(), hinge=300.0), "SLV", "g").demand == approx(AG["SLV"] / 2)


def test_the_target_scales_the_demand_but_not_the_index():
    full, part = (check(added(box(target_index=target)), "SLV", "g") for target in (1.0, 0.6))
    assert (full.status, part.status) == ("fail", "pass")
    assert part.safety_index == approx(full.safety_index, rel=1e-5)


def test_a_parapet_vibrates_on_the_full_motion_of_the_roof():
    model = box([floor(ring_beam=True)], storeys=((H, T), (1000.0, 250.0)))
    period = 6.2 * 4 * 1000 * math.sqrt(GAMMA / (MODULUS / 2 * G))
    result = check(only(model, "parapet_overturning"), "SLV", "g")
    assert result.demand == approx(floor_spectrum(period, 0.05 * 4**0.75, 1.0) / 2, rel=EXACT)


@pytest.mark.parametrize(("state", "share", "factor", "damping"), ULTIMATE)
def test_nonlinear_at_the_ground(state, share, factor, damping):
    result, capacity = check(added(box()), state, "mm"), share * T / 2
    period = factor * math.pi * math.sqrt(capacity / (rocking(capacity) * G))
    assert result.capacity == approx(capacity, rel=CURVE)
    assert step(result, "T_s") == approx(period, rel=CURVE)
    assert result.demand == approx(displacement(elastic(period, state, damping), period), rel=CURVE)


@pytest.mark.parametrize("building_period", [0.3, 0.6])
@pytest.mark.parametrize(("state", "share", "factor", "damping"), ULTIMATE)
def test_nonlinear_at_height(building_period, state, share, factor, damping):
    result, capacity = check(upper_storey(building_period=building_period), state, "mm"), share * T / 2
    period = factor * math.pi * math.sqrt(capacity / (rocking(capacity) * G))
    aloft = [
        displacement(floor_spectrum(each, building_period, SHAPE, state, damping), each)
        for each in (period, 1.1 * building_period)
    ]
    ground = displacement(elastic(period, state, damping), period)
    assert result.demand == approx(max(*aloft, ground), rel=CURVE)


def test_nonlinear_by_the_circolare_of_2009():
    settings = {"mechanism_code": "circolare_2009", "mechanism_method": "nonlinear", "building_period": 1.0}
    secant = 0.4 * 0.4 * T / 2
    period = 2 * math.pi * math.sqrt(secant / (rocking(secant) * G))
    ground = displacement(elastic(period), period)
    aloft = displacement(elastic(1.0), 1.0) * SHAPE * period**2 / math.sqrt((1 - period) ** 2 + 0.02 * period)
    low, high = added(box(**settings)), upper_storey(**settings)
    assert aloft > ground
    assert check(low, "SLV", "mm").demand == approx(ground, rel=CURVE)
    assert check(high, "SLV", "mm").demand == approx(aloft, rel=CURVE)
    assert [each.case for each in low.checks] == ["SLD", "SLV"]


def test_the_method_chosen_gives_the_verdict():
    linear, nonlinear = (added(box(mechanism_method=method)) for method in ("linear", "nonlinear"))
    assert [(each.case, each.unit) for each in linear.checks] == [("SLD", "g"), ("SLV", "g")]
    assert [(each.case, each.unit) for each in nonlinear.checks] == [("SLD", "g"), ("SLV", "mm"), ("SLC", "mm")]


def test_a_mechanism_that_never_starts_passes_whatever_its_displacement_capacity():
    model = box([floor(bearing=20.0)], storeys=((H, 1500.0),), mechanism_method="nonlinear")
    result = next(each for each in added(model).checks if each.case == "SLV")
    assert (result.unit, result.status) == ("g", "pass")
    assert result.demand == approx(AG["SLV"])


def on_curve(mechanism, moved):
    return float(np.interp(moved, *np.array(mechanism.curve).T))


def test_the_curve_of_a_bare_wall_follows_finite_rotations():
    mechanism = added(box())
    for moved in (0.0, 50.0, 150.0):
        assert on_curve(mechanism, moved) == approx(rocking(moved), rel=CURVE)


def test_ties_stretch_yield_and_break():
    mechanism = added(having(box(), ties=pair(pretension=5000.0)))
    length, rate, per_newton = D + T, 2700 / (H / 2), 2 * 2700 / (W * H / 2) / FC
    stiffness = E_STEEL * rod() / F_YD / length
    breaks = (0.01 * length - 5000 / stiffness) / rate
    assert mechanism.multiplier == approx(T / H + per_newton * FC * rod(), rel=EXACT)
    # The first-order lever arms of the ties are good to 0.3% at these turns.
    for moved, force in ((0.0, 5000), (1.0, 5000 + stiffness * rate), (15.0, rod()), (1.05 * breaks, 0)):
        assert on_curve(mechanism, moved) == approx(rocking(moved) + per_newton * force, rel=5e-3)
    result = check(mechanism, "SLV", "mm")
    assert result.capacity == approx(breaks, rel=CURVE)
    assert step(result, "d_0") == approx(T / 2, rel=CURVE)


def test_a_break_that_costs_under_half_the_strength_ends_only_the_2009_curve():
    ties = [tie(diameter=6.0, height=1200.0)]
    new, old = (added(having(box(mechanism_code=f"circolare_{year}"), ties=ties)) for year in (2019, 2009))
    assert check(new, "SLV", "mm").capacity == approx(0.4 * T / 2, rel=CURVE)
    assert check(old, "SLV", "mm").capacity == approx(44 * 1500 / 1200, rel=CURVE)


def test_more_thrust_never_lengthens_the_curve_of_a_tied_wall():
    """The bare wall stands a ratio of 0.34, and above it only the ties hold it up."""
    models = (having(box([floor(thrust_ratio=ratio)]), ties=pair()) for ratio in (0.2, 0.33, 0.35, 0.5))
    ends = [step(check(added(model), "SLV", "mm"), "d_0") for model in models]
    assert all(later <= earlier * (1 + CURVE) for earlier, later in itertools.pairwise(ends))


def test_friction_fades_as_the_toothing_comes_apart():
    mechanism = added(box(junction="toothed", mechanism_code="circolare_2009"))
    friction = (mechanism.multiplier - T / H) / FC
    heights = np.linspace(0, H, 3001)
    moments = heights * (H - heights)
    engaged = moments[heights * 125 / (H / 2) <= 125].sum() / moments.sum()  # once the centroid has moved 125 mm
    assert on_curve(mechanism, 50.0) == approx(rocking(50) + friction, rel=0.02)  # first-order lever arms
    assert on_curve(mechanism, 125.0) == approx(rocking(125) + engaged * friction, rel=0.03)
    assert check(mechanism, "SLV", "mm").capacity == approx(0.4 * T / 2, rel=CURVE)


def test_joists_drop_when_the_wall_has_moved_by_their_bearing():
    p, result = reaction(), check(added(box([floor(bearing=80.0)])), "SLC", "mm")
    assert result.capacity == approx(80 * (W / 4 + p) / (W / 2 + p), rel=CURVE)
    assert result.capacity == step(result, "d_j")


def test_in_horizontal_bending_the_joist_at_the_crown_drops_first():
    model = box([floor(bearing=60.0)], mechanism_code="circolare_2009")
    result, p = check(added(model, "horizontal_bending"), "SLV", "mm"), reaction()
    # The wedge moves a third as far as the crown, and the floor half as far. Turns in plan are first-order, to 2%.
    assert step(result, "d_j") == approx(60 * (W / 2 / 9 + p / 4) / (W / 2 / 3 + p / 2), rel=0.02)
