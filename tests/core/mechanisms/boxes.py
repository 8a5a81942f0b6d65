"""Small masonry boxes with round numbers, and ways to read their results."""

import dataclasses
import math

import freecad_frp
from freecad_frp.core.model import (
    Belt,
    Floor,
    FrpSystem,
    Masonry,
    MechanismChoice,
    Model,
    Project,
    Steel,
    Storey,
    Tie,
    Wall,
)

L, D, H, T = 5000.0, 4000.0, 3000.0, 400.0  # South and North are L long, East and West D
GAMMA, FC, G = 18e-6, 1.35, 9806.65
STRENGTH, SHEAR, MODULUS = 6.0, 0.2, 1500.0
F_YD, E_STEEL = 235 / 1.05, 210_000.0
AG, F0, TC = {"SLD": 0.08, "SLV": 0.25, "SLC": 0.32}, 2.5, 0.3
W = GAMMA * L * H * T  # one storey of South
EXACT = 1e-6  # Virtual displacements are central differences, good to about 1e-9.
CURVE = 3e-3  # The capacity curve is interpolated between angles 8% apart, and stops 0.1% short of a break.
SEARCH = 2e-3  # A hinge is found to 2% of the span, about a minimum that is flat.


def wall(name, start, end, storeys=((H, T),), junction="separate", **more):
    more = {"start_junction": junction, "end_junction": junction, **more}
    layers = tuple(Storey(height=height, thickness=thickness) for height, thickness in storeys)
    return Wall(name=name, start=start, end=end, masonry="Brick", storeys=layers, **more)


def ring(corners, names=None, **more):
    """Anticlockwise corners make each wall fall outwards to its right."""
    names = names or [f"Wall {index}" for index in range(len(corners))]
    return [wall(n, a, b, **more) for n, a, b in zip(names, corners, [*corners[1:], corners[0]], strict=True)]


def rectangle(length=L, depth=D):
    return (0.0, 0.0), (length, 0.0), (length, depth), (0.0, depth)


def building(walls, floors=(), **settings):
    """Hinges lie on the face, and the frame is left out, unless the settings say otherwise."""
    site = {"hazard": "typed", "soil": "A", "method": "typed_forces", "hinge_set_back": False}
    for state, ag in AG.items():
        site |= {f"{state.lower()}_ag": ag, f"{state.lower()}_f0": F0, f"{state.lower()}_tc_star": TC}
    brick = Masonry(
        name="Brick",
        type="solid_brick",
        compressive_strength=STRENGTH,
        shear_strength=SHEAR,
        elastic_modulus=MODULUS,
        block_strength=20,
    )
    return Model(
        name="Box",
        project=Project(**{**site, **settings}),
        masonries=(brick,),
        frp_systems=(FrpSystem(name="Carbon", type="carbon_fabric", exposure="internal", rupture_strain=0.0207),),
        steels=(Steel(name="Steel", type="S235"),),
        walls=tuple(walls),
        floors=tuple(floors),
    )


def box(floors=(), storeys=((H, T),), junction="separate", length=L, depth=D, **settings):
    walls = ring(rectangle(length, depth), ["South", "East", "North", "West"], storeys=storeys, junction=junction)
    return building(walls, floors, **settings)


def floor(level=H, load=3e-3, outline=None, **more):
    """Joists run from South to North. On a wall of thickness T they bear 300 mm from its outer face."""
    more = {"name": f"Floor {level:.0f}", "span_angle": 90.0, "bearing": 200.0, "g2": 0.0, "q": 0.0, **more}
    return Floor(level=level, outline=outline or rectangle(), g1=load, **more)


def reaction(load=3e-3):
    return load * L * D / 2


def tie(offset=500.0, height=2700.0, diameter=12.0, walls=("South", "North"), **more):
    more = {"name": f"Tie {walls[0]} {offset:.0f} {height:.0f}", "plate_thickness": 30.0, **more}
    return Tie(
        start_wall=walls[0], end_wall=walls[1], offset=offset, height=height, steel="Steel", diameter=diameter, **more
    )


def pair(**more):
    return tie(500.0, **more), tie(L - 500.0, **more)


def rod(diameter=12.0):
    return F_YD * math.pi * diameter**2 / 4


def belt(height=2700.0, **more):
    return Belt(
        **{
            "name": f"Belt {height:.0f}",
            "wall": "South",
            "frp": "Carbon",
            "height": height,
            "face": "right",
            "width": 200.0,
            **more,
        }
    )


def having(model, **lists):
    return dataclasses.replace(model, **{key: (*getattr(model, key), *items) for key, items in lists.items()})


def changed(model, name, **fields):
    walls = tuple(dataclasses.replace(each, **fields) if each.name == name else each for each in model.walls)
    return dataclasses.replace(model, walls=walls)


def verify(model):
    results = freecad_frp.verify(model)
    assert not results.problems, [str(each) for each in results.problems]
    return results


def found(model, kind=None, wall="South", side="right"):
    """The generated mechanisms of one wall, the weakest first."""
    every = verify(model).mechanisms if isinstance(model, Model) else model.mechanisms
    return [each for each in every if kind in (None, each.type) and (each.wall, each.side) == (wall, side)]


def only(model, kind, wall="South", side="right"):
    (mechanism,) = found(model, kind, wall, side)
    return mechanism


def added(model, kind="overturning", wall="South", **place):
    """A mechanism with its hinge where the test puts it."""
    choice = MechanismChoice(
        name="Added", wall=wall, type=kind, **{"side": "right", "offset": 500.0, "hinge": 0.0, **place}
    )
    return next(each for each in verify(having(model, mechanisms=[choice])).mechanisms if each.name == "Added")


def check(mechanism, case, unit):
    return next(c for c in (*mechanism.checks, *mechanism.other_checks) if (c.case, c.unit) == (case, unit))


def step(source, symbol):
    steps = source.steps if hasattr(source, "steps") else check(source, "SLV", "g").steps
    return next(each.value for each in steps if each.symbol == symbol)


def helpers(mechanism):
    return set(mechanism.checks[0].reinforcement)


def warned(results, element, words):
    return any(each.element == element and words in str(each.message) for each in results.warnings)


def elastic(period, state="SLV", damping=5.0):
    """NTC [3.2.2] on rock, in g."""
    eta, td = math.sqrt(10 / (5 + damping)), 4 * AG[state] + 1.6
    plateau = AG[state] * eta * F0
    if period < TC / 3:
        return plateau * (3 * period / TC + (1 - 3 * period / TC) / (eta * F0))
    return plateau if period < TC else plateau * TC / period if period < td else plateau * TC * td / period**2


def displacement(acceleration, period):
    return acceleration * G * period**2 / (4 * math.pi**2)
