"""The solids that arches, domes and their reinforcement show."""

from __future__ import annotations

import math
from collections.abc import Sequence

import FreeCAD as App
import numpy as np
import Part

from ..core.analysis.planes import Plane
from ..core.analysis.vaults.layout import belt_edges, meridian_line, spread
from ..core.analysis.vaults.ring import Ring, arch_ring, dome_ring
from ..core.model import Arch, ArchStrip, ArchTie, Dome, DomeBelt
from ..core.polygons import Box, Point
from ..core.trace import Array
from .shapes import FRP_THICKNESS, Shape, on_plane

FACETS = 40  # along a face, whatever the number of blocks


def _cuts(last: int) -> Array:
    return np.linspace(0, last, FACETS + 1).round().astype(int)


def _across(arch: Arch, outline: Sequence[Sequence[float]], n: float, width: float) -> Shape:
    corners = [(x, arch.level + z) for x, z in outline]
    return on_plane(Plane(arch.start, arch.direction), corners, n - width / 2, width)


def arch_shape(arch: Arch) -> Shape:
    ring = arch_ring(arch)
    cuts = _cuts(len(ring.inner) - 1)
    parts = [_across(arch, [*ring.inner[cuts].tolist(), *ring.outer[cuts[::-1]].tolist()], 0.0, arch.width)]
    for support, x in ((arch.start_support, -arch.pier_thickness), (arch.end_support, arch.span)):
        if support == "pier":
            parts.append(_across(arch, Box(x, x + arch.pier_thickness, -arch.pier_height, 0).corners, 0.0, arch.width))
    return Part.makeCompound(parts)


def arch_strip_shape(strip: ArchStrip, arch: Arch) -> Shape:
    ring = arch_ring(arch)
    # Thicker than on a wall, to stand clear of the facets of the arch.
    lift = (ring.outer - ring.inner) * 2 * FRP_THICKNESS / arch.thickness
    lifted = Ring(ring.inner - lift, ring.outer + lift, ring.joints)
    near, far = (each.stretch(strip.face, strip.begins, strip.ends, FACETS + 1).tolist() for each in (ring, lifted))
    return Part.makeCompound([_across(arch, near + far[::-1], n, strip.width) for n in spread(strip.count, arch.width)])


def arch_tie_shape(tie: ArchTie, arch: Arch) -> Shape:
    plane, along = Plane(arch.start, arch.direction), App.Vector(*arch.direction, 0)
    starts = (App.Vector(*plane.point(-arch.thickness, n, arch.level)) for n in spread(tie.count, arch.width))
    length = arch.span + 2 * arch.thickness
    return Part.makeCompound([Part.makeCylinder(tie.diameter / 2, length, start, along) for start in starts])


def _revolved(dome: Dome, outline: Sequence[Point]) -> Shape:
    """The outline is of radii and heights."""
    centre = App.Vector(*dome.centre, dome.level)
    corners = [centre + App.Vector(round(max(r, 0.0), 6), 0, z) for r, z in (*outline, outline[0])]
    return Part.Face(Part.makePolygon(corners)).revolve(centre, App.Vector(0, 0, 1), 360)


def dome_shape(dome: Dome) -> Shape:
    ring, axis = dome_ring(dome), dome.diameter / 2
    cuts = _cuts(int(np.flatnonzero(axis - ring.inner[:, 0] >= dome.oculus / 2 - 1e-6)[-1]))[::2]
    section = [*ring.inner[cuts].tolist(), *ring.outer[cuts[::-1]].tolist()]
    return _revolved(dome, [(axis - x, z) for x, z in section])


def _meridians_shape(strips: DomeBelt, dome: Dome) -> Shape:
    line = [(r, dome.level + z) for r, z in meridian_line(strips, dome)]
    outline = [*line, *((r + 2 * FRP_THICKNESS, z + 2 * FRP_THICKNESS) for r, z in line[::-1])]
    turns = (2 * math.pi * index / strips.count for index in range(strips.count))
    planes = (Plane(dome.centre, (math.cos(turn), math.sin(turn))) for turn in turns)
    return Part.makeCompound([on_plane(plane, outline, -strips.width / 2, strips.width) for plane in planes])


def dome_belt_shape(belt: DomeBelt, dome: Dome) -> Shape:
    if belt.layout == "meridians":
        return _meridians_shape(belt, dome)
    edges = belt_edges(belt, dome)
    return _revolved(dome, [*edges, *((r + 2 * FRP_THICKNESS, z + FRP_THICKNESS) for r, z in edges[::-1])])
