"""Adds Stampmill to a session: a new one, a running one, or one on a Connect server."""

from __future__ import annotations

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import pyspark
from pyspark.sql import SparkSession

from stampmill import jars

_EXTENSIONS = "dev.stampmill.spark.StampmillExtensions"


def session(builder: SparkSession.Builder | None = None) -> SparkSession:
    """Returns a session that has Stampmill: the running one, or else a new one.

    :param builder: the session's other settings. Its jars and extensions are kept.
    """
    if builder is None and "SPARK_CONNECT_MODE_ENABLED" in os.environ:
        # A builder would want the server's address once more.
        running = SparkSession.getActiveSession()
        if running is not None:
            return register(running)
    builder = builder or SparkSession.builder
    options: dict[str, Any] = builder._options
    server = _connect_server(options)
    if server is None:
        # Only the JVM knows what spark-submit and spark-defaults.conf have set.
        pyspark.SparkContext._ensure_initialized(
            conf=pyspark.SparkConf().setAll([*options.items()])
        )
        if pyspark.SparkContext._active_spark_context is None:
            defaults = dict(pyspark.SparkConf().getAll())
            _extend(builder, {**defaults, **options}, _add_to_driver(pyspark.SparkContext._jvm))
    elif not server.startswith("sc://"):
        _extend(builder, options, _jars())
    return register(builder.getOrCreate())


def register(spark: SparkSession) -> SparkSession:
    """Adds Stampmill to a running session, and returns it. A second call does no harm.

    :raises RuntimeError: over Spark Connect, if the server was started without Stampmill
    """
    has_functions = spark.catalog.functionExists("strptime_result")
    if type(spark).__module__.startswith("pyspark.sql.connect"):
        if not has_functions:
            raise RuntimeError(
                "This Spark Connect server lacks Stampmill, and a client cannot add it. Start the"
                ' server with --jars "$(python -m stampmill spark)"'
                f" --conf spark.sql.extensions={_EXTENSIONS}"
            )
    elif not has_functions or _EXTENSIONS not in str(spark.conf.get("spark.sql.extensions", "")):
        jvm: Any = spark._jvm
        for jar in _add_to_driver(jvm):
            spark.sql(f'ADD JAR "{jar.as_uri()}"')
        jvm.dev.stampmill.spark.StampmillExtensions.register(spark._jsparkSession)
    return spark


def _jars() -> list[Path]:
    return jars("spark-3.5" if pyspark.__version__.startswith("3.") else "spark")


def _connect_server(options: Mapping[str, str]) -> str | None:
    """Returns a Connect server's address, or the master of one to be started, or None."""
    address = options.get("spark.remote") or os.environ.get("SPARK_REMOTE")
    mode = options.get("spark.api.mode") or os.environ.get("SPARK_API_MODE", "")
    return address or ("local" if mode.lower() == "connect" else None)


def _extend(builder: SparkSession.Builder, settings: Mapping[str, str], added: list[Path]) -> None:
    for key, ours in (
        ("spark.jars", [jar.as_uri() for jar in added]),
        ("spark.sql.extensions", [_EXTENSIONS]),
    ):
        theirs = filter(None, map(str.strip, settings.get(key, "").split(",")))
        builder.config(key, ",".join(dict.fromkeys([*theirs, *ours])))


def _add_to_driver(jvm: Any) -> list[Path]:
    """Returns the jars that executors need: none if the cluster has its own copy of Stampmill."""
    loader = jvm.java.lang.Thread.currentThread().getContextClassLoader()
    found = loader.getResource(_EXTENSIONS.replace(".", "/") + ".class")
    if found is not None:
        ours = _jars()[0].as_uri().removeprefix("file://") in found.toString()
        return _jars() if ours else []

    # The outermost of Spark's loaders is the launcher's, which every thread and session inherits.
    mutable = jvm.java.lang.Class.forName("org.apache.spark.util.MutableURLClassLoader")
    if not mutable.isInstance(loader):
        raise RuntimeError(
            "This Spark driver takes no more jars. Install these on the cluster: "
            + ", ".join(map(str, _jars()))
        )
    while mutable.isInstance(loader.getParent()):
        loader = loader.getParent()
    for jar in _jars():
        loader.addURL(jvm.java.net.URL(jar.as_uri()))
    return _jars()
