"""Arches, vaults and domes in the report."""

from __future__ import annotations

from collections.abc import Iterator

from ..core.checks.results import Results
from .markup import Html


def vault_section(results: Results) -> Iterator[Html]:
    yield from ()
