"""FRP strips and belts, and tie-rods."""

from __future__ import annotations

from typing import Any

import Part

from ...core import polygons
from ...core.analysis.belts import belt_path
from ...core.analysis.building import Building
from ...core.analysis.planes import Plane
from ...core.model import Belt, Masonry, Model, Strip, Tie
from ...core.model.problems import Findings
from ...core.text import phrase
from .. import shapes
from ..properties import DocumentObject
from .base import RecordObject, drawable_wall, find

REINFORCEMENT = phrase("Reinforcement")


class StripObject(RecordObject):
    kind, title, record_type = "Strip", phrase("FRP strip"), Strip
    model_list, folder, base_type = "strips", REINFORCEMENT, "Part::FeaturePython"

    def shape(self, obj: DocumentObject, record: Strip) -> Any:
        return shapes.strip_shape(record, self.linked_wall(obj))


class BeltObject(RecordObject):
    kind, title, record_type = "Belt", phrase("FRP belt"), Belt
    model_list, folder, base_type = "belts", REINFORCEMENT, "Part::FeaturePython"

    def shape(self, obj: DocumentObject, record: Belt) -> Any:
        building = bare_walls(obj.Document)
        wall, plane = building.wall(record.name, record.wall)
        z, legs, parts = wall.level + record.height, belt_path(record, wall, plane, building.junctions), []
        faces = [leg.plane.nearest_patch((leg.start + leg.end) / 2, z).face(leg.side) for leg in legs]
        for index, leg in enumerate(legs):
            ends = [leg.start, leg.end]
            for end, other in enumerate((index - 1, index + 1)):
                if record.closed or 0 <= other < len(legs):
                    # The path follows the axes; the FRP runs on to the face of the next wall.
                    beside, face = legs[other % len(legs)], faces[other % len(legs)]
                    line = Plane(leg.plane.plan_point(0.0, faces[index]), leg.plane.direction)
                    ends[end] = (
                        line.crossing(Plane(beside.plane.plan_point(0.0, face), beside.plane.direction)) or ends[end:]
                    )[0]
            outline = polygons.band((ends[0], z), (ends[1], z), record.width)
            parts.append(shapes.on_plane(leg.plane, outline, faces[index], leg.side * shapes.FRP_THICKNESS))
        return Part.makeCompound(parts)


class TieObject(RecordObject):
    kind, title, record_type = "Tie", phrase("Tie-rod"), Tie
    model_list, folder, base_type = "ties", REINFORCEMENT, "Part::FeaturePython"

    def shape(self, obj: DocumentObject, record: Tie) -> Any:
        return shapes.tie_shape(record, self.linked_wall(obj, "start_wall"), self.linked_wall(obj, "end_wall"))


def bare_walls(document: Any) -> Building:
    """The walls alone, for their geometry, whatever the state of their materials."""
    walls = tuple(filter(None, map(drawable_wall, find(document, "Wall"))))
    masonries = tuple(Masonry(name=name, type="solid_brick") for name in {wall.masonry for wall in walls})
    return Building(Model(name="", masonries=masonries, walls=walls), Findings())
