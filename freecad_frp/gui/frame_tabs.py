"""The tabs of the results that show the whole frame moving: the pushes, and the modes."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from ..core.checks.pushover_result import Mode, PushResult
from ..core.checks.record import STATUSES
from ..core.checks.results import Results
from ..core.checks.shapes import FrameDrawing
from ..core.text import tr
from ..core.units import format_index, format_quantity, format_ratio
from ..report.check_tables import check_in_full, check_table
from ..report.colours import colour_of
from ..report.deformed import at_step, damage_legend, deformed, magnification, push_magnification
from ..report.frame_section import percent
from ..report.markup import tag
from .deformed_view import DeformedView
from .qt import Qt, QtCore, QtGui, QtWidgets, column, row
from .tables import Cell, Table


class _FrameTab(QtWidgets.QWidget):
    """`show_view` puts a view in place of the building, and `explain` shows HTML under the tabs."""

    def __init__(self, show_view: Callable[[DeformedView], None], explain: Callable[..., None]) -> None:
        super().__init__()
        self._show_view, self._explain = show_view, explain
        self.drawing: FrameDrawing | None = None
        self.view: DeformedView | None = None
        self.slider = QtWidgets.QSlider(Qt.Horizontal)
        self.slider.valueChanged.connect(lambda *_: self.redraw())

    def _lay_out(self, label: str, *widgets: Any) -> None:
        layout = QtWidgets.QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(column(*widgets, row(QtWidgets.QLabel(label), self.slider)))

    def _start(self, low: int, high: int, value: int) -> None:
        self.view = None
        self.slider.setRange(low, high)
        self.slider.setValue(value)
        if self.drawing:
            self.view = DeformedView(len(self.drawing.panels))
            self.redraw()
            self._show_view(self.view)

    def choose(self, thing: Any) -> None:
        raise NotImplementedError

    def redraw(self) -> None:
        raise NotImplementedError


class PushoverTab(_FrameTab):
    def __init__(self, show_view: Callable[[DeformedView], None], explain: Callable[..., None]) -> None:
        super().__init__(show_view, explain)
        self.table = Table("pushes", [tr("Case"), tr("Peak"), tr("Ultimate"), "ζ", tr("Ratio")], self.choose)
        self.plot = QtWidgets.QLabel()
        self.plot.setAlignment(Qt.AlignCenter)
        self.push: PushResult | None = None
        self._lay_out(tr("Step"), self.table, self.plot)

    def fill(self, results: Results) -> None:
        self.drawing, self.view = results.frame.drawing if results.frame else None, None
        self.table.fill((push, _push_cells(push), colour_of(push.governing)) for push in results.pushes)

    def choose(self, push: PushResult) -> None:
        """It opens at the step where the SLV demand is reached."""
        from ..report.frame_figures import curve_figure

        self.push, self._picture = push, QtGui.QPixmap()
        self.table.point_at(push)
        png, self._pixels = curve_figure(push, 4.0, 2.0)
        self._picture.loadFromData(png)
        self._scale = push_magnification(self.drawing, push) if self.drawing else 1.0
        self._start(0, max(len(push.curve) - 1, 0), push.step_at(push.checks[0].demand or np.inf))
        others = [tag("p", tr("Not counted for the verdict:")), check_table(push.other_checks, brief=True)]
        self._explain(*(check_in_full(check, narrow=True) for check in push.checks), *others * bool(push.other_checks))

    def redraw(self) -> None:
        push, step = self.push, self.slider.value()
        if not (push and self.view and self.drawing):
            return
        heading, picture = [push.name], self._picture.copy()
        if push.curve:
            d, v = (format_quantity(*pair) for pair in zip(push.curve[step], ("mm", "N"), strict=True))
            heading += [f"{tr('Step')} {step}: {d}, {v}", tr("Magnified {times} times", times=round(self._scale))]
            painter = QtGui.QPainter(picture)
            painter.setRenderHint(QtGui.QPainter.Antialiasing)
            painter.setBrush(QtGui.QColor("#ff2bd6"))
            painter.drawEllipse(QtCore.QPointF(*map(float, self._pixels[step])), 5.0, 5.0)
            painter.end()
        self.plot.setPixmap(picture.scaledToWidth(390, Qt.SmoothTransformation))
        self.view.draw(*at_step(self.drawing, push, step, self._scale), heading, damage_legend())


def _push_cells(push: PushResult) -> list[Cell]:
    check, peak = push.governing, push.peak if push.bilinear else None
    outcome = tr(STATUSES[check.status]) if check.ratio is None else format_ratio(check.ratio)
    return [
        (push.name.partition(" ")[2],) * 2,
        (format_quantity(peak, "N"), peak or 0.0),
        (format_quantity(push.ultimate, "mm"), push.ultimate or 0.0),
        (format_index(push.safety_index), push.safety_index or 0.0),
        (outcome, check.ratio or 1.0),
    ]


class ModesTab(_FrameTab):
    def __init__(self, show_view: Callable[[DeformedView], None], explain: Callable[..., None]) -> None:
        super().__init__(show_view, explain)
        head = [tr("Mode"), tr("Period"), *(tr("Mass along {axis}", axis=axis) for axis in "XY")]
        self.table = Table("modes", head, self.choose)
        self.table.horizontalHeader().setSortIndicator(0, Qt.AscendingOrder)
        self.mode: Mode | None = None
        self._lay_out(tr("Move"), self.table)

    def fill(self, results: Results) -> None:
        self.drawing, self.view = results.frame.drawing if results.frame else None, None
        modes = enumerate(results.frame.modes if results.frame else (), 1)
        self.table.fill((mode, _mode_cells(number, mode), "#ffffff") for number, mode in modes if mode.motion)

    def choose(self, mode: Mode) -> None:
        self.mode = mode
        self.table.point_at(mode)
        self._start(-20, 20, 20)
        self._explain(tag("p", tr("Modes of the cracked frame. Walls have no stiffness out of their plane.")))

    def redraw(self) -> None:
        if self.mode and self.mode.motion and self.view and self.drawing:
            motion = self.mode.motion.array()[0].astype(float)
            motion *= magnification(self.drawing, motion) * self.slider.value() / 10
            heading = [f"{tr('Period')}: {format_quantity(self.mode.period, 's')}"]
            self.view.draw(*deformed(self.drawing, motion), heading)


def _mode_cells(number: int, mode: Mode) -> list[Cell]:
    shares = [(percent(share), share) for share in mode.mass_shares]
    return [(str(number), number), (format_quantity(mode.period, "s"), mode.period), *shares]
