import math
import random

import numpy as np
import pytest

from freecad_frp import calc
from freecad_frp.core.resistance.debonding import Debonding, bonded_stress
from freecad_frp.core.resistance.section import Layers, bending_resistance
from freecad_frp.core.resistance.slenderness import reduction_factor


def test_a_plain_pier_follows_ntc_7_8_2():
    stress = 300e3 / (2000 * 400)
    assert calc.pier_moment(2000, 400, 300e3, 1.5) == pytest.approx(2000**2 * 400 * stress / 2 * (1 - stress / 1.275))


@pytest.mark.parametrize("axial", [-1e3, 0.0, 0.85 * 1.5 * 2000 * 400 * 1.01])
def test_tension_and_crushing_leave_no_moment(axial):
    assert calc.pier_moment(2000, 400, axial, 1.5) == 0


def test_when_the_masonry_crushes_first_the_frp_stays_below_its_limit():
    block, stiffness, axial, depth = 0.8 * 0.85 * 1.5 * 400, 300 * 230000, 500e3, 1900
    # block x = N + EA ε_mu (d − x) / x
    x = max(np.roots([block, stiffness * 0.0035 - axial, -stiffness * 0.0035 * depth]))
    expected = block * x * (1000 - 0.4 * x) + (block * x - axial) * 900
    assert 0.0035 * (depth - x) / x < 0.006
    assert calc.pier_moment(2000, 400, axial, 1.5, 0.85, 300, 230000, 0.006, 100) == pytest.approx(expected)


@pytest.mark.parametrize("seed", range(20))
def test_sections_are_in_equilibrium_and_another_layer_never_weakens_them(seed):
    rng = random.Random(seed)
    rows = [[rng.uniform(low, high) for _ in range(4)] for low, high in ((50, 1950), (1e6, 4e7), (0.0005, 0.012))]
    axial, moments = rng.uniform(0, 8e5), []
    section = np.array([[2000.0], [400.0], [axial], [1.5]])
    for count in range(1, 5):
        layers = Layers(*(np.array([row[:count]]) for row in rows))
        bending = bending_resistance(*section, layers)
        assert bending.compression[0] == pytest.approx(axial + bending.layer_forces.sum(), abs=1.0)
        assert np.all(bending.layer_forces <= layers.stiffness * layers.strain_limit * (1 + 1e-9))
        moments.append(bending.moment[0])
    assert min(moments) >= calc.pier_moment(2000, 400, axial, 1.5) - 1e-3


def test_debonding_from_tuff():
    blocks = math.sqrt(4 * 0.4) / 1.2
    bond = calc.debonding("tuff", 4, 230000, 0.33, 200, 500, 1.2)
    assert bond.stress == pytest.approx(
        math.sqrt(2.6 / 1.4) / 1.3 * math.sqrt(2 * 230000 * 0.6 / 4 * blocks * 0.4 / 0.33)
    )
    assert bond.bond_length == pytest.approx(1.2 * math.pi / 2 * math.sqrt(230000 * 0.33 * 0.4 / (1.3 * blocks / 2)))


def test_the_stress_grows_with_the_bonded_length():
    bond = Debonding(400.0, 200.0)
    assert [bonded_stress(bond, length) for length in (0, 100, 200, 599, 600)] == [0, 300, 600, 600, 800]
    assert [bonded_stress(bond, length, 2000.0) for length in (0, 300)] == [2000, 800]


def test_table_4_5_iii_is_interpolated_and_never_extrapolated():
    assert reduction_factor(10, 1.0) == 0.45
    assert reduction_factor(7.5, 0.25) == pytest.approx((0.97 + 0.71 + 0.86 + 0.61) / 4)
    assert [reduction_factor(*place) for place in ((20.1, 0), (0, 2.01), (12, 1.7), (16, 1.2))] == [None] * 4
