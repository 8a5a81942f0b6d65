"""Plane geometry on plain tuples: polygons, boxes and intervals."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

Point = tuple[float, float]
Polygon = Sequence[Point]
Interval = tuple[float, float]


class Box(NamedTuple):
    u0: float
    u1: float
    z0: float
    z1: float

    @property
    def corners(self) -> tuple[Point, ...]:
        return (self.u0, self.z0), (self.u1, self.z0), (self.u1, self.z1), (self.u0, self.z1)

    @property
    def area(self) -> float:
        return (self.u1 - self.u0) * (self.z1 - self.z0)

    @property
    def centre(self) -> Point:
        return (self.u0 + self.u1) / 2, (self.z0 + self.z1) / 2

    def holds(self, u: float, z: float, slack: float = 0.0) -> bool:
        return self.u0 - slack <= u <= self.u1 + slack and self.z0 - slack <= z <= self.z1 + slack

    def overlaps(self, other: Box, by: float = 0.0) -> bool:
        return overlap(self[:2], other[:2]) > by and overlap(self[2:], other[2:]) > by


def bounds(polygon: Polygon) -> Box:
    us, zs = zip(*polygon, strict=True)
    return Box(min(us), max(us), min(zs), max(zs))


def edges(polygon: Polygon) -> Iterator[tuple[Point, Point]]:
    return zip(polygon, [*polygon[1:], *polygon[:1]], strict=True)


def turn(a: Point, b: Point, c: Point) -> float:
    """Positive if c lies to the left of the line from a to b."""
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


def area(polygon: Polygon) -> float:
    """Positive for an anticlockwise polygon."""
    return sum(turn(polygon[0], b, c) for b, c in itertools.pairwise(polygon[1:])) / 2


def area_and_centroid(polygon: Polygon) -> tuple[float, Point]:
    total = x = y = 0.0
    for b, c in itertools.pairwise(polygon[1:]):
        a = polygon[0]
        part = turn(a, b, c) / 2
        total, x, y = total + part, x + part * (a[0] + b[0] + c[0]), y + part * (a[1] + b[1] + c[1])
    return (total, (x / 3 / total, y / 3 / total)) if total else (0.0, (0.0, 0.0))


def clip(subject: Polygon, window: Polygon) -> Polygon:
    """The part of `subject` inside a convex, anticlockwise `window`."""
    for a, b in edges(window):
        sides = [turn(a, b, corner) for corner in subject]
        if not sides or min(sides) >= 0:
            continue
        kept = []
        for index, q in enumerate(subject):
            p, before, after = subject[index - 1], sides[index - 1], sides[index]
            if before * after < 0:
                share = before / (before - after)
                kept.append((p[0] + share * (q[0] - p[0]), p[1] + share * (q[1] - p[1])))
            if after >= 0:
                kept.append(q)
        subject = kept
    return subject


def anticlockwise(polygon: Polygon) -> Polygon:
    return polygon if area(polygon) >= 0 else polygon[::-1]


def inside_convex(window: Polygon, place: Point, slack: float = 0.0) -> bool:
    return all(turn(a, b, place) >= -slack * math.dist(a, b) for a, b in edges(window))


def is_simple(polygon: Polygon) -> bool:
    def cross(a: Point, b: Point, c: Point, d: Point) -> bool:
        return turn(a, b, c) * turn(a, b, d) < 0 and turn(c, d, a) * turn(c, d, b) < 0

    return len(polygon) >= 3 and not any(cross(*p, *q) for p, q in itertools.combinations(edges(polygon), 2))


def scan(polygon: Polygon, y: float) -> list[Interval]:
    """The stretches of a horizontal line that lie inside a polygon."""
    xs = sorted(
        a[0] + (y - a[1]) * (b[0] - a[0]) / (b[1] - a[1]) for a, b in edges(polygon) if (a[1] <= y) != (b[1] <= y)
    )
    return list(zip(xs[::2], xs[1::2], strict=True))


def band(start: Point, end: Point, width: float) -> tuple[Point, ...]:
    """The rectangle about a centre line, anticlockwise."""
    scale = width / 2 / math.dist(start, end)
    dx, dy = (start[1] - end[1]) * scale, (end[0] - start[0]) * scale
    (x0, y0), (x1, y1) = start, end
    return (x0 - dx, y0 - dy), (x1 - dx, y1 - dy), (x1 + dx, y1 + dy), (x0 + dx, y0 + dy)


def overlap(a: Sequence[float], b: Sequence[float]) -> float:
    return min(a[1], b[1]) - max(a[0], b[0])


def merge(intervals: Iterable[Interval], gap: float = 1e-3) -> list[Interval]:
    merged: list[Interval] = []
    for low, high in sorted(intervals):
        if merged and low <= merged[-1][1] + gap:
            merged[-1] = merged[-1][0], max(high, merged[-1][1])
        else:
            merged.append((low, high))
    return merged


def subtract(whole: Interval, holes: Iterable[Interval]) -> list[Interval]:
    ends = [whole[0], *itertools.chain(*merge(hole for hole in holes if overlap(hole, whole) > 0)), whole[1]]
    return [(low, high) for low, high in zip(ends[::2], ends[1::2], strict=True) if high - low > 1e-3]


def distinct(values: Iterable[float], tolerance: float = 1e-3) -> list[float]:
    """Sorted, keeping the lowest of values that lie close together."""
    kept: list[float] = []
    for value in sorted(values):
        if not kept or value - kept[-1] > tolerance:
            kept.append(value)
    return kept


def cut(whole: Interval, at: Iterable[float]) -> list[Interval]:
    inner = distinct(place for place in at if whole[0] + 1e-3 < place < whole[1] - 1e-3)
    return list(itertools.pairwise([whole[0], *inner, whole[1]]))
