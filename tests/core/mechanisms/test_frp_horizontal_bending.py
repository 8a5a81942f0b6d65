"""Horizontal strips against horizontal bending. CNR-DT 200/2025 §5.5.1.1.3."""

import dataclasses

import pytest
from boxes import EXACT, FC, GAMMA, SHEAR, STRENGTH, D, H, T, added, box, floor, found, having, step, tie, verify
from pytest import approx

from freecad_frp.core.model import Strip
from freecad_frp.core.resistance.out_of_plane import arch_crushing_thrust

LONG = 7000.0
BENDING, SLIDING, PULL = "frp_horizontal_bending", "out_of_plane_shear", "cross_wall_tension"
LEVELS = (2900.0, 2680.0, 2460.0, 2240.0, 2020.0, 1800.0)
BLOCK = 0.85 * 0.5 * STRENGTH / (2 * FC)


def shed(*floors, junction="bonded", **settings):
    return box(floors, junction=junction, length=LONG, mechanism_method="linear", **settings)


def roof(**more):
    return floor(H, outline=((0.0, 0.0), (LONG, 0.0), (LONG, D), (0.0, D)), **more)


def strips(levels=LEVELS, start=200.0, end=LONG - 200, plies=3, **more):
    return [
        Strip(
            name=f"H{z:.0f}",
            wall="South",
            frp="Carbon",
            width=200.0,
            plies=plies,
            start=(start, z),
            end=(end, z),
            **more,
        )
        for z in levels
    ]


def bulging(model, side="right"):
    return found(model, "horizontal_bending", side=side)[0]


def whole_panel(model):
    return added(model, "horizontal_bending", offset=LONG / 2)


def passes(model, side="right"):
    return all(each.governing.status == "pass" for each in found(model, "horizontal_bending", side=side))


def of(mechanism, kind, case="SLV"):
    return next(c for c in mechanism.checks + mechanism.other_checks if (c.kind, c.case) == (kind, case))


@pytest.fixture(scope="module")
def panel():
    return whole_panel(having(shed(), strips=strips()))


def test_the_arch_carries_the_load_of_5_23():
    thrust = arch_crushing_thrust(T, 1.0, 1.1)
    assert 8 * thrust * (2 * T / 3) / LONG**2 == approx(2 * T**2 / (3 * LONG**2) * 1.1)


def test_strips_make_a_failing_wall_pass_on_their_own_side_only():
    assert not passes(shed())
    results = verify(having(shed(), strips=strips(face="right")))
    assert passes(results) and bulging(results).strengthened
    assert not passes(results, "left")
    assert all(results.colouring()[strip.name].kind == "debonding" for strip in strips())
    assert passes(having(shed(), strips=strips(face="left")), "left")


def test_the_top_half_is_a_beam_with_no_axial_force(panel):
    result = of(panel, BENDING)
    assert result.demand == approx(step(result, "a_Ed") * GAMMA * T * H / 2 * LONG**2 / 8, rel=EXACT)
    force = len(LEVELS) * 3 * 200 * 0.165 * step(result, "f_fd")
    assert result.capacity == approx(force * (T - 0.4 * force / (0.8 * BLOCK * H / 2)), rel=EXACT)


def test_shear_at_the_cross_walls_has_no_friction(panel):
    result = of(panel, SLIDING)
    assert result.demand == approx(step(result, "a_Ed") * GAMMA * T * H / 2 * LONG / 2, rel=EXACT)
    assert result.capacity == approx(step(of(panel, BENDING), "F_f") / (0.8 * BLOCK) * step(result, "f_v0d"), rel=EXACT)


def test_a_bonded_cross_wall_takes_the_reaction_in_tension(panel):
    result = of(panel, PULL)
    assert result.demand == approx(of(panel, SLIDING).demand)
    assert result.capacity == approx(T * H / 2 * 1.5 * SHEAR / (2 * FC), rel=EXACT)


def test_a_separate_cross_wall_holds_nothing_and_a_tie_beside_it_does():
    model = having(shed(junction="separate"), strips=strips())
    assert of(whole_panel(model), PULL).capacity == 0
    result = of(whole_panel(having(model, ties=[tie(500.0), tie(LONG - 500)])), PULL)
    assert result.status == "pass" and len(result.reinforcement) == 2


def test_strips_that_stop_short_do_nothing():
    model = having(shed(), strips=strips(start=1000.0))
    assert not passes(model)
    assert of(bulging(model), BENDING).capacity == 0


def test_strips_that_miss_the_support_add_nothing_to_its_shear(panel):
    some_short = strips(LEVELS[:3]) + strips(LEVELS[3:], start=700.0)
    assert of(whole_panel(having(shed(), strips=some_short)), SLIDING).capacity < 0.51 * of(panel, SLIDING).capacity


def test_strips_in_the_lower_half_do_nothing():
    assert not passes(having(shed(), strips=strips([z - 1500 for z in LEVELS])))


def test_a_strip_adds_nothing_to_the_arch(panel):
    assert panel.multiplier == approx(whole_panel(shed()).multiplier)


def test_a_thrusting_roof_loads_a_band_as_tall_as_the_wall_is_thick(panel):
    mechanism = whole_panel(having(shed(roof(load=0.5e-3, thrust_ratio=0.4)), strips=strips()))
    result, load = of(mechanism, BENDING), 0.5e-3 * D / 2
    assert step(result, "b_s") == approx(T)
    assert step(result, "M_0") == approx(0.4 * load * LONG**2 / 8, rel=EXACT)
    assert step(result, "M_1") == approx((load + GAMMA * T * T) * LONG**2 / 8, rel=EXACT)
    assert all(of(mechanism, kind).ratio > of(panel, kind).ratio for kind in (BENDING, SLIDING, PULL))
    assert any(c.kind == BENDING and c.safety_index is None for c in mechanism.checks + mechanism.other_checks)


def test_a_mirrored_model_gives_the_same():
    model = having(shed(), strips=strips(LEVELS[:4], face="right") + strips(LEVELS[4:], start=900.0, face="right"))
    mirrored = dataclasses.replace(
        model,
        walls=tuple(dataclasses.replace(w, start=w.start[::-1], end=w.end[::-1]) for w in model.walls),
        strips=tuple(dataclasses.replace(strip, face="left") for strip in model.strips),
    )
    first, second = bulging(model), bulging(mirrored, "left")
    for kind in (BENDING, SLIDING, PULL):
        assert of(second, kind).ratio == approx(of(first, kind).ratio, rel=1e-4)
