"""Files of the add-on that lie beside the package."""

from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "examples"


def icon_path(name: str) -> str:
    return str(ROOT / "icons" / f"{name}.svg")
