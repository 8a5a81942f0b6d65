"""Frozen records that describe a building, in N, mm and MPa."""

from .building import Floor, LineLoad, MechanismChoice, Opening, PierForces, PointLoad, SectionForces, Storey, Wall
from .columns import Column, ColumnBars, Wrap
from .materials import FrpSystem, Masonry, Steel
from .problems import ModelError, Problem
from .project import Project
from .reinforcement import Belt, Strip, Tie
from .vaults import Arch, ArchStrip, ArchTie, Dome, DomeBelt
from .whole import Model

__all__ = [
    "Arch",
    "ArchStrip",
    "ArchTie",
    "Belt",
    "Column",
    "ColumnBars",
    "Dome",
    "DomeBelt",
    "Floor",
    "FrpSystem",
    "LineLoad",
    "Masonry",
    "MechanismChoice",
    "Model",
    "ModelError",
    "Opening",
    "PierForces",
    "PointLoad",
    "Problem",
    "Project",
    "SectionForces",
    "Steel",
    "Storey",
    "Strip",
    "Tie",
    "Wall",
    "Wrap",
]
