"""All the reinforcement of a building, placed."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ..model import Tie
from .belts import PlacedBelt, place_belt
from .building import Building
from .detailing import warn_of_details
from .loads import Weight
from .planes import Plane
from .strips import Run, place_strip, refuse_doubling
from .ties import NEAR_A_CROSS_WALL, Anchor, PlacedTie, place_anchors, place_tie

THRUST_REACH = 2000.0  # A tie gathers thrust from no further along the wall than this.


class Reinforcement:
    def __init__(self, building: Building) -> None:
        self._building = building
        self.runs: dict[Plane, list[Run]] = {plane: [] for plane in building.planes}
        self.belts: list[PlacedBelt] = []
        self.ties: list[PlacedTie] = []
        for strip in building.model.strips:
            with building.placing():
                self._lay([place_strip(building, strip)])
        for belt in building.model.belts:
            with building.placing():
                placed = place_belt(building, belt)
                self._lay(placed.runs)
                self.belts.append(placed)
        warn_of_details(building, (run for runs in self.runs.values() for run in runs))
        plates: dict[Tie, tuple[Anchor, Anchor]] = {}
        for tie in building.model.ties:
            with building.placing():
                plates[tie] = place_anchors(building, tie)
        for tie in plates:
            others = [anchor for other, anchors in plates.items() if other is not tie for anchor in anchors]
            with building.placing():
                self.ties.append(place_tie(building, tie, others))

    def _lay(self, runs: Sequence[Run]) -> None:
        for run in runs:
            refuse_doubling(run, self.runs[run.plane])
        for run in runs:
            self.runs[run.plane].append(run)

    def backing(self, anchor: Anchor) -> Weight:
        """The pull that a plate's wall stands. Unbraced, it is the thrust that pushes that wall the other way."""
        if anchor.braced:
            return Weight(math.inf, math.inf)
        others = [
            other.u
            for tie in self.ties
            for other in tie.anchors
            if other is not anchor and other.plane is anchor.plane and abs(other.z - anchor.z) <= NEAR_A_CROSS_WALL
        ]
        low = max([anchor.u - THRUST_REACH, *((u + anchor.u) / 2 for u in others if u <= anchor.u)])
        high = min([anchor.u + THRUST_REACH, *((u + anchor.u) / 2 for u in others if u >= anchor.u)])
        thrusts = [
            load.weight.times(-anchor.side * load.side * load.floor.thrust_ratio * load.share(low, high)[0])
            for load in self._building.loads[anchor.plane]
            if load.floor and abs(load.z - anchor.z) <= NEAR_A_CROSS_WALL
        ]
        return Weight(*(max(sum(thrust[index] for thrust in thrusts), 0.0) for index in (0, 1)))

    def names(self) -> list[str]:
        bonded = dict.fromkeys(run.record.name for runs in self.runs.values() for run in runs)
        return [*bonded, *(tie.record.name for tie in self.ties)]
