"""A progress bar with Cancel, which keeps the window alive during a long calculation."""

from __future__ import annotations

import time
from collections.abc import Iterator
from contextlib import contextmanager

import FreeCADGui as Gui

from ..core.progress import CancelledError, watching
from ..core.text import tr
from .qt import Qt, QtWidgets

QUIET = 0.7  # seconds before it shows
INTERVAL = 0.05


@contextmanager
def progress_bar(title: str) -> Iterator[QtWidgets.QProgressDialog]:
    """Events run only while the dialog shows. It is modal, so the model cannot change under the calculation."""
    dialog = QtWidgets.QProgressDialog("", tr("Cancel"), 0, 100, Gui.getMainWindow())
    dialog.setObjectName("FrpProgress")
    dialog.setWindowTitle(title)
    dialog.setWindowModality(Qt.ApplicationModal)
    dialog.setAutoReset(False)
    dialog.setMinimumWidth(320)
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
            yield dialog
    finally:
        QtWidgets.QApplication.restoreOverrideCursor()
        dialog.hide()
        dialog.deleteLater()
