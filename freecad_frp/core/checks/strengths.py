"""Tabulates, for the pushover, the capacities that the linear checks use. Strengths are means over FC alone."""

from __future__ import annotations

import dataclasses
from collections.abc import Callable, Mapping, Sequence

import numpy as np

from ..analysis.building import Building
from ..analysis.frame import Frame
from ..analysis.mesh import Panel
from ..analysis.pushover.strengths import Strengths, knot_shares
from ..resistance import drift
from ..resistance.frp_shear import CRACKING_DRIFT, diagonal_drift
from ..resistance.shear import sliding_joint
from ..trace import SILENT, Array, Trace
from . import capacities
from .capacities import Capacity, Forces
from .demands import has_free_top, stations_of
from .sections import Fitted, Sections, gather

Formula = Callable[[Sections, Forces, Trace], Capacity]


def tabulate(frame: Frame, fitted: Mapping[Panel, Fitted]) -> Strengths:
    building = frame.building
    order = np.argsort([not panel.is_pier for panel in frame.panels], kind="stable")
    whole = [fitted[frame.panels[index]] for index in order]
    bare = [dataclasses.replace(each, along=[], across=[], diagonals=[]) for each in whole]
    count = sum(panel.is_pier for panel in frame.panels)
    s = _sections([(each, each.panel.span / 2) for each in whole], building)
    weight = np.array([each.panel.weight for each in whole[:count]])
    # As in the linear checks, a pier with nothing on it has the force of its middle at its head.
    head_weight = weight / 2 * [not has_free_top(each.panel) for each in whole[:count]]
    squash_load = (s.depth * s.thickness * s.compressive_strength)[:count]
    crushing = np.maximum(building.project.stress_block * squash_load - weight / 2 - head_weight, 1.0)
    axial = crushing[:, None] * knot_shares() + head_weight[:, None]

    plain = _pier_limits(bare[:count], axial, building)
    piers = np.array([plain, plain])
    if bonded := [index for index in range(count) if whole[index].has_frp]:
        piers[0, bonded] = _pier_limits([whole[index] for index in bonded], axial[bonded], building, plain[bonded])
    spandrels = _spandrel_limits(whole[count:], bare[count:], building)
    spandrels[:, frame.is_link[order[count:]]] = 0.0

    diagonals = np.where(s.diagonal_stiffness > 0, diagonal_drift(s.diagonal_strain, s.diagonal_angle), CRACKING_DRIFT)
    hollow = [each.panel.patch.masonry.record.type == "hollow_brick" for each in whole]
    bending = np.where(s.tie_strength > 0, drift.TIED_SPANDREL, drift.SPANDREL)
    bending[:count] = drift.ROCKING
    p = s.take(np.arange(count))
    return Strengths(
        order=order,
        piers=piers,
        spandrels=spandrels,
        head_weight=head_weight,
        foot_weight=weight / 2 + head_weight,
        crushing=crushing,
        squash_load=squash_load,
        joint=sliding_joint(p.depth, p.thickness, p.joint_strength, p.block_strength, p.confidence),
        bending_drift=bending,
        shear_drift=np.where(hollow, drift.SHEAR_OF_HOLLOW_BLOCKS, drift.SHEAR),
        debonding_drift=np.where([each.has_frp for each in whole], diagonals.min(axis=1), np.inf),
    )


def _sections(places: Sequence[tuple[Fitted, float]], building: Building, repeats: int = 1) -> Sections:
    entries = np.repeat(np.arange(len(places)), repeats)
    s = gather([(each, each.layers(at)) for each, at in places], building, entries, np.zeros(len(entries), dtype=bool))
    return dataclasses.replace(s, material_factor=np.ones(len(entries)))


