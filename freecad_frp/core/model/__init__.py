"""Frozen records that describe a building, in N, mm and MPa."""

from .building import Floor, LineLoad, MechanismChoice, Opening, PierForces, PointLoad, SectionForces, Storey, Wall
from .materials import FrpSystem, Masonry, Steel
from .problems import ModelError, Problem
from .project import Project
from .reinforcement import Belt, Strip, Tie
from .whole import Model

__all__ = [
    "Belt",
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
]
