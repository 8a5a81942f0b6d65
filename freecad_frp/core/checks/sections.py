"""The sections at which panels are checked, with the FRP that counts at each, gathered into arrays."""

from __future__ import annotations

import dataclasses
import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from .. import polygons
from ..analysis.building import Building
from ..analysis.mesh import Panel
from ..analysis.reinforcement import Reinforcement
from ..analysis.strips import Run
from ..analysis.ties import PlacedTie
from ..resistance.section import Layers
from ..text import Message
from ..trace import SILENT, Array, Trace
from .coupling import crosses, ring_beam_strength, ties_in, top_is_tied

ACROSS_ENOUGH = 0.7  # A shear strip must cover this share of the panel's depth.


class Layer(NamedTuple):
    run: Run
    across: float
    distance: float  # along the run
    stress: float


@dataclass
class Fitted:
    """A panel with its reinforcement."""

    panel: Panel
    along: list[Run] = field(default_factory=list)
    across: list[Layer] = field(default_factory=list)
    diagonals: list[Run] = field(default_factory=list)
    ties: list[PlacedTie] = field(default_factory=list)
    tie_strength: float = 0.0
    clamping: float = 0.0  # σ_y at the ends of a spandrel

    @property
    def has_frp(self) -> bool:
        return bool(self.along or self.across or self.diagonals)

    def layers(self, position: float) -> list[Layer]:
        """With no anchor beyond it, FRP does not count at the end of a pier. CNR-DT 200/2025 §5.5.1.2.1(3)."""
        found = []
        for run in self.along:
            lower_end = int(run.start[1] > run.end[1])
            needed = [lower_end] * (position <= 1) + [1 - lower_end] * (position >= self.panel.span - 1)
            if self.panel.is_pier and not all(run.anchored[end] for end in needed):
                continue
            if (crossing := crosses(run, self.panel, position)) and (stress := run.stress_at(crossing[1])) > 0:
                found.append(Layer(run, *crossing, stress))
        return found

    def weak_places(self) -> list[float]:
        """Inside the panel, just where the stress that a strip can reach is about to change."""
        axis, places = int(self.panel.is_pier), []
        for run in self.along:
            bond = run.bond().bond_length
            low, high = sorted((run.start[axis], run.end[axis]))
            for distance in (-2.0, bond / 2, bond - 1, bond + 1, 3 * bond - 1):
                places += [low + distance - self.panel.along[0], high - distance - self.panel.along[0]]
        return polygons.distinct(place for place in places if 1 < place < self.panel.span - 1)

    def shear_strips(self) -> tuple[float, float]:
        """The least force of the strips per unit length of the panel, and their greatest pitch."""
        if not self.across:
            return 0.0, math.inf
        places = polygons.distinct((layer.across for layer in self.across), 50.0)
        edges = [0.0, *((a + b) / 2 for a, b in itertools.pairwise(places)), self.panel.span]
        forces = [sum(x.stress * x.run.area for x in self.across if at <= x.across <= at + 50.0) for at in places]
        # Beyond the outermost strip the gap counts twice, as if it lay between two.
        gaps = [2 * places[0], *np.diff(places), 2 * (self.panel.span - places[-1])]
        shares = [high - low for low, high in itertools.pairwise(edges)]
        return min(force / share for force, share in zip(forces, shares, strict=True)), max(gaps)

    def diagonal(self, rising: bool) -> list[Run]:
        return [run for run in self.diagonals if (run.direction[0] * run.direction[1] > 0) == rising]


def fit(panel: Panel, building: Building, reinforcement: Reinforcement) -> Fitted:
    fitted, axis = Fitted(panel), int(panel.is_pier)
    for run in reinforcement.runs[panel.plane]:
        box = polygons.bounds((run.start, run.end))
        wide, high = polygons.overlap(box[:2], panel.box[:2]), polygons.overlap(box[2:], panel.box[2:])
        lengthwise, crosswise = (high, wide) if panel.is_pier else (wide, high)
        if run.follows(axis):
            start = max(box[2 * axis] - panel.along[0], 0.0)
            if lengthwise > 0 and crosses(run, panel, start):
                fitted.along.append(run)
        elif crosswise < ACROSS_ENOUGH * panel.depth:
            continue
        elif run.follows(1 - axis):
            crossing = run.crossing(1 - axis, sum(panel.across) / 2)
            if crossing and panel.along[0] <= crossing[0] <= panel.along[1]:
                fitted.across.append(Layer(run, crossing[0] - panel.along[0], crossing[1], run.stress_at(crossing[1])))
        elif panel.is_pier and lengthwise >= ACROSS_ENOUGH * panel.span and top_is_tied(panel, building, reinforcement):
            middle = run.crossing(1, panel.box.centre[1])
            if middle and abs(middle[0] - panel.box.centre[0]) <= (1 - ACROSS_ENOUGH) * panel.depth:
                fitted.diagonals.append(run)
    sides = [side for run in [*fitted.along, *(x.run for x in fitted.across), *fitted.diagonals] for side in run.sides]
    if panel.is_pier and sides.count(1) != sides.count(-1):
        message = Message("Its FRP is not the same on both faces, as CNR-DT 200/2025 §5.5.1.2 asks.")
        building.findings.warn(panel.name, message)
    if not panel.is_pier:
        fitted.ties = ties_in(panel, reinforcement)
        fitted.tie_strength = ring_beam_strength(panel, building) + sum(tie.strength for tie in fitted.ties)
    return fitted


