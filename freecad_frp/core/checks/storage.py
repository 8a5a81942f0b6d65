"""Results as strict JSON, for the results file and for FreeCAD documents."""

from __future__ import annotations

import dataclasses
import json
import math
import types
import typing
from functools import cache
from typing import Any

from ..model import Model, ModelError
from ..model.json_format import model_from_data, model_to_data, newer_format
from ..text import Message, in_language
from .results import Results

FORMAT = 1
_PLAIN, _NESTED = (str, int), (dict, list)


def results_to_json(results: Results) -> str:
    with in_language("en"):
        head = {"format": FORMAT, "name": results.model.name, "status": results.status}
        data = {**head, "safety_index": results.safety_index, **encode(results)}
    return json.dumps(data, ensure_ascii=False, allow_nan=False, separators=(",", ":"))


def results_from_json(text: str) -> Results:
    data = json.loads(text)
    if data["format"] > FORMAT:
        raise ModelError(data.get("name", "results"), "format", newer_format(data["format"]))
    return decode(Results, data)


@cache
def _hints(record_type: Any) -> dict[str, Any]:
    is_record = dataclasses.is_dataclass(record_type) or hasattr(record_type, "_fields")
    return typing.get_type_hints(record_type) if is_record else {}


def encode(value: Any) -> Any:
    if isinstance(value, float):
        return float(value) if math.isfinite(value) else None
    if value is None or isinstance(value, _PLAIN):
        return value
    if isinstance(value, Model):
        return model_to_data(value)
    if isinstance(value, Message):
        return {"text": str(value), "template": value.template, "values": {k: encode(v) for k, v in value.values}}
    if hints := _hints(value.__class__):
        return {key: encode(getattr(value, key)) for key in hints}
    return [encode(item) for item in value]


def decode(hint: Any, data: Any) -> Any:
    if not isinstance(data, _NESTED):
        return data
    hint, item_hint = _unwrapped(hint)
    if isinstance(data, list):
        return tuple([decode(item_hint, item) if isinstance(item, _NESTED) else item for item in data])
    if hint is Model:
        return model_from_data(data)
    if hint is Message:
        return Message(data["template"], **{key: decode(Message, value) for key, value in data["values"].items()})
    hints = _hints(hint)
    return hint(**{k: decode(hints[k], v) if isinstance(v, _NESTED) else v for k, v in data.items() if k in hints})


@cache
def _unwrapped(hint: Any) -> tuple[Any, Any]:
    """The type without its `| None`, and the type of its items."""
    if isinstance(hint, types.UnionType) or typing.get_origin(hint) is typing.Union:
        hint = typing.get_args(hint)[0]
    return hint, next(iter(typing.get_args(hint)), None)
