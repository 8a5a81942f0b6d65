"""Loss of strength with slenderness and eccentricity. NTC 2018 §4.5.6.2."""

from __future__ import annotations

import math

# Table 4.5.III: a row for each 5 of slenderness, a column for each 0.5 of m = 6 e / t.
_PHI = (
    (1.00, 0.74, 0.59, 0.44, 0.33),
    (0.97, 0.71, 0.55, 0.39, 0.27),
    (0.86, 0.61, 0.45, 0.27, 0.16),
    (0.69, 0.48, 0.32, 0.17),
    (0.53, 0.36, 0.23),
)


def reduction_factor(slenderness: float, eccentricity_ratio: float) -> float | None:
    """Φ, or None outside the table, which the code forbids extrapolating."""
    row, column = round(slenderness / 5, 9), round(eccentricity_ratio / 0.5, 9)
    if math.ceil(row) >= len(_PHI) or math.ceil(column) >= len(_PHI[math.ceil(row)]):
        return None

    def along(values: tuple[float, ...]) -> float:
        return values[math.floor(column)] + column % 1 * (values[math.ceil(column)] - values[math.floor(column)])

    return (1 - row % 1) * along(_PHI[math.floor(row)]) + row % 1 * along(_PHI[math.ceil(row)])
