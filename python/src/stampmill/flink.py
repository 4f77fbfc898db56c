"""Stampmill in PyFlink."""

from __future__ import annotations

from typing import TYPE_CHECKING, TypeVar

from stampmill import jars

if TYPE_CHECKING:
    from pyflink.table import TableEnvironment

__all__ = ["register"]

_Tables = TypeVar("_Tables", bound="TableEnvironment")


def register(tables: _Tables) -> _Tables:
    """Adds the SQL functions, the connector and the format to a table environment, and returns it.

    The jars travel with its jobs. A second call does no harm.
    """
    if all(module.name() != "stampmill" for module in tables.list_full_modules()):
        for jar in jars("flink"):
            quoted = str(jar).replace("'", "''")
            tables.execute_sql(f"ADD JAR '{quoted}'")
        tables.execute_sql("LOAD MODULE stampmill")
    return tables
