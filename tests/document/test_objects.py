import math
from dataclasses import replace

import FreeCAD as App
import pytest
from buildings import ROOT, example

import freecad_frp
from freecad_frp import document
from freecad_frp.core.model import ModelError
from freecad_frp.document.kinds import ELEMENTS
from freecad_frp.document.objects.base import find


def named(doc, label):
    return doc.getObjectsByLabel(label)[0]


def problems(doc):
    return [str(problem) for problem in document.verify(doc).problems]


@pytest.fixture
def house(doc):
    return document.import_model(example("house"), doc)


def test_the_metadata_is_valid_and_every_kind_has_an_icon():
    metadata = App.Metadata(str(ROOT / "package.xml"))
    assert metadata.Content["workbench"][0].Classname == "FRPWorkbench"
    assert metadata.Version.startswith(freecad_frp.__version__)
    assert metadata.License[0]["name"] == "LGPL-2.1-or-later"
    kinds = [*(proxy.kind for proxy in ELEMENTS.values()), "Project", "Opening", "Results", "Report"]
    assert all((ROOT / "icons" / f"{kind}.svg").is_file() for kind in kinds)


@pytest.mark.parametrize("name", ["house_strengthened", "appendix_i", "mechanisms"])
def test_a_document_gives_the_checks_of_the_model_it_was_made_from(doc, name):
    document.import_model(example(name), doc)
    assert [obj.Label for obj in find(doc) if getattr(obj, "Problem", "")] == []
    assert all(obj.Shape.isValid() for obj in find(doc) if hasattr(obj, "Placement"))
    assert document.verify(doc).checks == freecad_frp.verify(example(name)).checks


def test_the_solid_of_a_wall(doc):
    wall = document.make_wall(
        (0, 0), (5000, 0), storeys=[(3000, 500), (2800, 300)], gable_height=1000, alignment="right"
    )
    document.make_opening(wall, offset=1000, sill=0, width=1000, height=2000)
    doc.recompute()
    assert wall.Shape.Volume == pytest.approx(5000 * (3000 * 500 + 2800 * 300 + 500 * 300) - 1000 * 2000 * 500)
    assert (wall.Shape.BoundBox.YMin, wall.Shape.BoundBox.YMax) == pytest.approx((0, 500))


def test_corners_are_mitred_whichever_way_the_walls_were_drawn(doc):
    walls = [
        document.make_wall(*ends, thickness=t) for ends, t in ((((0, 0), (4000, 0)), 400), (((0, 0), (0, 3000)), 600))
    ]
    doc.recompute()
    assert walls[0].Shape.common(walls[1].Shape).Volume == pytest.approx(0, abs=1)
    assert sum(wall.Shape.Volume for wall in walls) == pytest.approx((4300 * 400 + 2800 * 600) * 3000)


def test_strips_and_ties_move_with_their_walls(doc):
    first, second = document.make_wall((0, 0), (4000, 0)), document.make_wall((0, 5000), (4000, 5000))
    strip = document.make_strip(first, (500, 0), (500, 3000), face="right")
    tie = document.make_tie(first, second, offset=600, height=2500)
    first.Placement = App.Placement(App.Vector(0, -1000, 0), App.Rotation())
    doc.recompute()
    assert first.Shape.BoundBox.Center.y == pytest.approx(-1000)
    assert strip.Shape.BoundBox.YMax == pytest.approx(-1225)
    assert tie.Shape.BoundBox.YMin < -1225 < 5225 < tie.Shape.BoundBox.YMax
    assert len(tie.Shape.Solids) == 3
    first.Placement = App.Placement(App.Vector(), App.Rotation(App.Vector(0, 0, 1), 90))
    doc.recompute()
    assert document.read_model(doc).walls[0].end == pytest.approx((0, 4000))
    assert (strip.Shape.BoundBox.XMin, strip.Shape.BoundBox.Center.y) == pytest.approx((225, 500))


