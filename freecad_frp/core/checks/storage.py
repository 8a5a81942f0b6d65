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
    return typing.get_type_hints(record_type)


def encode(value: Any) -> Any:
    if isinstance(value, float):
        return float(value) if math.isfinite(value) else None
    if value is None or isinstance(value, str | int):
        return value
    if isinstance(value, Model):
        return model_to_data(value)
    if isinstance(value, Message):
        return {"text": str(value), "template": value.template, "values": {k: encode(v) for k, v in value.values}}
    if dataclasses.is_dataclass(value) or hasattr(value, "_fields"):
        return {key: encode(getattr(value, key)) for key in _hints(value.__class__)}
    return [encode(item) for item in value]


def decode(hint: Any, data: Any) -> Any:
    if not isinstance(data, dict | list):
        return data
    if isinstance(hint, types.UnionType) or typing.get_origin(hint) is typing.Union:
        return decode(typing.get_args(hint)[0], data)
    if isinstance(data, list):
        return tuple(decode(typing.get_args(hint)[0], item) for item in data)
    if hint is Model:
        return model_from_data(data)
    if hint is Message:
        return Message(data["template"], **{key: decode(Message, value) for key, value in data["values"].items()})
    return hint(**{key: decode(inner, data[key]) for key, inner in _hints(hint).items() if key in data})
