"""Turns Python's values into the arguments of SQL functions."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from datetime import date
from decimal import Decimal
from typing import Union

from pyspark.sql import Column
from pyspark.sql import functions as sql

Value = Union[Column, str, int, float, Decimal, bytes, date]
"""A column, a column's name or a constant."""

Setting = Union[Column, str]
"""A column, or the text itself."""

Pattern = Union[Setting, Sequence[str]]
"""A pattern, or alternatives that are tried in order."""

Options = Union[Setting, Mapping[str, object]]
"""Such as ``"zone=UTC; strict=true"`` or ``{"zone": "UTC", "strict": True}``."""


def value(given: Value) -> Column:
    return sql.col(given) if isinstance(given, str) else sql.lit(given)


def setting(given: Pattern | Options) -> Column:
    if isinstance(given, Mapping):
        texts = [_text(part) for item in given.items() if item[1] is not None for part in item]
        return sql.create_map(*map(setting, texts)) if texts else sql.lit("")
    if isinstance(given, Sequence) and not isinstance(given, str):
        return sql.array(*map(sql.lit, given))
    return sql.lit(given)


def call(name: str, *arguments: Column | None) -> Column:
    """Calls a SQL function. None stands for an optional argument that was left out."""
    given = list(arguments)
    while given[-1] is None:
        given.pop()
    return sql.call_function(name, *map(sql.lit, given))


def _text(option: object) -> str | Column:
    if isinstance(option, Column):
        return option.cast("string")
    if isinstance(option, bool):
        return str(option).lower()
    if isinstance(option, date):
        return option.isoformat()
    if isinstance(option, (list, tuple)):
        return ",".join(map(str, option))
    return str(option)
