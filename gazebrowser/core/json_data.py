"""Reads JSON within limits, and checks it against the types that will hold it."""

from __future__ import annotations

import json
import math
from collections.abc import Callable
from dataclasses import is_dataclass
from functools import cache
from types import UnionType
from typing import Any, TypeVar, get_args, get_origin, get_type_hints

_Kind = TypeVar("_Kind")
MOST_VALUES = 4_000_000
_MAX_DEPTH = 40


def count_values(text: str) -> int:
    """Returns an upper bound on the number of values in JSON text, without parsing it."""
    return sum(map(text.count, ",[{"))


def parse_json(text: str) -> Any:
    """Parses JSON within the limits. Any fault is raised as a ValueError."""
    if count_values(text) > MOST_VALUES:
        raise ValueError(f"it is past the limit of {MOST_VALUES:,} values")
    try:
        return json.loads(text)
    except RecursionError:
        raise ValueError("it is nested too deeply") from None


def json_object(text: str) -> dict[str, Any]:
    """Parses a JSON object. Any other text, such as a plain marker, gives an empty dict."""
    try:
        return dict(parse_json(text)) if text.startswith("{") else {}
    except ValueError:
        return {}


def typed(kind: type[_Kind], data: object) -> _Kind:
    """Builds a dataclass, named tuple or container from parsed JSON.

    Raises TypeError or ValueError if the data does not fit.
    """
    made: _Kind = _convert(kind, data, 0)
    return made


_fields: Callable[[Any], dict[str, Any]] = cache(get_type_hints)


def _convert(kind: Any, data: Any, depth: int) -> Any:
    if depth > _MAX_DEPTH:
        raise ValueError("it is nested too deeply")
    origin = get_origin(kind)
    inner = get_args(kind)
    depth = depth + 1
    if origin is UnionType:  # only `X | None` is stored
        return None if data is None else _convert(inner[0], data, depth)
    if origin is list and isinstance(data, list):
        return [_convert(inner[0], one, depth) for one in data]
    if origin is tuple and isinstance(data, list):
        return tuple(_convert(*pair, depth) for pair in zip(inner, data, strict=True))
    if origin is dict and isinstance(data, dict):
        return {_convert(str, key, depth): _convert(inner[1], one, depth) for key, one in data.items()}
    if is_dataclass(kind) and isinstance(data, dict):
        if unknown := data.keys() - _fields(kind).keys():
            raise ValueError(f"{min(unknown)[:40]!a} is unknown")
        return kind(**{key: _convert(_fields(kind)[key], one, depth) for key, one in data.items()})  # type: ignore[operator]
    if hasattr(kind, "_fields") and isinstance(data, list):
        return kind(*_convert(tuple[tuple(_fields(kind).values())], data, depth))  # type: ignore[misc]
    if kind is Any or _is_plain(kind, data):
        return data
    raise TypeError(f"{ascii(data)[:40]} stands where {getattr(kind, '__name__', kind)} is needed")


def _is_plain(kind: Any, data: Any) -> bool:
    """Whether `data` is a string, number or truth value of the type `kind` that can be saved again."""
    if kind is str:
        return isinstance(data, str) and data.encode() is not None  # a lone surrogate could never be saved
    if kind is float:
        return isinstance(data, int | float) and abs(data) < 2**63 and math.isfinite(data)
    return kind in (int, bool) and isinstance(data, kind) and abs(data) < 2**63
