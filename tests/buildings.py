"""Small models for the tests, seeded random ones, and rigid motions of any model."""

import math
import random
from dataclasses import replace
from pathlib import Path

import freecad_frp
from freecad_frp.core.checks.verify import prepare
from freecad_frp.core.model import Floor, FrpSystem, Masonry, Model, Opening, Project, Steel, Storey, Wall

ROOT = Path(__file__).resolve().parents[1]
UNIT_WEIGHT = 18e-6

# Tested values at LC3, so FC = 1 and hand calculations stay short.
BRICK = Masonry(
    name="Brick",
    type="solid_brick",
    compressive_strength=4.0,
    shear_strength=0.1,
    joint_strength=0.2,
    elastic_modulus=1500.0,
    shear_modulus=500.0,
    block_strength=20.0,
)
CARBON = FrpSystem(name="Carbon", type="carbon_fabric", exposure="internal")
SITE = {"hazard": "typed", "slv_ag": 0.1, "slv_f0": 2.5, "slv_tc_star": 0.4, "soil": "A", "knowledge_level": "LC3"}


def example(name):
    return freecad_frp.load(ROOT / "examples" / f"{name}.json")


def wall(name, start, end, storeys=((3000, 400),), openings=(), **fields):
    return Wall(
        name=name,
        start=start,
        end=end,
        masonry="Brick",
        storeys=tuple(Storey(height=height, thickness=thickness) for height, thickness in storeys),
        openings=tuple(Opening(offset=u, sill=z, width=width, height=height) for u, z, width, height in openings),
        **fields,
    )


def floor(name, level, outline, **fields):
    return Floor(name=name, level=level, outline=tuple(outline), **{"g1": 2e-3, "g2": 1e-3, "q": 2e-3, **fields})


def model(walls, floors=(), project=None, **lists):
    lists = {"masonries": (BRICK,), "frp_systems": (CARBON,), "steels": (Steel(name="Steel", type="S275"),), **lists}
    settings = Project(**{**SITE, "check_mechanisms": False, **(project or {})})
    return Model(name="Test", project=settings, walls=tuple(walls), floors=tuple(floors), **lists)


def rectangle(length, width):
    return [(0, 0), (length, 0), (length, width), (0, width)]


def ring(corners, storeys=((3000, 400),), **fields):
    sides = zip(corners, corners[1:] + corners[:1], strict=True)
    return [wall(f"W{index}", start, end, storeys, **fields) for index, (start, end) in enumerate(sides)]


def building(built):
    placed = prepare(built)[0]
    assert not placed.findings.problems
    return placed


def check(results, element, kind):
    (found,) = (each for each in results.checks if (each.element, each.kind) == (element, kind))
    return found


def step(found, symbol):
    return [each.value for each in found.steps if each.symbol == symbol][-1]


def random_building(seed):
    """A rectangle, an L or a skew plan, with unaligned openings and any kind of floor."""
    rng = random.Random(seed)
    a, b = rng.uniform(7000, 12000), rng.uniform(6000, 9000)
    corners = rng.choice(
        [
            rectangle(a, b),
            [(0, 0), (a, 0), (a, b / 2), (a / 2, b / 2), (a / 2, b), (0, b)],
            [(0, 0), (a, 0), (a - 900, b), (400, b - 500)],
        ]
    )
    heights = [rng.uniform(2800, 3600) for _ in range(rng.randint(1, 3))]
    storeys = [(height, 600 - 80 * index) for index, height in enumerate(heights)]
    walls = []
    for each in ring(corners, storeys):
        holes = []
        for index in range(len(heights)):
            u = rng.uniform(800, 1800)
            while u + 1400 < each.length - 700:
                sill, height = rng.choice([(0, 2100), (900, 1300)])
                holes.append((u, sum(heights[:index]) + sill, rng.uniform(800, 1400), height))
                u += rng.uniform(2300, 3500)
        junctions = {key: rng.choice(["separate", "toothed", "bonded"]) for key in ("start_junction", "end_junction")}
        walls.append(wall(each.name, each.start, each.end, storeys, holes, **junctions))
    floors = [
        floor(
            f"F{index}",
            sum(heights[: index + 1]),
            corners,
            span_angle=rng.choice([0, 90]),
            span_share=rng.choice([1.0, 0.7]),
            stiffness=rng.choice(["none", "flexible", "rigid"]),
            ring_beam=rng.random() < 0.3,
        )
        for index in range(len(heights))
    ]
    return model(walls, floors, {"check_mechanisms": True})


def moved(built, angle=0.0, shift=(0.0, 0.0), mirror=False):
    """Mirrored in the X axis if asked, then turned, then shifted. For models with no one-sided parts."""
    cosine, sine, sign = math.cos(math.radians(angle)), math.sin(math.radians(angle)), -1 if mirror else 1

    def place(point):
        x, y = point[0], sign * point[1]
        return shift[0] + cosine * x - sine * y, shift[1] + sine * x + cosine * y

    walls = tuple(replace(each, start=place(each.start), end=place(each.end)) for each in built.walls)
    floors = tuple(
        replace(each, outline=tuple(map(place, each.outline)), span_angle=(sign * each.span_angle + angle) % 360)
        for each in built.floors
    )
    return replace(built, walls=walls, floors=floors)


def block(bays=(3, 2), storeys=3):
    """Walls on a 6 m grid, with two openings in each bay and rigid floors. 12 by 7 bays have ten times the panels."""
    length, width = (6000 * count for count in bays)

    def grid_wall(name, start, end, count):
        holes = [(900 + 3000 * i, 3200 * level, 1200, 2000) for level in range(storeys) for i in range(2 * count)]
        return wall(name, start, end, [(3200, 450)] * storeys, holes, lintel="steel_or_concrete")

    walls = [grid_wall(f"Long {i + 1}", (0, 6000 * i), (length, 6000 * i), bays[0]) for i in range(bays[1] + 1)]
    walls += [grid_wall(f"Short {i + 1}", (6000 * i, 0), (6000 * i, width), bays[1]) for i in range(bays[0] + 1)]
    slab = {"g1": 2.5e-3, "g2": 1.5e-3, "span_share": 0.5, "stiffness": "rigid", "anchored": True, "ring_beam": True}
    floors = [floor(f"Floor {n}", 3200 * n, rectangle(length, width), **slab) for n in range(1, storeys + 1)]
    brick = Masonry(name="Brick", type="solid_brick", block_strength=20.0)
    site = Project(latitude=43.7696, longitude=11.2558, soil="B", knowledge_level="LC2", method="pushover")
    return Model(name="Block", project=site, masonries=(brick,), walls=tuple(walls), floors=tuple(floors))
