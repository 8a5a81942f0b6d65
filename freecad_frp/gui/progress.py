"""A progress bar with Cancel, which keeps the window alive during a long calculation."""

from __future__ import annotations

import time
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache

import FreeCADGui as Gui

from ..core.progress import CancelledError, watching
from ..core.text import tr
from .qt import Qt, QtWidgets

QUIET = 1.0  # seconds before it shows
INTERVAL = 0.05


@cache
def _dialog() -> QtWidgets.QProgressDialog:
    """One serves every run: PySide 6 can crash when it is deleted."""
    dialog = QtWidgets.QProgressDialog("", tr("Cancel"), 0, 100, Gui.getMainWindow())
    dialog.setObjectName("FrpProgress")
    dialog.setWindowModality(Qt.ApplicationModal)
    dialog.setAutoReset(False)
    dialog.setMinimumWidth(320)
    return dialog


@contextmanager
def progress_bar(title: str) -> Iterator[None]:
    """Events run only while the dialog shows. It is modal, so the model cannot change under the calculation."""
    dialog = _dialog()
    dialog.setWindowTitle(title)
    dialog.reset()  # or it would open by itself
    due = time.monotonic() + QUIET

    def watch(stage: str, share: float) -> None:
        nonlocal due
        if time.monotonic() < due:
            return
        dialog.setLabelText(tr(stage))
        dialog.show()
        dialog.setValue(round(100 * share))
        QtWidgets.QApplication.processEvents()
        if dialog.wasCanceled():
            raise CancelledError
        due = time.monotonic() + INTERVAL

    QtWidgets.QApplication.setOverrideCursor(Qt.BusyCursor)
    try:
        with watching(watch):
            yield
    finally:
        QtWidgets.QApplication.restoreOverrideCursor()
        dialog.reset()
        dialog.hide()
