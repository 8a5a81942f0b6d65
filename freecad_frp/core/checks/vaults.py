"""Checks every arch, vault and dome."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping, Sequence

from ..analysis.building import Building
from ..analysis.vaults.arcade import Arcade, arcades
from ..analysis.vaults.limits import geometric_factor
from ..analysis.vaults.placing import PlacedDome
from ..analysis.vaults.programme import GREATEST_MULTIPLIER, UnsolvedError
from ..analysis.vaults.shaking import first_mode
from ..analysis.vaults.ties import untied_thrust
from ..model.vaults import Vault
from ..progress import report_progress
from ..seismic.action import SeismicAction
from ..text import Message, phrase
from . import vault_drawing as drawing
from .record import Check, not_checked
from .vault_reinforcement import check_belts, check_meridians, check_strips, check_ties
from .vault_result import Diagram, MembraneForces, Thrusts, VaultOutcome, VaultResult
from .vault_sideways import check_across
from .vault_stability import Stability
from .vault_supports import arch_support_gaps, column_forces, dome_support_gaps, own_load, unchecked_support

FEW_BLOCKS = 20


def check_vaults(building: Building, actions: Mapping[str, SeismicAction]) -> VaultOutcome:
    vaults = _Vaults(building, actions)
    groups, domes = list(arcades(building.vaults.arches)), building.vaults.domes
    for done, group in enumerate(groups):
        report_progress(phrase("Arches, vaults and domes"), done / (len(groups) + len(domes)))
        vaults.add_arcade(Arcade(group, building.masonries, building.project.stress_block))
    for done, dome in enumerate(domes, len(groups)):
        report_progress(phrase("Arches, vaults and domes"), done / (len(groups) + len(domes)))
        vaults.add_dome(dome)
    return vaults.outcome


class _Vaults:
    def __init__(self, building: Building, actions: Mapping[str, SeismicAction]) -> None:
        self.building, self.actions, self.findings, self.outcome = building, actions, building.findings, VaultOutcome()

    def add_arcade(self, arcade: Arcade) -> None:
        records = [arch.record for arch in arcade.arches]
        mode, shown = first_mode(self.building, records, arcade.support_level), None
        try:
            stability = Stability(arcade.assembly, self.building, self.actions, mode, dome=False)
            checks, thrusts = list(arch_support_gaps(arcade, stability, self.building)), []
            for arch in arcade.arches:
                name = arch.record.name
                thrust = self.building.vaults.reactions[name][1].thrust
                checks += [*check_strips(arch, stability, self.findings), *check_ties(arch, thrust)]
                checks += check_across(arch, self.building, self.actions.get("SLV"))
                left = untied_thrust(thrust, arch.record, arch.ties)
                thrusts.append(Thrusts(name, *_thrust_range(stability, name, 1.0), thrust, left))
            forces = column_forces(arcade, stability)
            result = dataclasses.replace(_result(stability, records), ties=drawing.tie_lines(arcade))
            shown = self._keep(dataclasses.replace(result, thrusts=tuple(thrusts)), stability, checks)
        except UnsolvedError:
            self._give_up(records)
            forces = column_forces(arcade, None)
        for column, force in forces.items():
            if other := self.outcome.columns.get(column.name):
                axial = force.axial + other.axial - own_load(arcade, column)
                weight, height = force.weight + other.weight, max(force.height, other.height)
                force = max(force, other, key=lambda each: each.eccentricity)
                force = force._replace(axial=axial, weight=weight, height=height)
                reason = Message("Arches spring from it in two directions, which are analysed only one at a time.")
                self.outcome.checks.append(unchecked_support(column.name, reason))
            self.outcome.columns[column.name] = force
        self.outcome.bodies += drawing.arch_bodies(arcade, shown)

    def add_dome(self, dome: PlacedDome) -> None:
        segments, record, shown = dome.segments, dome.segments.record, None
        assembly, radius = segments.assembly, segments.radius
        mode = first_mode(self.building, [record], record.level)
        try:
            stability = Stability(assembly, self.building, self.actions, mode, dome=True)
            checks = [*check_belts(dome, stability, self.findings), *check_meridians(segments, stability)]
            checks += dome_support_gaps(dome, self.building, bool(stability.actions))
            thrust = self.building.vaults.reactions[record.name][1].thrust / radius
            forces = segments.membrane(assembly.quasi_permanent)
            heights, meridian, hoop = (tuple(values.tolist()) for values in forces[:3])
            limits = _thrust_range(stability, record.name, radius)
            result = dataclasses.replace(
                _result(stability, [record]),
                frp=(*drawing.frp_lines(assembly), *drawing.belt_lines(segments)),
                thrusts=(Thrusts(record.name, *limits, thrust, 0.0 if dome.belted else thrust),),
                membrane=MembraneForces(heights, meridian, hoop, forces.hoop_tension, forces.thrust / radius),
            )
            shown = self._keep(result, stability, checks)
        except UnsolvedError:
            self._give_up([record])
        self.outcome.bodies += drawing.dome_bodies(segments, shown)

    def _keep(self, result: VaultResult, stability: Stability, others: Sequence[Check]) -> Diagram | None:
        """Returns the state to draw in 3D: the collapse that is nearest."""
        own = list(stability.checks(result.members[0]))
        self.outcome.results.append(dataclasses.replace(result, checks=(*own, *others)))
        # The arches of an arcade stand or fall together.
        self.outcome.checks += [
            dataclasses.replace(c, element=name, owner=name) for name in result.members for c in own
        ]
        self.outcome.checks += others
        for vault in (*self.building.model.arches, *self.building.model.domes):
            if vault.name in result.members and vault.blocks < FEW_BLOCKS:
                self.findings.warn(
                    vault.name, Message("So few blocks overrate it, unless they are its real voussoirs.")
                )
        if any(diagram.slides for diagram in result.diagrams):
            message = Message("A joint slides at collapse. It is given the friction of its least compression.")
            self.findings.warn(result.members[0], message)
        seismic = max(own, key=lambda check: check.severity).kind == "arch_seismic"
        return result.diagrams[-1 if seismic else min(1, len(result.diagrams) - 1)] if result.diagrams else None

    def _give_up(self, vaults: Sequence[Vault]) -> None:
        reason = Message("The limit analysis found no solution.")
        self.outcome.checks += [not_checked(reason, element=v.name, owner=v.name, kind="analysis") for v in vaults]


def _thrust_range(stability: Stability, name: str, length: float) -> tuple[float | None, float | None]:
    assembly = stability.assembly
    joint, dead = assembly.joints_of(name)[0], assembly.forces(assembly.quasi_permanent)
    states = (stability.seismic.thrust(dead, joint, greatest) for greatest in (False, True))
    least, greatest = (float(state.reactions[joint, 0]) / length if state else None for state in states)
    return least, greatest


def _result(stability: Stability, vaults: Sequence[Vault]) -> VaultResult:
    assembly, names = stability.assembly, tuple(vault.name for vault in vaults)
    permanent, variable = stability.weakest(False), stability.weakest(True)
    dead, diagrams = assembly.forces(assembly.quasi_permanent), []
    on_piers = any(joint.in_pier for joint in assembly.joints)
    if state := stability.seismic.most_upright(dead) if on_piers else stability.seismic.thrust(dead, 0):
        title = Message("At rest") if on_piers else Message("At rest, with the least thrust")
        diagrams.append(drawing.diagram(title, assembly, state, False))
    vertical = min(stability.vertical, key=lambda collapse: collapse.multiplier)
    for title, collapse in (
        (Message("Collapse under vertical loads"), vertical),
        (Message("Collapse under horizontal forces"), stability.weaker_sense),
    ):
        if collapse.state and 1e-6 < collapse.multiplier < GREATEST_MULTIPLIER:
            diagrams.append(drawing.diagram(title, assembly, collapse.state, True))
    return VaultResult(
        name=" + ".join(names),
        members=names,
        blocks=drawing.block_outlines(assembly),
        frp=drawing.frp_lines(assembly),
        diagrams=tuple(diagrams),
        permanent_multiplier=permanent.multiplier if permanent else 0.0,
        variable_multiplier=variable.multiplier if variable else None,
        horizontal_multipliers=tuple(collapse.multiplier for collapse in stability.horizontal),
        geometric_factor=geometric_factor(assembly),
    )
