"""Imports point one way, and everything that people read has its Italian."""

import ast
import string
import subprocess
import sys

from buildings import ROOT
from phrases import english_phrases

from freecad_frp.core.text import italian

PACKAGE = ROOT / "freecad_frp"
LAYERS = ["gui", "document", "report", "core.design", "core.checks", "core.analysis", "core.resistance", "core"]
OUTSIDE = {
    "FreeCADGui": "gui",
    "PySide": "gui",
    "pivy": "gui",
    "FreeCAD": "document",
    "Part": "document",
    "matplotlib": "report",
}


def rank(module):
    return next((index for index, layer in enumerate(LAYERS) if f"{module}.".startswith(f"freecad_frp.{layer}.")), None)


def imports(path):
    package = path.relative_to(ROOT).parts[:-1]
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = [*package[: len(package) - node.level + 1], node.module] if node.level else [node.module]
            yield from (".".join(filter(None, [*base, alias.name])) for alias in node.names)


def test_imports_point_one_way():
    for path in PACKAGE.glob("*/**/*.py"):
        own = rank(".".join(path.relative_to(ROOT).parts))
        for name in imports(path):
            top = name.split(".")[0]
            assert top not in ("PySide2", "PySide6"), path
            other = LAYERS.index(OUTSIDE[top]) if top in OUTSIDE else rank(name)
            assert other is None or other >= own, f"{path} imports {name}"


def test_importing_the_package_loads_nothing_heavy():
    code = (
        "import sys, freecad_frp, freecad_frp.core.text; assert not {'numpy', 'scipy', 'matplotlib'} & set(sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code], cwd=ROOT).returncode == 0


def test_every_phrase_is_translated_with_the_same_placeholders():
    def placeholders(text):
        return {(name, spec) for _, name, spec, _ in string.Formatter().parse(text) if name}

    phrases = english_phrases()
    assert sorted(phrases - set(italian())) == []
    assert sorted(set(italian()) - phrases) == []
    assert [text for text in phrases if placeholders(text) != placeholders(italian()[text])] == []
