"""What is wrong with the input, always with the element and the field."""

from __future__ import annotations

from dataclasses import dataclass

from ..text import Message


@dataclass(frozen=True)
class Problem:
    element: str
    field: str
    message: Message

    def __str__(self) -> str:
        place = f"{self.element}, {self.field}" if self.field else self.element
        return f"{place}: {self.message}"


class ModelError(ValueError):
    """Input that cannot be used."""

    def __init__(self, element: str, field: str, message: Message) -> None:
        self.problem = Problem(element, field, message)
        super().__init__(str(self.problem))


class Findings:
    """Gathers problems, which keep an element out of the analysis, and warnings, which do not."""

    def __init__(self) -> None:
        self.problems: list[Problem] = []
        self.warnings: list[Problem] = []

    def warn(self, element: str, message: Message) -> None:
        warning = Problem(element, "", message)
        if warning not in self.warnings:
            self.warnings.append(warning)
