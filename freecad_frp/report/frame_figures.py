"""Capacity curves, mode shapes and damage, as PNG."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.patches import Patch

from ..core.checks.pushover_result import Mode, PushResult
from ..core.checks.shapes import FrameDrawing
from ..core.text import tr
from ..core.trace import Array
from ..core.units import format_quantity
from .colours import BANDS, UNCHECKED, colour_of
from .deformed import at_step, damage_legend, deformed, magnification, push_magnification
from .figures import INK, fill, new_axes, to_png

BLUE, RED = BANDS[0][1], BANDS[-1][1]


def _in_kilonewtons(push: PushResult) -> Array:
    """The last fall is drawn straight down from the ultimate displacement."""
    points = np.array(push.curve).reshape(-1, 2) / [1, 1000]
    points[:, 0] = np.minimum(points[:, 0], push.ultimate or np.inf)
    return points


def _finish(axes: Any) -> None:
    axes.set(xlabel=tr("Displacement (mm)"), ylabel=tr("Base shear (kN)"), xlim=(0, None), ylim=(0, None))
    axes.grid(alpha=0.3)
    axes.legend(fontsize=7, loc="lower center", ncol=2, framealpha=0.9, edgecolor="none")


def curve_figure(push: PushResult, width: float = 7.0, height: float = 2.8) -> tuple[bytes, Array]:
    """With its bilinear and the SLV demand. Also gives the pixel of each step, from the top left."""
    figure, axes = new_axes(width, height)
    points = _in_kilonewtons(push)
    axes.plot(*points.T, color=INK, linewidth=1.4, label=tr("Capacity curve"))
    if (system := push.bilinear) and push.ultimate:
        plateau, check = system.participation * system.strength / 1000, push.checks[0]
        corners = [0, system.elastic_limit, push.ultimate], [0, plateau, plateau]
        axes.plot(*corners, color=UNCHECKED, linestyle="--", linewidth=1.1, label=tr("Bilinear"))
        axes.axvline(check.capacity, color=BLUE, linewidth=1.1, label=tr("SLV capacity"))
        axes.axvline(check.demand, color=RED, linewidth=1.4, linestyle=":", label=tr("SLV demand"))
    _finish(axes)
    png = to_png(figure)
    return png, axes.transData.transform(points) * [1, -1] + [0, figure.bbox.height]


def all_curves_figure(pushes: Sequence[PushResult], as_built: Sequence[PushResult]) -> bytes:
    figure, both = new_axes(7.0, 2.9, 2)
    for axes, axis in zip(both, "XY", strict=True):
        for group, style, title in (
            (as_built, ":", tr("As built")),
            (pushes, "-", tr("Pushes along {axis}", axis=axis)),
        ):
            for number, push in enumerate(push for push in group if push.name.split()[1][1] == axis):
                colour = INK if group is as_built else colour_of(push.governing)
                label = "_" if number else title
                axes.plot(*_in_kilonewtons(push).T, style, color=colour, linewidth=0.9, label=label)
        if axes.lines:
            _finish(axes)
    return to_png(figure)


def _draw(axes: Any, drawing: FrameDrawing, corners: Array, colours: Sequence[str], behind: bool = False) -> None:
    """From above and to one side, far parts first."""
    sign = -1 if behind else 1
    right, away = sign * np.array([0.82, 0.57, 0.0]), sign * np.array([-0.57, 0.82, 0.0])
    up = 0.5 * away + [0.0, 0.0, 0.87]
    order = np.argsort(-drawing.at_rest().mean(axis=1) @ away, kind="stable")
    faces = [colours[index] for index in order]
    edges = [INK if index < len(drawing.panels) else colours[index] for index in order]
    fill(axes, np.stack([corners @ right, corners @ up], axis=2)[order], faces, edgecolors=edges, linewidths=0.3)
    axes.set_axis_off()


def _pictures(count: int, height: float) -> tuple[Any, Any]:
    figure, _ = new_axes(7.0, height, count)
    figure.subplots_adjust(left=0.0, right=1.0, wspace=0.02)
    return figure, figure.axes


def modes_figure(drawing: FrameDrawing, modes: Sequence[tuple[int, Mode]]) -> bytes:
    figure, row = _pictures(len(modes), 2.6)
    for axes, (number, mode) in zip(row, modes, strict=True):
        if mode.motion:
            motion = mode.motion.array()[0].astype(float)
            _draw(axes, drawing, *deformed(drawing, 2 * magnification(drawing, motion) * motion))
            axes.set_title(f"{tr('Mode')} {number}: {format_quantity(mode.period, 's')}", fontsize=8)
    figure.subplots_adjust(bottom=0.0)
    return to_png(figure)


def damage_figure(drawing: FrameDrawing, push: PushResult, step: int) -> bytes:
    figure, row = _pictures(2, 3.2)
    shape = at_step(drawing, push, step, push_magnification(drawing, push))
    for axes, behind in zip(row, (False, True), strict=True):
        _draw(axes, drawing, *shape, behind)
        axes.set_title(tr("From +Y") if behind else tr("From −Y"), fontsize=8)
    handles = [Patch(color=colour, label=text) for colour, text in damage_legend()]
    figure.legend(handles=handles, loc="lower center", ncol=4, fontsize=7, frameon=False, borderaxespad=0)
    return to_png(figure)
