"""What must hold at every step of any push, and for any building."""

import dataclasses
from functools import cache

import numpy as np
import pytest
from buildings import block, example, moved, random_building
from pushing import ALL_STATES, box, lone_pier, pushed, run, settings, together

from freecad_frp.core import progress
from freecad_frp.core.analysis.pushover import stepping
from freecad_frp.core.analysis.pushover.strengths import WHOLE
from freecad_frp.core.checks.capacities import RULES, Forces
from freecad_frp.core.checks.demands import has_free_top, section_forces, stations_of
from freecad_frp.core.checks.sections import gather
from freecad_frp.core.checks.storage import results_from_json, results_to_json
from freecad_frp.core.trace import SILENT

SEEDS = range(6)


@cache
def some_pushes(seed):
    """Both axes, senses and patterns are among them."""
    return run(example(seed) if isinstance(seed, str) else random_building(seed), slice(1, None, 7))


@pytest.mark.parametrize("seed", SEEDS)
def test_every_storey_is_in_equilibrium_at_every_step(seed):
    found = some_pushes(seed)
    lateral, piers = found.lateral, [panel for panel in found.panels if panel.is_pier]
    levels = np.array([lump.node.z for lump in lateral.frame.moving_lumps])
    tops, feet, spans = np.array([(pier.end.z, pier.box.z0, pier.span) for pier in piers]).T
    directions = np.array([pier.plane.direction for pier in piers])
    places = np.array([pier.plane.plan_point(pier.box.centre[0]) for pier in piers])
    for path in found.paths:
        assert path.ending not in stepping.UNCONVERGED
        forces = np.array(path.forces)[:, :, : len(piers)]
        tension, foot, head = (forces - found.gravity[:, : len(piers)]).transpose(1, 0, 2)
        shear, axis, slack = (foot + head) / spans, lateral.axes[path.push.axis], 5e-3 * max(path.shear)
        for top in np.unique(tops):
            cut, above = tops == top, levels >= top - 1
            applied = np.outer(path.shear, axis)
            np.testing.assert_allclose((shear * cut) @ directions, applied * path.push.forces[above].sum(), atol=slack)
            np.testing.assert_allclose(-forces[:, 0] @ cut, lateral.weights[above].sum(), atol=2 * slack)
            resisting = ((foot + shear * feet) * cut) @ directions - (tension * cut) @ (places - places.mean(axis=0))
            overturning = applied * (path.push.forces * levels)[above].sum()
            np.testing.assert_allclose(resisting, overturning, atol=slack * levels.max())


@pytest.mark.parametrize("seed", [*SEEDS, "house_strengthened"])
def test_no_whole_panel_exceeds_the_capacities_of_the_linear_checks(seed):
    found = some_pushes(seed)
    # A step's forces are those of the stage that the step before it left.
    basic = np.concatenate([path.forces[1:] for path in found.paths])
    whole = np.concatenate([path.stage[:-1] for path in found.paths]) == WHOLE
    for number, panel in enumerate(found.panels):
        fitted, forces = found.fitted[panel], basic[whole[:, number], :, number].T
        for station, moment_at in stations_of(fitted) if forces.any() else ():
            axial, shear, _ = section_forces(panel, forces, station.position, 1.0)
            moment = section_forces(panel, forces, moment_at, 1.0)[2]
            # One percent is left for the straight lines between the knots of the table.
            acting, first = Forces(axial + panel.is_pier, 0.99 * shear, 0.99 * moment), np.zeros(len(axial), dtype=int)
            sections = gather(
                [(fitted, fitted.layers(station.position))], found.lateral.frame.building, first, first > 0
            )
            sections = dataclasses.replace(sections, material_factor=np.ones(len(axial)))
            for rule in (rule for rule in RULES if rule.for_piers == panel.is_pier and applies(rule, station)):
                excess = rule.demand(acting) - rule.capacity(sections, acting, SILENT).value
                if rule.kind == "sliding":  # As a pier lifts off, the compressed length tends to 0 / 0.
                    excess[axial < 0.01 * panel.weight] = 0.0
                    # A moment that does not grow with the shear is taken from the step before.
                    lags = (forces[1] * forces[2] < 0) & (np.abs(moment) < np.abs(forces[1:]).max(axis=0))
                    excess = np.where(lags, np.minimum(excess, np.roll(excess, 1)), excess)
                assert excess.max() <= (1e5 if rule.in_bending else 100), (panel.name, rule.kind, station.position)


