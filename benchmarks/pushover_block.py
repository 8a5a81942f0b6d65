"""Times the 24 pushovers of the block against OpenSeesPy, on one core, with the same frame and steps.

Run: python benchmarks/pushover_block.py [--runs 7] [--follow], with the packages of tests/requirements.txt.
"""

import argparse
import os
import statistics
import sys
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def compare(runs: int, follow: bool) -> None:
    import numpy as np
    from buildings import block
    from test_opensees_pushover import peer_for, under_gravity

    from freecad_frp.core.analysis.linear import LateralLoads
    from freecad_frp.core.analysis.pushover.cases import pushes
    from freecad_frp.core.analysis.pushover.stepping import push_over
    from freecad_frp.core.checks.strengths import tabulate

    times = []
    for _ in range(runs):
        frame, fitted, gravity = under_gravity(block())
        start = time.process_time()
        strengths = tabulate(frame, fitted)
        paths = push_over(frame, strengths, gravity, pushes(LateralLoads(frame)))
        times.append(time.process_time() - start)

    print(f"{len(frame.panels)} panels. In OpenSees, strengths {'follow the axial force' if follow else 'are fixed'}.")
    print(f"{'':20}{'Product':>16}{'OpenSees':>24}\n{'':20}" + f"{'steps':>7}{'peak kN':>9}" * 2 + f"{'s':>8}")
    seconds, steps, unfinished = 0.0, 0, 0
    for path in paths:
        peer, note = peer_for(frame, strengths, path.push), ""
        for size in np.diff(path.control):
            if not peer.step(size):
                note, unfinished = "  did not converge", unfinished + 1
                break
            if follow:
                peer.follow()
        seconds, steps = seconds + peer.seconds, steps + peer.steps
        ours = f"{path.push.name:20}{len(path.shear) - 1:7}{max(path.shear) / 1e3:9.0f}"
        print(f"{ours}{peer.steps:7}{max(peer.shears) / 1e3:9.0f}{peer.seconds:8.2f}{note}", flush=True)

    median, taken = statistics.median(times), sum(len(path.shear) - 1 for path in paths)
    print(f"Product: {median:.2f} s for {taken} steps (median of {runs}; {min(times):.2f} to {max(times):.2f} s)")
    print(f"OpenSees: {seconds:.1f} s for {steps} converged steps; {unfinished} pushes unfinished")
    print(f"Ratio: {seconds / median:.1f}")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=7, help="of the product")
    parser.add_argument("--follow", action="store_true", help="update strengths and apply drift limits in OpenSees too")
    options = parser.parse_args()
    if options.runs < 1:
        parser.error("--runs must be at least 1")
    # BLAS reads these when it is loaded.
    os.environ.update(OPENBLAS_NUM_THREADS="1", OMP_NUM_THREADS="1", MKL_NUM_THREADS="1")
    sys.path[:0] = map(str, (ROOT, ROOT / "tests", ROOT / "tests" / "core"))
    compare(options.runs, options.follow)
