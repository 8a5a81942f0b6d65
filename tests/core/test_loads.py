import pytest
from buildings import UNIT_WEIGHT, building, check, floor, model, rectangle, ring, step, wall

import freecad_frp
from freecad_frp.core.model import LineLoad, PointLoad

PRESSURE = 2e-3 + 1e-3 + 0.3 * 2e-3
BOX = rectangle(6000, 4000)


def carried(built):
    placed = building(built)
    return {plane.walls[0].name: sum(load.weight.seismic for load in placed.loads[plane]) for plane in placed.planes}


def test_one_way_and_two_way_spans():
    total = PRESSURE * 6000 * 4000
    one_way = carried(model(ring(BOX), [floor("F", 3000, BOX, span_angle=90)]))
    assert one_way == pytest.approx({"W0": total / 2, "W2": total / 2, "W1": 0, "W3": 0})
    two_way = carried(model(ring(BOX), [floor("F", 3000, BOX, span_angle=90, span_share=0.7)]))
    assert two_way == pytest.approx({"W0": 0.35 * total, "W2": 0.35 * total, "W1": 0.15 * total, "W3": 0.15 * total})


def test_an_inner_wall_takes_half_of_each_span_where_it_stands():
    loads = carried(model([*ring(BOX), wall("Inner", (0, 1000), (3000, 1000))], [floor("F", 3000, BOX, span_angle=90)]))
    assert loads["Inner"] == pytest.approx(PRESSURE * 3000 * 2000)
    assert loads["W0"] == pytest.approx(PRESSURE * 3000 * (500 + 2000))


def test_eaves_reach_the_nearest_wall():
    eaves = [(-500, -500), (6500, -500), (6500, 4500), (-500, 4500)]
    loads = carried(model(ring(BOX), [floor("F", 3000, eaves, span_angle=90)]))
    assert (loads["W0"], loads["W2"]) == pytest.approx((PRESSURE * 7000 * 2500,) * 2)


def test_the_static_combination_on_a_pier():
    extras = {
        "line_loads": (LineLoad(name="L", wall="W0", offset=0, length=6000, height=3000, g1=2.0, q=1.0),),
        "point_loads": (PointLoad(name="P", wall="W0", offset=3000, height=3000, g2=10e3),),
    }
    results = freecad_frp.verify(model(ring(BOX), [floor("F", 3000, BOX, span_angle=90, ring_beam=True)], **extras))
    floor_load = (1.3 * 2e-3 + 1.5 * 1e-3 + 1.5 * 2e-3) * 6000 * 2000
    axial = floor_load + 1.3 * UNIT_WEIGHT * 6000 * 3000 * 400 + (1.3 * 2 + 1.5) * 6000 + 1.5 * 10e3
    found = check(results, "W0 P1.1", "vertical_load")
    # λ = 7.5 and m = 6 · 15 / 400 = 0.225, between four entries of table 4.5.III.
    reduction = (0.97 + 0.86) / 2 * 0.55 + (0.71 + 0.61) / 2 * 0.45
    assert (found.demand, found.capacity) == pytest.approx((axial, reduction * 4.0 / 3 * 6000 * 400))


def test_a_slender_wall_is_not_checked_rather_than_extrapolated():
    results = freecad_frp.verify(model(ring(BOX, ((3000, 120),)), [floor("F", 3000, BOX)]))
    found = check(results, "W0 P1.1", "vertical_load")
    assert (found.status, found.ratio) == ("not_checked", None)
    assert "λ = 25.0" in str(found.reason)
    assert not results.passed


def test_an_overhang_follows_the_lever_rule_up_to_a_limit():
    def with_overhang(length):
        return model(ring(BOX), [floor("F", 3000, rectangle(6000, 4000 + length), span_angle=90)])

    assert carried(with_overhang(2000))["W2"] == pytest.approx(PRESSURE * 6000 * 6000**2 / (2 * 4000))
    assert "overhangs" in str(freecad_frp.verify(with_overhang(5000)).problems[0])


def test_a_landing_or_a_balcony_does_not_shorten_the_buckling_length():
    balcony = floor("Balcony", 3500, [(0, 0), (6000, 0), (6000, -1000), (0, -1000)], span_angle=90)
    landing = floor("Landing", 3500, rectangle(900, 4000), span_angle=90)
    results = freecad_frp.verify(model(ring(BOX, ((7000, 500),)), [balcony, landing, floor("Roof", 7000, BOX)]))
    assert step(check(results, "W0 P1.1", "vertical_load"), "h_0") == 7000
