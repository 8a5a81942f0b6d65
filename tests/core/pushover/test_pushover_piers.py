"""The pushover of single piers and of one storey, against closed forms."""

from dataclasses import replace

import numpy as np
import pytest
from buildings import BRICK, UNIT_WEIGHT, floor, model, rectangle, ring, wall
from pushing import (
    ALL_STATES,
    GROUND,
    THICKNESS,
    G,
    Oscillator,
    cantilever,
    cracking_force,
    lone_pier,
    push_named,
    pushed,
    rocking_moment,
    run,
    sliding_force,
    top_load,
)

from freecad_frp.core.analysis.pushover.strengths import BENDING, CRACKING, DEBONDED, SLIDING
from freecad_frp.core.model import Strip

# Length, height and load; then the way it yields, and its drift limit.
PIERS = {
    "rocking": ((1000, 3000, 100e3), BENDING, 0.010),
    "sliding": ((4000, 2000, 150e3), SLIDING, 0.005),
    "cracking": ((4000, 2000, 1200e3), CRACKING, 0.005),
    "long period": ((1500, 4000, 300e3), BENDING, 0.010),
}
STEP = 0.006  # A step ends this far past a drift limit, at most.


def strengths(length, height, load):
    own = UNIT_WEIGHT * length * height * THICKNESS
    return {
        BENDING: rocking_moment(length, load + own) / height,
        SLIDING: sliding_force(length, height, load + own),
        CRACKING: cracking_force(length, height, load + own / 2),
    }


def oscillator(length, height, load):
    mass = (load + UNIT_WEIGHT * length * height * THICKNESS / 2) / G
    return Oscillator(mass, cantilever(length, height), min(strengths(length, height, load).values()))


@pytest.mark.parametrize("name", PIERS)
def test_a_pier_is_elastic_and_perfectly_plastic_up_to_its_drift_limit(name):
    pier, mode, drift = PIERS[name]
    assert min(strengths(*pier), key=strengths(*pier).get) == mode
    expected, (path,) = oscillator(*pier), run(lone_pier(*pier)).paths
    last = path.ultimate[0]
    standing = np.minimum(expected.stiffness * path.control[: last + 1], expected.strength)
    assert path.shear[: last + 1] == pytest.approx(standing, abs=2e-3 * expected.strength)
    assert path.control[last] == pytest.approx(drift * pier[1], rel=STEP)
    assert path.mode[last][0] == mode


@pytest.mark.parametrize("name", PIERS)
def test_the_four_limit_states_of_a_pier(name):
    pier, _, drift = PIERS[name]
    expected, ultimate = oscillator(*pier), drift * pier[1]
    results = pushed(lone_pier(*pier, ALL_STATES))
    push = push_named(results)
    assert push.bilinear == pytest.approx((1.0, *expected), rel=3e-3)
    capacities = {
        "SLO": 2 / 3 * expected.elastic_limit,
        "SLD": expected.elastic_limit,
        "SLV": min(0.75 * ultimate, expected.displacement(3)),
        "SLC": min(ultimate, expected.displacement(4)),
    }
    found, indices = {check.case: check for check in push.checks + push.other_checks}, {}
    for state, capacity in capacities.items():
        ratio = expected.force_ratio(GROUND[state])
        indices[state] = min(expected.ratio_at(capacity) / ratio, 10)
        figures = found[state].demand, found[state].capacity, found[state].safety_index
        assert figures == pytest.approx((expected.displacement(ratio), capacity, indices[state]), rel=0.01)
    assert [check.case for check in push.checks] == ["SLV", "SLC"]
    assert results.safety_index == pytest.approx(min(indices["SLV"], indices["SLC"]), rel=0.01)


@pytest.mark.parametrize(("state", "limit"), [("SLV", 3), ("SLC", 4)])
@pytest.mark.parametrize(("share", "status"), [(0.98, "pass"), (1.02, "fail")])
def test_the_force_ratio_is_limited_where_displacement_is_left(state, limit, share, status):
    pier = 1500, 3000, 60e3
    expected = oscillator(*pier)
    assert expected.displacement(limit * share) < 30 * limit / 4
    ag = share * limit / expected.force_ratio(1.0)
    push = push_named(pushed(lone_pier(*pier, {**ALL_STATES, f"{state.lower()}_ag": ag})))
    (found,) = (check for check in push.checks if check.case == state)
    assert (found.status, found.safety_index) == (status, pytest.approx(1 / share, rel=3e-3))


def test_use_class_iv_counts_the_limit_states_of_damage():
    pier = PIERS["rocking"][0]
    strong = {**ALL_STATES, "sld_ag": 1.1 / oscillator(*pier).force_ratio(1.0)}
    assert pushed(lone_pier(*pier, strong)).passed
    results = pushed(lone_pier(*pier, strong), use_class="IV")
    assert {check.case for check in results.checks if check.status == "fail"} == {"SLD"}
    assert results.safety_index == pytest.approx(1 / 1.1, rel=3e-3)
    assert pushed(lone_pier(*pier), use_class="IV").status == "not_checked"


def test_a_heavily_loaded_pier_rocks_less_far():
    (path,) = run(lone_pier(1000, 3000, 620e3, {"cracked_stiffness": 1.0})).paths
    stress_ratio = (620e3 + UNIT_WEIGHT * 1000 * 1500 * THICKNESS) / (1000 * THICKNESS) / 4.0
    assert path.control[path.ultimate[0]] == pytest.approx(0.0125 * (1 - stress_ratio) * 3000, rel=STEP)


