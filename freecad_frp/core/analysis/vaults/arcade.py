"""Arches with their piers and columns. Collinear arches that share a column make one assembly."""

from __future__ import annotations

import itertools
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from ...materials.masonry import MasonryValues
from ...model import Arch, ArchStrip, Column
from ...model.building import LOAD_CATEGORIES
from ..planes import Plane, dot
from .assembly import GROUND, Assembly, Layer, Link, Load
from .ring import Ring
from .supports import ALIGNED, Support, column_section
from .ties import SpringingTie
from .voussoirs import Voussoirs, joint_between

PIER_BLOCKS = 3


@dataclass(eq=False)
class PlacedArch:
    record: Arch
    ring: Ring
    supports: tuple[Support, Support]
    strips: list[ArchStrip] = field(default_factory=list)
    layers: dict[int, list[Layer]] = field(default_factory=dict)
    ties: list[SpringingTie] = field(default_factory=list)

    @property
    def columns(self) -> list[Column]:
        return [support.column for support in self.supports if support.column]


def arcades(arches: Sequence[PlacedArch]) -> list[list[PlacedArch]]:
    groups: list[list[PlacedArch]] = []
    for arch in arches:
        joined = [group for group in groups if any(_in_line(arch, other) for other in group)]
        groups = [group for group in groups if group not in joined] + [[*itertools.chain(*joined), arch]]
    return groups


def _in_line(arch: PlacedArch, other: PlacedArch) -> bool:
    shared = set(arch.columns) & set(other.columns)
    return bool(shared) and abs(dot(arch.record.direction, other.record.direction)) >= ALIGNED


