"""Reads the catalogues: masonry.json, frp.json and steel.json."""

from __future__ import annotations

import json
from functools import cache
from pathlib import Path
from typing import Any


@cache
def catalogue(family: str) -> dict[str, dict[str, Any]]:
    return json.loads(Path(__file__).with_name(f"{family}.json").read_text(encoding="utf-8"))["types"]


def labels(family: str) -> dict[str, str]:
    return {key: entry["label"] for key, entry in catalogue(family).items()}
