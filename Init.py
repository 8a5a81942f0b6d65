"""FreeCAD runs this at start-up. The workbench needs nothing until a document uses it."""
