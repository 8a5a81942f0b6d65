"""The frame in three dimensions in OpenSeesPy. It takes the product's mesh and weights, and none of its mechanics.

Floors are rigid. A model with none must be a single wall along X. OpenSees holds one model at a time.
"""

import numpy as np
import openseespy.opensees as ops

GRAVITY, CRACKED, SHEAR_FACTOR = 9806.65, 0.5, 1.2
STIFF, SLACK = 1e4, 1e-7  # for rigid arms, and for the bending of a wall out of its plane


def section_of(panel):
    """Cracked E and G, the area, and its second moment."""
    area, masonry = panel.depth * panel.patch.thickness, panel.patch.masonry
    return CRACKED * masonry.elastic_modulus, CRACKED * masonry.shear_modulus, area, area * panel.depth**2 / 12


def ends_of(panel, length):
    """The u and z of the ends of a beam of some length, centred on a panel."""
    u, z = panel.box.centre
    return [(u, z + half) if panel.is_pier else (u + half, z) for half in (-length / 2, length / 2)]


class Skeleton:
    """Nodes, floors and weights, with no panels yet."""

    def __init__(self, frame):
        ops.wipe()
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        self.count, self.frame = 0, frame
        self.lumps = frame.moving_lumps
        self.weights = np.array([lump.weight.seismic for lump in self.lumps])
        self.places = np.array([lump.node.plane.point(lump.u, 0, lump.node.z) for lump in self.lumps])
        self.nodes = {node: self.node(node.plane.point(node.u, 0, node.z)) for node in frame.nodes}
        levels = [each.level for each in frame.building.floors if each.stiffness == "rigid"]
        self.masters = {z: self.diaphragm(z) for z in levels}
        for node, tag in self.nodes.items():
            # Turning out of its plane does no work, so it is held where that is one degree of freedom.
            along_x, along_y = (int(abs(part) == 1) for part in node.plane.direction)
            loose = int(not levels)
            if node.fixed:
                ops.fix(tag, *[1] * 6)
            elif along_x or along_y:
                ops.fix(tag, 0, loose, 0, along_x, along_y, loose)
        for panel in (panel for panel in frame.panels if not panel.is_pier and not levels):
            self.strut(panel)

    def tag(self):
        self.count += 1
        return self.count

    def node(self, point):
        ops.node(tag := self.tag(), *point)
        return tag

    def elastic(self, *stiffness):
        ops.uniaxialMaterial("Elastic", tag := self.tag(), *stiffness)
        return tag

    def diaphragm(self, z):
        """Its master is at the centre of mass."""
        at = abs(self.places[:, 2] - z) < 1
        master = self.node((*np.average(self.places[at, :2], axis=0, weights=self.weights[at]), z))
        ops.fix(master, 0, 0, 1, 1, 1, 0)
        ops.rigidDiaphragm(3, master, *(tag for node, tag in self.nodes.items() if abs(node.z - z) < 1))
        return master

    def strut(self, spandrel):
        """A spandrel's axial force acts at the level of the floor."""
        modulus, _, area, _ = section_of(spandrel)
        material = self.elastic(modulus * abs(spandrel.end.u - spandrel.start.u) / spandrel.span)
        ops.element("Truss", self.tag(), self.nodes[spandrel.start], self.nodes[spandrel.end], area, material)

    def flanges(self):
        """The two nodes, and the place on each, that a bonded junction makes rise together at a floor."""
        junctions = (each for of_plane in self.frame.building.junctions.values() for each in of_plane)
        bonded = {frozenset((each.plane, each.other)): each for each in junctions if each.quality == "bonded"}
        for junction in bonded.values():
            for z in self.masters:
                yield list(zip(self.frame.nodes_at(junction, z), (junction.u, junction.other_u), strict=True))

    def carriers(self):
        """For each weight, the node that takes its horizontal force, and its place in plan from that node."""
        for lump, (x, y, z) in zip(self.lumps, self.places, strict=True):
            level = min(self.masters, key=lambda level: abs(level - z), default=None)
            tag = self.masters.get(level, self.nodes[lump.node])
            yield tag, x - ops.nodeCoord(tag, 1), y - ops.nodeCoord(tag, 2)

    def pattern(self):
        ops.timeSeries("Linear", tag := self.tag())
        ops.pattern("Plain", tag, tag)
        return tag

    def load(self, direction, forces):
        """A force on each weight, in the current pattern."""
        loads = {}
        for (tag, x, y), (fx, fy) in zip(self.carriers(), np.outer(forces, direction), strict=True):
            loads[tag] = loads.get(tag, 0.0) + np.array([fx, fy, 0, 0, 0, x * fy - y * fx])
        for tag, load in loads.items():
            ops.load(tag, *load)

    def analysis(self, system, algorithm, integrator):
        ops.wipeAnalysis()
        ops.constraints("Transformation")
        ops.numberer("RCM")
        ops.system(system)
        ops.algorithm(algorithm)
        ops.integrator(*integrator)
        ops.analysis("Static", "-noWarnings")


class ElasticPeer(Skeleton):
    """Timoshenko beams over the elastic span, on stiff arms."""

    def __init__(self, frame):
        super().__init__(frame)
        self.panels = [self.panel(panel) for panel, link in zip(frame.panels, frame.is_link, strict=True) if not link]
        for ends in self.flanges():
            ops.equalDOF(*(self.arm(node, u, node.z) for node, u in ends), 3)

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
        first, second = ends_of(panel, panel.elastic_span)
        ends = self.arm(panel.start, *first), self.arm(panel.end, *second)
        *moduli, area, inertia = section_of(panel)
        axial = area if panel.is_pier else SLACK * area  # A floor or a strut takes a spandrel's axial force.
        slack = SLACK * inertia
        return self.beam(*ends, panel.plane, *moduli, axial, slack, slack, inertia, area / SHEAR_FACTOR, area)

    def solve(self, direction, forces):
        """The axial force and end moments of each panel, in a frame with no links."""
        self.pattern()
        self.load(direction, forces)
        self.analysis("UmfPack", "Linear", ("LoadControl", 1.0))
        assert ops.analyze(1) == 0
        local = np.array([ops.eleResponse(tag, "localForce") for tag in self.panels])
        # Its local z is the plane's normal, about which an anticlockwise moment in u and z is negative.
        mean, half = -(local[:, 5] + local[:, 11]) / 2, -(local[:, 5] - local[:, 11]) / 2
        # The sections that are checked lie inside the ends of the beam.
        mean *= [panel.span / panel.elastic_span for panel in self.frame.panels]
        return np.column_stack([local[:, 6], mean + half, mean - half])

    def periods(self, count):
        # ARPACK needs mass on many more degrees of freedom than there are modes.
        masses = {tag: np.full(6, 1e-6) for tag in ops.getNodeTags()}
        for (tag, x, y), weight in zip(self.carriers(), self.weights, strict=True):
            masses[tag] += weight / GRAVITY * np.array([1, 1, 0, 0, 0, x * x + y * y])
        for tag, mass in masses.items():
            ops.mass(tag, *mass)
        self.analysis("UmfPack", "Linear", ("LoadControl", 1.0))
        return 2 * np.pi / np.sqrt(ops.eigen(count))
