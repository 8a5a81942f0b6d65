"""The manual names things that exist."""

import re

from buildings import ROOT

PAGES = [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]


def test_every_equation_of_chapter_5_has_a_function_and_a_test():
    rows = [line.split("|") for line in (ROOT / "docs/chapter5.md").read_text("utf-8").splitlines() if "`test_" in line]
    assert {int(n) for row in rows for n in re.findall(r"\(5\.(\d+)\)", row[1])} == set(range(1, 61))
    tests = "".join(path.read_text("utf-8") for path in (ROOT / "tests").rglob("test_*.py"))
    for row in rows:
        assert all(f"def {name}(" in tests for name in re.findall(r"`(\w+)`", row[4])), row
        for module, *names in (each.split(".") for each in re.findall(r"`([\w.]+)`", row[3])):
            source = "".join(path.read_text("utf-8") for path in (ROOT / "freecad_frp/core").rglob(f"{module}.py"))
            assert all(re.search(rf"(def|class) {name}\b", source) for name in names), row


def test_links_lead_somewhere():
    for page in PAGES:
        for target in re.findall(r"\]\(([^)#]+)[^)]*\)", page.read_text("utf-8")):
            assert (page.parent / target).exists(), (page.name, target)
