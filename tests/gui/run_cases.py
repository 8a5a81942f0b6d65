"""Runs inside FreeCAD's GUI."""

import os
import shlex

import pytest

arguments = shlex.split(os.environ.get("FRP_GUI_ARGUMENTS", ""))
status = pytest.main(["tests/gui/cases", "-q", "-p", "no:cacheprovider", "-p", "no:faulthandler", "-s", *arguments])
if status != 0:
    raise SystemExit(status)
