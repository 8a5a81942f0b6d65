"""What must hold for any building: seeded plans, turned, mirrored, and tied more strongly."""

import dataclasses
import math
import random

import pytest
from boxes import SEARCH, belt, building, floor, having, ring, tie, verify
from pytest import approx

from freecad_frp.core.model import MechanismChoice, Opening

PLANS = (
    ((0, 0), (7000, 0), (7000, 5000), (0, 5000)),
    ((0, 0), (8000, 0), (6500, 5000), (800, 5000)),
    ((0, 0), (9000, 0), (9000, 5000), (4200, 5000), (4200, 8500), (0, 8500)),
)


def random_building(seed):
    pick, plan = random.Random(seed), PLANS[seed % len(PLANS)]
    storeys = [(pick.uniform(2800, 3600), pick.choice((380.0, 500.0))) for _ in range(pick.choice((1, 2)))]
    levels = [sum(height for height, _ in storeys[: index + 1]) for index in range(len(storeys))]
    walls = []
    for each in ring(plan, storeys=storeys):
        window = Opening(offset=pick.uniform(1700, 2100), sill=900.0, width=1000.0, height=1100.0)
        top = pick.choice(({}, {}, {"gable_height": 1300.0}, {"storeys": (*each.storeys, each.storeys[0])}))
        quality = pick.choice(("separate", "toothed", "bonded", "bonded"))
        walls.append(
            dataclasses.replace(each, openings=(window,), start_junction=quality, end_junction="bonded", **top)
        )
    kinds = {}, {"thrust_ratio": 0.2, "category": "snow"}, {"stiffness": "rigid"}, {"ring_beam": True}
    floors = [floor(level, outline=plan, **pick.choice(kinds)) for level in levels]
    model = building(walls, floors, hinge_set_back=True, mechanism_method=pick.choice(("linear", "nonlinear")))
    ties = [tie(6000.0, level - pick.uniform(300, 500), walls=("Wall 0", "Wall 2")) for level in levels]
    belts = [belt(levels[-1] - 250, wall="Wall 0", closed=pick.random() < 0.5)]
    return having(model, ties=ties, belts=belts[: pick.choice((0, 1))])


def moved(model, degrees, mirrored):
    cosine, sine, hand = math.cos(math.radians(degrees)), math.sin(math.radians(degrees)), -1 if mirrored else 1

    def place(point):
        x, y = point[0], hand * point[1]
        return 31_000 + x * cosine - y * sine, -17_000 + x * sine + y * cosine

    return dataclasses.replace(
        model,
        walls=tuple(dataclasses.replace(w, start=place(w.start), end=place(w.end)) for w in model.walls),
        floors=tuple(
            dataclasses.replace(
                f, outline=tuple(map(place, f.outline)), span_angle=(degrees + hand * f.span_angle) % 180
            )
            for f in model.floors
        ),
        belts=tuple(dataclasses.replace(b, face="left") if mirrored else b for b in model.belts),
    )


def summary(model, mirrored=False):
    rows = [
        ((m.wall, m.type, (m.side == "left") != mirrored, m.storey, round(m.offset / 7), round(m.top or 0)), m)
        for m in verify(model).mechanisms
    ]
    rows.sort(key=lambda row: (row[0], row[1].multiplier))
    return [key for key, _ in rows], [value for _, m in rows for value in (m.multiplier, m.safety_index)]


@pytest.mark.parametrize("seed", range(6))
def test_turning_or_mirroring_a_building_changes_nothing(seed):
    model = random_building(seed)
    names, values = summary(model)
    assert all(map(math.isfinite, values))
    for mirrored in (False, True):
        other_names, other_values = summary(moved(model, 37.0 + 41 * seed, mirrored), mirrored)
        assert other_names == names
        assert other_values == approx(values, rel=1e-4, abs=1e-6)  # round-off, through searches and roots


@pytest.mark.parametrize("seed", (6, 7, 9, 11))
def test_a_stronger_tie_never_lowers_a_multiplier(seed):
    model = random_building(seed)
    places = [
        MechanismChoice(name=f"{kind} {name}", wall=name, type=kind, side="right", offset=3000.0, hinge=0.0)
        for kind in (
            "overturning",
            "compound_overturning",
            "corner_overturning",
            "vertical_bending",
            "horizontal_bending",
        )
        for name in ("Wall 0", "Wall 1")
    ]

    def multipliers(diameter):
        ties = tuple(dataclasses.replace(each, diameter=diameter) for each in model.ties)
        results = verify(dataclasses.replace(model, ties=ties, mechanisms=tuple(places)))
        return [next(m.multiplier for m in results.mechanisms if m.name == place.name) for place in places]

    gains = [
        strong - weak + SEARCH * abs(weak) for weak, strong in zip(multipliers(10.0), multipliers(18.0), strict=True)
    ]
    assert min(gains) >= 0
    assert max(gains) > 0.01
