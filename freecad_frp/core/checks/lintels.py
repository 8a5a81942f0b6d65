"""FRP that stands in for a lintel, over the openings of walls that have no effective one. CNR §5.5.2.1."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ..analysis.building import Building
from ..analysis.loads import GAMMA_G1
from ..analysis.pier_layout import SMALL_HOLE
from ..analysis.planes import Plane
from ..analysis.reinforcement import Reinforcement
from ..analysis.strips import Run
from ..polygons import Box
from ..resistance import lintel
from ..resistance.section import Layers, bending_resistance
from ..text import Message
from ..trace import Trace
from .demands import STATIC_CASE
from .record import Check, Use, compare


def check_lintels(building: Building, reinforcement: Reinforcement) -> Iterator[tuple[Check, list[Use]]]:
    for plane in building.planes:
        for wall in (wall for wall in plane.walls if wall.lintel == "none"):
            for number, opening in enumerate(wall.openings, 1):
                ends = sorted(
                    plane.from_wall(wall, along)[0] for along in (opening.offset, opening.offset + opening.width)
                )
                head = wall.level + opening.sill + opening.height
                solid = [top for low, top in plane.solid_above(sum(ends) / 2) if abs(low - head) < 1]
                if opening.width <= SMALL_HOLE or not solid:
                    continue
                above = Box(ends[0], ends[1], head, solid[0])
                if runs := _spanning(reinforcement.runs[plane], above):
                    yield from _check(f"{wall.name} L{number}", wall.name, plane, above, runs, building)
                else:
                    building.findings.warn(
                        wall.name, Message("An opening has no effective lintel, and no FRP over it.")
                    )


def _spanning(runs: Sequence[Run], above: Box) -> list[Run]:
    """Level, past both jambs, and in the lower half of the masonry that can arch over them."""
    highest = above.z0 + min(above.u1 - above.u0, above.z1 - above.z0) / 2
    crossings = [(run, [run.crossing(0, u) for u in above[:2]]) for run in runs if run.follows(0)]
    return [run for run, at in crossings if all(each and above.z0 < each[0] <= highest for each in at)]


def _at(run: Run, u: float) -> tuple[float, float]:
    return run.crossing(0, u) or (0.0, 0.0)


def _check(
    name: str, owner: str, plane: Plane, above: Box, runs: Sequence[Run], building: Building
) -> Iterator[tuple[Check, list[Use]]]:
    project, span, middle = building.project, above.u1 - above.u0, above.centre[0]
    depth = min(above.z1 - above.z0, span / lintel.LEVER_SHARE)
    patches = [plane.nearest_patch(middle, z) for z in (above.z0 + 1, above.z0 + depth - 1)]
    thickness, masonry = min(patch.thickness for patch in patches), patches[0].masonry
    strength = (
        min(p.masonry.horizontal_strength / p.masonry.confidence for p in patches) / project.static_material_factor
    )
    shared = Trace()
    shared("Clear span", "L", "", span, "mm")
    shared("Depth of the section", "h", "", depth, "mm")
    shared("Thickness", "t", "", thickness, "mm")
    block = shared("Stress of the block", "σ_c", "α · f_hd", project.stress_block * strength, "MPa", "CNR §5.5.2.1(2)")
    depths = [above.z0 + depth - _at(run, middle)[0] for run in runs]
    details: dict[str, Any] = {"element": name, "owner": owner, "case": STATIC_CASE}
    details["reinforcement"] = tuple(dict.fromkeys(run.record.name for run in runs))

    trace = Trace()
    moment = lintel.own_weight_moment(masonry.unit_weight, patches[0].thickness, span, GAMMA_G1, trace)
    moduli = [run.frp.elastic_modulus for run in runs]
    stresses = [run.stress_at(_at(run, middle)[1]) for run in runs]
    rows = depths, np.multiply([run.area for run in runs], moduli), np.divide(stresses, moduli)
    section = np.array([[depth], [thickness], [0.0], [block]])
    bending = bending_resistance(
        section[0], section[1], section[2], section[3], Layers(*np.array(rows)[:, None]), trace
    )
    steps = shared.steps() + trace.steps()
    yield (
        compare(
            moment, bending.moment[0], kind="lintel_bending", clause="CNR (5.34)", unit="Nmm", steps=steps, **details
        ),
        [],
    )

    trace = Trace()
    weight = GAMMA_G1 * sum(piece.weight for piece in plane.within(above.corners))
    loads = (load for load in building.loads[plane] if above.z0 <= load.z <= above.z1 + 1)
    weight += sum(load.weight.static * load.share(*above[:2])[0] for load in loads)
    tension = lintel.tie_force(weight / span, span, min(depths), trace)
    holds = [_anchorage(run, above) for run in runs]
    held = trace(
        "Force that the FRP holds past the jambs", "F_Rd", "Σ A_f · f_fdd", sum(f for f, _ in holds), "N", "CNR §5.3.2"
    )
    capacity = min(held, lintel.arch_crushing(block, thickness, min(depths), trace))
    steps = shared.steps() + trace.steps()
    check = compare(tension, capacity, kind="lintel_tension", clause="CNR (5.35)", unit="N", steps=steps, **details)
    share = tension / max(held, 1e-9)
    uses = [
        Use(run.record.name, share, f, name, check.kind, STATIC_CASE, t.steps())
        for run, (f, t) in zip(runs, holds, strict=True)
    ]
    yield check, uses


def _anchorage(run: Run, above: Box) -> tuple[float, Trace]:
    """A tie pulls as hard at the jambs as at mid-span, so it debonds from its ends."""
    trace = Trace()
    weaker = min((_at(run, u)[1] for u in above[:2]), key=run.stress_at)
    end = max(run.bond().stress, min(run.anchor_stress(0), run.anchor_stress(1)))
    stress = min(run.stress_at(weaker, trace), end)
    trace("Area of the FRP", "A_f", "", run.area, "mm2")
    return trace("Design force", "F_Rd", "A_f · min(f_fd, f_fdd)", stress * run.area, "N", "CNR §5.3.2"), trace
