import FreeCADGui as Gui
import numpy as np
import pytest
import user
from user import share_of

from freecad_frp import document
from freecad_frp.document.objects.base import find
from freecad_frp.gui import progress
from freecad_frp.gui.qt import QtCore, QtWidgets
from freecad_frp.gui.results_dock import CHECKS, MODES, PUSHOVER, dock
from freecad_frp.report.colours import BANDS
from freecad_frp.report.deformed import DAMAGE_COLOURS


def test_the_pushover_command_lists_the_cases_and_the_slider_shows_the_damage(house, tmp_path):
    user.run("FRP_Pushover")
    user.look()
    tab = dock().pushover
    assert (dock().tabs.currentIndex(), tab.table.rows.rowCount()) == (PUSHOVER, 24)
    assert tab.push.governing.ratio == max(push.governing.ratio for push in document.stored_results().pushes)
    assert "Displacement demand" in dock().detail.toPlainText()
    tab.slider.setValue(tab.slider.maximum())
    user.screenshot("pushover")
    assert share_of(DAMAGE_COLOURS[5], tmp_path) + share_of(DAMAGE_COLOURS[6], tmp_path) > 0.001
    sway = (tab.view.corners - tab.drawing.at_rest())[..., :2] @ tab.push.direction
    assert sway.max() > 100 > -10 * sway.mean()
    tab.slider.setValue(0)
    assert np.array_equal(tab.view.corners, tab.drawing.at_rest())
    assert share_of(DAMAGE_COLOURS[5], tmp_path) + share_of(DAMAGE_COLOURS[6], tmp_path) == 0
    dock().tabs.setCurrentIndex(CHECKS)
    user.screenshot("pushover_overlay")
    assert share_of(DAMAGE_COLOURS[0], tmp_path) == 0 < share_of(BANDS[0][1], tmp_path)
    house.undo()
    assert document.read_model().project.method == "linear_static"


def test_modes_are_drawn_and_move(house):
    user.run("FRP_Verify")
    user.look()
    assert not dock().tabs.isTabEnabled(PUSHOVER)
    dock().tabs.setCurrentIndex(MODES)
    tab = dock().modes
    tab.table.selectRow(2)
    user.screenshot("modes")
    forward = tab.view.corners - tab.drawing.at_rest()
    tab.slider.setValue(tab.slider.minimum())
    assert np.abs(forward).max() > 100
    assert tab.view.corners - tab.drawing.at_rest() == pytest.approx(-forward, abs=1e-6)


def test_as_built_stands_beside_strengthened():
    user.run("FRP_ExampleHousePushover")
    user.run("FRP_Verify")
    assert "NTC §8.4.2: Passes" in dock().verdict.text()
    assert dock().detail.toPlainText().split().count("Pushover") >= 1
    assert "As built" in dock().detail.toPlainText()


def test_cancelling_keeps_the_window_alive_and_the_previous_results(house, monkeypatch):
    user.run("FRP_Verify")
    before = document.stored_results()
    house.Floor.G2 = house.Floor.G2 * 1.1
    monkeypatch.setattr(progress, "QUIET", 0.0)
    stages = []

    def watch():
        dialog = Gui.getMainWindow().findChild(QtWidgets.QProgressDialog, "FrpProgress")
        if dialog and dialog.isVisible():
            stages.append(dialog.labelText())
            if stages[-1] == "Pushover":
                timer.stop()
                user.screenshot("progress")
                dialog.findChild(QtWidgets.QPushButton).click()

    timer = QtCore.QTimer()
    timer.timeout.connect(watch)
    timer.start(5)
    user.run("FRP_Pushover")
    timer.stop()
    assert stages[-1] == "Pushover"
    assert document.stored_results() == before
    assert find(house, "Results")[0].OutOfDate
    assert document.read_model().project.method == "linear_static"
