"""Arches, domes and their reinforcement as FreeCAD objects."""

import math

import FreeCAD as App
import Part
import pytest

from freecad_frp.core.model.vaults import ArchLoad
from freecad_frp.document.kinds import add
from freecad_frp.document.making import edit, make_frp_system, make_masonry, make_steel
from freecad_frp.document.objects.vaults import ArchObject, ArchStripObject, ArchTieObject, DomeBeltObject, DomeObject


def made(doc, proxy, **fields):
    obj = edit(add(doc, proxy), **fields)
    doc.recompute()
    return obj


def test_each_object_has_a_sound_shape(doc):
    masonry, frp = make_masonry(document=doc), make_frp_system(document=doc)
    arch = made(doc, ArchObject, masonry=masonry, point_loads=[ArchLoad(position=500, q=2e3)])
    dome = made(doc, DomeObject, masonry=masonry)
    assert arch.Shape.Volume == pytest.approx(math.pi * 1625 * 250 * 500, rel=0.005)  # facets
    assert dome.Shape.Volume == pytest.approx(2 * math.pi / 3 * (2750**3 - 2500**3), rel=0.005)
    assert arch.Proxy.record(arch).point_loads == (ArchLoad(position=500, q=2e3),)
    others = [
        made(doc, ArchObject, masonry=masonry, profile="pointed", rise=2000, start_support="pier"),
        made(doc, DomeObject, masonry=masonry, rise=3500, oculus=800),
        made(doc, ArchStripObject, arch=arch, frp=frp, count=2),
        made(doc, ArchStripObject, arch=arch, frp=frp, face="intrados", begins=0.3, ends=0.7),
        made(doc, ArchTieObject, arch=arch, steel=make_steel(document=doc)),
        made(doc, DomeBeltObject, dome=dome, frp=frp),
    ]
    for obj in (arch, dome, *others):
        assert (obj.Problem, obj.Shape.isValid(), obj.Shape.Volume > 0) == ("", True, True), obj.Label


def test_an_arch_follows_an_upright_sketch(doc):
    sketch = doc.addObject("Sketcher::SketchObject", "Intrados")
    sketch.addGeometry(Part.Arc(App.Vector(4000, 0, 0), App.Vector(2000, 900, 0), App.Vector(0, 0, 0)))
    sketch.Placement = App.Placement(App.Vector(100, 200, 2500), App.Rotation(App.Vector(1, 0, 0), 90))
    arch = made(doc, ArchObject, masonry=make_masonry(document=doc))
    arch.Source = sketch
    doc.recompute()
    record = arch.Proxy.record(arch)
    assert (arch.Problem, record.start, record.end, record.level) == ("", (100, 200), (4100, 200), 2500)
    assert record.profile == "drawn" and max(z for _, z in record.points) == pytest.approx(900)
    sketch.Placement = App.Placement()
    doc.recompute()
    assert "upright" in arch.Problem


def test_an_arch_follows_a_wire_of_several_edges(doc):
    wire = doc.addObject("Part::Feature", "Wire")
    wire.Shape = Part.makePolygon([App.Vector(0, y, z) for y, z in ((3000, 0), (2200, 700), (800, 600), (0, 0))])
    arch = made(doc, ArchObject, masonry=make_masonry(document=doc))
    arch.Source = wire
    doc.recompute()
    assert arch.Proxy.record(arch).points == ((0, 0), (800, 600), (2200, 700), (3000, 0))
    assert arch.Shape.isValid()


def test_a_fault_is_shown_on_the_object(doc):
    arch = made(doc, ArchObject, masonry=make_masonry(document=doc), end=(0, 0))
    assert arch.Problem.startswith("end") and arch.Shape.isNull()
