"""What must hold for any building."""

import math
from dataclasses import replace

import numpy as np
import pytest
from buildings import UNIT_WEIGHT, building, example, moved, random_building

import freecad_frp
from freecad_frp.core import polygons
from freecad_frp.core.analysis.frame import Frame
from freecad_frp.core.analysis.linear import linear_static
from freecad_frp.core.checks.storage import results_from_json, results_to_json

SEEDS = range(8)


def in_plane(built):
    return replace(built, project=replace(built.project, check_mechanisms=False))


def ratios(built):
    return {(check.element, check.kind): check.ratio for check in freecad_frp.verify(in_plane(built)).checks}


@pytest.mark.parametrize("seed", SEEDS)
def test_every_weight_is_counted_once_and_reaches_the_ground(seed):
    built = random_building(seed)
    volume = sum(storey.height * storey.thickness * wall.length for wall in built.walls for storey in wall.storeys)
    volume -= sum(
        o.width * o.height * wall.storey_at(o.sill + 1).thickness for wall in built.walls for o in wall.openings
    )
    total = UNIT_WEIGHT * volume + sum(3.6e-3 * abs(polygons.area(floor.outline)) for floor in built.floors)
    frame = Frame(building(built))
    gravity = linear_static(frame).gravity[:, 0, 0]
    on_the_ground = sum(lump.weight.seismic for lump in frame.building.lumps if lump.node.fixed)
    through_piers = -sum(force for panel, force in zip(frame.panels, gravity, strict=True) if panel.start.fixed)
    assert on_the_ground + through_piers == pytest.approx(total, rel=1e-6)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_piers_at_the_ground_balance_the_base_shear(seed):
    frame = Frame(building(random_building(seed)))
    response = linear_static(frame)
    for axis, direction in enumerate(response.axes):
        forces = zip(frame.panels, response.unit_forces[axis, :, :, 0], strict=True)
        total = sum((f[1] + f[2]) / p.span * np.array(p.plane.direction) for p, f in forces if p.start.fixed)
        assert total == pytest.approx(direction, abs=1e-7)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_turned_mirrored_or_distant_building_has_the_same_ratios(seed):
    built = random_building(seed)
    expected = ratios(built)
    assert ratios(moved(built, 37 + 41 * seed, (5e8, -3e8))) == pytest.approx(expected, rel=1e-4)
    assert ratios(moved(built, 10 * seed, mirror=True)) == pytest.approx(expected, rel=1e-4)


def test_the_strengthened_house_passes_however_it_lies():
    house = example("house_strengthened")
    expected = freecad_frp.verify(house)
    turned = freecad_frp.verify(moved(house, 123, (1e6, 2e6), mirror=True))
    assert turned.passed
    assert turned.safety_index == pytest.approx(expected.safety_index, rel=1e-3)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_stronger_earthquake_never_helps(seed):
    built = random_building(seed)
    weak, strong = (ratios(replace(built, project=replace(built.project, slv_ag=ag))) for ag in (0.05, 0.15))
    assert all(strong[key] >= weak[key] - 1e-9 for key in weak if weak[key] is not None)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_index_and_the_verdict_agree(seed):
    built = random_building(seed)
    results = freecad_frp.verify(replace(built, project=replace(built.project, target_index=0.6)))
    seismic = [check for check in results.checks if check.safety_index is not None and check.case != "ULS"]
    assert seismic
    assert all((check.safety_index >= 0.6) == (check.status == "pass") for check in seismic)
    numbers = [step.value for check in results.checks for step in check.steps]
    assert all(map(math.isfinite, numbers))


def test_the_house_just_passes_at_its_own_index():
    house = example("house")
    index = freecad_frp.verify(house).safety_index
    verdicts = [
        freecad_frp.verify(replace(house, project=replace(house.project, target_index=index * f))) for f in (0.99, 1.01)
    ]
    assert [each.status for each in verdicts] == ["pass", "fail"]


def test_results_come_back_whole_from_json():
    results = freecad_frp.verify(example("mechanisms"))
    assert results_from_json(results_to_json(results)) == results
