"""Circolare 7/2019, tables C8.5.I and C8.5.II."""

import pytest

from freecad_frp.core.materials.catalogue import catalogue
from freecad_frp.core.materials.masonry import masonry_values
from freecad_frp.core.model import Masonry


def values(kind, level="LC2", **fields):
    return masonry_values(Masonry(name="M", type=kind, **fields), level)


def test_knowledge_levels():
    assert len(catalogue("masonry")) == 8
    low, mean = values("solid_brick", "LC1"), values("solid_brick", "LC2")
    assert (low.compressive_strength, low.shear_strength, low.elastic_modulus, low.confidence) == (
        2.6,
        0.05,
        1500,
        1.35,
    )
    assert (mean.compressive_strength, mean.joint_strength, mean.confidence) == pytest.approx((3.45, 0.20, 1.2))


def test_lc3_gives_full_confidence_only_to_tested_strengths():
    assert values("rubble", "LC3").confidence == 1.2
    assert values("rubble", "LC3", compressive_strength=1.7, shear_strength=0.03).confidence == 1.0


def test_only_the_two_greatest_factors_of_the_state_as_built_count():
    rubble = values("rubble", mortar="good", courses=True, through_stones=True)
    assert (rubble.compressive_strength, rubble.elastic_modulus) == pytest.approx((1.5 * 1.5 * 1.5, 870 * 1.5))


def test_the_cap_on_all_factors():
    assert values("rubble", mortar="good", grouted=True, jacketed=True).compressive_strength == pytest.approx(1.5 * 3.5)


def test_mortar_of_brickwork():
    assert values("solid_brick", mortar="good", mortar_strength=4).compressive_strength == pytest.approx(3.45 * 4**0.35)
    poor = values("solid_brick", mortar="poor")
    assert (poor.compressive_strength, poor.elastic_modulus) == pytest.approx((3.45 * 0.7, 1500 * 0.8))


def test_a_tested_value_takes_treatments_but_not_the_state_as_built():
    assert values("rubble", compressive_strength=1.2, mortar="good").compressive_strength == 1.2
    assert values(
        "rubble", compressive_strength=1.2, mortar="good", grouted=True
    ).compressive_strength == pytest.approx(2.4)


def test_repointing_stiffens_by_half_as_much():
    assert values("rubble", repointed=True).elastic_modulus == pytest.approx(870 * 1.3)
