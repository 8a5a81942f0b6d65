"""The commands, in the order of the work."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

import FreeCAD as App
import FreeCADGui as Gui

from ..core.text import phrase, tr
from ..document.kinds import STRUCTURE
from ..document.objects.base import find
from ..document.verification import checked_through
from . import actions
from .mesh_view import mesh_view
from .report_viewer import export, open_report
from .resources import icon_path


def _always() -> bool:
    return True


def _has(kind: str, least: int = 1) -> Callable[[], bool]:
    return lambda: App.ActiveDocument is not None and len(find(App.ActiveDocument, kind)) >= least


def _has_structure() -> bool:
    return App.ActiveDocument is not None and bool(find(App.ActiveDocument, *STRUCTURE))


def _has_selected_elements() -> bool:
    return any(map(checked_through, Gui.Selection.getSelection()))


@dataclass(frozen=True)
class Command:
    name: str
    text: str
    tip: str
    run: Callable[[], object]
    enabled: Callable[[], bool] = _always

    def GetResources(self) -> dict[str, str]:
        # Commands manage their own transactions.
        return {
            "Pixmap": icon_path(self.name),
            "MenuText": tr(self.text),
            "ToolTip": tr(self.tip),
            "CmdType": "NoTransaction",
        }

    def IsActive(self) -> bool:
        return not Gui.Control.activeDialog() and self.enabled()

    def Activated(self) -> None:
        if self.IsActive():
            actions.guarded(self.run)


def _new(kind: str, text: str, tip: str, enabled: Callable[[], bool] = _always) -> Command:
    return Command(kind, text, tip, partial(actions.new_object, kind), enabled)


def _example(name: str, file: str, text: str, tip: str) -> Command:
    return Command(name, text, tip, partial(actions.open_example, file))


_WALL = _has("Wall")
MODEL = (
    Command("Project", phrase("Project"), phrase("Set the site, the codes and the analysis."), actions.edit_project),
    _new("Masonry", phrase("Masonry"), phrase("Add a masonry, from table C8.5.I or from tests.")),
    _new("Wall", phrase("Wall"), phrase("Draw a wall by two points.")),
    Command(
        "WallFromSelection",
        phrase("Walls from the selection"),
        phrase("Make walls that follow other objects. Select sketches, Draft lines, Arch walls or solids first."),
        actions.walls_from_selection,
        lambda: bool(actions.selected_sources()),
    ),
    Command(
        "Opening",
        phrase("Door or window"),
        phrase("Put an opening in a wall. Needs a wall."),
        actions.new_opening,
        _WALL,
    ),
    _new(
        "Floor",
        phrase("Floor or roof"),
        phrase("Add a floor on the walls, or on a selected sketch or slab. Needs a wall."),
        _WALL,
    ),
    _new("LineLoad", phrase("Line load"), phrase("Load a stretch of wall. Needs a wall."), _WALL),
    _new("PointLoad", phrase("Point load"), phrase("Load a point of a wall. Needs a wall."), _WALL),
    _new(
        "PierForces", phrase("Typed forces"), phrase("Give a pier the forces of another analysis. Needs a wall."), _WALL
    ),
)
REINFORCE = (
    _new("FrpSystem", phrase("FRP system"), phrase("Add an FRP system.")),
    _new("Strip", phrase("FRP strip"), phrase("Place a strip on a wall by two points. Needs a wall."), _WALL),
    Command(
        "StripPattern",
        phrase("Strips by pattern"),
        phrase("Lay verticals, horizontals or diagonals on a pier or a spandrel. Needs a wall."),
        actions.new_pattern,
        _WALL,
    ),
    _new(
        "Belt",
        phrase("FRP belt"),
        phrase("Wrap a façade round its corners, or the whole building. Needs a wall."),
        _WALL,
    ),
    _new("Steel", phrase("Steel"), phrase("Add a steel for tie-rods.")),
    _new("Tie", phrase("Tie-rod"), phrase("Tie two walls together. Needs two walls."), _has("Wall", 2)),
    Command(
        "SizeTies",
        phrase("Size ties"),
        phrase("Find the ties that hold the chosen mechanism, or the worst. Verify first."),
        actions.size_ties,
        _has("Results"),
    ),
)
VAULTS = (
    _new("Column", phrase("Column"), phrase("Place a masonry column.")),
    _new("Wrap", phrase("FRP wrap"), phrase("Confine the selected column. Needs a column."), _has("Column")),
    _new(
        "ColumnBars",
        phrase("FRP bars"),
        phrase("Stitch the selected column with bars. Needs a column."),
        _has("Column"),
    ),
    _new("Arch", phrase("Arch or barrel vault"), phrase("Span two supports, or follow a selected upright sketch.")),
    _new(
        "ArchStrip", phrase("FRP on an arch"), phrase("Lay strips on the selected arch. Needs an arch."), _has("Arch")
    ),
    _new(
        "ArchTie",
        phrase("Tie of an arch"),
        phrase("Tie the springings of the selected arch. Needs an arch."),
        _has("Arch"),
    ),
    _new("Dome", phrase("Dome"), phrase("Place a dome, on walls or on pendentives.")),
    _new("DomeBelt", phrase("Belt of a dome"), phrase("Hoop the selected dome with FRP. Needs a dome."), _has("Dome")),
)
CHECK = (
    Command(
        "Mesh",
        phrase("Show the mesh"),
        phrase("Show or hide piers and spandrels. Needs a wall."),
        lambda: mesh_view().toggle(),
        _WALL,
    ),
    _new("Mechanism", phrase("Mechanism"), phrase("Add a local mechanism, or switch one off. Needs a wall."), _WALL),
    Command(
        "Verify",
        phrase("Verify"),
        phrase("Check the whole building. Needs a wall, a column or a vault."),
        actions.verify,
        _has_structure,
    ),
    Command(
        "Pushover",
        phrase("Verify by pushover"),
        phrase("Set the project's method to pushover, and check the whole building. Needs a wall."),
        actions.push_over,
        _WALL,
    ),
    Command(
        "VerifySelection",
        phrase("Verify the selection"),
        phrase("Check some elements, with the forces of the whole building. Select walls, strips or ties first."),
        lambda: actions.verify(Gui.Selection.getSelection()),
        _has_selected_elements,
    ),
    Command(
        "Results",
        phrase("Results"),
        phrase("Show the overlay and the table. Verify first."),
        actions.show_results,
        _has("Results"),
    ),
    Command(
        "Domain",
        phrase("N–M domain"),
        phrase("Plot the domain of a pier, with its demands. Verify first."),
        actions.show_domain,
        _has("Results"),
    ),
    Command(
        "Report",
        phrase("Report"),
        phrase("Open the report. Verify first."),
        lambda: open_report(App.ActiveDocument),
        _has("Report"),
    ),
    Command(
        "ExportReport",
        phrase("Export the report"),
        phrase("Write the report as one HTML file. Verify first."),
        lambda: export(App.ActiveDocument),
        _has("Report"),
    ),
)
EXAMPLES = (
    _example("ExampleHouse", "house", phrase("House, as built"), phrase("A two-storey brick house that fails.")),
    _example(
        "ExampleHouseStrengthened",
        "house_strengthened",
        phrase("House, strengthened"),
        phrase("The same house with ties and FRP."),
    ),
    _example(
        "ExampleHousePushover",
        "house_pushover",
        phrase("House, by pushover"),
        phrase("The strengthened house as an improvement, compared with the house as built."),
    ),
    _example("ExampleBlock", "block", phrase("Block"), phrase("Three storeys with rigid floors, by pushover.")),
    _example(
        "ExampleAppendixI",
        "appendix_i",
        phrase("Piers of appendix I"),
        phrase("The worked example of CNR-DT 200/2025, with typed forces."),
    ),
    _example(
        "ExampleMechanisms",
        "mechanisms",
        phrase("Local mechanisms"),
        phrase("A stone building with a thrusting roof, a belt and ties."),
    ),
    _example(
        "ExampleCloister",
        "cloister",
        phrase("Cloister"),
        phrase("An arcade on wrapped columns, a barrel vault and a dome."),
    ),
)
FILES = (
    Command(
        "ImportModel", phrase("Import a model"), phrase("Open a JSON model as a new document."), actions.import_model
    ),
    Command(
        "ExportModel",
        phrase("Export the model"),
        phrase("Write the model as JSON. Needs a wall, a column or a vault."),
        actions.export_model,
        _has_structure,
    ),
)


def _names(commands: tuple[Command, ...]) -> list[str]:
    return [f"FRP_{command.name}" for command in commands]


class _Examples:
    def GetCommands(self) -> tuple[str, ...]:
        return tuple(_names(EXAMPLES))

    def GetResources(self) -> dict[str, Any]:
        return {"Pixmap": icon_path("Examples"), "MenuText": tr("Examples"), "ToolTip": tr("Open an example.")}


TOOLBARS = {
    phrase("FRP model"): _names(MODEL),
    phrase("FRP reinforcement"): _names(REINFORCE),
    phrase("FRP verification"): _names(CHECK),
    phrase("FRP columns and vaults"): _names(VAULTS),
    phrase("FRP examples"): ["FRP_Examples"],
}
MENU = [name for part in (MODEL, REINFORCE, VAULTS, CHECK, FILES) for name in (*_names(part), "Separator")] + [
    "FRP_Examples"
]


def register() -> None:
    for command in (*MODEL, *REINFORCE, *VAULTS, *CHECK, *EXAMPLES, *FILES):
        Gui.addCommand(f"FRP_{command.name}", command)
    Gui.addCommand("FRP_Examples", _Examples())
