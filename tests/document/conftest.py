"""Real FreeCAD, without its GUI, in a clean profile that has the add-on under Mod. If it is missing, the run fails."""

import atexit
import os
import shutil
import sys
import tempfile
from pathlib import Path

import pytest

from scripts.freecad_gui import make_profile

_home = Path(tempfile.mkdtemp())
atexit.register(shutil.rmtree, _home, ignore_errors=True)
os.environ.update(make_profile(_home))
sys.path += ["/usr/lib/freecad-python3/lib", "/usr/lib/freecad/lib"]
# Imported into another Python, Debian's FreeCAD does not find its own workbenches.
sys.path += ["/usr/share/freecad/Ext", *map(str, Path("/usr/share/freecad/Mod").glob("*"))]

import FreeCAD  # noqa: E402


@pytest.fixture
def doc():
    document = FreeCAD.newDocument()
    document.UndoMode = 1
    yield document
    for name in list(FreeCAD.listDocuments()):
        FreeCAD.closeDocument(name)
