"""The verdict in words, the same on the command line, in the 3D view and in the report."""

from __future__ import annotations

from collections import Counter

from ..core.checks.record import FAIL, NOT_CHECKED, PASS, STATUSES
from ..core.checks.results import Results
from ..core.text import tr
from ..core.units import format_index, format_number


def verdict_lines(results: Results) -> list[str]:
    counts = Counter(check.status for check in results.checks)
    headline = {PASS: tr("VERIFIED"), FAIL: tr("NOT VERIFIED"), NOT_CHECKED: tr("INCOMPLETE")}[results.status]
    lines = [
        f"{headline} ({tr('selection only')})" if results.selection else headline,
        tr(
            "Checks: {passed} pass, {failed} fail, {skipped} not made",
            passed=counts[PASS],
            failed=counts[FAIL],
            skipped=counts[NOT_CHECKED],
        ),
    ]
    if results.safety_index is not None:
        target = format_number(results.model.project.target_index, 2)
        lines.append(
            tr("Safety index {index}, target {target}", index=format_index(results.safety_index), target=target)
        )
    for check in (check for check in results.checks if check.kind == "intervention"):
        before = format_index(results.as_built.safety.overall if results.as_built else None)
        lines.append(
            tr(
                "As built {index}. {clause}: {status}",
                index=before,
                clause=check.clause,
                status=tr(STATUSES[check.status]),
            )
        )
    if results.problems:
        lines.append(tr("Faulty objects were left out, so the other results are provisional."))
    return lines