def test_a_slender_pier_that_is_still_elastic_does_not_outlast_its_drift_limit():
    pier = 500, 4000, 130e3
    assert oscillator(*pier).elastic_limit > 1.2 * 0.01 * 4000
    assert push_named(pushed(lone_pier(*pier))).ultimate <= 0.01 * 4000 * (1 + STEP)


def test_the_coarsest_steps_do_not_add_to_the_ultimate_displacement():
    push = push_named(pushed(lone_pier(*PIERS["rocking"][0]), pushover_steps=25))
    assert push.ultimate <= 0.01 * 3000 * (1 + STEP)


def test_hollow_blocks_fail_earlier_in_shear():
    hollow = replace(BRICK, type="hollow_brick")
    (path,) = run(lone_pier(*PIERS["cracking"][0], masonries=(hollow,))).paths
    assert path.control[path.ultimate[0]] == pytest.approx(0.004 * 2000, rel=STEP)


def test_strengths_are_divided_by_the_confidence_factor_and_not_by_the_material_factor():
    length, height, load = pier = PIERS["cracking"][0]
    (path,) = run(lone_pier(*pier, {"knowledge_level": "LC1", "seismic_material_factor": 3.0})).paths
    tensile, stress = 0.15 / 1.35, load / (length * THICKNESS) + UNIT_WEIGHT * height / 2
    assert max(path.shear) == pytest.approx(length * THICKNESS * tensile * (1 + stress / tensile) ** 0.5, rel=2e-3)


def strips(**fields):
    return tuple(
        Strip(name=f"S{u}", wall="A", frp="Carbon", start=(u, 0), end=(u, 3000), width=100, **fields)
        for u in (100, 1400)
    )


def test_anchored_frp_adds_its_couple_until_half_a_percent_of_drift():
    pier = 1500, 3000, 60e3
    anchored = strips(start_anchor=True, end_anchor=True, anchor_stress=100.0)
    found = run(lone_pier(*pier, strips=anchored))
    (path,), layer = found.paths, found.fitted[found.panels[0]].layers(0.0)[0]
    pull, axial = layer.stress * layer.run.area, 60e3 + UNIT_WEIGHT * 1500 * 3000 * THICKNESS
    # The strip pulls at 650 mm from the middle, and adds to the compression of the masonry.
    assert max(path.shear) == pytest.approx((rocking_moment(1500, axial + pull) + pull * 650) / 3000, rel=0.01)
    lost = [stage[0] for stage in path.stage].index(DEBONDED)
    assert path.control[lost] == pytest.approx(0.005 * 3000, rel=STEP)
    assert path.shear[lost + 1] == pytest.approx(oscillator(*pier).strength, rel=3e-3)


def test_frp_with_no_anchor_adds_nothing_at_the_foot():
    pier = 1500, 3000, 60e3
    (path,) = run(lone_pier(*pier, strips=strips())).paths
    assert max(path.shear) == pytest.approx(oscillator(*pier).strength, rel=2e-3)


def test_a_storey_sums_its_walls_and_its_bilinear_has_the_same_area():
    corners, loads = rectangle(6000, 5000), {"W0": 200e3, "W2": 200e3, "Middle": 300e3}
    walls = [*ring(corners), wall("Middle", (2000, 2500), (4000, 2500))]
    slab = floor("F", 3000, corners, stiffness="rigid", g1=0.0, g2=0.0, q=0.0)
    lengths = {each.name: each.length for each in walls}
    on_top = tuple(top_load(name, lengths[name], 3000, load) for name, load in loads.items())
    push = push_named(pushed(model(walls, [slab], line_loads=on_top)))
    springs = [oscillator(lengths[name], 3000, load) for name, load in loads.items()]
    # The long walls slide, and the storey goes with them at 0.5%.
    moved = np.linspace(0.0, 15.0, 3001)
    shear = sum(np.minimum(spring.stiffness * moved, spring.strength) for spring in springs)
    stiffness = 0.7 * shear[-1] / np.interp(0.7 * shear[-1], shear, moved)
    area = (shear[1:] + shear[:-1]).sum() / 2 * moved[1]
    strength = stiffness * (15 - (15**2 - 2 * area / stiffness) ** 0.5)
    mass = (sum(loads.values()) + UNIT_WEIGHT * THICKNESS * 1500 * sum(lengths.values())) / G
    assert (push.peak, push.ultimate) == pytest.approx((shear[-1], 15.0), rel=STEP)
    assert push.bilinear == pytest.approx((1.0, mass, stiffness, strength), rel=3e-3)
    assert set(push.culprits) == {"W0 P1.1", "W2 P1.1"}


def test_two_storeys_have_the_participation_of_their_sway():
    built = model([wall("A", (0, 0), (3000, 0), ((3000, THICKNESS),) * 2)])
    masses, heights = UNIT_WEIGHT * 3000 * THICKNESS * np.array([3000, 1500]) / G, np.array([3000, 6000])
    low, high = np.minimum.outer(heights, heights), np.maximum.outer(heights, heights)
    flexibility = low**2.0 * (3 * high - low) / (6 * 750 * THICKNESS * 3000**3 / 12) + 1.2 * low / (
        250 * THICKNESS * 3000
    )
    shape = flexibility @ (masses * heights)
    shape /= shape[-1]
    results, moment = pushed(built), rocking_moment(3000, UNIT_WEIGHT * 3000 * THICKNESS * 6000)
    for name, forces in (("+X m e0", masses), ("+X m·z e0", masses * heights)):
        push = push_named(results, name)
        assert push.peak == pytest.approx(moment * forces.sum() / (forces @ heights), rel=3e-3)
        assert push.bilinear[:2] == pytest.approx((masses @ shape / (masses @ shape**2), masses @ shape), rel=1e-3)
