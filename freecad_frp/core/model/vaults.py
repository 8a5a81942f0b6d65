"""Arches, barrel vaults and domes, and what strengthens them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from ..text import Message
from .fields import Element, reference
from .reinforcement import already_in_place


@dataclass(frozen=True, kw_only=True)
class Arch(Element):
    masonry: str = reference("Masonry", "masonries")


@dataclass(frozen=True, kw_only=True)
class Dome(Element):
    masonry: str = reference("Masonry", "masonries")


@dataclass(frozen=True, kw_only=True)
class ArchStrip(Element):
    arch: str = reference("Arch", "arches")
    existing: bool = already_in_place()


@dataclass(frozen=True, kw_only=True)
class ArchTie(Element):
    arch: str = reference("Arch", "arches")
    existing: bool = already_in_place()


@dataclass(frozen=True, kw_only=True)
class DomeBelt(Element):
    dome: str = reference("Dome", "domes")
    existing: bool = already_in_place()


def vault_faults(element: Element, known: Mapping[str, Any]) -> Iterator[tuple[str, Message]]:
    """`known` holds, by name, the elements that it refers to."""
    yield from ()
