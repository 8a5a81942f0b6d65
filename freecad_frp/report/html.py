"""The calculation report, as one HTML file."""

from __future__ import annotations

from collections.abc import Iterator

from .. import __version__
from ..core.checks.record import FAIL, KINDS, NOT_CHECKED, PASS, Check
from ..core.checks.results import Results
from ..core.model.building import MECHANISM_TYPES
from ..core.text import in_language, phrase, tr
from .check_tables import check_in_full, check_table, coloured
from .colours import BANDS, UNCHECKED
from .data_section import data_section
from .domain_figure import demands_note, domain_figure
from .figures import elevation_figure, plan_figure
from .frame_section import before_and_after, modes_section, pushover_section
from .markup import Html, bullets, join, page, picture, table, tag
from .mechanism_section import mechanism_section
from .vault_section import vault_section
from .verdict import verdict_lines

ASSUMPTIONS = (
    phrase("Walls are an equivalent frame of cracked Timoshenko piers and spandrels, fixed at the ground."),
    phrase("Gravity goes down the piers of each wall. Spandrels and bonded flanges take part in the earthquake only."),
    phrase("Demands are at the target safety index. The index is the ratio of peak ground accelerations (C8.3)."),
    phrase("FRP counts at the end of a pier only with an anchor, whose tested strength the engineer supplies."),
    phrase("Mechanisms take the masonry as rigid blocks, which requires that it does not crumble."),
    phrase(
        "Not covered: wind, the vertical earthquake, foundations, floors and their connections, existing lintels, fire."
    ),
)
METHOD_ASSUMPTIONS = {
    "linear_static": (
        phrase("The seismic cases are ±100% along one axis with ±30% along the other, each with both eccentricities."),
    ),
    "response_spectrum": (
        phrase("Modes combine by CQC, and the axes as 100% with 30%. The eccentricity acts as static torques."),
        phrase("Peak axial forces, shears and moments are taken together, with every sign."),
    ),
    "pushover": (
        phrase("Panels are elastic and perfectly plastic. The strength of a pier follows its axial force."),
        phrase("Past its drift limit a panel carries only gravity. A cracked spandrel keeps what its lintel allows."),
        phrase("FRP is lost at the drift of CNR-DT 200/2025 (5.29) and (5.32), and never raises a drift limit."),
        phrase("Floors and the axial forces of spandrels stay elastic. Second-order effects are left out."),
    ),
}


def html_report(results: Results, language: str = "en") -> str:
    with in_language(language):
        chapters = [(tr("Verdict"), _verdict(results)), (tr("Data"), data_section(results))]
        if results.elevations or results.bodies:
            chapters.append((tr("Plan and wall elevations"), _drawings(results)))
        if results.frame and results.frame.modes:
            chapters.append((tr("Modes of vibration"), modes_section(results.frame)))
        if results.pushes:
            chapters.append((tr("Pushover"), pushover_section(results)))
        chapters.append((tr("Checks"), _checks(results)))
        if results.mechanisms:
            chapters.append((tr("Local mechanisms"), mechanism_section(results)))
        if results.vaults:
            chapters.append((tr("Arches, vaults and domes"), vault_section(results)))
        chapters += [
            (tr("Assumptions and limits"), _assumptions(results)),
            (tr("The governing check of each element"), _appendix(results)),
        ]
        body = (join([tag("h2", f"{number}. {title}"), *parts]) for number, (title, parts) in enumerate(chapters, 1))
        subtitle = tr("Calculation report. FRP workbench {version} for FreeCAD.", version=__version__)
        return page(results.model.name, language, tag("h1", results.model.name), tag("p", subtitle), *body)


def marked_out_of_date(html: str, language: str) -> str:
    with in_language(language):
        warning = tag("b", tr("OUT OF DATE: the model has changed since this report was made. Verify it again."))
    return html.replace("<body>", "<body>" + table([], [[coloured(warning, BANDS[-2][1])]]), 1)


def verdict_colour(results: Results) -> str:
    return {PASS: BANDS[0][1], FAIL: BANDS[-1][1], NOT_CHECKED: UNCHECKED}[results.status]


def _verdict(results: Results) -> Iterator[Html]:
    headline, *lines = verdict_lines(results)
    yield table([], [[coloured(tag("span", tag("b", headline), style="font-size:16pt"), verdict_colour(results))]])
    yield bullets(lines)
    if results.selection:
        yield tag("p", tr("Selected: {names}", names=", ".join(results.selection)))
    yield from before_and_after(results)
    worst = {
        check.kind: check
        for check in sorted(results.checks, key=lambda check: check.severity)
        if check.ratio is not None
    }
    if worst:
        yield tag("h3", tr("The worst check of each kind"))
        yield check_table(sorted(worst.values(), key=lambda check: check.severity, reverse=True))
    skipped = [check for check in results.checks if check.status == NOT_CHECKED and check.kind != "input"]
    off = [f"{each.name}: {each.switched_off}" for each in results.mechanisms if each.switched_off]
    for title, items in (
        (tr("Faults in the input"), results.problems),
        (tr("Not checked"), [f"{check.element}, {tr(KINDS[check.kind])}: {check.reason}" for check in skipped]),
        (tr("Switched off by the engineer"), off),
        (tr("Warnings"), results.warnings),
    ):
        if items:
            yield join([tag("h3", title), bullets(items)])


def _drawings(results: Results) -> Iterator[Html]:
    yield picture(plan_figure(results), tr("Plan"))
    yield tag("p", tr("Colours and numbers are demand over capacity. Mechanisms have their own chapter."))
    if results.pushes:
        yield tag(
            "p",
            tr("Panels whose failure ends a push have the ratio of that push. Other piers show their static checks."),
        )
    governing = results.colouring()
    for elevation in results.elevations:
        if not results.selection or any(figure.name in governing for figure in elevation.figures):
            title = ", ".join(elevation.walls)
            yield join([tag("h3", title), picture(elevation_figure(elevation, governing), title)])


def _checks(results: Results) -> Iterator[Html]:
    for kind, title in KINDS.items():
        checks = [check for check in results.checks if check.kind == kind]
        if checks and kind not in ("input", "analysis", "pushover", "intervention"):
            yield tag("h3", tr(title))
            yield check_table(checks, with_kind=False)
            if kind not in MECHANISM_TYPES:
                yield check_in_full(max(checks, key=lambda check: check.severity))
            if kind == "rocking":
                yield from _domains(results, checks)


def _domains(results: Results, checks: list[Check]) -> Iterator[Html]:
    """Of the worst plain pier, and of the worst strengthened one."""
    ranked = sorted(checks, key=lambda check: check.severity)
    for check in {bool(check.reinforcement): check for check in ranked}.values():
        if domains := [domain for domain in results.domains if domain.pier == check.element]:
            yield tag("h4", f"{check.element}: {tr('N–M domain')}")
            yield join([picture(domain_figure(domains), check.element), tag("p", demands_note(results))])


def _assumptions(results: Results) -> Iterator[Html]:
    yield bullets(
        map(tr, (*ASSUMPTIONS[:2], *METHOD_ASSUMPTIONS.get(results.model.project.method, ()), *ASSUMPTIONS[2:]))
    )
    yield tag("p", tr("The engineer who signs this report remains responsible for the model and the design."))


def _appendix(results: Results) -> Iterator[Html]:
    governing = results.governing()
    for name in dict.fromkeys(check.element for check in results.checks):
        if governing[name].steps and governing[name].kind not in ("pushover", "intervention"):
            yield check_in_full(governing[name])
