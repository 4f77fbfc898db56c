"""Divides a DataFrame into events and dead letters."""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping, Sequence
from typing import Literal

from pyspark.sql import Column, DataFrame
from pyspark.sql.functions import coalesce, col, lit
from pyspark.sql.streaming.readwriter import DataStreamWriter

from stampmill.spark import _batch
from stampmill.spark._arguments import Options, Value
from stampmill.spark._batch import ERROR_COLUMNS, Batch, Counts
from stampmill.spark.functions import strptime_result

_RESULT = "_stampmill_result"


def split(
    rows: DataFrame,
    text: Column | str,
    pattern: str | Sequence[str],
    options: Options | None = None,
    reference_time: Value | None = None,
    *,
    max_error_rate: float | None = None,
) -> Split:
    """Splits rows on a column, which is read as ``strptime`` reads it.

    Both sides keep every column. Events gain ``ts``; dead letters gain ``error_code``,
    ``error_position`` and ``error_message``. NULL text is an ``EMPTY`` dead letter. Earlier dead
    letters may be given: their error columns are replaced.
    """
    if isinstance(options, (str, Mapping)) and "max_error_rate" in options:
        raise ValueError("Give max_error_rate as an argument of its own, not among the options")
    added = ("ts", *ERROR_COLUMNS)
    present = {name.lower() for name in rows.columns}
    is_replay = present.issuperset(ERROR_COLUMNS)
    for name in ("ts",) if is_replay else added:
        if name in present:
            raise ValueError(
                f"The split adds a column {name}, and the rows have one already; rename or drop it"
            )
    # Every row must land on one side, so NULL counts as empty text.
    result = coalesce(
        strptime_result(text, pattern, options, reference_time),
        strptime_result(lit(""), pattern, options, reference_time),
    )
    parsed = rows.withColumn(_RESULT, result).drop(*added)
    fields = [col(_RESULT)[name].alias(name) for name in added]
    return Split(parsed.select("*", *fields).drop(_RESULT), max_error_rate)


def split_log(log: DataFrame, *, max_error_rate: float | None = None) -> Split:
    """Splits what the data source ``stampmill`` gives, or any rows with its ``error_code``."""
    if "error_code" not in map(str.lower, log.columns):
        raise ValueError("A log is split by its column error_code, which is missing")
    return Split(log, max_error_rate)


class Split:
    """Rows, batch or streaming, of which each lands on exactly one of two sides.

    :func:`split` and :func:`split_log` make one. The methods that write read the source once, and
    raise :class:`ErrorRateError` before they write anything of a batch that has too many faults.
    """

    def __init__(self, rows: DataFrame, max_error_rate: float | None) -> None:
        if max_error_rate is not None and not 0 <= max_error_rate <= 1:
            raise ValueError(f"max_error_rate is a share from 0 to 1, not {max_error_rate}")
        self._rows = rows
        self._max_error_rate = max_error_rate

    @property
    def events(self) -> DataFrame:
        """The rows that have a time. A query on them reads the source by itself."""
        return _batch.events_of(self._rows)

    @property
    def dead_letters(self) -> DataFrame:
        """The rows that have an error. A query on them reads the source by itself."""
        return _batch.dead_letters_of(self._rows)

    def write(
        self,
        folder: str | os.PathLike[str],
        format: str = "parquet",
        mode: Literal["error", "append", "overwrite"] = "error",
    ) -> Counts:
        """Writes ``events`` and ``dead-letters`` under a folder. By default neither may exist."""
        path = os.fspath(folder)
        for side in (f"{path}/events", f"{path}/dead-letters"):
            if mode == "error" and _batch.exists(self._rows.sparkSession, side):
                raise FileExistsError(f'{side} exists already; mode="overwrite" replaces it')
        return self.write_with(lambda batch: _batch.save(batch, path, format, mode))

    def write_with(self, writer: Callable[[Batch], object]) -> Counts:
        """Gives both sides to a function, which sends them where they belong."""
        if self._rows.isStreaming:
            raise ValueError("The rows are a stream: call write_stream or write_stream_with")
        return _batch.Delivery(writer, self._max_error_rate).deliver(self._rows, None)

    def write_stream(
        self,
        folder: str | os.PathLike[str],
        checkpoint: str | os.PathLike[str],
        format: str = "parquet",
    ) -> DataStreamWriter:
        """Returns a query to be started, which writes ``events`` and ``dead-letters``.

        A restart from the checkpoint neither loses nor doubles a row.
        """
        saver = _batch.MicroBatchSaver(os.fspath(folder), format, os.fspath(checkpoint))
        return self.write_stream_with(saver).option("checkpointLocation", os.fspath(checkpoint))

    def write_stream_with(self, writer: Callable[[Batch], object]) -> DataStreamWriter:
        """Returns a query to be started, which gives each micro-batch to a function.

        After a restart the function may get its last batch once more, under the same ``id``.
        """
        if not self._rows.isStreaming:
            raise ValueError("The rows are not a stream: call write or write_with")
        delivery = _batch.Delivery(writer, self._max_error_rate)
        return self._rows.writeStream.foreachBatch(delivery.deliver_micro_batch)
