"""Models that are not one regular box. No part may look safer for what stands beside it."""

import math

import pytest
from buildings import floor, model, rectangle, ring, wall
from pushing import THICKNESS, box, pushed, together

from freecad_frp.core.model import PierForces, SectionForces

ONE, TWO = [(3000, THICKNESS)], [(3000, THICKNESS)] * 2
HOUSE = box("H", (0, 0), 10000, 8000, 2)


def quickly(built, **fields):
    return pushed(built, pushover_steps=50, **fields)


def tower_on_a_hall(length, width, storeys):
    """The tower, 3 m square, rises from one corner."""
    tall = ONE * storeys
    walls = [
        wall("South tower", (0, 0), (3000, 0), tall),
        wall("South", (3000, 0), (length, 0)),
        wall("East", (length, 0), (length, width)),
        wall("North", (length, width), (0, width)),
        wall("West", (0, width), (0, 3000)),
        wall("West tower", (0, 3000), (0, 0), tall),
        wall("East tower", (3000, 0), (3000, 3000), tall),
        wall("North tower", (3000, 3000), (0, 3000), tall),
    ]
    outlines = [rectangle(length, width)] + [rectangle(3000, 3000)] * (storeys - 1)
    return model(walls, [floor(f"F{n}", 3000 * n, each, stiffness="rigid") for n, each in enumerate(outlines, 1)])


def stepped_ground():
    lower = {"storeys": [(4500, THICKNESS)], "level": -1500}
    walls = [wall("A", (0, 0), (8000, 0), **lower), wall("B", (8000, 0), (8000, 5000), **lower)]
    return model(
        [*walls, *ring(rectangle(8000, 5000))[2:]], [floor("F", 3000, rectangle(8000, 5000), stiffness="rigid")]
    )


def pier_on_a_spandrel():
    plan, holes = rectangle(8000, 5000), [(2500, 0, 3000, 2200), (2000, 3900, 1200, 1300), (4800, 3900, 1200, 1300)]
    walls = [wall("W0", (0, 0), (8000, 0), TWO, holes), *ring(plan, TWO)[1:]]
    return model(walls, [floor(f"F{n}", 3000 * n, plan, stiffness="rigid", ring_beam=True) for n in (1, 2)])


ODD = {
    "garden wall": together(HOUSE, ([wall("G", (15000, 0), (16000, 0), ((2000, 300),))], [])),
    "stepped ground": stepped_ground(),
    "pier on a spandrel": pier_on_a_spandrel(),
    "tower on a hall": tower_on_a_hall(16000, 12000, 3),
    "turret on a large hall": tower_on_a_hall(30000, 20000, 2),
    "no eccentricity": together(HOUSE, project={"accidental_eccentricity": 0.0}),
}


@pytest.mark.parametrize("name", ODD)
def test_an_odd_model_converges_to_finite_results(name):
    results = quickly(ODD[name])
    assert not results.problems
    assert not {push.ending for push in results.pushes} & {"gravity", "diverged"}
    assert all(math.isfinite(value) for push in results.pushes for point in push.curve for value in point)
    assert 0 <= results.safety_index < 10


def test_a_single_wall_is_pushed_along_itself_with_a_warning():
    results = quickly(model([wall("A", (0, 0), (2000, 0))]))
    assert {abs(push.direction[0]) for push in results.pushes} == {1.0}
    assert "No wall resists along Y." in {str(each.message) for each in results.warnings}


def test_a_pier_on_a_weak_spandrel_does_not_pass():
    assert quickly(pier_on_a_spandrel(), slv_ag=0.01).status == "fail"


def test_typed_forces_that_fail_leave_no_safety_index():
    section = SectionForces(height=0, axial=1e5, shear=5e6, moment=0)
    typed = PierForces(name="T", wall="HW0", offset=1000, sections=(section,))
    results = quickly(together(HOUSE, pier_forces=(typed,)))
    assert (results.status, results.safety_index, len(results.pushes)) == ("fail", None, 24)


@pytest.mark.parametrize(("length", "width"), [(9000, 8000), (16000, 12000)])
def test_a_tower_that_fails_alone_does_not_pass_beside_a_hall(length, width):
    tower = box("T", (0, 0), 3000, 3000, 2)
    assert quickly(together(tower), slv_ag=0.3).status == "fail"
    assert not quickly(together(tower, box("H", (9000, 5000), length, width, 1)), slv_ag=0.3).passed


def test_a_tower_that_fails_on_the_ground_does_not_pass_on_top_of_a_hall():
    assert quickly(together(box("T", (0, 0), 3000, 3000, 2)), slv_ag=0.3).status == "fail"
    assert not quickly(tower_on_a_hall(9000, 8000, 3), slv_ag=0.3).passed


def test_the_equivalent_mass_is_no_more_than_the_building_has():
    results = quickly(ODD["tower on a hall"])
    assert all(push.bilinear.mass * 9806.65 <= results.frame.weight for push in results.pushes if push.bilinear)
