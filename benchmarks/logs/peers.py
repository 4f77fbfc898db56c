"""Normalizes a generated log with Polars or DuckDB: peers.py polars|duckdb access|json LOG OUT.

The peers do less than Stampmill: they write no offsets, and drop the bad lines.
"""

import sys
from pathlib import Path

# No line holds this character, so a CSV reader gives each line whole.
NO_SEPARATOR = "\x01"
ACCESS_PATTERN = "%d/%b/%Y:%H:%M:%S %z"


def with_polars(shape: str, log: str, part: Path) -> None:
    import polars as pl  # Imported here, so that each peer's time holds only its own start.

    line = pl.col("line")
    if shape == "access":
        stamp = line.str.slice(line.str.find("[", literal=True) + 1, 26)
        read, written = ACCESS_PATTERN, "%Y-%m-%dT%H:%M:%SZ"
    else:
        stamp = line.str.json_path_match("$.time")
        read, written = "%Y-%m-%dT%H:%M:%S%.f%:z", "%Y-%m-%dT%H:%M:%S%.3fZ"
    ts = stamp.str.to_datetime(read, time_zone="UTC", strict=False, cache=False)
    (
        pl.scan_csv(
            log,
            has_header=False,
            separator=NO_SEPARATOR,
            quote_char=None,
            schema={"line": pl.String},
        )
        .select(ts.dt.strftime(written).alias("ts"), line, pl.lit(log).alias("source"))
        .drop_nulls("ts")
        .sink_ndjson(part)
    )


def with_duckdb(shape: str, log: str, part: Path) -> None:
    import duckdb

    if shape == "access":
        stamp = "substring(line, strpos(line, '[') + 1, 26)"
        ts, written = f"try_strptime({stamp}, '{ACCESS_PATTERN}')", "%Y-%m-%dT%H:%M:%SZ"
    else:
        ts, written = "try_cast(line ->> 'time' AS TIMESTAMPTZ)", "%Y-%m-%dT%H:%M:%S.%gZ"
    connection = duckdb.connect(config={"autoinstall_known_extensions": False})
    connection.execute("SET preserve_insertion_order = false")
    connection.execute(
        f"""
        COPY (
          SELECT strftime(make_timestamp(micros), '{written}') AS ts, line, $log AS source
          FROM (
            SELECT epoch_us({ts}) AS micros, line
            FROM read_csv($log, auto_detect = false, header = false, delim = $separator,
                          quote = '', escape = '', columns = {{'line': 'VARCHAR'}}))
          WHERE micros IS NOT NULL
        ) TO $part (FORMAT json)
        """,
        {"log": log, "separator": NO_SEPARATOR, "part": str(part)},
    )


def main(peer: str, shape: str, log: str, out: str) -> None:
    events = Path(out, "events")
    events.mkdir(parents=True)
    {"polars": with_polars, "duckdb": with_duckdb}[peer](shape, log, events / "part-0.jsonl")


if __name__ == "__main__":
    main(*sys.argv[1:])
