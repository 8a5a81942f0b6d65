import re
from pathlib import Path

from scripts import freecad_gui


def test_the_cases_pass_in_freecads_gui():
    finished, output = freecad_gui.run(Path(__file__).with_name("run_cases.py"), FRP_INSIDE_GUI="1")
    print(output)
    assert finished
    assert int(re.search(r"(\d+) passed", output)[1]) > 0
