"""Checks the strips, belts and ties of arches and domes."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

from ..analysis.vaults.arcade import PlacedArch
from ..analysis.vaults.assembly import Layer
from ..analysis.vaults.dome import Segments
from ..analysis.vaults.layout import meridian_line
from ..analysis.vaults.placing import PlacedDome
from ..analysis.vaults.ring import lengths_along
from ..model import ArchStrip
from ..model.problems import Findings
from ..resistance.curved_frp import greatest_pitch, greatest_width, lengthwise_share
from ..text import Message
from ..trace import Trace
from .demands import STATIC_CASE
from .record import Check, compare, not_checked
from .vault_stability import Stability


def _frp_check(layer: Layer, owner: str, need: tuple[float, str] | None, clause: str, why: Message | None) -> Check:
    details = {"element": layer.name, "owner": owner, "kind": "debonding", "clause": clause}
    if need is None:
        return not_checked(Message("{name} fails however strong this FRP is.", name=owner), **details)
    trace = Trace()
    trace("Least share of its strength that equilibrium needs", "ρ", "", need[0], "")
    demand = trace("Force in the FRP", "F_Ed", "ρ · F_Rd", need[0] * layer.force, "N")
    return compare(
        demand, layer.force, case=need[1], unit="N", reason=why, steps=layer.steps + trace.steps(), **details
    )


def check_strips(arch: PlacedArch, stability: Stability, findings: Findings) -> Iterator[Check]:
    record = arch.record
    for strip in arch.strips:
        details = {"element": strip.name, "owner": record.name, "kind": "debonding"}
        layers = [layer for layers in arch.layers.values() for layer in layers if layer.name == strip.name]
        if layers:
            strongest = max(layers, key=lambda layer: layer.force)
            yield _frp_check(strongest, record.name, stability.frp_share, "CNR §5.3, §5.6.1", None)
        else:
            reason = Message("It is not counted: it crosses no joint, or its concave face needs a peeling test.")
            yield not_checked(reason, clause="CNR §5.3.4", **details)
        yield from _spacing(record.width / strip.count, greatest_pitch(record.thickness, strip.width), details)
        if record.type == "barrel":
            _advise_on_layout(arch, strip, bool(stability.actions), findings)


def _spacing(pitch: float, limit: float, details: dict[str, Any]) -> Iterator[Check]:
    if pitch > limit + 1e-6:
        reason = Message(
            "The strips are {pitch:.0f} mm apart. Beyond {limit:.0f} mm the masonry between them may fall alone.",
            pitch=pitch,
            limit=limit,
        )
        yield not_checked(reason, clause="CNR (5.36)", **details)


def check_meridians(segments: Segments, stability: Stability) -> Iterator[Check]:
    if (strips := segments.strips) is None:
        return
    dome = segments.record
    details: dict[str, Any] = {"element": strips.name, "owner": dome.name, "kind": "debonding"}
    if segments.layers:
        strongest = max(segments.layers.values(), key=lambda layer: layer.force)
        yield _frp_check(strongest, dome.name, stability.frp_share, "CNR §5.3, §5.6.3.2", None)
    else:
        reason = Message("It is not counted: it crosses no joint, or its concave face needs a peeling test.")
        yield not_checked(reason, clause="CNR §5.6.3.2", **details)
    # The code gives no pitch for a dome, so that of a barrel vault is asked at their foot.
    pitch = 2 * math.pi * meridian_line(strips, dome)[0][0] / strips.count
    yield from _spacing(pitch, greatest_pitch(dome.thickness, strips.width), details)


def _advise_on_layout(arch: PlacedArch, strip: ArchStrip, seismic: bool, findings: Findings) -> None:
    record = arch.record
    if strip.width > (widest := greatest_width(record.thickness)):
        findings.warn(strip.name, Message("CNR (5.36) advises strips no wider than {limit:.0f} mm.", limit=widest))
    covered = lengths_along(arch.ring.face(strip.face))[-1] * (strip.ends - strip.begins)
    advised = lengthwise_share(seismic) * strip.count / record.width * float(covered)
    if strip.lengthwise_count < advised:
        message = Message("CNR §5.6.2(3) advises at least {count} strips along the vault.", count=-int(-advised // 1))
        findings.warn(strip.name, message)


def check_ties(arch: PlacedArch, thrust: float) -> Iterator[Check]:
    """A tie is far stiffer than the supports, so the whole thrust comes to it first."""
    total = sum(tie.strength for tie in arch.ties)
    for tie in arch.ties:
        trace = Trace()
        trace("Least thrust in the static combination", "H_d", "", thrust, "N", "NTC [2.5.1]")
        demand = trace("Force in the ties", "T_Ed", "H_d · T_Rd / Σ T_Rd", thrust * tie.strength / (total or 1), "N")
        yield compare(
            demand,
            tie.strength,
            element=tie.record.name,
            owner=arch.record.name,
            kind="tie",
            case=STATIC_CASE,
            clause="NTC §4.2.4.1.2.1",
            unit="N",
            steps=tie.steps + trace.steps(),
        )


def check_belts(dome: PlacedDome, stability: Stability, findings: Findings) -> Iterator[Check]:
    name = dome.segments.record.name
    for belt, layer in dome.segments.belts:
        need, why = stability.frp_share, None
        if dome.belt_share is None:
            findings.warn(belt.name, Message("Where it lies, it cannot take the thrust off the support."))
        elif need and dome.belt_share >= need[0]:
            need, why = (dome.belt_share, STATIC_CASE), Message("The belts are asked for the whole thrust.")
        yield _frp_check(layer, name, need, "CNR §5.6.3.1", why)
