"""Runs the analyses and the checks on a model."""

from __future__ import annotations

import dataclasses
from collections.abc import Collection, Mapping, Sequence

from ..analysis.building import Building
from ..analysis.frame import Frame, UnstableFrameError
from ..analysis.linear import LinearResponse, linear_static
from ..analysis.mesh import Panel
from ..analysis.reinforcement import Reinforcement
from ..model import Model, ModelError, PierForces, Problem, Project
from ..model.problems import Findings
from ..model.validation import field_faults, screen
from ..seismic.action import SeismicAction, seismic_actions
from ..text import Message
from .coupling import is_link
from .demands import frame_demands, typed_demands
from .drawing import Rod, elevation
from .mechanisms import check_mechanisms
from .panels import BaseShears, check_panels
from .record import Check, Use, not_checked
from .reinforcement import check_reinforcement
from .results import AxisResponse, FrameSummary, Results, SiteAction
from .sections import Fitted, fit
from .vertical import check_vertical_load


def verify(model: Model, only: Collection[str] = ()) -> Results:
    """Check a model. `only` narrows the results to some elements; their forces still come from the whole building."""
    results = _Verification(model).run()
    return _narrowed(results, set(only)) if only else results


def mesh(model: Model) -> Results:
    """The piers and spandrels of a model, with no checks."""
    return _Verification(model).results()


def prepare(model: Model) -> tuple[Building, Reinforcement]:
    """The sound part of a model, placed. What was left out is in the building's `findings`."""
    findings = Findings()
    sound, findings.problems = screen(model)
    if faults := [Problem("project", field, message) for field, message in field_faults(model.project)]:
        # The walls can still be drawn, but nothing is checked with settings that the user did not choose.
        findings.problems += faults
        sound = dataclasses.replace(sound, project=Project())
    building = Building(sound, findings)
    return building, Reinforcement(building)


