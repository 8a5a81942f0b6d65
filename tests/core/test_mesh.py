from dataclasses import replace

import pytest
from buildings import building, floor, model, rectangle, ring, wall

import freecad_frp

TWO = ((3000, 400), (3000, 400))


def panels(*walls):
    return {p.name: tuple(p.box) for mesh in building(model(walls)).meshes.values() for p in mesh.panels}


def test_aligned_openings():
    found = panels(wall("A", (0, 0), (5000, 0), TWO, [(2000, 1000, 1000, 1200), (2000, 4000, 1000, 1200)]))
    assert found == {
        "A P1.1": (0, 2000, 500, 2600),
        "A P1.2": (3000, 5000, 500, 2600),
        "A S1.1": (2000, 3000, 2200, 4000),
        "A P2.1": (0, 2000, 3500, 5600),
        "A P2.2": (3000, 5000, 3500, 5600),
        "A S2.1": (2000, 3000, 5200, 6000),
    }


def test_the_spandrel_between_unaligned_openings_takes_their_mean():
    found = panels(wall("A", (0, 0), (6000, 0), TWO, [(2000, 0, 1600, 2200), (2600, 4000, 1400, 1200)]))
    assert found["A S1.1"] == (2300, 3800, 2200, 4000)


def test_a_pier_over_an_opening_is_warned_of():
    staggered = wall(
        "A", (0, 0), (8000, 0), TWO, [(3000, 0, 2000, 2200), (1500, 4000, 1400, 1200), (5100, 4000, 1000, 1200)]
    )
    warnings = freecad_frp.verify(model([staggered])).warnings
    assert [each.element for each in warnings if "over an opening" in str(each)] == ["A P2.2"]


def test_stacked_collinear_and_reversed_segments_make_one_plane():
    found = panels(
        wall("A", (0, 0), (3000, 0)),
        wall("B", (7000, 0), (3040, 0)),
        wall("C", (0, 30), (7000, 30), ((3000, 300),), level=3200),
    )
    assert sorted(found.values()) == [(0, 7000, 0, 3200), (0, 7000, 3200, 6200)]


def test_a_change_of_thickness_splits_a_pier():
    found = panels(wall("A", (0, 0), (3000, 0)), wall("B", (3000, 0), (5000, 0), ((3000, 600),)))
    assert found == {"A P1.1": (0, 3000, 0, 3000), "B P1.1": (3000, 5000, 0, 3000)}


def test_walls_drawn_to_their_faces_give_the_results_of_walls_drawn_to_their_axes():
    on_axes = model(ring(rectangle(6000, 4000)), [floor("F", 3000, rectangle(6000, 4000), stiffness="rigid")])
    ends = [((-200, 0), (6200, 0)), ((6000, 200), (6000, 3800)), ((6200, 4000), (-200, 4000)), ((0, 3800), (0, 200))]
    to_faces = replace(on_axes, walls=tuple(wall(f"W{index}", *pair) for index, pair in enumerate(ends)))
    ratios = [[check.ratio for check in freecad_frp.verify(each).checks] for each in (on_axes, to_faces)]
    assert ratios[1] == pytest.approx(ratios[0])


@pytest.mark.parametrize("shift", [900, 1001, 1600])
def test_openings_that_just_miss_each_other_still_have_a_spandrel(shift):
    found = panels(wall("A", (0, 0), (8000, 0), TWO, [(2000, 0, 1000, 2200), (2000 + shift, 4000, 1000, 1200)]))
    assert found["A S1.1"][2:] == (2200, 4000)


@pytest.mark.parametrize(
    "others",
    [
        [wall("Parapet", (0, 0), (5000, 0), ((300, 400),), level=3000)],
        [wall("Garden", (5000, 0), (9000, 0), ((2600, 300),))],
    ],
)
def test_a_parapet_or_a_lower_neighbour_does_not_hide_a_spandrel(others):
    found = panels(wall("A", (0, 0), (5000, 0), openings=[(2000, 900, 1000, 1300)]), *others)
    (spandrel,) = (box for name, box in found.items() if " S" in name)
    assert spandrel[:3] == (2000, 3000, 2200)


def test_high_or_tiny_openings_leave_the_wall_under_them_deformable():
    tall = ((6000, 400),)
    assert panels(wall("A", (0, 0), (3000, 0), tall, [(1000, 5500, 100, 100)])) == {"A P1.1": (0, 3000, 0, 6000)}
    high = panels(wall("A", (0, 0), (6000, 0), tall, [(1500, 4800, 600, 600), (3900, 4800, 600, 600)]))
    assert high["A P1.2"] == (2100, 3900, 1200, 5400)


def test_a_step_in_the_foundation():
    found = panels(wall("A", (0, 0), (3000, 0)), wall("B", (3000, 0), (6000, 0), ((2850, 400),), level=150))
    assert list(found.values()) == [(0, 6000, 0, 3000)]


def test_a_wall_half_on_a_lower_storey_and_half_on_the_hillside():
    walls = wall("Cellar", (0, 0), (4900, 0)), wall("House", (0, 0), (10000, 0), level=3000, founded=True)
    (mesh,) = building(model(walls)).meshes.values()
    assert [(p.across, p.start.fixed, p.end.fixed) for p in mesh.panels] == [
        ((0, 4900), True, False),
        ((0, 4900), False, False),
        ((4900, 10000), True, False),
    ]