def test_expressions_and_units(doc):
    sheet = doc.addObject("Spreadsheet::Sheet", "Sheet")
    sheet.set("A1", "=0.6m")
    wall, floor = document.make_wall(), document.make_floor([(0, 0), (4000, 0), (0, 3000)])
    wall.setExpression("Thickness1", "Sheet.A1")
    floor.G1 = "2.5 kPa"
    doc.recompute()
    built = document.read_model(doc)
    assert (built.walls[0].storeys[0].thickness, built.floors[0].g1) == (600, 2.5e-3)


def test_undo_and_redo(house):
    before = document.read_model(house)
    house.openTransaction("Change")
    named(house, "South").Storeys = 3
    document.make_belt(named(house, "South"), height=5900)
    house.commitTransaction()
    after = document.read_model(house)
    assert (len(after.walls[0].storeys), len(after.belts)) == (3, 1)
    house.undo()
    assert document.read_model(house) == before
    house.redo()
    assert document.read_model(house) == after


def test_results_are_out_of_date_as_soon_as_the_model_changes(house, tmp_path):
    document.verify(house)
    results, report = find(house, "Results", "Report")
    assert not results.OutOfDate
    named(house, "Roof").Q = "3 kPa"
    assert results.OutOfDate
    assert report.Label == "Report (out of date)"
    document.export_report(tmp_path / "r.html", house)
    assert "OUT OF DATE" in (tmp_path / "r.html").read_text("utf-8")
    named(house, "Roof").Q = "0.8 kPa"
    house.recompute()
    assert (results.OutOfDate, report.Label) == (False, "Report")
    document.make_point_load(named(house, "South"), g1=1e4)
    assert results.OutOfDate


def test_a_selection(house):
    results = document.verify([named(house, "East")])
    assert (results.selection, {check.owner for check in results.checks}) == (("East",), {"East"})
    assert not document.verify([named(house, "Structure")]).selection
    with pytest.raises(ModelError, match="Roof"):
        document.verify([named(house, "Roof")])


def test_faults_name_the_object_and_the_rest_is_checked(house):
    named(house, "Spine door 1").Offset = 9900
    document.make_strip(named(house, "South"), (3000, 0), (3000, 8000), name="Too long")
    results = document.verify(house)
    assert [(p.element, p.field) for p in results.problems] == [
        ("Spine", "openings[Spine door 1]"),
        ("Too long", "start"),
    ]
    assert "outside its wall" in named(house, "Spine").Problem
    assert results.governing()["North P1.1"].ratio


def test_zero_thickness_a_deleted_material_and_a_deleted_wall(house):
    strip = document.make_strip(named(house, "Spine"), (1000, 0), (1000, 3000), name="Strip")
    named(house, "Spine").Thickness2 = 0
    assert problems(house)[0].startswith("Spine, storeys[1].thickness")
    house.removeObject(strip.Wall.Name)
    assert {"Strip, wall: Is missing.", "Spine door 1: The opening belongs to no wall."} <= set(problems(house))
    house.removeObject(named(house, "Brickwork").Name)
    assert "South, masonry: Is missing." in problems(house)


def test_a_wrong_keyword_leaves_nothing_behind(doc):
    with pytest.raises(TypeError, match="no field 'hieght'"):
        document.make_wall(hieght=3)
    assert not doc.Objects


def test_patterns_keep_clear_of_cross_walls(house):
    wall = named(house, "South")
    verticals = document.make_strip_pattern(wall, "edge_verticals", storey=1, offset=500, width=150)
    assert [strip.Start.x for strip in verticals] == [250 + 30 + 75, 1600 - 30 - 75]
    horizontals = document.make_strip_pattern(wall, "horizontals", storey=1, offset=3500, pitch=400)
    assert len(horizontals) == math.ceil((2300 - 450) / 400)
    assert len(document.make_strip_pattern(wall, "diagonals", storey=2, offset=3500)) == 2
    assert problems(house) == []
    with pytest.raises(ModelError, match="no pier"):
        document.make_strip_pattern(wall, offset=2000)


def test_two_documents_keep_apart(house):
    other = document.import_model(replace(example("appendix_i"), name="Other"))
    assert (document.verify(house).status, document.verify(other).status) == ("fail", "pass")
    named(other, "Brickwork").CompressiveStrength = "7 MPa"
    assert [find(each, "Results")[0].OutOfDate for each in (house, other)] == [False, True]
