"""The input in the report. Its tables follow the descriptions of the model's fields."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from ..core.checks.results import Results
from ..core.materials.masonry import masonry_values
from ..core.materials.reinforcement import frp_values, steel_values
from ..core.model import FrpSystem, Masonry, Model, Steel
from ..core.model.fields import Spec, applies, specs
from ..core.model.whole import ELEMENT_LISTS
from ..core.text import tr
from ..core.units import format_number, format_quantity
from .figures import spectra_figure
from .markup import Html, formula, join, numeric, picture, table, tag


def field_text(spec: Spec, value: Any) -> str:
    if spec.kind == "choice":
        return tr(spec.choices[value])
    if spec.kind == "flag":
        return tr("Yes") if value else tr("No")
    if spec.kind == "number":
        exact = value is not None and not spec.unit
        return format_number(value, 6).rstrip("0").rstrip(".,") if exact else format_quantity(value, spec.unit)
    if spec.kind in ("point", "points"):
        pairs = [value] if spec.kind == "point" else value
        return " ".join(f"({format_number(x / 1000, 2)}; {format_number(y / 1000, 2)})" for x, y in pairs) + " m"
    return str(value)


def material_values(record: Masonry | FrpSystem | Steel, knowledge_level: str) -> list[tuple[str, str]]:
    """The values that the checks use, as symbols and quantities."""
    rows: list[tuple[str, float, str]]
    if isinstance(record, Masonry):
        m = masonry_values(record, knowledge_level)
        rows = [
            ("f", m.compressive_strength, "MPa"),
            ("f_h", m.horizontal_strength, "MPa"),
            ("τ_0", m.shear_strength, "MPa"),
        ]
        rows += [("f_v0", m.joint_strength, "MPa"), ("f_b", m.block_strength, "MPa"), ("E", m.elastic_modulus, "MPa")]
        rows += [("G", m.shear_modulus, "MPa"), ("w", m.unit_weight, "N/mm3"), ("FC", m.confidence, "")]
    elif isinstance(record, FrpSystem):
        f = frp_values(record)
        rows = [("E_f", f.elastic_modulus, "MPa"), ("t_f", f.thickness, "mm"), ("ε_fk", f.rupture_strain, "strain")]
        rows += [("η_a", f.environmental_factor, ""), ("γ_f1", f.material_factor, "")]
    else:
        s = steel_values(record)
        rows = [("f_yk", s.yield_strength, "MPa"), ("E", s.elastic_modulus, "MPa"), ("γ_s", s.material_factor, "")]
    return [(symbol, format_quantity(value, unit)) for symbol, value, unit in rows if value]


def data_section(results: Results) -> Iterator[Html]:
    model = results.model
    yield tag("h3", tr("Site, codes and settings"))
    settings = [
        (formula(tr(spec.label)), field_text(spec, getattr(model.project, key)))
        for key, spec in specs(type(model.project)).items()
        if applies(spec, model.project) and getattr(model.project, key) is not None
    ]
    half = (len(settings) + 1) // 2
    yield table(
        [], ([*left, *right] for left, right in zip(settings[:half], [*settings[half:], ("", "")], strict=False))
    )
    yield from _seismic_action(results)
    for key in ELEMENT_LISTS:
        if elements := getattr(model, key):
            yield tag("h3", tr(specs(Model)[key].label))
            yield _elements(elements, model)


def _seismic_action(results: Results) -> Iterator[Html]:
    if not results.actions:
        return
    yield tag("h3", tr("Seismic action"))
    head = [
        tr("Limit state"),
        tr("Return period (years)"),
        *map(formula, ("a_g (g)", "F_0", "T_C* (s)", "S", "T_B (s)", "T_C (s)", "T_D (s)")),
    ]
    rows = [
        [state, format_number(period, 0), *(format_number(v, 3) for v in (*hazard, s.amplification, s.tb, s.tc, s.td))]
        for state, period, hazard, s in results.actions
    ]
    yield table(head, rows)
    yield picture(
        spectra_figure({action.limit_state: action.spectrum for action in results.actions}), tr("Seismic action")
    )
    if (frame := results.frame) and frame.axes:
        weight, factor = format_quantity(frame.weight, "N"), format_number(frame.behaviour_factor, 2)
        modal = results.model.project.method == "response_spectrum"
        method = (
            tr("Response-spectrum analysis (NTC §7.3.3.1)") if modal else tr("Linear static analysis (NTC §7.3.3.2)")
        )
        yield tag("p", tr("{method}: weight {weight}, q = {factor}.", method=method, weight=weight, factor=factor))
        head = [tr("Axis"), tr("Direction"), *map(formula, ("T_1", "S_d", "λ")), tr("Base shear")]
        yield table(
            head,
            (
                [name, f"({format_number(a.direction[0] + 0.0, 3)}; {format_number(a.direction[1] + 0.0, 3)})"]
                + [
                    format_quantity(*v)
                    for v in ((a.period, "s"), (a.acceleration, "g"), (a.mass_factor, ""), (a.base_shear, "N"))
                ]
                for name, a in zip(("Ex", "Ey"), frame.axes, strict=True)
            ),
        )


def _elements(elements: Sequence[Any], model: Model) -> Html:
    rows = []
    for element in elements:
        details: list[object] = [_facts(element)]
        if isinstance(element, Masonry | FrpSystem | Steel):
            values = material_values(element, model.project.knowledge_level)
            details.append(tag("p", formula("; ".join(f"{symbol} = {value}" for symbol, value in values))))
        for key, spec in specs(type(element)).items():
            if spec.kind == "records" and getattr(element, key):
                columns = specs(spec.target)
                head = [tr(spec.label), *(tr(column.label) for column in columns.values())]
                items = enumerate(getattr(element, key), 1)
                details.append(
                    table(
                        head,
                        (
                            [n, *(numeric(field_text(c, getattr(item, k))) for k, c in columns.items())]
                            for n, item in items
                        ),
                    )
                )
        rows.append([tag("td", tag("b", element.name), width="18%"), join(details)])
    return table([], rows)


def _facts(element: Any) -> Html:
    """Options that are off and values that are zero are left unsaid."""
    parts = []
    for key, spec in specs(type(element)).items():
        value = getattr(element, key)
        said = value or spec.required or (spec.kind == "flag" and spec.default)
        if key != "name" and spec.kind != "records" and applies(spec, element) and said:
            parts.append(join([formula(tr(spec.label)), ": ", tag("i", field_text(spec, value)), ". "]))
    return join(parts)