class _Stations:
    """The sections of some panels, at each of several axial forces: both ends, the middle, and where FRP is weak."""

    def __init__(self, panels: Sequence[Fitted], axial: Array, building: Building) -> None:
        places, owner, shares, forces = [], [], [], []
        for index, each in enumerate(panels):
            span = each.panel.span
            pairs = [(0.0, 0.0), (span, span), (span / 2, span / 2)]
            if each.along:
                pairs += [(station.position, at) for station, at in stations_of(each) if 0 < station.position < span]
            for position, moment_at in pairs:
                above = max(0.5 - position / span, 0.0) if has_free_top(each.panel) else 0.5 - position / span
                places.append((each, position))
                owner.append(index)
                shares.append((position / span, moment_at / span))
                forces.append(axial[index] + each.panel.weight * above * each.panel.is_pier)
        self.owner, (self.share, self.moment_share) = np.array(owner), np.array(shares).T
        self.first = np.flatnonzero(np.diff(self.owner, prepend=-1))
        self.axial = np.maximum(np.array(forces), 0.0)
        self.sections = _sections(places, building, axial.shape[1])
        self.half_span = np.array([each.panel.span / 2 for each in panels])[:, None]

    def capacity(self, formula: Formula, moment: Array | float, shear: float = 1.0) -> Array:
        ones = np.ones_like(self.axial)
        forces = Forces(self.axial.ravel(), shear * ones.ravel(), (moment * ones).ravel())
        return formula(self.sections, forces, SILENT).value.reshape(self.axial.shape)

    def at_the_middle(self, formula: Formula, shear: float) -> Array:
        """For the weaker sense of the moment."""
        senses = (1.0, -1.0) if self.sections.layer_place.size else (1.0,)
        return np.min([self.capacity(formula, sense, shear)[self.first + 2] for sense in senses], axis=0)

    def least(self, values: Array, among: Array | bool = True) -> Array:
        return np.minimum.reduceat(np.where(np.reshape(among, (-1, 1)), values, np.inf), self.first)

    def at_the_ends(self, moments: Array, plain: tuple[Array, Array] | None) -> tuple[Array, Array]:
        """The frame yields at the ends only. FRP counts there as far as every section between can follow."""
        ends = moments[self.first], moments[self.first + 1]
        if plain is None:
            return ends
        share = self.moment_share[:, None]
        base, line = (first[self.owner] * (1 - share) + second[self.owner] * share for first, second in (plain, ends))
        gain = line - base
        kept = self.least(np.where(gain > 1.0, np.clip((moments - base) / np.maximum(gain, 1.0), 0.0, 1.0), 1.0))
        return plain[0] + kept * (ends[0] - plain[0]), plain[1] + kept * (ends[1] - plain[1])


def _pier_limits(piers: Sequence[Fitted], axial: Array, building: Building, plain: Array | None = None) -> Array:
    at = _Stations(piers, axial, building)
    moments = [at.capacity(capacities.rocking, 1.0)]
    moments.append(moments[0] if plain is None else at.capacity(capacities.rocking, -1.0))
    bare = None if plain is None else (plain[..., 0], plain[..., 1])
    # A positive moment on the frame's second end is a negative one in the section.
    (first_up, second_down), (first_down, second_up) = (at.at_the_ends(each, bare) for each in moments)
    cracking = [at.at_the_middle(capacities.diagonal_cracking, sense) * at.half_span for sense in (1.0, -1.0)]
    bent = np.minimum(at.capacity(capacities.sliding, moments[0]), at.capacity(capacities.sliding, -moments[1]))
    straight = np.minimum(at.capacity(capacities.sliding, 0.0), at.capacity(capacities.sliding, -1e-6))
    halves = [at.least(bent, among) for among in (at.share < 0.5, at.share > 0.5)]
    sliding = [each * at.half_span for each in (*halves, at.least(straight))]
    return np.stack([first_up, second_up, cracking[0], first_down, second_down, cracking[1], *sliding], axis=2)


def _spandrel_limits(whole: Sequence[Fitted], bare: Sequence[Fitted], building: Building) -> Array:
    if not whole:
        return np.zeros((3, 0, 6))
    stages, plain = [], None
    for panels in (bare, whole):
        at = _Stations(panels, np.zeros((len(panels), 1)), building)
        (first_down, second_up), (first_up, second_down) = (
            at.at_the_ends(at.capacity(capacities.spandrel_bending, sense), plain) for sense in (1.0, -1.0)
        )
        shear = at.at_the_middle(capacities.spandrel_shear, 1.0) * at.half_span
        stages.append(np.hstack([first_up, second_up, shear, first_down, second_down, shear]))
        plain = first_up, second_up
    at = _Stations(bare, np.zeros((len(bare), 1)), building)
    shares = np.array([[drift.RESIDUAL_SHARE[each.panel.patch.wall.lintel]] for each in bare])
    residual = stages[0].copy()
    residual[:, [2, 5]] = shares * at.at_the_middle(capacities.diagonal_cracking, 1.0) * at.half_span
    return np.array([stages[1], stages[0], residual])
