"""Reads the model out of a FreeCAD document from outside FreeCAD."""

from __future__ import annotations

import dataclasses
import json
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from .core.checks.storage import decode, encode
from .core.model import Model, ModelError, Problem
from .core.model.json_format import model_from_data, model_to_data
from .core.text import Message

_PROGRAMS = ("freecadcmd", "FreeCADCmd", "freecad.cmd")
_SCRIPT = "import freecad_frp.fcstd\nfreecad_frp.fcstd.answer()\n"


def read_fcstd(path: str | Path) -> Model:
    source = Path(path).resolve()
    if not source.is_file():
        raise ModelError(source.name, "", Message("There is no such file."))
    if "FreeCAD" in sys.modules:
        from .document.reading import read_file

        return read_file(source)
    program = os.environ.get("FREECAD_CMD") or next(filter(None, map(shutil.which, _PROGRAMS)), None)
    if not program or not shutil.which(program):
        message = Message("Reading it needs FreeCAD. Put freecadcmd on the PATH, or name it in FREECAD_CMD.")
        raise ModelError(source.name, "", message)
    with tempfile.TemporaryDirectory() as folder:
        home = Path(folder)
        # FreeCAD restores objects only from add-ons under Mod, so it is given a profile that holds this one.
        shutil.copytree(Path(__file__).parent, home / "Mod" / "frp" / "freecad_frp")
        (home / "read.py").write_text(_SCRIPT, encoding="utf-8")
        environment = {
            **os.environ,
            "FREECAD_USER_HOME": folder,
            "FRP_SOURCE": str(source),
            "FRP_ANSWER": str(home / "answer"),
        }
        subprocess.run(
            [program, str(home / "read.py")],
            env=environment,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            check=False,
        )
        if not (home / "answer").exists():
            raise ModelError(source.name, "", Message("FreeCAD could not open it."))
        data = json.loads((home / "answer").read_text(encoding="utf-8"))
    problems = decode(tuple[Problem, ...], data["problems"])
    if "model" not in data:
        raise ModelError(problems[0].element, problems[0].field, problems[0].message)
    return dataclasses.replace(model_from_data(data["model"]), unread=problems)


def answer() -> None:
    """The other half of `read_fcstd`, run inside FreeCAD."""
    try:
        model = read_fcstd(os.environ["FRP_SOURCE"])
        data = {"model": model_to_data(model), "problems": encode(model.unread)}
    except ModelError as error:
        data = {"problems": encode([error.problem])}
    Path(os.environ["FRP_ANSWER"]).write_text(json.dumps(data), encoding="utf-8")
