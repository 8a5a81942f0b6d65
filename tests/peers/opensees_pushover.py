"""A pushover in OpenSeesPy: force-based beams with a hinge at each end and a shear law, on joint offsets."""

import os
import time

import numpy as np
import openseespy.opensees as ops

from .opensees_frame import SHEAR_FACTOR, SLACK, Skeleton, ends_of, section_of

HARDENING = 1e-4  # A force-based beam cannot invert a flat law.
UNLIMITED, LEAST = 1e20, [[1e4], [1e4], [10.0]]  # strengths
# DisplacementControl adds the last step's unbalance to its reference load, so that load must dwarf it.
REFERENCE = 1e12
TOLERANCE = 2e-4  # of the peak base shear, measured by energy as in the product
SYSTEM, ALGORITHMS = "BandSPD", ("Newton", "KrylovNewton", "NewtonLineSearch")
SHEAR_DRIFT, SPANDREL_DRIFT = 0.005, 0.015


class PierLaws:
    """Plain masonry at mean strengths over FC. Forces are arrays over the piers; compression is positive."""

    def __init__(self, piers):
        masonries = [pier.patch.masonry for pier in piers]
        self.length, self.height, self.thickness, self.weight = np.array(
            [(pier.depth, pier.span, pier.patch.thickness, pier.weight) for pier in piers]
        ).T
        self.area, self.confidence = self.length * self.thickness, np.array([each.confidence for each in masonries])
        self.f, self.tau, self.fv0, self.fb = (
            np.array([getattr(each, f"{name}_strength") for each in masonries]) / self.confidence
            for name in ("compressive", "shear", "joint", "block")
        )

    def rocking(self, axial):
        """NTC [7.8.2]."""
        return axial * self.length / 2 * (1 - axial / (0.85 * self.f * self.area))

    def cracking(self, axial):
        """Circolare [C8.7.1.16]."""
        shape, tensile = np.clip(self.height / self.length, 1.0, 1.5), 1.5 * self.tau
        return self.area * tensile / shape * np.sqrt(1 + axial / self.area / tensile)

    def sliding(self, axial, moment):
        """NTC [7.8.3], with the limit of Circolare [C8.7.1.14]."""
        pressed = self.thickness * np.clip(3 * (self.length / 2 - abs(moment) / axial), 0.0, self.length)
        return np.minimum(pressed * self.fv0 + 0.4 * axial / self.confidence, pressed * 0.065 * self.fb / 0.7)

    def strengths(self, axial, moments):
        """The moment at the foot and at the head, and the shear. `axial` is at mid-height."""
        ends = np.maximum([axial + self.weight / 2, axial - self.weight / 2], 1.0)
        bending = self.rocking(ends)
        # The shear at which an end slides, as the moments grow from their present difference.
        excess = (moments - moments.mean(axis=0)) * np.sign(moments.sum(axis=0))
        low, high = np.zeros_like(axial), self.cracking(np.maximum(axial, 0.0))
        for _ in range(20):
            shear = (low + high) / 2
            holds = (self.sliding(ends, np.clip(shear * self.height / 2 + excess, 0, bending)) > shear).all(axis=0)
            low, high = np.where(holds, shear, low), np.where(holds, high, shear)
        return np.vstack([bending, high])

    def drift_in_bending(self, axial):
        """Circolare C7.8.2.2.1."""
        return np.minimum(0.01, 0.0125 * (1 - axial / self.area / self.f))