def applies(rule, station):
    if rule.at_the_middle:
        return station.for_cracking
    # C8.7.1.3.1.1 asks for sliding at the ends. The middle is an end only of a pier with a free top.
    at_an_end = not station.for_cracking or has_free_top(station.fitted.panel)
    return station.for_bending if rule.in_bending else station.for_sliding and at_an_end


def indices(results):
    return np.array([push.safety_index for push in results.pushes])


@pytest.mark.parametrize("built", [block(), example("house")], ids=["block", "house"])
def test_halving_the_step_moves_no_capacity_by_two_percent(built):
    steps = built.project.pushover_steps
    coarse, fine = (pushed(built, pushover_steps=count, check_mechanisms=False) for count in (steps, 2 * steps))
    for first, second in zip(coarse.pushes, fine.pushes, strict=True):
        figures = [(push.peak, push.ultimate, push.checks[0].capacity, push.safety_index) for push in (first, second)]
        assert figures[0] == pytest.approx(figures[1], rel=0.02), first.name


@pytest.mark.parametrize("seed", [1, 2])
def test_a_turned_or_mirrored_building_has_the_same_verdicts(seed):
    built = settings(random_building(seed), check_mechanisms=False, pushover_steps=50)
    plain = pushed(built)
    for other in (pushed(moved(built, 117.0, (5e4, -2e4))), pushed(moved(built, mirror=True))):
        assert other.status == plain.status
        assert np.sort(indices(other)) == pytest.approx(np.sort(indices(plain)), rel=0.02)


@pytest.mark.parametrize("site", [ALL_STATES, {"hazard": "table", "latitude": 42.35, "longitude": 13.4, "soil": "D"}])
def test_a_stronger_earthquake_never_raises_a_margin(site):
    built = lone_pier(1500, 3000, 60e3, {**site, "use_class": "IV"})
    found = [pushed(built, target_index=target).pushes[0].checks for target in (0.1, 0.6, 1.0, 2.0)]
    for checks in zip(*found, strict=True):
        assert (np.diff([check.ratio for check in checks]) > 0).all()
        assert [check.safety_index for check in checks] == pytest.approx([checks[0].safety_index] * 4, rel=1e-4)


HOUSE = together(box("H", (0, 0), 8000, 6000, 2, openings=[(2000, 0, 1200, 2100)]))


@pytest.mark.parametrize(("limit", "ending"), [(0, "gravity"), (2, "diverged")])
def test_a_push_that_does_not_converge_is_not_checked_and_leaves_no_index(monkeypatch, limit, ending):
    monkeypatch.setattr(stepping, "MOST_ITERATIONS", limit)
    results = pushed(HOUSE, slv_ag=0.01, check_mechanisms=True, intervention="retrofit")
    lost = [push for push in results.pushes if push.ending == ending]
    assert lost
    assert {check.status for push in lost for check in push.checks} == {"not_checked"}
    assert (results.status, results.safety_index, results.checks[-1].status) == ("not_checked", None, "not_checked")
    assert results_from_json(results_to_json(results)) == results


def test_a_watcher_follows_the_pushover_and_can_cancel_it():
    shares = []

    def watcher(stage, share):
        if stage == "Pushover":
            shares.append(share)
            if share > 0.5:
                raise progress.CancelledError

    with pytest.raises(progress.CancelledError), progress.watching(watcher):
        pushed(HOUSE)
    assert len(shares) > 5
    assert shares == sorted(shares)
    assert shares[-1] < 1
    assert pushed(HOUSE).safety_index is not None
