"""Stampmill in PySpark. The functions for DataFrames are in ``stampmill.spark.functions``."""

from stampmill.spark._batch import Batch, Counts, ErrorRateError
from stampmill.spark._session import register, session
from stampmill.spark._split import Split, split, split_log

__all__ = [
    "Batch",
    "Counts",
    "ErrorRateError",
    "Split",
    "register",
    "session",
    "split",
    "split_log",
]
