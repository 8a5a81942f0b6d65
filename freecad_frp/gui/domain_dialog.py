"""A window with the N-M domain of any pier."""

from __future__ import annotations

import FreeCADGui as Gui

from ..core.checks.results import Results
from ..core.text import tr
from ..report.domain_figure import demands_note, domain_figure
from .qt import Qt, QtGui, QtWidgets, plain_label


class DomainDialog(QtWidgets.QDialog):
    def __init__(self, results: Results, pier: str, out_of_date: bool) -> None:
        super().__init__(Gui.getMainWindow())
        self.setObjectName("FrpDomain")
        self.setWindowTitle(tr("N–M domain") + f" ({tr('out of date')})" * out_of_date)
        self.setAttribute(Qt.WA_DeleteOnClose)
        self._results, self.piers, self.plot = results, QtWidgets.QComboBox(), QtWidgets.QLabel()
        self.piers.addItems(list(dict.fromkeys(domain.pier for domain in results.domains)))
        self.piers.setCurrentIndex(max(self.piers.findText(pier), 0))
        self.piers.currentIndexChanged.connect(lambda *_: self._draw())
        layout = QtWidgets.QVBoxLayout(self)
        for widget in (self.piers, self.plot, plain_label(demands_note(results))):
            layout.addWidget(widget)
        self._draw()

    def _draw(self) -> None:
        picture = QtGui.QPixmap()
        picture.loadFromData(domain_figure([d for d in self._results.domains if d.pier == self.piers.currentText()]))
        self.plot.setPixmap(picture)