class PushoverPeer(Skeleton):
    """It starts under gravity, with the strengths of that state.

    `spandrels` maps each spandrel that is not a link to its moment, shear, residual shear and drift in bending.
    """

    def __init__(self, frame, spandrels):
        super().__init__(frame)
        ops.logFile(os.devnull, "-noEcho")
        piers = [panel for panel in frame.panels if panel.is_pier]
        self.laws, self.piers = PierLaws(piers), len(piers)
        self.spandrels = np.array(list(spandrels.values())).reshape(-1, 4).T
        self.spans = np.array([panel.span for panel in (*piers, *spandrels)])
        self.beams, self.yields, self.stiffnesses = [], [], []
        for pier in piers:
            self.beam(pier)
        self.settle()
        # OpenSees takes the present shape as a new element's shape at rest.
        for spandrel in spandrels:
            assert spandrel.rests_on_piers
            self.beam(spandrel)
        for ends in self.flanges():
            self.flange(ends)
        self.plastic, self.flow = np.zeros((3, len(self.beams))), np.zeros((2, len(self.beams)))
        self.cracked, self.failed = np.zeros((2, len(self.beams)), dtype=bool)
        self.strengths, self.left = np.zeros_like(self.plastic), np.ones(len(self.beams))
        self.set_strengths(self.forces())
        self.seconds, self.steps, self.shears, self.flexibility = 0.0, 0, [0.0], 0.0

    def offsets(self, plane, *ends):
        """A transformation whose rigid arms go from two nodes to two points."""
        arms = [np.subtract(point, ops.nodeCoord(self.nodes[node])) for node, point in ends]
        ops.geomTransf("Linear", tag := self.tag(), *plane.normal, 0.0, "-jntOffset", *arms[0], *arms[1])
        return tag

    def section(self, **materials):
        ops.section("Aggregator", tag := self.tag(), *(x for code, law in materials.items() for x in (law, code)))
        return tag

    def lifting(self, stiffness, least):
        """A pier's head takes no tension, so its middle always carries the weight of its upper half."""
        strains = np.array([-1.0, 0.0, 1.0]) - least / stiffness
        stresses = stiffness * np.array([-1.0, 0.0, HARDENING]) - least
        ops.uniaxialMaterial("ElasticMultiLinear", tag := self.tag(), 0.0, "-strain", *strains, "-stress", *stresses)
        return tag

    def beam(self, panel):
        """It lies between the checked sections, and is as flexible as a beam over the elastic span."""
        modulus, shear_modulus, area, inertia = section_of(panel)
        span, length = panel.span, panel.elastic_span
        axial, bending = modulus * area * span / length, modulus * inertia * span / length
        sway = length**3 / (12 * modulus * inertia) + SHEAR_FACTOR * length / (shear_modulus * area)
        # Only the middle section shears and stretches, and it has two thirds of the weight.
        shear, axial = 2 / 3 * span / (sway - span**3 / (12 * bending)), 2 / 3 * axial
        laws = [self.tag() for _ in range(3)]
        for law, stiffness in zip(laws, (bending, bending, shear), strict=True):
            ops.uniaxialMaterial("Steel01", law, UNLIMITED, stiffness, HARDENING)
        slack = self.elastic(SLACK * bending)
        stretch = self.lifting(axial, panel.weight / 2) if panel.is_pier else self.elastic(SLACK * axial)
        first, second = (self.section(Mz=law, My=slack) for law in laws[:2])
        middle = self.section(Vy=laws[2], P=stretch, Mz=self.elastic(bending), T=slack)
        nodes = panel.start, panel.end
        points = (panel.plane.point(u, 0, z) for u, z in ends_of(panel, span))
        tag = self.offsets(panel.plane, *zip(nodes, points, strict=True))
        ops.beamIntegration("UserDefined", tag, 3, first, second, middle, 0.0, 1.0, 0.5, 1 / 6, 1 / 6, 2 / 3)
        ops.element("forceBeamColumn", tag, *(self.nodes[node] for node in nodes), tag, tag, "-iter", 20, 1e-8)
        for section, law in enumerate(laws, 1):
            ops.parameter(law, "element", tag, "section", str(section), "material", str(law), "sigmaY")
        self.beams.append(tag)
        self.yields.append(laws)
        self.stiffnesses.append((bending, bending, shear))

    def flange(self, ends):
        """A stiff upright bar. Unlike a constraint, it can be added at rest after gravity."""
        (first, u), (second, _) = ends
        below, above = (first.plane.point(u, 0, first.z + dz) for dz in (-500, 500))
        tag = self.offsets(first.plane, (first, below), (second, above))
        ops.element("elasticBeamColumn", tag, self.nodes[first], self.nodes[second], 1e8, 1e3, 1e3, 1, 1, 1, tag)

    def settle(self):
        self.pattern()
        for lump in (lump for lump in self.frame.building.lumps if not lump.node.fixed):
            x, y = (lump.bearing_u - lump.node.u) * np.array(lump.node.plane.direction)
            weight = lump.weight.seismic
            ops.load(self.nodes[lump.node], 0, 0, -weight, -y * weight, x * weight, 0)
        self.analysis(SYSTEM, "Newton", ("LoadControl", 1.0))
        ops.test("NormDispIncr", 1e-6, 20)
        assert ops.analyze(1) == 0
        ops.loadConst("-time", 0.0)

    def forces(self):
        """The tension and the two end moments of each beam."""
        return np.array([ops.basicForce(tag)[:3] for tag in self.beams]).T

    def set_strengths(self, forces):
        piers, (moment, shear, residual, _) = self.piers, self.spandrels
        of_spandrels = [moment, moment, np.where(self.cracked[piers:], residual, shear)]
        strengths = np.hstack([self.laws.strengths(-forces[0, :piers], forces[1:, :piers]), of_spandrels])
        self.left[self.failed] *= 0.7  # Newton's method cannot take the whole loss in one step.
        # Take back the hardening so far, so that it does not build up.
        hardened = HARDENING * np.transpose(self.stiffnesses) * abs(self.plastic)
        strengths = np.maximum(self.left * strengths - hardened, LEAST)
        for law, beam in np.argwhere(strengths != self.strengths):
            ops.updateParameter(self.yields[beam][law], strengths[law, beam])
        self.strengths = strengths

    def follow(self):
        """Applies the drift limits of Circolare C8.7.1.3.1.1, and the strengths at the present axial forces."""
        forces, piers = self.forces(), self.piers
        strains = np.array([[ops.sectionDeformation(tag, section, 1) for section in (1, 2, 3)] for tag in self.beams])
        stresses = np.array([[ops.sectionForce(tag, section, 1) for section in (1, 2, 3)] for tag in self.beams])
        plastic = (strains - stresses / self.stiffnesses).T
        change, self.plastic = abs(plastic - self.plastic), plastic
        self.flow += change[:2].max(axis=0) * self.spans / 6, change[2] * 2 / 3
        yielded = self.flow.sum(axis=0) > 1e-9
        in_shear = self.flow[1] / np.maximum(self.flow.sum(axis=0), 1e-9)
        drifts = np.array([max(map(abs, ops.basicDeformation(tag)[1:3])) for tag in self.beams])
        bending = np.concatenate([self.laws.drift_in_bending(-forces[0, :piers]), self.spandrels[3]])
        shear = np.minimum(SHEAR_DRIFT, bending)
        shear[piers:] = SPANDREL_DRIFT
        self.cracked |= drifts * in_shear >= SHEAR_DRIFT
        self.failed |= yielded & (drifts * (in_shear / shear + (1 - in_shear) / bending) >= 1)
        self.set_strengths(forces)

    def aim(self, axis, sense, pattern, eccentricity):
        """Sets the forces. The eccentricity, a share of the width, is a torque on each floor."""
        heights = self.places[:, 2]
        forces = self.weights * (heights if pattern == "height" else 1.0)
        forces *= sense * REFERENCE / forces.sum()
        self.pattern()
        self.load(np.eye(2)[axis], forces)
        width = np.ptp([wall_end[1 - axis] for w in self.frame.building.model.walls for wall_end in (w.start, w.end)])
        for z, master in self.masters.items():
            torque = forces[abs(heights - z) < 1].sum() * eccentricity * width
            ops.load(master, 0, 0, 0, 0, 0, torque if axis else -torque)
        tops = [tag for node, tag in self.nodes.items() if node.z == heights.max()]
        self.control = self.masters.get(heights.max(), tops[len(tops) // 2]), axis + 1
        self.sense = sense
        self.analysis(SYSTEM, ALGORITHMS[0], ("DisplacementControl", *self.control, 0.0))

    def step(self, size, halvings=4):
        """Moves the roof, and says if it could. `seconds` and `steps` count only the attempts that converge."""
        ops.integrator("DisplacementControl", *self.control, self.sense * size)
        ops.test("EnergyIncr", max(self.flexibility * (TOLERANCE * max(self.shears)) ** 2 / 2, 1e-4), 20)
        ops.initialize()  # A new integrator renumbers the equations, which is not timed.
        for algorithm in ALGORITHMS:
            ops.algorithm(algorithm)
            start = time.process_time()
            if ops.analyze(1) == 0:
                self.seconds += time.process_time() - start
                self.steps += 1
                self.shears.append(REFERENCE * ops.getTime())
                self.flexibility = self.flexibility or size / self.shears[-1]
                return True
        return halvings > 0 and all(self.step(size / 2, halvings - 1) for _ in range(2))

    def peak_shear(self, size):
        """Pushes in equal steps until the base shear has fallen by 20%. Strengths lag by a step."""
        for _ in range(2000):
            assert self.step(size), f"OpenSees did not converge after {self.steps} steps"
            if self.shears[-1] < 0.8 * max(self.shears):
                return max(self.shears)
            self.follow()
        raise AssertionError("The base shear did not fall")
