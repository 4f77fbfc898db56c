"""Reads rows once, and hands their events and dead letters to a writer.

Over Spark Connect a stream runs this code on the server, which need not have this package. The
module therefore travels by value, and must import nothing else of ours.
"""

from __future__ import annotations

import re
import sys
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from pyspark import StorageLevel, cloudpickle
from pyspark.errors import AnalysisException
from pyspark.sql import DataFrame, SparkSession
from pyspark.sql.functions import col

cloudpickle.register_pickle_by_value(sys.modules[__name__])  # type: ignore[no-untyped-call]

ERROR_COLUMNS = ("error_code", "error_position", "error_message")

# Before the end, fewer rows than this say too little about the error rate.
_FIRST_JUDGED_ROW = 1000


class ErrorRateError(RuntimeError):
    """The share of dead letters has reached ``max_error_rate``."""


@dataclass(frozen=True)
class Counts:
    """How many rows went to each side."""

    events: int
    dead_letters_by_code: Mapping[str, int]

    @property
    def dead_letters(self) -> int:
        return sum(self.dead_letters_by_code.values())


@dataclass(frozen=True)
class Batch:
    """Both sides of a split, held in Spark's cache during the call that receives them."""

    events: DataFrame
    dead_letters: DataFrame
    counts: Counts
    id: int | None
    """A micro-batch's number, which is the same if it runs again. None outside a stream."""


def events_of(rows: DataFrame) -> DataFrame:
    return rows.where(col("error_code").isNull()).drop(*ERROR_COLUMNS)


def dead_letters_of(rows: DataFrame) -> DataFrame:
    return rows.where(col("error_code").isNotNull()).drop("ts")


class Delivery:
    """Gives batches to a writer, as long as the error rate over all of them is below the limit."""

    def __init__(self, writer: Callable[[Batch], object], max_error_rate: float | None) -> None:
        self._writer = writer
        self._limit = max_error_rate
        self._rows = 0
        self._faults = 0

    def deliver(self, rows: DataFrame, batch_id: int | None) -> Counts:
        # What the caller has cached stays cached.
        ours = rows.storageLevel == StorageLevel.NONE
        if ours:
            rows.persist()
        try:
            by_code = dict(map(tuple, rows.groupBy("error_code").count().collect()))
            counts = Counts(by_code.pop(None, 0), dict(sorted(by_code.items())))
            self._judge(counts, at_end=batch_id is None)
            self._writer(Batch(events_of(rows), dead_letters_of(rows), counts, batch_id))
            return counts
        finally:
            if ours:
                rows.unpersist()

    def deliver_micro_batch(self, rows: DataFrame, batch_id: int) -> None:
        self.deliver(rows, batch_id)

    def _judge(self, counts: Counts, at_end: bool) -> None:
        faults = counts.dead_letters - counts.dead_letters_by_code.get("HEADER", 0)
        self._faults += faults
        self._rows += counts.events + faults
        if self._limit is None or self._faults == 0:
            return
        share = self._faults / self._rows
        if share >= self._limit and (at_end or self._rows >= _FIRST_JUDGED_ROW):
            raise ErrorRateError(
                f"{self._faults} of {self._rows} rows ({share:.1%}) are dead letters,"
                f" and max_error_rate is {self._limit}"
            )


def save(batch: Batch, folder: str, format: str, mode: str, part: str = "") -> None:
    # Dead letters come first, so that no event is seen while its neighbours' faults are hidden.
    batch.dead_letters.write.save(f"{folder}/dead-letters{part}", format, mode)
    batch.events.write.save(f"{folder}/events{part}", format, mode)


class MicroBatchSaver:
    """Gives each micro-batch a folder of its own on each side, which a second run replaces."""

    def __init__(self, folder: str, format: str, checkpoint: str) -> None:
        self._folder = folder
        self._format = format
        self._checkpoint = checkpoint
        self._query_id: str | None = None

    def __call__(self, batch: Batch) -> None:
        # With the query's id, a stream begun anew adds to an earlier output and replaces none.
        if self._query_id is None:
            reader = batch.events.sparkSession.read.schema("id STRING")
            self._query_id = reader.json(_as_glob(f"{self._checkpoint}/metadata")).collect()[0].id
        part = f"/micro_batch={self._query_id}_{batch.id}"
        save(batch, self._folder, self._format, "overwrite", part)


def exists(spark: SparkSession, path: str) -> bool:
    """Asks Spark, since a Connect client cannot see the server's file systems."""
    try:
        # For a single path that is missing, Spark would log a stack trace.
        spark.read.format("binaryFile").load([_as_glob(path)] * 2).inputFiles()
    except AnalysisException as error:
        if "PATH_NOT_FOUND" in str(error):
            return False
        raise
    return True


def _as_glob(path: str) -> str:
    return re.sub(r"[{}\[\]*?]", r"\\\g<0>", path)
