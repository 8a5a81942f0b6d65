"""Files are written whole or not at all."""

from __future__ import annotations

import os
from pathlib import Path


def write_whole(path: str | Path, content: str) -> None:
    target = Path(path)
    if target.exists() and not target.is_file() and not target.is_dir():
        target.write_text(content, encoding="utf-8")  # a pipe or a device must not be replaced
        return
    target.parent.mkdir(parents=True, exist_ok=True)
    partial = target.with_name(f".{target.name}.{os.getpid()}.part")
    try:
        partial.write_text(content, encoding="utf-8")
        partial.replace(target)
    finally:
        partial.unlink(missing_ok=True)