class Arcade:
    """x runs along the first arch from its start, and z up from its springing level."""

    def __init__(
        self,
        arches: Sequence[PlacedArch],
        masonries: Mapping[str, MasonryValues],
        stress_block: float,
        with_piers: bool = True,
    ) -> None:
        first = arches[0].record
        self.plane, self.level = Plane(first.start, first.direction), first.level
        self.arches = sorted(arches, key=lambda arch: self.plane.locate(arch.record.start)[0] + self._reach(arch) / 2)
        self.masonries, self.stress_block, self.with_piers = masonries, stress_block, with_piers
        self.assembly = Assembly()
        self.imposts: dict[Column, int] = {}
        for span, arch in enumerate(self.arches):
            self._add_arch(span, arch)

    def _reach(self, arch: PlacedArch) -> float:
        """From its start to its end, along x."""
        return math.copysign(arch.record.span, dot(arch.record.direction, self.plane.direction))

    def _add_arch(self, span: int, arch: PlacedArch) -> None:
        record, ring, assembly, backwards = arch.record, arch.ring, self.assembly, self._reach(arch) < 0
        left = self.plane.locate(record.end if backwards else record.start)[0]
        supports, layers, way = arch.supports, arch.layers, -1 if backwards else 1
        if backwards:
            inner, outer = (face[::-1] * (-1, 1) + (record.span, 0) for face in (ring.inner, ring.outer))
            ring, layers = Ring(inner, outer, ring.joints), {len(ring.joints) - 1 - i: v for i, v in layers.items()}
        level = record.level - self.level
        first, second = supports[::way]
        ends = self._impost(record, first, left, -1), self._impost(record, second, left + record.span, 1)
        laid = Voussoirs(record, ring, self.masonries[record.masonry], (left, level), ends, span, layers)
        laid.lay(assembly, np.full(len(ring.joints), record.width), np.array(record.width), self.stress_block)
        self._cover(laid, record, self._loaded_to(first, laid, 0), self._loaded_to(second, laid, -1))
        for load in record.point_loads:
            x = record.span - load.position if backwards else load.position
            assembly.loads += laid.point_load(x, load.g1, load.g2, load.q)
        for tie in arch.ties if ends != (GROUND, GROUND) else ():
            assembly.links.append(Link(tie.record.name, "tie", *ends, level, 0.0, tie.strength))

    def _loaded_to(self, support: Support, laid: Voussoirs, end: int) -> float:
        """Fill stops at the face of a wall, at the centre of a column, or else at the toe of the extrados."""
        if support.column:
            return self.plane.locate(support.column.centre)[0] - laid.origin[0]
        return float((laid.ring.inner if support.kind == "wall" else laid.ring.outer)[end, 0])

    def _cover(self, laid: Voussoirs, arch: Arch, low: float, high: float) -> None:
        outer = laid.ring.outer
        line = np.vstack([(min(low, outer[0, 0]), outer[0, 1]), outer, (max(high, outer[-1, 0]), outer[-1, 1])])
        blocks = [laid.ends[0], *map(laid.block_of, range(len(outer) - 1)), laid.ends[1]]
        edges = np.clip(line[:, 0], low, high)
        for index, block in enumerate(blocks):
            if (length := edges[index + 1] - edges[index]) > 0:
                x, z = edges[index] + length / 2, line[index : index + 2, 1].mean()
                areas = length * arch.width, length * (arch.loaded_width or arch.width)
                # Without its piers, what lies over an impost still has to reach the support.
                bearer = block if block != GROUND else laid.blocks[-1 if index else 0]
                self.assembly.loads += laid.cover(bearer, x, z, *areas)

    def _impost(self, arch: Arch, support: Support, x: float, outwards: int) -> int:
        """The block that a springing bears on."""
        if not self.with_piers or support.kind in ("fixed", "wall"):
            return GROUND
        if support.column is None:
            top, section = arch.level - self.level, (arch.pier_thickness, arch.width, False)
            centre = x + outwards * arch.pier_thickness / 2
            return self._pier(arch.name, arch.masonry, centre, (top - arch.pier_height, top), section)
        if support.column not in self.imposts:
            self.imposts[support.column] = self._column(support.column)
        return self.imposts[support.column]

    def _column(self, column: Column) -> int:
        x, foot = self.plane.locate(column.centre)[0], column.level - self.level
        top, section = foot + column.height, column_section(column, self.plane.direction)
        area = math.prod(column.sides) * (math.pi / 4 if column.section == "circular" else 1.0)
        impost = self._pier(column.name, column.masonry, x, (foot, top), section, area)
        psi2 = LOAD_CATEGORIES[column.category][1]
        own = Load(impost, x, top, column.g1, column.g2, column.q, psi2, eccentricity=column.eccentricity)
        self.assembly.loads.append(own)
        if column.held:
            self.assembly.links.append(Link(column.name, "prop", GROUND, impost, top, -math.inf, math.inf))
        return impost

    def _pier(
        self,
        owner: str,
        masonry_name: str,
        x: float,
        levels: tuple[float, float],
        section: tuple[float, float, bool],
        whole_area: float | None = None,
    ) -> int:
        assembly, masonry, (depth, width, circular) = self.assembly, self.masonries[masonry_name], section
        area, height = depth * width * (math.pi / 4 if circular else 1.0), (levels[1] - levels[0]) / PIER_BLOCKS
        below = GROUND
        for index in range(PIER_BLOCKS + 1):
            z, block = levels[0] + index * height, assembly.new_block()
            edges = (x + depth / 2, z), (x - depth / 2, z)
            joint = joint_between(owner, (below, block), edges, area, masonry, self.stress_block)
            assembly.joints.append(joint._replace(in_pier=True, circular=circular))
            if index < PIER_BLOCKS:
                assembly.loads.append(
                    Load(block, x, z + height / 2, (whole_area or area) * height * masonry.unit_weight)
                )
            below = block
        return below

    @property
    def support_level(self) -> float:
        """Where the building shakes it: the highest of its feet and of the points that are held."""
        feet = [min(j.inner[1], j.outer[1]) for j in self.assembly.joints if GROUND in (j.before, j.after)]
        return self.level + max([*feet, *(link.z for link in self.assembly.links if link.kind == "prop")])
