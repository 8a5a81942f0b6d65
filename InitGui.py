"""FreeCAD runs this with `exec` at start-up, so the workbench itself lives in an importable module."""

import FreeCADGui

from freecad_frp.gui.workbench import FRPWorkbench

FreeCADGui.addWorkbench(FRPWorkbench())
