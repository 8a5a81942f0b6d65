"""Times the whole verification of the block, and of one with ten times the panels.

Run: python benchmarks/large_block.py
"""

import resource
import statistics
import sys
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
sys.path[:0] = [str(ROOT), str(ROOT / "tests")]

from buildings import block  # noqa: E402

import freecad_frp  # noqa: E402


def median_time(bays: tuple[int, int], runs: int) -> float:
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        results = freecad_frp.verify(block(bays))
        times.append(time.perf_counter() - start)
    panels, mechanisms = len(results.frame.drawing.panels), len(results.mechanisms)
    print(f"{panels} panels, {mechanisms} mechanisms: {statistics.median(times):.2f} s")
    return statistics.median(times)


small, large = median_time((3, 2), 5), median_time((12, 7), 3)
print(f"Ratio {large / small:.1f}, peak memory {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024:.0f} MB")
