"""The frame in 3D, deformed: a mode of vibration, or one step of a push."""

from __future__ import annotations

from collections.abc import Sequence

from ..core.trace import Array
from ..document.kinds import REINFORCEMENT, STRUCTURE
from . import scene


class DeformedView:
    hides = ("Floor", *STRUCTURE, *REINFORCEMENT)

    def __init__(self, panels: int) -> None:
        self.node, self._panels, self._content = scene.flat_and_unpickable(), panels, scene.group()
        self.node.addChild(self._content)

    def draw(
        self, corners: Array, colours: Sequence[str], heading: Sequence[str], keys: Sequence[tuple[str, str]] = ()
    ) -> None:
        self.corners, quads = corners, corners.tolist()
        self._content.removeAllChildren()
        self._content.addChild(scene.faces(zip(quads, colours, strict=True)))
        self._content.addChild(scene.lines(([*quad, quad[0]], "#202020") for quad in quads[: self._panels]))
        self._content.addChild(scene.legend(heading, keys))
