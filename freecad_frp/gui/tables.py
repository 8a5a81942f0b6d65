"""A sortable, read-only table whose rows stand for things."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from ..report.colours import is_dark
from .qt import Qt, QtGui, QtWidgets

Cell = tuple[str, Any]  # the text, and what it sorts by
_SORT, _ROW = int(Qt.UserRole), int(Qt.UserRole) + 1


class Table(QtWidgets.QTableView):
    """The last column carries the colour of its row."""

    def __init__(self, name: str, head: Sequence[str], chosen: Callable[[Any], None]) -> None:
        super().__init__()
        self.setObjectName(name)
        self._chosen, self._things, self._quiet = chosen, list[Any](), False
        self.rows = QtGui.QStandardItemModel(0, len(head), self)
        self.rows.setSortRole(_SORT)
        self.rows.setHorizontalHeaderLabels(head)
        self.setModel(self.rows)
        self.setSelectionBehavior(QtWidgets.QAbstractItemView.SelectRows)
        self.setSelectionMode(QtWidgets.QAbstractItemView.SingleSelection)
        self.setEditTriggers(QtWidgets.QAbstractItemView.NoEditTriggers)
        self.setWordWrap(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.horizontalHeader().setSortIndicator(len(head) - 1, Qt.DescendingOrder)
        self.setSortingEnabled(True)
        self._selection = self.selectionModel()
        self._selection.selectionChanged.connect(self._selected)

    def fill(self, rows: Iterable[tuple[Any, Sequence[Cell], str]]) -> None:
        self._quiet, self._things = True, []
        self.rows.removeRows(0, self.rows.rowCount())
        for thing, cells, colour in rows:
            items = [QtGui.QStandardItem(text) for text, _ in cells]
            for item, (_, key) in zip(items, cells, strict=True):
                item.setData(key, _SORT)
                item.setData(len(self._things), _ROW)
            items[-1].setBackground(QtGui.QColor(colour))
            items[-1].setForeground(QtGui.QColor("#ffffff" if is_dark(colour) else "#000000"))
            self.rows.appendRow(items)
            self._things.append(thing)
        header = self.horizontalHeader()
        self.rows.sort(header.sortIndicatorSection(), header.sortIndicatorOrder())
        header.setSectionResizeMode(QtWidgets.QHeaderView.ResizeToContents)
        header.setSectionResizeMode(1, QtWidgets.QHeaderView.Stretch)
        self.scrollToTop()
        self._quiet = False

    def thing(self, row: int) -> Any:
        return self._things[self.rows.item(row).data(_ROW)]

    def current(self) -> Any:
        rows = self._selection.selectedRows()
        return self.thing(rows[0].row()) if rows else None

    def point_at(self, thing: Any) -> None:
        """Selects a row without announcing it."""
        self._quiet = True
        self.clearSelection()
        for row in (row for row in range(self.rows.rowCount()) if self.thing(row) is thing):
            self.selectRow(row)
        self._quiet = False

    def _selected(self, *_: Any) -> None:
        if not self._quiet and (thing := self.current()):
            self._chosen(thing)
