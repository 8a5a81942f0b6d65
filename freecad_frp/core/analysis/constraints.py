"""Eliminates linear constraints exactly, leaving the independent degrees of freedom."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence

from scipy import sparse

Row = dict[int, float]  # a linear combination of degrees of freedom


def combine(*terms: tuple[float, Row]) -> Row:
    total: Row = defaultdict(float)
    for factor, row in terms:
        for dof, value in row.items():
            total[dof] += factor * value
    return dict(total)


def matrix(rows: Sequence[Row], columns: int) -> sparse.csr_matrix:
    values = [value for row in rows for value in row.values()]
    places = [index for index, row in enumerate(rows) for _ in row], [dof for row in rows for dof in row]
    return sparse.csr_matrix((values, places), shape=(len(rows), columns), dtype=float)


def independent_basis(constraints: Iterable[Row], count: int) -> sparse.csr_matrix:
    """T such that every u = T q meets the constraints (row · u = 0). Redundant ones are passed over.

    Coefficients must be of order one. Among comparable pivots the lowest degree of freedom is eliminated.
    """
    solved: dict[int, Row] = {}
    users: dict[int, set[int]] = defaultdict(set)
    for constraint in constraints:
        row = combine(*((value, solved.get(dof, {dof: 1.0})) for dof, value in constraint.items()))
        row = {dof: value for dof, value in row.items() if abs(value) > 1e-7}
        if not row:
            continue
        greatest = max(map(abs, row.values()))
        pivot = min(dof for dof, value in row.items() if abs(value) >= 0.05 * greatest)
        scale = -row.pop(pivot)
        expression = {dof: value / scale for dof, value in row.items()}
        affected = users.pop(pivot, set())
        for user in affected:
            solved[user] = combine((solved[user].pop(pivot), expression), (1.0, solved[user]))
        solved[pivot] = expression
        for dof in expression:
            users[dof] |= affected | {pivot}
    column = {dof: index for index, dof in enumerate(dof for dof in range(count) if dof not in solved)}
    rows = [{column[free]: value for free, value in solved.get(dof, {dof: 1.0}).items()} for dof in range(count)]
    return matrix(rows, len(column))
