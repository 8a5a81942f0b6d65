"""From results to figures and documents. It needs matplotlib, and nothing from FreeCAD."""
