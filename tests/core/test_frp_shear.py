"""Shear with FRP on piers and spandrels, (5.24) to (5.33), against closed forms."""

import math
from dataclasses import replace

import pytest
from buildings import BRICK, building, check, floor, model, rectangle, ring, step, wall

import freecad_frp
from freecad_frp.core.design.patterns import Pattern, pattern_lines
from freecad_frp.core.model import ModelError, PierForces, SectionForces, Strip
from freecad_frp.core.resistance.frp_shear import diagonal_strip_shear

BOND = math.sqrt(2 * 230000 * 0.15 / 4 * math.sqrt(20 * 2) * 0.4 / 0.165) / 1.3
VERTICAL = 0.85 * BOND * math.sqrt((3 - 200 / 450) / (1 + 200 / 450))
HORIZONTAL = BOND * math.sqrt((3 - 200 / 265) / (1 + 200 / 265))
AREA = 2 * 200 * 0.165


def strips(*lines, prefix="S", **fields):
    fields = {"wall": "A", "frp": "Carbon", "width": 200, **fields}
    return tuple(Strip(name=f"{prefix}{index}", start=a, end=b, **fields) for index, (a, b) in enumerate(lines))


def box(laid, openings=(), forces=None, ring_beam=True, **lists):
    corners = rectangle(6000 if openings else 3000, 4000)
    walls = [wall("A", *corners[:2], openings=openings), *ring(corners)[1:]]
    floors = [floor("F", 3000, corners, span_angle=90, stiffness="rigid", ring_beam=ring_beam)]
    if forces is None:
        return model(walls, floors, strips=laid, **lists)
    typed = (PierForces(name="Typed", wall="A", offset=1000, sections=(SectionForces(**forces),)),)
    return model(walls, floors, {"method": "typed_forces"}, strips=laid, pier_forces=typed, **lists)


def pier(laid, kind, height=1500, moment=0.0, **options):
    forces = {"height": height, "axial": 100e3, "shear": 50e3, "moment": moment}
    return check(freecad_frp.verify(box(laid, forces=forces, **options)), "A P1.1", kind)


def with_diagonals(masonry, angle, stress, area):
    drift = min(0.005, stress / 230000 / (math.sin(angle) * math.cos(angle)))
    return drift * (masonry / 0.005 + math.sin(angle) * math.cos(angle) ** 2 * 230000 * area)


CHORD = strips(((400, 0), (400, 3000)), prefix="V")
ACROSS = strips(*(((200, z), (2800, z)) for z in range(250, 3000, 500)), prefix="H")
CROSS = strips(((300, 100), (2700, 2900)), ((2700, 100), (300, 2900)), plies=3)
COMPRESSION = 100e3 + 2 * VERTICAL * AREA
PRESSED = COMPRESSION / (0.8 * 0.85 * 2.0) * 0.1 + 0.4 * COMPRESSION / 2  # x t f_vd


def test_vertical_strips_alone_follow_5_28():
    assert pier(CHORD, "sliding", moment=160e6).capacity == pytest.approx(PRESSED)


@pytest.mark.parametrize(("angle", "reduction"), [(30, 1 / math.sqrt(3)), (45, 1.0), (55, 1.0)])
def test_the_truss_adds_to_the_friction_on_x_and_not_on_the_elastic_length(angle, reduction):
    found = pier(CHORD + ACROSS, "sliding", moment=100e6, masonries=(replace(BRICK, friction_angle=angle),))
    assert found.capacity == pytest.approx(PRESSED + reduction * 0.6 * 2600 * 2 * HORIZONTAL * AREA / 500 / 1.2)


def test_diagonals_add_to_the_friction_of_the_compressed_part_5_30():
    masonry = 3 * (1500 - 1400) * 400 * 0.1 + 0.4 * 100e3 / 2
    found = pier(CROSS, "sliding", height=0, moment=140e6)
    stress = 0.85 * HORIZONTAL / math.sqrt(3)
    assert found.capacity == pytest.approx(with_diagonals(masonry, math.atan2(2800, 2400), stress, 3 * AREA))
    assert found.capacity > masonry
    assert found.reinforcement


def test_diagonals_stop_sliding_only_as_a_pair_from_end_to_end_under_a_ring_beam():
    short = strips(((300, 400), (2700, 2600)), ((2700, 400), (300, 2600)), plies=3)
    plain = pier((), "sliding", 0, 140e6).capacity
    for laid, ring_beam in ((CROSS[:1], True), (CROSS[1:], True), (short, True), (CROSS, False)):
        assert pier(laid, "sliding", 0, 140e6, ring_beam=ring_beam).capacity == pytest.approx(plain)
    assert pier(CROSS, "sliding", 0, 151e6).capacity == 0


def test_a_diagonal_that_holds_past_the_masonry_stops_at_5_29():
    # At 45° a drift of 0.005 stretches it by 0.0025.
    for strain, drift in ((0.004, 0.005), (0.001, 0.002)):
        expected = 50e3 * drift / 0.005 + 1e7 * drift / 2 / math.sqrt(2)
        assert diagonal_strip_shear(50e3, 1e7, strain, math.pi / 4) == pytest.approx(expected)


def test_diagonals_do_not_count_in_bending():
    assert pier(CROSS, "rocking", moment=1e6).capacity == pier((), "rocking", moment=1e6).capacity


DOOR = [(2400, 0, 1200, 2100)]


def spandrel(laid, **options):
    return check(freecad_frp.verify(box(laid, DOOR, **options)), "A S1.1", "spandrel_shear")


def test_diagonals_on_a_spandrel_follow_5_33_from_the_vertical():
    lines = pattern_lines(building(box((), DOOR)), "A", Pattern(pattern="spandrel_diagonals", offset=3000), 200)
    assert lines == [((2500, 2200), (3500, 2900)), ((3500, 2200), (2500, 2900))]
    laid, stress, angle = strips(*lines, plies=6), 0.85 * HORIZONTAL / math.sqrt(6), math.atan2(1000, 700)
    found = spandrel(laid)
    assert found.capacity == pytest.approx(with_diagonals(900 * 400 * 0.1, angle, stress, 6 * AREA))
    assert set(found.reinforcement) == {"S0", "S1"}
    # With nothing to press it, an untied spandrel has no friction to add.
    assert spandrel(laid, ring_beam=False).capacity == pytest.approx(with_diagonals(0.0, angle, stress, 6 * AREA))
    assert spandrel(laid[:1]).capacity == pytest.approx(spandrel(()).capacity)


def test_the_spandrel_pattern_says_what_is_wrong():
    bare = building(box((), DOOR))
    for storey, offset, width, words in (
        (1, 500, 200, "no spandrel"),
        (2, 3000, 200, "no spandrel"),
        (1, 3000, 400, "small"),
    ):
        with pytest.raises(ModelError, match=words):
            pattern_lines(bare, "A", Pattern(pattern="spandrel_diagonals", storey=storey, offset=offset), width)


def test_the_truss_of_a_spandrel_starts_from_friction_and_not_from_cracking():
    chords = strips(((1000, 2200), (5000, 2200)), ((1000, 2900), (5000, 2900)), prefix="C", width=100)
    across = strips(*(((u, 2100), (u, 3000)) for u in (2600, 3000, 3400)))
    found = spandrel(chords + across, ring_beam=False, masonries=(replace(BRICK, shear_strength=0.15),))
    force = step(found, "C")
    friction = force / (0.8 * 0.85 * 1.0) * 0.1 + 0.4 * force / 2
    assert friction < step(found, "V_0")
    assert found.capacity == pytest.approx(friction + step(found, "V_f"))