class _Verification:
    def __init__(self, model: Model) -> None:
        self.building, self.reinforcement = prepare(model)
        self.project, self.findings = model.project, self.building.findings
        self.meshes = list(self.building.meshes.values())
        self.panels = [panel for mesh in self.meshes for panel in mesh.panels]
        self.links = {panel for panel in self.panels if is_link(panel, self.building, self.reinforcement)}
        self.checks: list[Check] = []
        self.uses: list[Use] = []

    def results(self) -> Results:
        problems = tuple(self.findings.problems)
        inputs = [
            not_checked(p.message, element=p.element, owner=p.element, kind="input", case=p.field) for p in problems
        ]
        return Results(
            model=self.building.model,
            checks=(*inputs, *self.checks),
            problems=problems,
            warnings=tuple(self.findings.warnings),
            elevations=tuple(elevation(mesh, self.reinforcement, self.links) for mesh in self.meshes),
            rods=tuple(
                Rod(tie.record.name, tie.anchors[0].point, tie.anchors[1].point) for tie in self.reinforcement.ties
            ),
        )

    def run(self) -> Results:
        if not self.building.planes:
            self.findings.problems.append(
                Problem(self.building.model.name, "walls", Message("There is no wall to check."))
            )
        if not self.building.planes or self.building.project is not self.project:
            return self.results()
        actions: Mapping[str, SeismicAction] = {}
        if self.project.method != "typed_forces" or self.project.check_mechanisms:
            with self.building.placing():
                actions = seismic_actions(self.project)
        self._warn_of_gaps()
        frame = self._check_panels(actions.get("SLV"))
        mechanisms = []
        if actions and self.project.check_mechanisms:
            outcome = check_mechanisms(self.building, self.reinforcement, actions)
            mechanisms = sorted(outcome.results, key=lambda each: (bool(each.switched_off), each.safety_index))
            self.checks += outcome.checks
            self.uses += outcome.uses
        if actions or self.project.method == "typed_forces":
            self.checks += check_reinforcement(self.building, self.reinforcement, self.uses)
        site = tuple(SiteAction(state, a.return_period, a.hazard, a.reference) for state, a in actions.items())
        return dataclasses.replace(self.results(), actions=site, frame=frame, mechanisms=tuple(mechanisms))

    def _warn_of_gaps(self) -> None:
        warn = self.findings.warn
        if not self.project.check_mechanisms:
            warn("project", Message("Local mechanisms are switched off, so no wall is checked out of its plane."))
        if self.project.method == "typed_forces":
            warn("project", Message("Only typed forces are checked: no vertical loads and no spandrels."))
        elif not self.building.floors:
            warn("project", Message("The model has no floor or roof."))
        for name, masonry in self.building.masonries.items():
            if self.project.knowledge_level == "LC3" and masonry.confidence > 1:
                warn(name, Message("LC3 needs tested strengths. Without them it takes the confidence factor of LC2."))

    def _skip(self, panels: Sequence[Panel], reason: Message) -> None:
        self.checks += [not_checked(reason, element=p.name, owner=p.patch.wall.name, kind="analysis") for p in panels]

    def _keep(self, outcome: tuple[list[Check], list[Use]]) -> None:
        self.checks += outcome[0]
        self.uses += outcome[1]

    def _check_panels(self, action: SeismicAction | None) -> FrameSummary | None:
        fitted = {panel: fit(panel, self.building, self.reinforcement) for panel in self.panels}
        typed: list[tuple[PierForces, Fitted]] = []
        for forces in self.building.model.pier_forces:
            with self.building.placing():
                typed.append(
                    (forces, fitted[self.building.pier_at(forces.name, forces.wall, forces.storey, forces.offset)])
                )
        if typed:
            self._keep(check_panels(typed_demands(typed, self.building), self.building, None))
        given = {each.panel for _, each in typed}
        rest = [panel for panel in self.panels if panel not in given and panel not in self.links]
        meshed = {panel.plane for panel in self.panels}
        for wall in (wall for plane in self.building.planes if plane not in meshed for wall in plane.walls):
            self.findings.problems.append(Problem(wall.name, "openings", Message("The openings leave no pier.")))
        if self.project.method == "typed_forces":
            self._skip([panel for panel in rest if panel.is_pier], Message("No forces were typed for it."))
            return None
        if not self.panels:
            return None
        try:
            frame = Frame(self.building, self.links)
            response = linear_static(frame)
        except UnstableFrameError:
            self._skip(rest, Message("The frame is unstable: part of a wall has no path to the ground."))
            return None
        self._check_vertical_loads(frame, response, fitted)
        if action is None:
            self._skip(rest, Message("The site has no seismic action."))
            return None
        if not response.in_range(action.reference):
            self._skip(rest, Message("The period is too long for linear static analysis (NTC §7.3.3.2)."))
        elif rest:
            numbers = {panel: index for index, panel in enumerate(frame.panels)}
            demands = frame_demands([(numbers[panel], fitted[panel]) for panel in rest], response)
            self._keep(check_panels(demands, self.building, BaseShears(response, action)))
        return _summary(response, action)

    def _check_vertical_loads(self, frame: Frame, response: LinearResponse, fitted: Mapping[Panel, Fitted]) -> None:
        """It also finds the stress that clamps the ends of each spandrel."""
        stresses: dict[object, list[float]] = {}
        for panel, basic in zip(frame.panels, response.gravity, strict=True):
            if panel.is_pier:
                self.checks.append(
                    check_vertical_load(panel, basic[:, 1], frame.meshes[panel.plane].panels, self.building)
                )
                stress = max(-basic[0, 0] - panel.weight / 2, 0.0) / (panel.depth * panel.patch.thickness)
                stresses.setdefault(panel.end, []).append(stress)
        for panel in (panel for panel in frame.panels if not panel.is_pier):
            fitted[panel].clamping = min(min(stresses.get(node, [0.0])) for node in (panel.start, panel.end)) / 2


def _summary(response: LinearResponse, action: SeismicAction) -> FrameSummary:
    spectrum = action.required
    axes = tuple(
        AxisResponse(
            response.axes[axis],
            response.periods[axis],
            response.acceleration(spectrum, axis),
            response.mass_factor(spectrum, axis),
            response.base_shear(spectrum, axis),
        )
        for axis in (0, 1)
    )
    return FrameSummary(response.weight, response.behaviour_factor, axes)


def _narrowed(results: Results, names: set[str]) -> Results:
    """Problems always stay: they change the forces on everything else."""
    known = {e.name for e in results.model.elements()} | {check.element for check in results.checks}
    if unknown := sorted(names - known):
        raise ModelError(unknown[0], "", Message("There is none called {name}.", name=unknown[0]))
    on_walls = {each.name for each in [*results.model.strips, *results.model.belts] if each.wall in names}
    on_walls |= {tie.name for tie in results.model.ties if {tie.start_wall, tie.end_wall} & names}
    # A panel or a mechanism can span several walls of one plane, and is named after only one of them.
    walls = {wall for plane in results.elevations if names & set(plane.walls) for wall in plane.walls}
    checks = tuple(
        check
        for check in results.checks
        if check.kind == "input"
        or check.element in names | on_walls | {"project"}
        or check.owner in walls
        or names & set(check.reinforcement)
    )
    kept = {check.element for check in checks}
    mechanisms = tuple(each for each in results.mechanisms if each.name in kept or each.wall in walls)
    return dataclasses.replace(results, checks=checks, mechanisms=mechanisms, selection=tuple(sorted(names)))
