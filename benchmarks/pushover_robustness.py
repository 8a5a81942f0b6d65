"""Pushes seeded random buildings: how many cases converge, and how much halving the step moves their capacity.

Run: python benchmarks/pushover_robustness.py [BUILDINGS]
"""

import sys
from collections import Counter
from dataclasses import replace
from multiprocessing import Pool
from pathlib import Path

import numpy as np

ROOT = Path(__file__).resolve().parents[1]
sys.path[:0] = [str(ROOT), str(ROOT / "tests")]

from buildings import random_building  # noqa: E402

import freecad_frp  # noqa: E402
from freecad_frp.core.checks.results import Results  # noqa: E402


def pushed(seed: int, steps: int) -> Results:
    built = random_building(seed)
    settings = replace(built.project, method="pushover", pushover_steps=steps, check_mechanisms=False)
    return freecad_frp.verify(replace(built, project=settings))


def study(seed: int) -> tuple[list[str], dict[str, list[float]]]:
    usual, fine = pushed(seed, 100), pushed(seed, 200)
    pairs = [(a, b) for a, b in zip(usual.pushes, fine.pushes, strict=True) if a.ultimate and b.ultimate]
    indices = usual.safety_index, fine.safety_index
    return [push.ending for push in usual.pushes], {
        "Peak base shear, by case": [a.peak / b.peak - 1 for a, b in pairs],
        "Ultimate displacement, by case": [a.ultimate / b.ultimate - 1 for a, b in pairs],
        "Safety index, by building": [indices[0] / indices[1] - 1] if all(indices) else [],
    }


if __name__ == "__main__":
    with Pool() as pool:
        studies = pool.map(study, range(int(sys.argv[1]) if sys.argv[1:] else 200))
    endings = Counter(ending for each, _ in studies for ending in each)
    failed = endings["diverged"] + endings["gravity"]
    print(f"{len(studies)} buildings, {endings.total()} cases, {1 - failed / endings.total():.2%} converge: {endings}")
    for name in studies[0][1]:
        changes = np.abs([change for _, each in studies for change in each[name]])
        spread = f"median {np.median(changes):.2%}, most {changes.max():.1%}"
        print(f"{name}: {np.mean(changes < 0.02):.1%} within 2%, {spread}")
