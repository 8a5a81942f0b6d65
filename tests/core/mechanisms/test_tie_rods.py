"""The strength of a tie, link by link, and the mechanisms on which it acts."""

import math

import pytest
from boxes import (
    AG,
    CURVE,
    E_STEEL,
    EXACT,
    F_YD,
    FC,
    GAMMA,
    SHEAR,
    STRENGTH,
    D,
    H,
    L,
    T,
    W,
    added,
    box,
    changed,
    check,
    floor,
    having,
    helpers,
    pair,
    reaction,
    rod,
    step,
    tie,
    verify,
    wall,
    warned,
)
from pytest import approx

import freecad_frp
from freecad_frp import calc
from freecad_frp.core.model import Opening

FACTOR = FC * 2
F_V, F_T, FRICTION, F_H = SHEAR / FACTOR, 1.5 * SHEAR / FACTOR, 0.4 / FACTOR, STRENGTH / 2 / FACTOR
STRESS = GAMMA * 1000  # on a plate at 2 m


def links(model=None, others=(), **more):
    """The check of a tie whose plates lie clear of every edge, unless the test moves them."""
    first = tie(**{"offset": 1000.0, "height": 2000.0, **more})
    results = verify(having(model or box(), ties=[first, *others]))
    return next(each for each in results.checks if each.element == first.name)


@pytest.mark.parametrize(
    ("plate", "size", "tension", "expected"),
    [
        ("circular", (300,), 0.05, math.pi * 0.05 * 500 * 800),  # (1.8)
        ("circular", (300,), 0.5, 500 * 800 * (math.pi * 0.04 + 2 * 0.4 * 0.1)),  # (1.14)
        ("rectangular", (400, 200), 0.05, 2 * 0.05 * 500 * 1600),  # (1.16)
        ("rectangular", (400, 200), 0.5, 2 * 500 * (0.04 * 1600 + 0.4 * 0.1 * 900)),  # (1.19)
    ],
)
def test_the_calculator_follows_vinci(plate, size, tension, expected):
    assert calc.tie_punching(plate, size, 500.0, tension, 0.04, 0.4, 0.1) == approx(expected, rel=1e-12)


def test_the_calculator_names_a_wrong_size():
    with pytest.raises(ValueError, match="size"):
        calc.tie_punching("circular", (300, 300), 500.0, 0.05, 0.04, 0.4, 0.1)


@pytest.mark.parametrize(
    ("section", "area"),
    [({}, 36 * math.pi), ({"paired": True}, 72 * math.pi), ({"section": "flat", "flat_thickness": 5.0}, 200)],
)
def test_rods_yield(section, area):
    assert links(**section).capacity == approx(F_YD * area, rel=EXACT)


def test_punching_takes_the_vertical_stress_from_the_model():
    result = links(box([floor()]), diameter=40.0, plate_thickness=60.0)
    stress = STRESS + reaction() / L / T
    # Floor loads are laid in strips 2 mm short of their spacing.
    assert step(result, "σ_0") == approx(stress, rel=3e-3)
    assert step(result, "T_m,a") == approx(2 * F_T * T * (800 + 2 * T), rel=EXACT)
    assert result.capacity == approx(2 * T * (F_V * (800 + 2 * T) + FRICTION * stress * (400 + T)), rel=1e-3)


def test_a_small_plate_crushes_the_masonry():
    assert links(diameter=20.0, plate_length=150.0, plate_width=150.0).capacity == approx(F_H * 150**2, rel=EXACT)


def von_mises(arm, breadth, thickness):
    return F_YD / math.hypot(6 * arm / (breadth * thickness**2), math.sqrt(3) * 0.75 / (breadth * thickness))


@pytest.mark.parametrize(
    ("plate", "arm", "breadth"),
    [
        ({"plate": "circular"}, 400 / (3 * math.pi), 400),  # (1.23)
        ({}, math.sqrt(2) * 400 / 12, 400),  # (1.28)
        ({"plate_length": 600.0, "plate_width": 300.0}, 600 / 8, 300),
        ({"plate": "bar", "plate_length": 900.0, "plate_width": 80.0}, 900 / 8, 80),  # (1.30)
    ],
)
def test_a_thin_plate_yields_first(plate, arm, breadth):
    result = links(diameter=24.0, plate_thickness=10.0, **plate)
    assert result.capacity == approx(von_mises(arm, breadth, 10), rel=EXACT)


def test_a_rib_makes_a_tee_of_the_plate():
    centroid = (4000 * 5 + 800 * 50) / 4800
    inertia = 400 * 10**3 / 3 + 10 * (90**3 - 10**3) / 3 - 4800 * centroid**2
    bending, shear = math.sqrt(2) * 400 / 12 * (90 - centroid) / inertia, 0.5 * (90 - centroid) ** 2 / 2 / inertia
    result = links(plate_thickness=10.0, rib_height=80.0)
    assert step(result, "T_c") == approx(F_YD / math.sqrt(bending**2 + 3 * shear**2), rel=EXACT)
    assert step(links(plate_thickness=10.0, rib_height=2.0), "T_c") >= step(links(plate_thickness=10.0), "T_c")


@pytest.mark.parametrize("angle", [0.0, 40.0, 90.0, 140.0, -40.0])
def test_a_bar_at_an_angle_follows_vinci_1_21(angle):
    result = links(plate="bar", plate_length=900.0, plate_width=80.0, plate_angle=angle)
    cosine, sine = abs(math.cos(math.radians(angle))), abs(math.sin(math.radians(angle)))
    expected = 2 * T * (F_V * (980 + 2 * T) + FRICTION * STRESS * ((900 + T) * cosine + (80 + T) * sine))
    assert step(result, "T_m") == approx(expected, rel=EXACT)


