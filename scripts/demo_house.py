"""The demonstration. It runs inside FreeCAD's GUI; start it with scripts/demo."""

import FreeCADGui as Gui

import freecad_frp
from freecad_frp import document
from freecad_frp.gui import actions
from freecad_frp.gui.resources import EXAMPLES, ROOT
from freecad_frp.report.verdict import verdict_lines

OUT = ROOT / "build" / "demo"


def demonstrate(name: str, should_pass: bool) -> None:
    house = document.import_model(freecad_frp.load(EXAMPLES / f"{name}.json"))
    results = document.verify(house)
    print(f"{house.Label}: {'. '.join(verdict_lines(results))}")
    if results.passed != should_pass:
        raise SystemExit(f"{name} should {'pass' if should_pass else 'fail'}")
    Gui.updateGui()
    actions.show_whole_building()
    Gui.updateGui()
    Gui.ActiveDocument.ActiveView.saveImage(str(OUT / f"{name}_overlay.png"), 1400, 900, "White")
    document.export_report(OUT / f"{name}_report.html", house)
    house.saveAs(str(OUT / f"{name}.FCStd"))


OUT.mkdir(parents=True, exist_ok=True)
Gui.activateWorkbench("FRPWorkbench")
demonstrate("house", should_pass=False)
demonstrate("house_strengthened", should_pass=True)
print(f"Documents, reports and pictures are in {OUT}")
