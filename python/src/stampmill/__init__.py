"""Timestamps from text and logs. Import ``stampmill.spark`` or ``stampmill.flink``."""

from __future__ import annotations

from pathlib import Path
from typing import Literal, get_args

__all__ = ["Engine", "jars"]

Engine = Literal["spark", "spark-3.5", "flink"]

_JAR_NAMES = {"spark": "spark_2.13", "spark-3.5": "spark_2.12", "flink": "flink"}


def jars(engine: Engine) -> list[Path]:
    """Returns the engine's jar, and the one for relative time and durations in words."""
    if engine not in _JAR_NAMES:
        raise ValueError(f"Unknown engine {engine!r}: expected one of {get_args(Engine)}")
    folder = Path(__file__).resolve().parent / "jars"
    return [
        next(folder.glob(f"stampmill-{name}-*.jar")) for name in (_JAR_NAMES[engine], "humanize")
    ]
