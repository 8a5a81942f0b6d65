"""The workbench. It imports nothing heavy until the user opens it."""

from __future__ import annotations

import importlib.util

import FreeCAD as App
import FreeCADGui as Gui

from ..core.text import phrase, tr
from .resources import icon_path


class FRPWorkbench(Gui.Workbench):
    MenuText = "FRP"
    ToolTip = "Assess masonry buildings, and strengthen them with FRP and tie-rods"
    Icon = icon_path("Workbench")
    ready = False

    def Initialize(self) -> None:
        from .qt import follow_interface_language

        follow_interface_language()
        if missing := [name for name in ("numpy", "scipy", "matplotlib") if not importlib.util.find_spec(name)]:
            message = phrase(
                "The FRP workbench needs {names}. Install them into FreeCAD's Python, and start FreeCAD again."
            )
            App.Console.PrintError(tr(message, names=", ".join(missing)) + "\n")
            return
        from .commands import MENU, TOOLBARS, register

        register()
        for title, names in TOOLBARS.items():
            self.appendToolbar(tr(title), names)
        self.appendMenu("&FRP", MENU)
        self.ready = True

    def Activated(self) -> None:
        if self.ready:
            from .commands import TOOLBARS
            from .qt import start_a_row_once
            from .results_dock import dock

            start_a_row_once(tr(next(iter(TOOLBARS))))
            dock().follow_active_document()

    def Deactivated(self) -> None:
        if self.ready:
            from .results_dock import dock

            dock().hide()

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"
