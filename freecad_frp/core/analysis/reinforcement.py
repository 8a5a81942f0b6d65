"""All the reinforcement of a building, placed."""

from __future__ import annotations

from .belts import PlacedBelt, place_belt
from .building import Building
from .planes import Plane
from .strips import Run, place_strip
from .ties import PlacedTie, place_tie


class Reinforcement:
    def __init__(self, building: Building) -> None:
        self.runs: dict[Plane, list[Run]] = {plane: [] for plane in building.planes}
        self.belts: list[PlacedBelt] = []
        self.ties: list[PlacedTie] = []
        for strip in building.model.strips:
            with building.placing():
                run = place_strip(building, strip)
                self.runs[run.plane].append(run)
        for belt in building.model.belts:
            with building.placing():
                self.belts.append(place_belt(building, belt))
                for run in self.belts[-1].runs:
                    self.runs[run.plane].append(run)
        for tie in building.model.ties:
            with building.placing():
                self.ties.append(place_tie(building, tie))

    def names(self) -> list[str]:
        bonded = dict.fromkeys(run.record.name for runs in self.runs.values() for run in runs)
        return [*bonded, *(tie.record.name for tie in self.ties)]
