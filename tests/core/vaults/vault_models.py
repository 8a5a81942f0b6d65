"""Small models with arches and domes."""

import freecad_frp
from freecad_frp.core.checks.verify import prepare
from freecad_frp.core.model import Arch, Column, Dome, FrpSystem, Masonry, Model, Project, Steel, Storey, Wall

UNIT_WEIGHT = 18e-6
SITE = {"hazard": "typed", "slv_ag": 0.15, "slv_f0": 2.5, "slv_tc_star": 0.3, "soil": "A"}


def arch(**changes):
    values = {"name": "Arch", "masonry": "Brick", "start": (0, 0), "end": (3000, 0), "level": 0, "blocks": 24}
    values |= {"thickness": 300, "width": 500, "start_support": "fixed", "end_support": "fixed"}
    return Arch(**values | changes)


def dome(**changes):
    values = {"name": "Dome", "masonry": "Brick", "centre": (0, 0), "level": 0, "diameter": 7600, "thickness": 400}
    return Dome(**values | {"support": "fixed"} | changes)


def model(project=(), masonry=(), **lists):
    brick = {"name": "Brick", "type": "solid_brick", "block_strength": 15, "unit_weight": UNIT_WEIGHT}
    return Model(
        name="Test",
        project=Project(**SITE | dict(project)),
        masonries=(Masonry(**brick | dict(masonry)),),
        frp_systems=(FrpSystem(name="Carbon", type="carbon_fabric", exposure="internal"),),
        steels=(Steel(name="Steel", type="S275"),),
        **{key: tuple(values) for key, values in lists.items()},
    )


def run(**parts):
    return freecad_frp.verify(model(**parts))


def placed(**parts):
    return prepare(model(**parts))[0]


def room(length=6000, span=4600, height=4000):
    corners = [(0, 0), (length, 0), (length, span), (0, span)]
    storeys = (Storey(height=height, thickness=600),)
    names = "South", "East", "North", "West"
    return [
        Wall(name=name, start=corners[i], end=corners[(i + 1) % 4], masonry="Brick", storeys=storeys)
        for i, name in enumerate(names)
    ]


def barrel(**changes):
    values = {"type": "barrel", "start": (3000, 300), "end": (3000, 4300), "level": 2500, "width": 5400}
    values |= {"profile": "segmental", "rise": 1000, "thickness": 150, "q": 0.002}
    return arch(**values | {"start_support": "found", "end_support": "found"} | changes)


def arcade(spans=2, turn=lambda x, y: (x, y), angle=0.0, **loads):
    values = {"height": 2000, "masonry": "Brick", "width": 800, "depth": 500, "angle": angle}
    columns = [Column(name=f"C{i}", centre=turn(3000 * i, 0), **values, **loads) for i in range(spans + 1)]
    found = {"start_support": "found", "end_support": "found", "level": 2000, "blocks": 12}
    arches = [
        arch(name=f"A{i}", start=turn(3000 * i + 400, 0), end=turn(3000 * i + 2600, 0), **found) for i in range(spans)
    ]
    return {"columns": columns, "arches": arches}


def checks(results, kind, element=None):
    return [check for check in results.checks if check.kind == kind and element in (None, check.element)]


def said(results, words):
    return any(words in str(warning) for warning in results.warnings)
