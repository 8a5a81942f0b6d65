"""Shows the piers and spandrels of the model as it is now, with no analysis."""

from __future__ import annotations

from functools import cache
from typing import Any

import FreeCAD as App

from ..core.checks.verify import mesh
from ..document import read_model
from ..document.verification import results_object
from . import overlay, scene
from .qt import QtCore, active_view


class MeshView:
    def __init__(self) -> None:
        self.node, self.document = scene.group(), None
        self._graph: Any = None

    def toggle(self) -> None:
        was_here = self.document is App.ActiveDocument
        self.hide()
        if not was_here and (view := active_view()):
            self.document, self._graph = App.ActiveDocument, view.getSceneGraph()
            self._graph.ref()
            self._graph.addChild(self.node)
            self._show_results(False)
            self._draw()

    def hide(self) -> None:
        if self.document:
            self._show_results(True)
            self.slotDeletedDocument(self.document)

    def _show_results(self, visible: bool) -> None:
        if stored := results_object(self.document):
            stored.ViewObject.Visibility = visible

    def _draw(self) -> None:
        self.node.removeAllChildren()
        if self.document:
            self.node.addChild(overlay.overlay(mesh(read_model(self.document)), overlay.MESH_VIEW))

    def slotRecomputedDocument(self, document: Any) -> None:
        if document is self.document:
            QtCore.QTimer.singleShot(0, self._draw)

    slotUndoDocument = slotRedoDocument = slotRecomputedDocument

    def slotDeletedDocument(self, document: Any) -> None:
        if document is self.document:
            self._graph.removeChild(self.node)
            self._graph.unref()
            self.document = self._graph = None


@cache
def mesh_view() -> MeshView:
    view = MeshView()
    App.addDocumentObserver(view)
    return view
