"""The project with its spectra, and the materials with the values that they give."""

from __future__ import annotations

from ...core.model import ModelError
from ...core.model.project import SITE
from ...core.model.validation import field_faults
from ...core.seismic.action import seismic_actions
from ...core.text import tr
from ...core.units import format_number
from ...document import read_model
from ...report.data_section import material_values
from ...report.figures import spectra_figure
from ...report.markup import formula, table
from ..qt import Qt, QtGui, QtWidgets
from .base import ObjectPanel


def _rich_label() -> QtWidgets.QLabel:
    label = QtWidgets.QLabel()
    label.setTextFormat(Qt.RichText)
    label.setWordWrap(True)
    return label


class ProjectPanel(ObjectPanel):
    def build(self) -> None:
        super().build()
        self.plot, self.parameters = QtWidgets.QLabel(), _rich_label()
        self.plot.setObjectName("spectra")
        self.plot.setAlignment(Qt.AlignCenter)
        self._plotted: object = None
        self.fields.layout(SITE).addRow(self.plot)
        self.fields.layout(SITE).addRow(self.parameters)

    def messages(self) -> list[str]:
        project = self.obj.Proxy.record(self.obj)
        faults, actions = list(field_faults(project)), {}
        try:
            actions = {} if faults else seismic_actions(project)
        except ModelError as error:
            faults.append((error.problem.field, error.problem.message))
        spectra = {state: action.reference for state, action in actions.items()}
        if spectra and spectra != self._plotted:
            picture = QtGui.QPixmap()
            picture.loadFromData(spectra_figure(spectra, 3.3, 2.2))
            self.plot.setPixmap(picture.scaledToWidth(300, Qt.SmoothTransformation))
            rows = [
                [s, format_number(a.return_period, 0), *(format_number(v, 3) for v in a.hazard)]
                for s, a in actions.items()
            ]
            self.parameters.setText(str(table(["", *map(formula, ("T_R", "a_g (g)", "F_0", "T_C* (s)"))], rows)))
        self._plotted = spectra
        for widget in (self.plot, self.parameters):
            widget.setVisible(bool(spectra))
        return [f"{self.field_label(field)}{message}" for field, message in faults]


class MaterialPanel(ObjectPanel):
    def build(self) -> None:
        super().build()
        self.summary = _rich_label()
        self.fields.layout().addRow(self.summary)

    def messages(self) -> list[str]:
        record, level = self.obj.Proxy.record(self.obj), read_model(self.document).project.knowledge_level
        values = [] if any(field_faults(record)) else material_values(record, level)
        text = ";  ".join(f"{symbol} = {value}".replace(" ", "\u00a0") for symbol, value in values)
        self.summary.setText(f"<i>{tr('Values used')}:</i> {formula(text)}" if values else "")
        return super().messages()
