"""Checks the walls in their plane, by the project's method."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence

import numpy as np

from ..analysis.building import Building
from ..analysis.frame import Frame, UnstableFrameError
from ..analysis.linear import LateralLoads, LinearResponse, linear_static
from ..analysis.mesh import Panel
from ..analysis.modal import Modes, SpectrumResponse, modes
from ..analysis.reinforcement import Reinforcement
from ..model import PierForces, Problem
from ..progress import report_progress
from ..seismic.action import SeismicAction
from ..text import Message, phrase
from .demands import Demands, frame_demands, given_demands, spectrum_demands, static_demands, typed_demands
from .domains import Domain, pier_domains
from .panels import BaseShears, check_panels
from .pushover import check_pushover
from .pushover_result import PushResult, describe_modes
from .record import Check, Use, not_checked
from .results import AxisResponse, FrameSummary
from .sections import Fitted, fit
from .shapes import Sketcher
from .vertical import check_vertical_load


class InPlane:
    def __init__(self, building: Building, reinforcement: Reinforcement, links: Collection[Panel]) -> None:
        self.building, self.links = building, links
        self.panels = [panel for mesh in building.meshes.values() for panel in mesh.panels]
        self.fitted = {panel: fit(panel, building, reinforcement) for panel in self.panels}
        self.checks: list[Check] = []
        self.uses: list[Use] = []
        self.domains: list[Domain] = []
        self.summary: FrameSummary | None = None
        self.pushes: tuple[PushResult, ...] = ()

    def run(self, actions: Mapping[str, SeismicAction]) -> None:
        building = self.building
        report_progress(phrase("Frame"), 0.0)
        given = self._check_typed_forces()
        rest = [panel for panel in self.panels if panel not in given and panel not in self.links]
        meshed = {panel.plane for panel in self.panels}
        for wall in (wall for plane in building.planes if plane not in meshed for wall in plane.walls):
            building.findings.problems.append(Problem(wall.name, "openings", Message("The openings leave no pier.")))
        if building.project.method == "typed_forces":
            self._skip([panel for panel in rest if panel.is_pier], Message("No forces were typed for it."))
        elif self.panels:
            try:
                frame = Frame(building, self.links)
                response = linear_static(frame)
            except UnstableFrameError:
                self._skip(rest, Message("The frame is unstable: part of a wall has no path to the ground."))
                return
            self.check_vertical_loads(frame, response)
            if actions:
                self._check_earthquake(LateralLoads(frame), response, rest, actions)
            else:
                self._skip(rest, Message("The site has no seismic action."))

    def _skip(self, panels: Sequence[Panel], reason: Message) -> None:
        self.checks += [not_checked(reason, element=p.name, owner=p.patch.wall.name, kind="analysis") for p in panels]

    def _check(self, demands: Demands, shears: BaseShears | None) -> None:
        checks, uses = check_panels(demands, self.building, shears)
        self.checks += checks
        self.uses += uses
        project = self.building.project
        base_shears = shears.at(np.array([project.target_index]))[:, 0] if shears else np.zeros(2)
        self.domains += pier_domains(demands, base_shears, self.building, project.seismic_material_factor)

    def _check_typed_forces(self) -> set[Panel]:
        typed: list[tuple[PierForces, Fitted]] = []
        for forces in self.building.model.pier_forces:
            with self.building.placing():
                pier = self.building.pier_at(forces.name, forces.wall, forces.storey, forces.offset)
                typed.append((forces, self.fitted[pier]))
        if typed:
            self._check(typed_demands(typed, self.building), None)
        return {each.panel for _, each in typed}

    def check_vertical_loads(self, frame: Frame, response: LinearResponse) -> None:
        """It also finds the stress that clamps the ends of each spandrel."""
        stresses: dict[object, list[float]] = {}
        for panel, basic in zip(frame.panels, response.gravity, strict=True):
            if panel.is_pier:
                neighbours = frame.meshes[panel.plane].panels
                self.checks.append(check_vertical_load(panel, basic[:, 1], neighbours, self.building))
                stress = max(-basic[0, 0] - panel.weight / 2, 0.0) / (panel.depth * panel.patch.thickness)
                stresses.setdefault(panel.end, []).append(stress)
        for panel in (panel for panel in frame.panels if not panel.is_pier):
            self.fitted[panel].clamping = min(min(stresses.get(node, [0.0])) for node in (panel.start, panel.end)) / 2

    def _check_earthquake(
        self, lateral: LateralLoads, response: LinearResponse, rest: list[Panel], actions: Mapping[str, SeismicAction]
    ) -> None:
        action, method = actions["SLV"], self.building.project.method
        spectrum, found, sketcher = action.required, modes(lateral), Sketcher(lateral.frame)
        for axis in (axis for axis in (0, 1) if not lateral.resists(axis)):
            self.building.findings.warn("project", Message("No wall resists along {axis}.", axis="XY"[axis]))
        numbers = {panel: index for index, panel in enumerate(lateral.frame.panels)}
        panels = [(numbers[panel], self.fitted[panel]) for panel in rest]
        if method == "pushover":
            axes: tuple[AxisResponse, ...] = ()
            pushes = list(check_pushover(lateral, response.gravity[:, :, 0], self.fitted, actions, sketcher))
            self.pushes = tuple(push for push, _ in pushes)
            if panels:
                self._check(static_demands(panels, response.gravity), None)
            if panels and (forces := [each for _, each in pushes if np.isfinite(each).all()]):
                at_collapse = given_demands(panels, response.gravity, np.stack(forces, axis=2))
                self.domains += pier_domains(at_collapse, np.ones(2), self.building, 1.0)
            self.checks += [check for push in self.pushes for check in push.checks]
        elif method == "response_spectrum":
            peaks = SpectrumResponse(lateral, modes(lateral, every_one=True), spectrum)
            axes = tuple(_spectrum_axis(lateral, found, peaks.base_shear(spectrum, axis), axis) for axis in (0, 1))
            if panels:
                self._check(spectrum_demands(panels, response.gravity, peaks), BaseShears(peaks, action))
        else:
            figures = response.acceleration, response.mass_factor, response.base_shear
            axes = tuple(
                AxisResponse(response.axes[axis], response.periods[axis], *(f(spectrum, axis) for f in figures))
                for axis in (0, 1)
            )
            if not response.in_range(action.reference):
                self._skip(rest, Message("The period is too long for linear static analysis (NTC §7.3.3.2)."))
            elif panels:
                self._check(frame_demands(panels, response), BaseShears(response, action))
        shapes = describe_modes(found, sketcher), sketcher.drawing()
        self.summary = FrameSummary(response.weight, response.behaviour_factor, axes, *shapes)


def _spectrum_axis(lateral: LateralLoads, found: Modes, base_shear: float, axis: int) -> AxisResponse:
    """The period of the mode with most mass, and the base shear as a share of the weight."""
    period = float(found.periods[found.mass_shares[axis].argmax()])
    return AxisResponse(lateral.axes[axis], period, base_shear / float(lateral.weights.sum()), 1.0, base_shear)
