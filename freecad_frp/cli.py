"""The command line. Exit 0: every check passes. 1: one fails or could not be made. 2: bad input."""

from __future__ import annotations

import argparse
import io
import sys
from collections.abc import Sequence
from pathlib import Path

from . import __version__, load, verify
from .core.checks.record import KINDS, PASS, STATUSES
from .core.checks.results import Results
from .core.checks.storage import results_to_json
from .core.files import write_whole
from .core.model import ModelError
from .core.text import LANGUAGES, in_language, tr
from .core.units import format_ratio
from .report.verdict import verdict_lines

SHOWN_CHECKS = 15


def main(arguments: Sequence[str] | None = None) -> int:
    options = _parser().parse_args(arguments)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # A Windows code page has no ζ.
    with in_language(options.language):
        try:
            return _verify(options)
        except ModelError as error:
            print(error.problem, file=sys.stderr)
        except OSError as error:
            print(tr("Cannot write {path}: {cause}", path=error.filename, cause=error.strerror), file=sys.stderr)
    return 2


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="freecad-frp", description="Seismic checks of masonry buildings.")
    parser.add_argument("--version", action="version", version=__version__)
    commands = parser.add_subparsers(dest="command", required=True)
    check = commands.add_parser("verify", help="check a model", epilog=__doc__)
    check.add_argument("model", metavar="MODEL", help="a .json model, or an .FCStd where FreeCAD is installed")
    check.add_argument("--json", metavar="OUT", help="write the results as JSON")
    check.add_argument("--report", metavar="OUT.html", help="write the calculation report")
    check.add_argument("--language", choices=LANGUAGES, default="en")
    return parser


def _verify(options: argparse.Namespace) -> int:
    if any(out and Path(out).resolve() == Path(options.model).resolve() for out in (options.json, options.report)):
        print(tr("The output would overwrite the model."), file=sys.stderr)
        return 2
    results = verify(load(options.model))
    _print_summary(results)
    if options.json:
        write_whole(options.json, results_to_json(results))
    if options.report:
        from .report.html import html_report

        write_whole(options.report, html_report(results, options.language))
    return 2 if results.problems else 0 if results.passed else 1


def _print_summary(results: Results) -> None:
    print(results.model.name, *verdict_lines(results), sep="\n")
    worst = sorted(results.governing().values(), key=lambda check: check.severity, reverse=True)
    worst = [check for check in worst if check.status != PASS and check.kind != "input"]
    for check in worst[:SHOWN_CHECKS]:
        outcome = f"{tr(STATUSES[check.status])} {format_ratio(check.ratio)}"
        print(f"  {check.element}: {tr(KINDS[check.kind])}. {outcome} ({check.clause or check.reason})")
    if len(worst) > SHOWN_CHECKS:
        print("  " + tr("And {count} more elements.", count=len(worst) - SHOWN_CHECKS))
    for warning in results.warnings:
        print(f"{tr('Warning')}: {warning}")
    for problem in results.problems:
        print(problem, file=sys.stderr)
