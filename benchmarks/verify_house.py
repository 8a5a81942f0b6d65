"""Times Verify on the example houses inside FreeCAD, from the click to the overlay.

Run: scripts/freecad_gui.py benchmarks/verify_house.py, with the Python that scripts/setup prints.
"""

import statistics
import sys
import time
from collections.abc import Callable

import FreeCAD as App
import FreeCADGui as Gui

RUNS = 5


def median_time(work: Callable[[], object]) -> float:
    times = []
    for _ in range(RUNS):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def verify_after_an_edit() -> None:
    floor = App.ActiveDocument.Floor
    floor.G2 = floor.G2 * 1.001
    Gui.runCommand("FRP_Verify")
    Gui.updateGui()


def make_the_report() -> None:
    from freecad_frp.document import stored_results
    from freecad_frp.report.html import html_report

    html_report(stored_results())


print(
    "Loaded at start-up:",
    sorted({"numpy", "scipy", "matplotlib"} & set(sys.modules)) or "none of numpy, scipy, matplotlib",
)
Gui.activateWorkbench("FRPWorkbench")
for example in ("House", "HouseStrengthened", "HousePushover", "Cloister"):
    Gui.runCommand(f"FRP_Example{example}")
    print(f"{example}: verify {median_time(verify_after_an_edit):.2f} s, report {median_time(make_the_report):.2f} s")
