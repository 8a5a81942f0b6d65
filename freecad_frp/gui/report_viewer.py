"""Shows the report in a window of FreeCAD, and exports it."""

from __future__ import annotations

import base64
from pathlib import Path
from typing import Any

import FreeCAD as App
import FreeCADGui as Gui

from ..core.model import ModelError
from ..core.text import tr
from ..document.verification import report_html, report_object
from . import console
from .qt import Qt, QtGui, QtWidgets, button, tell
from .resources import icon_path

_PICTURE = "data:image/png;base64,"


class Browser(QtWidgets.QTextBrowser):
    """It follows no links, and loads nothing but the pictures inside the page."""

    def __init__(self) -> None:
        super().__init__()
        self.setOpenLinks(False)
        self.setStyleSheet("QTextBrowser { background: #ffffff; color: #1a1a1a; }")

    def loadResource(self, kind: int, url: Any) -> Any:
        image, address = QtGui.QImage(1, 1, QtGui.QImage.Format_RGB32), url.toString()
        if address.startswith(_PICTURE) and image.loadFromData(base64.b64decode(address[len(_PICTURE) :])):
            return image.scaledToWidth(round(760 * self.devicePixelRatioF()), Qt.SmoothTransformation)
        return image


def open_report(document: Any) -> Any:
    QtWidgets.QApplication.setOverrideCursor(Qt.WaitCursor)
    try:
        html = report_html(document)
    except ModelError as error:
        tell(str(error.problem))
        return None
    finally:
        QtWidgets.QApplication.restoreOverrideCursor()
    close_report(document)
    window = QtWidgets.QDialog(Gui.getMainWindow())
    window.setObjectName(f"FrpReport_{document.Name}")
    window.setAttribute(Qt.WA_DeleteOnClose)
    window.setWindowFlags(Qt.Window)
    window.setWindowTitle(f"{document.Label}: {report_object(document).Label}")
    window.setWindowIcon(Gui.getIcon(icon_path("Report")))
    browser, layout = Browser(), QtWidgets.QVBoxLayout(window)
    browser.setHtml(html)
    layout.addWidget(browser)
    layout.addWidget(button(tr("Export as HTML…"), lambda: export(document)), 0, Qt.AlignRight)
    window.resize(960, 820)
    window.show()
    return window


def close_report(document: Any) -> None:
    for window in Gui.getMainWindow().findChildren(QtWidgets.QDialog, f"FrpReport_{document.Name}"):
        window.close()


def export(document: Any) -> None:
    App.setActiveDocument(document.Name)
    if path := ask_where_to_save(document, tr("Export the report"), "html"):
        try:
            console.call("export_report", path)
        except OSError as error:
            tell(tr("Cannot write {path}: {cause}", path=path, cause=error.strerror))


def ask_where_to_save(document: Any, title: str, extension: str) -> str:
    suggestion = Path(document.FileName or Path.home() / document.Name).with_suffix(f".{extension}")
    path, _ = QtWidgets.QFileDialog.getSaveFileName(Gui.getMainWindow(), title, str(suggestion), f"*.{extension}")
    return path