@dataclass(frozen=True)
class Sections:
    """One entry for each section in each load case. Strengths are means over the confidence factor."""

    material_factor: Array
    static: Array
    confidence: Array
    depth: Array
    thickness: Array
    span: Array
    compressive_strength: Array
    horizontal_strength: Array
    shear_strength: Array
    joint_strength: Array
    block_strength: Array
    block_tensile_strength: Array
    interlocking: Array
    friction_angle: Array
    regular: Array
    stepped: Array
    block_factor: Array
    tie_strength: Array
    clamping: Array
    strip_force: Array
    strip_pitch: Array
    layer_place: Array  # from the first edge, a column for each layer
    layer_stiffness: Array
    layer_strain: Array
    diagonal_stiffness: Array  # columns for the falling and the rising diagonal
    diagonal_strain: Array
    diagonal_angle: Array

    def take(self, entries: Array) -> Sections:
        return Sections(*(getattr(self, item.name)[entries] for item in dataclasses.fields(self)))

    def without_frp(self) -> Sections:
        return dataclasses.replace(self, layer_stiffness=np.zeros_like(self.layer_stiffness))

    def layers(self, moment: Array) -> Layers:
        """A positive moment stretches the first edge."""
        depth = np.where(moment[:, None] >= 0, self.depth[:, None] - self.layer_place, self.layer_place)
        return Layers(depth, self.layer_stiffness, self.layer_strain)


def gather(
    places: Sequence[tuple[Fitted, Sequence[Layer]]], building: Building, place_of_entry: Array, static: Array
) -> Sections:
    project, rows = building.project, []
    width = max((len(layers) for _, layers in places), default=0)
    for fitted, layers in places:
        panel, masonry = fitted.panel, fitted.panel.patch.masonry
        padding = [0.0] * (width - len(layers))
        pairs = [fitted.diagonal(rising) for rising in (False, True)]
        force, pitch = fitted.shear_strips()
        strengths = (
            f"{key}_strength" for key in ("compressive", "horizontal", "shear", "joint", "block", "block_tensile")
        )
        rows.append(
            {
                **{key: getattr(masonry, key) / masonry.confidence for key in strengths},
                "confidence": masonry.confidence,
                "depth": panel.depth,
                "thickness": panel.patch.thickness,
                "span": panel.span,
                "interlocking": masonry.interlocking,
                "friction_angle": masonry.record.friction_angle,
                "regular": masonry.regular,
                "stepped": masonry.regular and masonry.record.diagonal_criterion == "stepped",
                "block_factor": project.stress_block,
                "tie_strength": fitted.tie_strength,
                "clamping": fitted.clamping,
                "strip_force": force,
                "strip_pitch": pitch,
                "layer_place": [layer.across for layer in layers] + padding,
                "layer_stiffness": [layer.run.area * layer.run.frp.elastic_modulus for layer in layers] + padding,
                "layer_strain": [layer.stress / layer.run.frp.elastic_modulus for layer in layers] + padding,
                "diagonal_stiffness": [sum((r.area * r.frp.elastic_modulus for r in runs), 0.0) for runs in pairs],
                "diagonal_strain": [
                    min((diagonal_stress(r) / r.frp.elastic_modulus for r in runs), default=0.0) for runs in pairs
                ],
                "diagonal_angle": [max((math.asin(abs(r.direction[1])) for r in runs), default=0.0) for runs in pairs],
            }
        )
    columns = {key: np.array([row[key] for row in rows])[place_of_entry] for key in rows[0]}
    factor = np.where(static, project.static_material_factor, project.seismic_material_factor)
    return Sections(material_factor=factor, static=static, **columns)


def diagonal_stress(run: Run, trace: Trace = SILENT) -> float:
    stress = min(run.bond(trace).stress, run.rupture(trace))
    return trace("Design stress in the FRP", "f_fd", "min(f_fdd, f_fu)", stress, "MPa", "CNR (5.31)")
