"""Piers, spandrels and the rigid nodes between them."""

from __future__ import annotations

from dataclasses import dataclass, field

from ..polygons import Box, Interval
from .planes import Patch, Plane


@dataclass(eq=False)
class Node:
    plane: Plane
    u0: float
    u1: float
    z: float
    fixed: bool = False
    on_pier: bool = False  # piers carry it to the ground

    @property
    def u(self) -> float:
        return (self.u0 + self.u1) / 2


@dataclass(eq=False)
class Panel:
    """The deformable part of a pier or a spandrel. Its axis runs up or along u, from `start` to `end`."""

    kind: str
    plane: Plane
    box: Box
    patch: Patch
    start: Node
    end: Node
    name: str = ""

    @property
    def is_pier(self) -> bool:
        return self.kind == "pier"

    @property
    def rests_on_piers(self) -> bool:
        """A spandrel that carries no pier, so that the frame stands without its bending strength."""
        return not self.is_pier and all(node.on_pier or node.fixed for node in (self.start, self.end))

    @property
    def along(self) -> Interval:
        return (self.box.z0, self.box.z1) if self.is_pier else (self.box.u0, self.box.u1)

    @property
    def across(self) -> Interval:
        return (self.box.u0, self.box.u1) if self.is_pier else (self.box.z0, self.box.z1)

    @property
    def span(self) -> float:
        return self.along[1] - self.along[0]

    @property
    def elastic_span(self) -> float:
        """The masonry past a pier's ends deforms too: h' + l (H − h') / (3 h'), and no more than the storey."""
        beyond = self.end.z - self.start.z - self.span if self.is_pier else 0.0
        return self.span + min(self.depth / (3 * self.span), 1.0) * beyond

    @property
    def depth(self) -> float:
        return self.across[1] - self.across[0]

    @property
    def weight(self) -> float:
        return self.box.area * self.patch.thickness * self.patch.masonry.unit_weight


@dataclass
class PlaneMesh:
    plane: Plane
    levels: list[float]
    nodes: list[list[Node]] = field(default_factory=list)  # by level, in order of u
    panels: list[Panel] = field(default_factory=list)

    def level_near(self, z: float) -> int:
        return min(range(len(self.levels)), key=lambda index: abs(self.levels[index] - z))

    def node_near(self, level: int, u: float) -> Node | None:
        return min(self.nodes[level], key=lambda node: max(node.u0 - u, u - node.u1), default=None)
