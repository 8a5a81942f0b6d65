"""What lets a spandrel couple the piers beside it. C8.7.1.3.1 and NTC §7.8.2.2.4."""

from __future__ import annotations

from ..analysis.building import Building
from ..analysis.mesh import Panel
from ..analysis.planes import GAP, SLAB
from ..analysis.reinforcement import Reinforcement
from ..analysis.strips import Run
from ..analysis.ties import PlacedTie


def ties_in(spandrel: Panel, reinforcement: Reinforcement) -> list[PlacedTie]:
    levels = spandrel.box.z0 - GAP, spandrel.box.z1 + GAP
    return [tie for tie in reinforcement.ties if tie.runs_along(spandrel.plane, spandrel.along, levels)]


def ring_beam_strength(panel: Panel, building: Building) -> float:
    beams = (
        contact.floor.ring_beam_strength
        for contact in building.contacts[panel.plane]
        if contact.floor.ring_beam and abs(contact.z - panel.end.z) <= 1
        if contact.u0 - SLAB <= panel.box.u0 and panel.box.u1 <= contact.u1 + SLAB
    )
    return max(beams, default=0.0)


def crosses(run: Run, panel: Panel, position: float) -> tuple[float, float] | None:
    """Where FRP that runs along a panel cuts a section: from the panel's first edge, and along the FRP."""
    axis = int(panel.is_pier)
    crossing = run.crossing(axis, panel.along[0] + position) if run.follows(axis) else None
    if crossing is None:
        return None
    across = crossing[0] - panel.across[0]
    # A strip on the corner lies past the end of the plane, and counts as if it were at the edge.
    past_the_end = panel.is_pier and panel.plane.patch_at(crossing[0], panel.box.centre[1]) is None
    slack = panel.patch.thickness if past_the_end else 0.0
    return (min(max(across, 0.0), panel.depth), crossing[1]) if -slack <= across < panel.depth + slack else None


def is_link(panel: Panel, building: Building, reinforcement: Reinforcement) -> bool:
    """A spandrel with nothing to carry tension, or no lintel, only passes axial force."""
    if not panel.rests_on_piers:
        return False
    setting = building.project.coupling_spandrels
    if setting == "none" or panel.patch.wall.lintel == "none":
        return True
    bonded = any(crosses(r, panel, 0.0) and crosses(r, panel, panel.span) for r in reinforcement.runs[panel.plane])
    tied = bonded or ties_in(panel, reinforcement) or ring_beam_strength(panel, building)
    return not (tied or (setting == "all" and panel.patch.masonry.regular))


def top_is_tied(pier: Panel, building: Building, reinforcement: Reinforcement) -> bool:
    """Diagonal strips need a ring beam or a tie at the floor above. CNR-DT 200/2025 §5.5.1.2.2(7)."""
    levels = pier.end.z - 2 * SLAB, pier.end.z + SLAB
    tied = any(tie.runs_along(pier.plane, pier.across, levels, SLAB) for tie in reinforcement.ties)
    return tied or ring_beam_strength(pier, building) > 0
