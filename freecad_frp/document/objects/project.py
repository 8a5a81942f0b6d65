"""The project, which holds the other objects, and the materials."""

from __future__ import annotations

from ...core.model import FrpSystem, Masonry, Project, Steel
from ...core.text import phrase
from .base import RecordObject

MATERIALS = phrase("Materials")


class ProjectObject(RecordObject):
    kind, title, record_type = "Project", phrase("Project"), Project
    base_type = "App::DocumentObjectGroupPython"


class MasonryObject(RecordObject):
    kind, title, record_type = "Masonry", phrase("Masonry"), Masonry
    model_list, folder = "masonries", MATERIALS


class FrpSystemObject(RecordObject):
    kind, title, record_type = "FrpSystem", phrase("FRP system"), FrpSystem
    model_list, folder = "frp_systems", MATERIALS


class SteelObject(RecordObject):
    kind, title, record_type = "Steel", phrase("Steel"), Steel
    model_list, folder = "steels", MATERIALS