def test_an_edge_or_an_opening_takes_its_share_of_the_punching_surface():
    """The surface is a square of side 800."""
    assert step(links(), "k_e") == approx(1)
    assert step(links(height=2750.0), "k_e") == approx(1 - (800 + 2 * 150) / 3200, rel=EXACT)
    window = Opening(offset=1300, sill=900, width=1000, height=1200)
    assert step(links(changed(box(), "South", openings=(window,))), "k_e") == approx(1 - (500 + 100) / 3200, rel=EXACT)


@pytest.mark.parametrize(("gap", "share"), [(0.0, 0.5), (500.0, (3200 + 1000) / 2 / 3200), (900.0, 1.0)])
def test_plates_close_together_share_one_punching_surface(gap, share):
    assert step(links(others=[tie(1000.0, 2000.0 - gap, name="Second")]), "k_e") == approx(share, rel=1e-4)


def test_a_tie_whose_rod_is_not_the_weakest_link_is_brittle():
    weak = pair(diameter=24.0, plate_thickness=10.0, name="Weak")[0]
    model = having(box(mechanism_code="circolare_2009"), ties=[weak])
    assert warned(verify(model), "Weak", "brittle")
    assert not verify(having(box(), ties=pair())).warnings[1:]
    elongation = von_mises(math.sqrt(2) * 400 / 12, 400, 10) * (D + T) / (E_STEEL * 144 * math.pi)
    assert check(added(model), "SLV", "mm").capacity == approx(elongation * 1500 / 2700, rel=CURVE)


@pytest.mark.parametrize(
    ("fault", "field"),
    [
        ({"pretension": 50e3}, "pretension"),
        ({"height": 2950.0}, "offset"),
        ({"walls": ("South", "East")}, "end_offset"),
    ],
)
def test_a_tie_that_cannot_work_is_a_problem_of_input(fault, field):
    results = freecad_frp.verify(having(box(), ties=[tie(**fault)]))
    assert [each.field for each in results.problems] == [field]


def test_the_force_in_a_tie_is_what_equilibrium_needs():
    result = next(each for each in verify(having(box(), ties=pair())).checks if each.kind == "tie")
    needed = (AG["SLV"] / 2 * FC * W * H / 2 - W * T / 2) / (2 * 2700)
    assert (result.demand, result.capacity) == approx((needed, rod()), rel=EXACT)


def test_a_skew_tie_acts_by_its_cosine():
    model = having(box(), ties=[tie(500.0, end_offset=500.0)])
    cosine = (D + T) / math.hypot(D + T, L - 1000)
    assert added(model).multiplier == approx(T / H + rod() * cosine * 2700 / (W * H / 2), rel=EXACT)


@pytest.mark.parametrize(
    ("place", "bare"), [({"side": "left"}, T / H), ({"wall": "East"}, T / H), ({"hinge": 2750.0}, T / 250)]
)
def test_a_tie_that_is_not_stretched_does_nothing(place, bare):
    mechanism = added(having(box(), ties=pair()), **place)
    assert mechanism.multiplier == approx(bare, rel=EXACT)
    assert not helpers(mechanism)


def test_a_tie_with_both_ends_in_the_block_does_nothing():
    along = tie(500.0, walls=("East", "West"))
    assert not helpers(added(having(box(junction="bonded"), ties=[along]), "compound_overturning"))


def test_a_tie_does_nothing_if_the_wedges_take_what_its_far_end_leans_on():
    model = box(junction="bonded", depth=8000.0, least_wedge_angle=45.0, greatest_wedge_angle=45.0)
    for distance, acting in ((1500.0, 0), (3500.0, 2)):
        inner = having(
            model, walls=[wall("Spine", (0.0, distance), (L, distance))], ties=pair(walls=("South", "Spine"))
        )
        assert len(helpers(added(inner, "compound_overturning"))) == acting


def test_a_tie_to_the_middle_of_a_bare_wall_holds_nothing():
    model = having(box(), ties=[tie(2500.0, name="Middle")])
    assert added(model).multiplier == approx(T / H, rel=EXACT)
    assert warned(verify(model), "Middle", "No cross wall")


def test_a_pilaster_does_not_hold_a_tie():
    model = having(box(), walls=[wall("Pilaster", (2500.0, D), (2500.0, D - 600))], ties=[tie(2000.0)])
    assert not helpers(added(model))


def test_a_tie_in_the_middle_balances_the_thrust_near_it():
    model = having(box([floor(thrust_ratio=0.3)]), ties=[tie(2500.0, diameter=16.0)])
    p, gathered = reaction(), 0.3 * reaction() * 4000 / L
    expected = (W * T / 2 + p * 300 - 0.3 * p * H + gathered * 2700) / (W * H / 2 + p * H)
    assert added(model).multiplier == approx(expected, rel=EXACT)


def test_ties_take_static_thrust():
    mechanism = added(having(box([floor(thrust_ratio=0.6)]), ties=pair()))
    static = next(each for each in mechanism.checks if each.kind == "static_thrust")
    assert static.capacity == approx(0.9 * (W * T / 2 + reaction() * 300) + 2 * rod() * 2700, rel=EXACT)
    assert static.status == "pass"
