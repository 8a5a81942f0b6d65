"""The N-M domains of a pier, as PNG."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..core.checks.domains import Domain
from ..core.checks.results import Results
from ..core.text import tr
from ..core.units import format_number, format_quantity
from .colours import BANDS
from .figures import INK, new_axes, to_png


def domain_figure(domains: Sequence[Domain]) -> bytes:
    figure, _ = new_axes(7.0, 3.2, len(domains))
    for axes, domain in zip(figure.axes, domains, strict=True):
        axial, plain, positive, negative = domain.limits.array() / np.array([[1e3], [1e6], [1e6], [1e6]])
        loop = np.concatenate([axial, axial[::-1], axial[:1]])
        if (positive - negative > 2.001 * plain + 1e-6).any():
            moments = np.concatenate([positive, negative[::-1], positive[:1]])
            axes.fill(loop, moments, facecolor="#deebf7", edgecolor=BANDS[0][1], label=tr("With FRP"))
        moments = np.concatenate([plain, -plain[::-1], plain[:1]])
        axes.plot(loop, moments, color=INK, linestyle="--", linewidth=1, label=tr("Plain"))
        n, m = domain.demands.array() / np.array([[1e3], [1e6]])
        axes.plot(n, m, "o", color=BANDS[-1][1], markersize=2.5, label=tr("Demands"))
        place, factor = format_quantity(domain.position, "m"), format_number(domain.material_factor)
        axes.set_title(tr("{place} above the foot, partial factor {factor}", place=place, factor=factor), fontsize=8)
        axes.set(xlabel="N (kN)", ylabel="M (kNm)")
        axes.grid(alpha=0.3)
        axes.legend(fontsize=7, loc="center", frameon=False)
    return to_png(figure)


def demands_note(results: Results) -> str:
    if results.pushes:
        return tr("The points are the forces at the ultimate displacement of each push. Compression is positive.")
    return tr("The points are the seismic cases, at the target safety index. Compression is positive.")
