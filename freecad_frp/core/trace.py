"""Formulas record their own steps, so a report shows the very calculation that gave the verdict."""

from __future__ import annotations

from typing import Any, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
Floats = float | Array
Value = TypeVar("Value")


class Step(NamedTuple):
    """One line of a calculation, in core units. `meaning` is English, translated where it is shown."""

    meaning: str
    symbol: str
    formula: str
    value: float
    unit: str
    clause: str


class Trace:
    """Collects steps whose values are numbers, or arrays with one entry for each case."""

    def __init__(self) -> None:
        self._lines: list[tuple[Step, Any]] = []
        self._mask: Any = True

    def __call__(self, meaning: str, symbol: str, formula: str, value: Value, unit: str, clause: str = "") -> Value:
        entries: Any = value
        self._lines.append((Step(meaning, symbol, formula, entries, unit, clause), self._mask))
        return value

    def where(self, mask: Any) -> Trace:
        """A view that records only for the cases in `mask`."""
        view = Trace()
        view._lines, view._mask = self._lines, np.logical_and(self._mask, mask)
        return view

    def extend(self, other: Trace) -> None:
        self._lines.extend((step, np.logical_and(self._mask, mask)) for step, mask in other._lines)

    def draft(self) -> Trace:
        """A separate trace for an alternative, to `extend` with where the alternative turns out to govern."""
        return Trace()

    def steps(self, case: int = 0) -> tuple[Step, ...]:
        def pick(entries: Any) -> Any:
            return entries[case] if getattr(entries, "ndim", 0) else entries

        return tuple(step._replace(value=float(pick(step.value))) for step, mask in self._lines if pick(mask))


class _Silent(Trace):
    def __call__(self, meaning: str, symbol: str, formula: str, value: Value, unit: str, clause: str = "") -> Value:
        return value

    def where(self, mask: Any) -> Trace:
        return self

    def extend(self, other: Trace) -> None:
        return

    def draft(self) -> Trace:
        return self


SILENT: Trace = _Silent()
