"""Parses a column with Polars whenever the Java class Polars asks for it.

Takes a format and a count of rows, and reads that many texts from standard input. It then answers
each line "run" with "done", and any other line with the checksum of the last run.
"""

import sys

import polars


def main(pattern: str, rows: int) -> None:
    texts = polars.Series([sys.stdin.readline().rstrip("\n") for _ in range(rows)])
    values = polars.Series([0])
    for request in sys.stdin:
        if request == "run\n":
            # Its cache of repeated texts only costs time where all are distinct.
            values = texts.str.to_datetime(pattern, time_unit="us", cache=False)
            print("done", flush=True)
        else:
            print(values.cast(polars.Int64).bitwise_xor(), flush=True)


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]))
