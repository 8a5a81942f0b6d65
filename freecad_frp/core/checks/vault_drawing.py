"""Arches and domes as the report and the overlay draw them."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Sequence

import numpy as np

from ..analysis.planes import Plane, Point3
from ..analysis.vaults.arcade import PIER_BLOCKS, Arcade, PlacedArch
from ..analysis.vaults.assembly import Assembly
from ..analysis.vaults.dome import Segments
from ..analysis.vaults.layout import belt_edges, meridian_line, spread
from ..analysis.vaults.mechanism import releases, thrust_line
from ..analysis.vaults.programme import State
from ..polygons import Point
from ..text import Message
from ..trace import Array
from .drawing import Body
from .vault_result import Diagram, Line

CLEARANCE = 8.0  # mm outside the element's own shape
MERIDIANS = 24
Face = tuple[Point3, ...]


def _chains(assembly: Assembly) -> list[list[int]]:
    """The joints of each ring and of each pier."""
    chains = []
    for (_, in_pier), group in itertools.groupby(enumerate(assembly.joints), lambda j: (j[1].owner, j[1].in_pier)):
        joints = [index for index, _ in group]
        size = PIER_BLOCKS + 1 if in_pier else len(joints)
        chains += [joints[first : first + size] for first in range(0, len(joints), size)]
    return chains


def block_outlines(assembly: Assembly) -> tuple[Line, ...]:
    chains = ([assembly.joints[index] for index in chain] for chain in _chains(assembly))
    return tuple((a.inner, b.inner, b.outer, a.outer) for chain in chains for a, b in itertools.pairwise(chain))


def frp_lines(assembly: Assembly) -> tuple[Line, ...]:
    """Only where it counts."""
    lines = []
    for a, b in itertools.pairwise(assembly.joints):
        for _, face in sorted({layer[:2] for layer in a.layers} & {layer[:2] for layer in b.layers}):
            lines.append((a.inner, b.inner) if face == "intrados" else (a.outer, b.outer))
    return tuple(lines)


def tie_lines(arcade: Arcade) -> tuple[Line, ...]:
    tied = (arcade.assembly.joints_of(arch.record.name) for arch in arcade.arches if arch.ties)
    return tuple((arcade.assembly.joints[each[0]].inner, arcade.assembly.joints[each[-1]].inner) for each in tied)


def belt_lines(segments: Segments) -> tuple[Line, ...]:
    edges = [belt_edges(belt, segments.record) for belt, _ in segments.belts]
    return tuple(tuple((segments.axis + side * r, z) for r, z in each) for each in edges for side in (-1, 1))


def diagram(title: Message, assembly: Assembly, state: State, collapsing: bool) -> Diagram:
    hinges, slides = releases(assembly, state) if collapsing else ([], [])
    lines = tuple(thrust_line(assembly, state, chain) for chain in _chains(assembly))
    return Diagram(title, lines, tuple(hinges), tuple(slides))


def _box(plane: Plane, level: float, outline: Sequence[Point], half: float) -> list[Face]:
    near, far = ([plane.point(x, n, level + z) for x, z in outline] for n in (-half, half))
    return [tuple(near), tuple(far), *((near[i - 1], near[i], far[i], far[i - 1]) for i in range(len(outline)))]


def _grown(inner: Array, outer: Array, by: float) -> tuple[Array, Array]:
    outwards = (outer - inner) / np.linalg.norm(outer - inner, axis=1)[:, None]
    return inner - by * outwards, outer + by * outwards


def arch_bodies(arcade: Arcade, shown: Diagram | None) -> Iterator[Body]:
    """The thrust lines and hinges of the whole assembly go with its first arch."""
    plane, level = arcade.plane, arcade.level
    reach = max([a.record.width for a in arcade.arches] + [max(c.sides) for c in arcade.imposts]) / 2 + 3 * CLEARANCE
    for arch in arcade.arches:
        record, ring = arch.record, arch.ring
        own, half = Plane(record.start, record.direction), record.width / 2 + CLEARANCE
        inner, outer = (face[ring.joints].tolist() for face in _grown(ring.inner, ring.outer, CLEARANCE))
        outlines = [(inner[i], inner[i + 1], outer[i + 1], outer[i]) for i in range(len(inner) - 1)]
        for end, support in enumerate(arch.supports):
            if support.kind == "pier":
                x0 = (record.span if end else -record.pier_thickness) - CLEARANCE
                x1 = x0 + record.pier_thickness + 2 * CLEARANCE
                outlines.append(((x0, -record.pier_height), (x1, -record.pier_height), (x1, 0.0), (x0, 0.0)))
        body = Body(record.name, tuple(face for each in outlines for face in _box(own, record.level, each, half)))
        if shown and arch is arcade.arches[0]:
            sides = -reach, reach
            body = body._replace(
                thrust_lines=tuple(
                    tuple(plane.point(x, n, level + z) for x, z in line) for line in shown.thrust_lines for n in sides
                ),
                hinge_lines=tuple(
                    tuple(plane.point(x, 1.1 * n, level + z) for n in sides) for x, z in (*shown.hinges, *shown.slides)
                ),
            )
        yield body
        yield from _reinforcement_bodies(arch, own)


def _reinforcement_bodies(arch: PlacedArch, plane: Plane) -> Iterator[Body]:
    record = arch.record
    lifted = type(arch.ring)(*_grown(arch.ring.inner, arch.ring.outer, 2 * CLEARANCE), arch.ring.joints)
    for strip in arch.strips:
        line, faces = lifted.stretch(strip.face, strip.begins, strip.ends).tolist(), []
        for n in spread(strip.count, record.width):
            edges = n - strip.width / 2, n + strip.width / 2
            near, far = ([plane.point(x, edge, record.level + z) for x, z in line] for edge in edges)
            faces += [(near[i - 1], near[i], far[i], far[i - 1]) for i in range(1, len(line))]
        yield Body(strip.name, tuple(faces))
    for tie in arch.ties:
        offsets = spread(tie.record.count, record.width)
        rods = tuple(tuple(plane.point(x, n, record.level) for x in (0.0, record.span)) for n in offsets)
        yield Body(tie.record.name, (), rods)


def dome_bodies(segments: Segments, shown: Diagram | None) -> Iterator[Body]:
    dome, ring = segments.record, segments.ring
    turns = [2 * math.pi * index / MERIDIANS for index in range(MERIDIANS + 1)]

    def at(r: float, z: float, turn: float) -> Point3:
        return dome.centre[0] + r * math.cos(turn), dome.centre[1] + r * math.sin(turn), dome.level + z

    def revolved(profile: Sequence[Point], widening: float) -> Iterator[Face]:
        for (r0, z0), (r1, z1) in itertools.pairwise((r * widening, z) for r, z in profile):
            for a, b in itertools.pairwise(turns):
                yield at(r0, z0, a), at(r0, z0, b), at(r1, z1, b), at(r1, z1, a)

    # Flat facets must clear the round extrados at their middles.
    widening = 1 / math.cos(math.pi / MERIDIANS)
    half = len(ring.inner) // 2
    cuts = np.linspace(0, half, 16).round().astype(int)
    inner, outer = (
        [(segments.axis - x, z) for x, z in face[cuts].tolist() if segments.axis - x >= dome.oculus / 2 - 1e-6]
        for face in _grown(ring.inner, ring.outer, CLEARANCE)
    )
    lines: list[Face] = []
    hinges: list[Face] = []
    if shown:
        lines = [tuple(at(x - segments.axis, z, 0.0) for x, z in line) for line in shown.thrust_lines]
        hinges = [
            tuple(at(x - segments.axis, z, turn) for turn in (-0.3, -0.15, 0.0, 0.15, 0.3))
            for x, z in (*shown.hinges, *shown.slides)
        ]
    yield Body(dome.name, (*revolved(inner, 1.0), *revolved(outer, widening)), (), tuple(lines), tuple(hinges))
    for belt, _ in segments.belts:
        yield Body(belt.name, tuple(revolved([(r + 3 * CLEARANCE, z) for r, z in belt_edges(belt, dome)], widening)))
    if strips := segments.strips:
        line, faces = [(r * widening + 3 * CLEARANCE, z + 2 * CLEARANCE) for r, z in meridian_line(strips, dome)], []
        for turn in (2 * math.pi * index / strips.count for index in range(strips.count)):
            near, far = ([at(r, z, turn + side * strips.width / 2 / r) for r, z in line] for side in (-1, 1))
            faces += [(near[i - 1], near[i], far[i], far[i - 1]) for i in range(1, len(line))]
        yield Body(strips.name, tuple(faces))
