"""Sized ties, put into the model and verified afresh."""

import dataclasses
import math

import pytest
from boxes import (
    AG,
    F_YD,
    FC,
    H,
    L,
    T,
    W,
    added,
    box,
    building,
    floor,
    found,
    having,
    only,
    reaction,
    rectangle,
    rod,
    wall,
)
from pytest import approx

from freecad_frp.core.design.tie_sizing import size_ties
from freecad_frp.core.model import ModelError

BISECTION = 2e-4  # The force is found to 1e-4, from above.


def test_the_linear_force_is_that_of_equilibrium():
    sizing = size_ties(box(), only(box(), "overturning").name, height=2700.0)
    assert sizing.force == approx((AG["SLV"] / 2 * FC * W * H / 2 - W * T / 2) / (2 * 2700), rel=BISECTION)
    assert [each.diameter for each in sizing.ties] == [10, 10]


def test_a_static_thrust_can_set_the_force():
    model = box([floor(thrust_ratio=1.0)], target_index=0.1)
    sizing = size_ties(model, only(model, "overturning").name, height=2700.0)
    needed = [
        (1.3 * reaction() * (H - z) - 0.9 * (W * (1 - z / H) * T / 2 + reaction() * 300)) / (2 * (2700 - z))
        for z in (0.0, H / 2)
    ]
    assert sizing.force == approx(max(needed), rel=BISECTION)


def test_the_force_is_just_enough_for_every_hinge_of_the_storey():
    site = {"soil": "D", "target_index": 2.0, "building_period": 0.3}
    model = box([floor(), floor(2 * H)], storeys=((H, T), (H, T)), **site)
    before = next(each for each in found(model, "overturning", "East") if each.storey == 2)
    sizing = size_ties(model, before.name, height=5600.0)
    diameter = math.sqrt(4 * sizing.force / F_YD / math.pi)
    tied = having(model, ties=[dataclasses.replace(each, diameter=diameter) for each in sizing.ties])
    indices = [added(tied, wall="East", hinge=z).safety_index for z in (H, 1.5 * H)]
    assert min(indices) == approx(2, rel=BISECTION)


@pytest.mark.parametrize("method", ["linear", "nonlinear"])
@pytest.mark.parametrize(
    ("junction", "kind"),
    [("separate", "overturning"), ("bonded", "compound_overturning"), ("bonded", "corner_overturning")],
)
def test_sized_ties_pass_a_separate_verification(method, junction, kind):
    model = box([floor()], junction=junction, mechanism_method=method, soil="D", target_index=1.2)
    before = found(model, kind)[0]
    assert before.governing.status == "fail"
    sizing = size_ties(model, before.name)
    after = added(having(model, ties=sizing.ties), kind, offset=before.offset, hinge=before.hinge)
    assert after.governing.status == "pass"
    assert min(sizing.strengths) >= sizing.force


@pytest.mark.parametrize("side", ["left", "right"])
def test_a_tie_along_the_wall_is_sized_for_horizontal_bending_either_way(side):
    model = box([floor()], junction="bonded", soil="D")
    before = only(model, "horizontal_bending", side=side)
    sizing = size_ties(model, before.name)
    assert before.governing.status == "fail"
    assert found(having(model, ties=sizing.ties), "horizontal_bending", side=side)[0].governing.status == "pass"


def test_the_method_can_differ_from_that_of_the_project():
    model = box([floor()], soil="D")
    sizing = size_ties(model, only(model, "overturning").name, method="nonlinear")
    nonlinear = dataclasses.replace(model, project=dataclasses.replace(model.project, mechanism_method="nonlinear"))
    assert sizing.method == "nonlinear"
    assert added(having(nonlinear, ties=sizing.ties)).governing.status == "pass"


def test_the_rod_is_the_thinnest_that_will_do_and_yields_first():
    model = box([floor(thrust_ratio=1.5)])
    sizing = size_ties(model, only(model, "overturning").name)
    diameter = sizing.ties[0].diameter
    assert rod(diameter - 2) < sizing.force <= rod(diameter)
    assert sizing.strengths == approx((rod(diameter),) * 2)


def test_it_says_when_the_wall_can_still_bulge_between_the_ties():
    model = box([floor(outline=rectangle(length=9000.0))], length=9000.0, soil="D")
    sizing = size_ties(model, only(model, "overturning").name)
    assert found(having(model, ties=sizing.ties), "horizontal_bending")[0].governing.status == "fail"
    assert any("Other mechanisms" in str(note) for note in sizing.notes)


def test_a_wall_that_passes_needs_no_ties():
    model = box(target_index=0.3)
    sizing = size_ties(model, only(model, "overturning").name)
    assert (sizing.force, sizing.ties) == (0, ())


def test_it_refuses_what_ties_cannot_hold():
    model = building([wall("South", (0.0, 0.0), (L, 0.0))])
    with pytest.raises(ModelError, match="cannot bring"):
        size_ties(model, only(model, "overturning").name)
    with pytest.raises(ModelError, match="none called"):
        size_ties(model, "Nothing")
