"""The elastic frame against OpenSeesPy, built in three dimensions from the same piers and spandrels."""

import importlib
import os
from dataclasses import replace

import numpy as np
import pytest
from buildings import building, example, floor, model, random_building, ring

from freecad_frp.core.analysis.frame import Frame
from freecad_frp.core.analysis.linear import LateralLoads

PEER = "openseespy.opensees"
ops = importlib.import_module(PEER) if os.environ.get("FRP_REQUIRE_PEERS") else pytest.importorskip(PEER)
STIFF, SLACK = 1e4, 1e-7  # for rigid arms, and for the bending of a wall out of its plane


class Peer:
    def __init__(self, frame):
        ops.wipe()
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        ops.uniaxialMaterial("Elastic", 1, 1.0)
        self.count, self.frame = 0, frame
        self.nodes = {node: self.node(node.plane.point(node.u, 0, node.z)) for node in frame.nodes}
        for node in (node for node in frame.nodes if node.fixed):
            ops.fix(self.nodes[node], *[1] * 6)
        self.panels = [self.panel(panel) for panel in frame.panels]
        self.masters = {each.level: self.diaphragm(each.level) for each in frame.building.floors}
        bonded = {
            frozenset((j.plane, j.other)): j
            for js in frame.building.junctions.values()
            for j in js
            if j.quality == "bonded"
        }
        for junction in bonded.values():
            for z in self.masters:
                ends = zip(frame.nodes_at(junction, z), (junction.u, junction.other_u), strict=True)
                ops.equalDOF(*(self.arm(node, u, z) for node, u in ends), 3)

    def tag(self):
        self.count += 1
        return self.count

    def node(self, point):
        ops.node(tag := self.tag(), *point)
        return tag

    def beam(self, first, second, plane, *section):
        ops.geomTransf("Linear", tag := self.tag(), *plane.normal, 0.0)
        ops.element("ElasticTimoshenkoBeam", tag, first, second, *section, tag)
        return tag

    def arm(self, node, u, z):
        if abs(u - node.u) + abs(z - node.z) < 1e-3:
            return self.nodes[node]
        tip = self.node(node.plane.point(u, 0, z))
        self.beam(self.nodes[node], tip, node.plane, 1e3 * STIFF, 1e3 * STIFF, 1e6, 1e9, 1e9, 1e12, 1e6, 1e6)
        return tip

    def panel(self, panel):
        u, z = panel.box.centre
        low, high = (sum(panel.along) / 2 + sign * panel.elastic_span / 2 for sign in (-1, 1))
        places = [(u, low), (u, high)] if panel.is_pier else [(low, z), (high, z)]
        ends = self.arm(panel.start, *places[0]), self.arm(panel.end, *places[1])
        area, masonry = panel.depth * panel.patch.thickness, panel.patch.masonry
        inertia, moduli = area * panel.depth**2 / 12, (masonry.elastic_modulus / 2, masonry.shear_modulus / 2)
        axial = area if panel.is_pier else SLACK * area  # A rigid floor takes a spandrel's axial force.
        return self.beam(
            *ends, panel.plane, *moduli, axial, SLACK * inertia, SLACK * inertia, inertia, area / 1.2, area
        )

    def diaphragm(self, z):
        master = self.node((0.0, 0.0, z))
        ops.fix(master, 0, 0, 1, 1, 1, 0)
        ops.rigidDiaphragm(3, master, *(tag for node, tag in self.nodes.items() if abs(node.z - z) < 1))
        return master

    def solve(self, direction, forces):
        ops.timeSeries("Constant", 1)
        ops.pattern("Plain", 1, 1)
        for lump, force in zip(self.frame.moving_lumps, forces, strict=True):
            (x, y), (fx, fy) = lump.node.plane.plan_point(lump.u), force * np.array(direction)
            ops.load(
                self.masters[min(self.masters, key=lambda z: abs(z - lump.node.z))], fx, fy, 0, 0, 0, x * fy - y * fx
            )
        ops.constraints("Transformation")
        ops.numberer("RCM")
        ops.system("UmfPack")
        ops.algorithm("Linear")
        ops.integrator("LoadControl", 1.0)
        ops.analysis("Static")
        assert ops.analyze(1) == 0
        local = np.array([ops.eleResponse(tag, "localForce") for tag in self.panels])
        # Its local z is the plane's normal, about which an anticlockwise moment in u and z is negative.
        mean, half = -(local[:, 5] + local[:, 11]) / 2, -(local[:, 5] - local[:, 11]) / 2
        # The sections that are checked lie inside the ends of the beam.
        mean *= [panel.span / panel.elastic_span for panel in self.frame.panels]
        return np.column_stack([local[:, 6], mean + half, mean - half])


def with_rigid_floors(built):
    return replace(built, floors=tuple(replace(each, stiffness="rigid") for each in built.floors))


def l_shaped():
    corners = [(0, 0), (12000, 0), (12000, 5000), (6000, 5000), (6000, 10000), (0, 10000)]
    holes = [(1500, 900, 1200, 1400), (1700, 3900, 1000, 1400)]
    walls = ring(corners, ((3000, 500), (3000, 400)), openings=holes, start_junction="bonded", end_junction="bonded")
    return model(walls, [floor(f"F{z}", z, corners) for z in (3000, 6000)])


BUILDINGS = {"house": lambda: example("house"), "L, bonded": l_shaped, "skew": lambda: random_building(5)}


def greatest_differences(built, axis):
    """In axial force and in end moment, as shares of the greatest of each."""
    frame = Frame(building(with_rigid_floors(built)))
    lateral = LateralLoads(frame)
    forces = 1e5 * lateral.pattern(axis, lateral.heights, 0.05)
    ours = frame.panel_forces(frame.solve(lateral.motion[axis].T @ forces))[:, :, 0]
    theirs = Peer(frame).solve(lateral.axes[axis], forces)
    return [np.abs(ours - theirs)[:, part].max() / np.abs(theirs[:, part]).max() for part in (slice(1), slice(1, 3))]


@pytest.mark.parametrize("axis", [0, 1])
@pytest.mark.parametrize("name", BUILDINGS)
def test_panel_forces_agree_within_half_a_per_cent(name, axis):
    differences = greatest_differences(BUILDINGS[name](), axis)
    print(name, axis, differences)
    assert max(differences) < 0.005
