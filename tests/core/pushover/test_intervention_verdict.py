"""The building as built, and the verdicts of NTC §8.4."""

from dataclasses import replace

import pytest
from buildings import BRICK, check, example, floor, model, rectangle, ring
from pushing import box, settings, together

import freecad_frp
from freecad_frp.core.checks.intervention import Safety, as_built, check_intervention
from freecad_frp.core.model import PierForces, Project, SectionForces, Strip, Tie


def state(index, complete=True):
    return Safety(index, index, index, "A", complete)


def verdict(kind, before, after, **fields):
    return check_intervention(Project(intervention=kind, **fields), before, after).status


@pytest.mark.parametrize(
    ("kind", "fields", "least"),
    [
        ("local", {}, 0.3),
        ("local", {"use_class": "IV"}, 0.3),
        ("improvement", {"use_class": "I"}, 0.3),
        ("improvement", {"use_class": "II"}, 0.4),
        ("improvement", {"use_class": "II", "school": True}, 0.4),
        ("improvement", {"use_class": "III"}, 0.4),
        ("improvement", {"use_class": "III", "school": True}, 0.6),
        ("improvement", {"use_class": "IV"}, 0.6),
        ("retrofit", {}, 1.0),
        ("retrofit", {"target_index": 0.5}, 1.0),
        ("retrofit_of_use", {}, 0.8),
    ],
)
def test_the_index_that_each_intervention_needs(kind, fields, least):
    assert verdict(kind, state(0.3), state(least + 1e-3), **fields) == "pass"
    assert verdict(kind, state(0.3), state(least - 1e-3), **fields) == "fail"


@pytest.mark.parametrize("fields", [{"use_class": "IV"}, {"use_class": "III", "school": True}])
def test_works_that_lower_the_index_are_no_improvement(fields):
    """§8.4: an improvement raises the safety that the building had."""
    assert verdict("improvement", state(0.9), state(0.65), **fields) == "fail"


@pytest.mark.parametrize("kind", ["local", "improvement", "retrofit", "retrofit_of_use"])
def test_there_is_no_verdict_without_a_whole_index(kind):
    for after in (state(None), state(2.0, complete=False)):
        assert verdict(kind, state(0.3), after) == "not_checked"
    for fields in ({"check_mechanisms": False}, {"method": "typed_forces"}):
        assert verdict(kind, state(0.3), state(2.0), **fields) == "not_checked"


@pytest.mark.parametrize("kind", ["local", "improvement"])
def test_a_comparison_needs_the_whole_index_as_built(kind):
    assert verdict(kind, state(0.3, complete=False), state(2.0)) == "not_checked"


def test_as_built_leaves_out_the_new_work_and_keeps_the_old():
    plan = rectangle(6000, 4000)
    works = {"stiffness": "rigid", "anchored": True, "ring_beam": True}
    new = {"stiffness_before": "flexible", "shear_stiffness_before": 700.0, "new_anchors": True, "new_ring_beam": True}
    treated = replace(BRICK, grouted=True, jacketed=True, through_stones=True)
    rod = {"start_wall": "W0", "end_wall": "W2", "steel": "Steel", "offset": 300, "height": 2800}
    strip = {"wall": "W0", "frp": "Carbon", "start": (200, 0), "end": (200, 3000), "width": 200}
    flags = {"Old": True, "New": False}
    before = as_built(
        model(
            ring(plan),
            [floor("Old", 1500, plan, **works), floor("New", 3000, plan, **works, **new)],
            masonries=(treated, replace(treated, name="New", new_treatments=True)),
            ties=tuple(Tie(name=n, existing=e, **rod) for n, e in flags.items()),
            strips=tuple(Strip(name=n, existing=e, **strip) for n, e in flags.items()),
        )
    )
    assert [each.name for each in (*before.ties, *before.strips)] == ["Old", "Old"]
    assert [(each.stiffness, each.shear_stiffness, each.anchored, each.ring_beam) for each in before.floors] == [
        ("rigid", 2000.0, True, True),
        ("flexible", 700.0, False, False),
    ]
    treatments = [(each.grouted, each.jacketed, each.through_stones) for each in before.masonries]
    assert treatments == [(True, True, True), (False, False, True)]


@pytest.mark.parametrize("method", ["linear_static", "response_spectrum", "pushover"])
def test_the_strengthened_house_is_compared_with_the_same_house_bare(method):
    built = settings(example("house_strengthened"), method=method, pushover_steps=25)
    bare = freecad_frp.verify(settings(replace(built, strips=(), belts=(), ties=()), intervention="none"))
    results = freecad_frp.verify(settings(built, intervention="improvement"))
    assert results.as_built.safety == bare.safety
    assert len(results.as_built.pushes) == len(bare.pushes)
    found = check(results, "project", "intervention")
    assert (found.demand, found.capacity) == pytest.approx((bare.safety_index + 0.1, results.safety_index))


def test_with_no_works_a_repair_passes_and_an_improvement_fails():
    built = together(box("H", (0, 0), 8000, 6000, 1), project={"check_mechanisms": True})
    for kind, status in (("local", "pass"), ("improvement", "fail")):
        results = freecad_frp.verify(settings(built, intervention=kind))
        assert results.as_built.safety == results.safety
        assert (check(results, "project", "intervention").status, results.status) == (status, status)


def test_a_pier_checked_only_for_typed_forces_has_no_index_to_support_a_retrofit():
    walls, floors = box("H", (0, 0), 5000, 4000, 2)
    floors = [replace(each, anchored=True, ring_beam=True) for each in floors]
    site = {"check_mechanisms": True, "slv_ag": 0.22, "target_index": 0.3, "intervention": "retrofit"}
    assert check(freecad_frp.verify(model(walls, floors, site)), "project", "intervention").status == "fail"
    section = SectionForces(height=0, axial=200e3, shear=40e3, moment=150e6)
    typed = tuple(PierForces(name=f"On {w.name}", wall=w.name, offset=1000, sections=(section,)) for w in walls)
    results = freecad_frp.verify(model(walls, floors, site, pier_forces=typed))
    assert check(results, "project", "intervention").status != "pass", results.safety


def test_a_script_that_gives_lists_for_tuples_still_gets_its_verdict():
    built = together(box("H", (0, 0), 8000, 6000, 1), project={"check_mechanisms": True})
    listed = replace(built, walls=tuple(replace(each, start=list(each.start)) for each in built.walls))
    plain = freecad_frp.verify(listed)
    assert freecad_frp.verify(settings(listed, intervention="local")).safety == plain.safety
