"""Two piers and the spandrel between them."""

import math
from dataclasses import replace

import numpy as np
import pytest
from buildings import BRICK, UNIT_WEIGHT, floor, model, rectangle, ring, wall
from pushing import THICKNESS, cracking_force, rocking_moment, run, top_load
from scipy.optimize import brentq

from freecad_frp.core.analysis.pushover.strengths import BENDING, CRACKING, ELASTIC, RESIDUAL
from freecad_frp.core.model import Tie

DOOR = 1200


def portal(pier, door_height, height, load, ring_beam=None, lintel="timber", above=0, **lists):
    """The front and the back of a box with a weightless floor. Each takes half the base shear."""
    length, storeys = 2 * pier + DOOR, ((height, THICKNESS),) * (1 + above)
    corners, door = rectangle(length, 4000), [(pier, 0, DOOR, door_height)]
    walls = ring(corners, storeys)
    for index in (0, 2):
        walls[index] = wall(f"W{index}", walls[index].start, walls[index].end, storeys, door, lintel=lintel)
    beam = {"ring_beam": True, "ring_beam_strength": ring_beam} if ring_beam else {}
    slab = floor("F", height, corners, g1=0.0, g2=0.0, q=0.0, **beam)
    loads = tuple(top_load(name, length, height, load) for name in ("W0", "W2"))
    return run(model(walls, [slab], line_loads=loads, **lists))


def history(found, name):
    """Compression, and the two end moments, by step."""
    forces = np.array(found.paths[0].forces)[:, :, found.number(name)]
    return -forces[:, 0], forces[:, 1], forces[:, 2]


def spandrel_shear(found):
    _, first, second = history(found, "W0 S1.1")
    return np.abs(first + second) / DOOR


def test_under_a_strong_spandrel_each_pier_rocks_at_its_own_axial_force():
    found = portal(800, 2400, 4000, 200e3, ring_beam=1e6)
    pier = found.panels[found.number("W0 P1.1")]
    head = (200e3 + UNIT_WEIGHT * THICKNESS * (2800 * 4000 - DOOR * 2400)) / 2 - pier.weight

    def moments(change, weight):
        return sum(rocking_moment(800, head + weight + sign * change) for sign in (1, -1))

    def shear(change):
        return (moments(change, 0) + moments(change, pier.weight)) / pier.span

    change = brentq(lambda change: shear(change) * 4000 - moments(change, pier.weight) - change * 2000, 0, head)
    (path,) = found.paths
    last = path.ultimate[0]
    assert max(path.shear) == pytest.approx(2 * shear(change), rel=5e-3)
    assert shear(change) < 0.98 * shear(0)
    for name, sign in (("W0 P1.1", -1), ("W0 P1.2", 1)):
        axial, foot, _ = history(found, name)
        assert axial[last] == pytest.approx(head + pier.weight / 2 + sign * change, rel=0.01)
        assert foot[last] == pytest.approx(rocking_moment(800, head + pier.weight + sign * change), rel=0.01)
    assert path.mode[last][found.number("W0 S1.1")] == ELASTIC


def test_a_pier_that_lifts_holds_nothing_down():
    found = portal(800, 2000, 3000, 1e3, ring_beam=1e6, above=3)
    (path,), pier = found.paths, found.panels[found.number("W0 P1.1")]
    weight = 1e3 + UNIT_WEIGHT * THICKNESS * (2800 * 12000 - DOOR * 2000)
    axial, _, head = history(found, "W0 P1.1")
    assert axial.min() == pytest.approx(pier.weight / 2)
    assert head[axial.argmin()] == pytest.approx(0, abs=1e3)
    # The wall turns on its other pier, and the lifted one keeps only its own weight.
    resisting = (weight / 2 - pier.weight) * 2000 + rocking_moment(800, weight - pier.weight)
    overturning = max(path.shear) / 2 * (path.push.forces @ found.lateral.heights)
    assert overturning <= 1.003 * (resisting + rocking_moment(800, pier.weight))
    assert overturning >= 0.9 * resisting


@pytest.mark.parametrize(("lintel", "share"), [("steel_or_concrete", 0.6), ("timber", 0.4), ("arch", 0.1)])
def test_a_cracked_spandrel_keeps_a_share_of_its_shear_by_its_lintel(lintel, share):
    weak_joints = replace(BRICK, joint_strength=0.1)
    found = portal(2000, 2100, 3000, 900e3, ring_beam=1e6, lintel=lintel, masonries=(weak_joints,))
    (path,), number, shear = found.paths, found.number("W0 S1.1"), spandrel_shear(found)
    cracking = cracking_force(900, DOOR, 0.0)
    assert shear.max() == pytest.approx(cracking, rel=1e-6)
    cracked = [stage[number] for stage in path.stage].index(RESIDUAL)
    assert path.mode[cracked][number] == CRACKING
    assert shear[cracked + 1] == pytest.approx(share * cracking, rel=1e-6)


def uncoupled(load):
    """Both portals of 1500 mm piers, as four cantilevers."""
    axial = (load + UNIT_WEIGHT * THICKNESS * (4200 * 3000 - DOOR * 2100)) / 2
    return 4 * rocking_moment(1500, axial) / 3000


def tied_shear(force):
    """NTC [7.8.5] and [7.8.6], with f_h = f / 2."""
    return 2 * force * 450 * (1 - force / (0.85 * 2.0 * 900 * THICKNESS)) / DOOR


def test_with_no_lintel_the_piers_are_cantilevers():
    found = portal(1500, 2100, 3000, 400e3, ring_beam=1e6, lintel="none")
    assert not spandrel_shear(found).any()
    assert max(found.paths[0].shear) == pytest.approx(uncoupled(400e3), rel=3e-3)


def test_ties_and_ring_beams_couple_rubble_piers_and_move_the_hinges():
    rubble = {"masonries": (replace(BRICK, type="rubble", unit_weight=UNIT_WEIGHT),)}
    rods = tuple(
        Tie(name=f"T{at}", start_wall="W1", end_wall="W3", offset=at, height=2500, steel="Steel", diameter=12)
        for at in (300, 3700)
    )
    bare, tied, beamed = (
        portal(1500, 2100, 3000, 400e3, **rubble, **extra) for extra in ({}, {"ties": rods}, {"ring_beam": 1e6})
    )
    assert max(bare.paths[0].shear) == pytest.approx(uncoupled(400e3), rel=3e-3)
    for found, shear, mode in (
        (tied, tied_shear(math.pi * 36 * 275 / 1.05), BENDING),
        (beamed, 900 * THICKNESS * 0.2, CRACKING),
    ):
        (path,) = found.paths
        assert spandrel_shear(found).max() == pytest.approx(shear, rel=1e-6)
        assert path.mode[-1][found.number("W0 S1.1")] == mode
        # The spandrel's shear is a couple on the piers, which then rock at unequal forces.
        axial = (400e3 + UNIT_WEIGHT * THICKNESS * (4200 * 3000 - DOOR * 2100)) / 2
        resisting = shear * 2700 + sum(rocking_moment(1500, axial + sign * shear) for sign in (1, -1))
        assert max(path.shear) == pytest.approx(2 * resisting / 3000, rel=5e-3)
