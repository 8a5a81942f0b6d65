"""The calculation engine. It needs numpy and scipy, and nothing from FreeCAD."""
