import FreeCAD as App
import FreeCADGui as Gui
import Part
import pytest
import user
from user import share_of

from freecad_frp import document
from freecad_frp.document.objects.base import find
from freecad_frp.gui.overlay import THRUST_LINE
from freecad_frp.gui.qt import QtWidgets
from freecad_frp.gui.results_dock import dock


def add(command, **typed):
    user.run(f"FRP_{command}")
    for key, text in typed.items():
        user.type_into(key, text)
    user.screenshot(f"new_{command}")
    user.ok()


@pytest.fixture
def site():
    App.newDocument()
    document.make_project(latitude=45.46, longitude=9.19, knowledge_level="LC2")
    document.make_masonry(block_strength=20)
    return App.ActiveDocument


def test_an_arch_on_two_confined_columns_from_the_toolbar(site, tmp_path):
    for x in (1000, 4600):
        user.run("FRP_Column")
        user.click(x, 2000, 0)
        user.ok()
    user.look("viewFront")
    user.run("FRP_Arch")
    first, second = document.read_model().columns
    for column in (first, second):
        user.click(*column.centre, 1500)
    user.screenshot("new_Arch")
    user.ok()
    (arch,) = document.read_model().arches
    assert (arch.level, arch.span) == pytest.approx((3000, second.centre[0] - first.centre[0] - 600), abs=1)
    for command in ("Wrap", "ArchStrip", "ArchTie"):
        add(command)
    Gui.Selection.addSelection(find(site, "Column")[0])
    user.run("FRP_ColumnBars")
    assert "Bars need end devices" in user.panel_text()
    user.tick("end_devices")
    assert "not counted" not in user.panel_text()
    user.screenshot("new_ColumnBars")
    user.ok()
    assert [each.getParentGroup().Label for each in find(site, "FrpSystem")] == ["Materials"] * 2
    user.run("FRP_Verify")
    user.look()
    results = document.stored_results()
    assert not results.problems
    assert (results.model.column_bars[0].column, results.model.wraps[0].column) == (first.name, second.name)
    assert {"arch_vertical", "arch_seismic", "column", "column_overturning"} <= {check.kind for check in results.checks}
    user.click(second.centre[0], second.centre[1] - 310, 1500)
    user.screenshot("portal")
    assert dock().detail.toPlainText().startswith((second.name, results.model.wraps[0].name))
    assert share_of(THRUST_LINE, tmp_path) > 0


def test_a_barrel_vault_between_two_clicked_walls(site):
    document.make_wall((0, 0), (6000, 0), 5000, 800)
    document.make_wall((6000, 4800), (0, 4800), 5000, 800)
    site.recompute()
    user.look()
    user.run("FRP_Arch")
    user.click(5900, 4400, 4000)
    user.view().setCameraOrientation(
        App.Rotation(App.Vector(0, 0, 1), 90).multiply(user.view().getCameraOrientation()).Q
    )
    user.look("fitAll")
    user.click(5800, 400, 4500)
    user.ok()
    (arch,) = document.read_model().arches
    assert (arch.start[1], arch.end[1], arch.end[0]) == pytest.approx((4400, 400, arch.start[0]))
    assert arch.level == pytest.approx(4000, abs=40)


def test_an_arch_follows_a_selected_line(site):
    line = site.addObject("Part::Feature", "Intrados")
    line.Shape = Part.Arc(App.Vector(0, 0, 2000), App.Vector(2000, 0, 3000), App.Vector(4000, 0, 2000)).toShape()
    Gui.Selection.addSelection(line)
    add("Arch")
    line.Placement.Base = App.Vector(0, 500, 100)
    site.recompute()
    (arch,) = document.read_model().arches
    assert (arch.start, arch.end, arch.level, arch.profile) == ((0, 500), (4000, 500), 2100, "drawn")


def test_a_dome_with_a_belt(site):
    user.run("FRP_Dome")
    user.click(4000, 3000, 3000)
    user.choose("support", "fixed")
    user.ok()
    add("DomeBelt", height="900 mm")
    user.run("FRP_Verify")
    user.look()
    user.screenshot("dome")
    results = document.stored_results()
    assert not results.problems
    assert results.governing("dome")
    assert results.model.dome_belts[0].height == 900


def test_the_domain_of_the_clicked_pier():
    user.run("FRP_ExampleHouseStrengthened")
    user.run("FRP_Verify")
    dock().choose_element("East P1.1")
    user.run("FRP_Domain")
    dialog = Gui.getMainWindow().findChild(QtWidgets.QDialog, "FrpDomain")
    user.screenshot("domain")
    before = dialog.plot.pixmap().toImage()
    assert dialog.piers.currentText() == "East P1.1"
    dialog.piers.setCurrentIndex(dialog.piers.findText("South P1.2"))
    assert dialog.plot.pixmap().toImage() != before
    dialog.close()
