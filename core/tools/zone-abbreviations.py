#!/usr/bin/env python3
"""Rewrites abbreviations.txt from the system's tz database, which is in the public domain.

The JDK's copy of that database leaves the abbreviations out. Needs zdump.
Run it after a tz release.
"""

import calendar
import subprocess
import time
from collections.abc import Iterator
from pathlib import Path

ZONEINFO = Path("/usr/share/zoneinfo")
OUTPUT = (
    Path(__file__).parent.parent
    / "src/main/resources/dev/stampmill/internal/zone/abbreviations.txt"
)
BEGINNING = -99999999999


def periods(zone: str) -> Iterator[tuple[int, int, str]]:
    """Yields the start, offset and abbreviation of each period of a zone."""
    lines = subprocess.check_output(
        ["zdump", "-V", "-c", "1800,2040", zone], text=True
    ).splitlines()
    for index, line in enumerate(lines):
        words = line.split()
        start = calendar.timegm(time.strptime(" ".join(words[2:6]), "%b %d %H:%M:%S %Y"))
        if index == 0 or index % 2 == 1:
            yield start if index else BEGINNING, int(words[-1].split("=")[1]), words[-3]
    if not lines:
        offset, *name = (
            subprocess.check_output(["zdump", "-i", zone], text=True).split("\n")[2].split("\t")[2:]
        )
        yield BEGINNING, int(offset[:3]) * 3600, name[0] if name else offset


def main() -> None:
    source = [line.split() for line in (ZONEINFO / "tzdata.zi").read_text().splitlines()]
    zones = sorted(words[1 if words[0] == "Z" else 2] for words in source if words[0] in ("Z", "L"))
    today: dict[str, set[int]] = {}
    rows = []
    for zone in (zone for zone in zones if zone != "Factory"):
        history, uses = list(periods(zone)), []
        names: dict[int, str] = {}
        for index, (start, offset, name) in enumerate(history):
            name = name if name.isalpha() else ""
            if names.get(offset, "") != name:
                uses.append(f"{name},{offset},{start}")
            names[offset] = name
            if (
                name
                and "/" in zone
                and (index == len(history) - 1 or history[index + 1][0] > time.time())
            ):
                today.setdefault(name, set()).add(offset)
        rows.append(" ".join([zone, *uses]))
    current = [f"{name},{offset},0" for name in sorted(today) for offset in sorted(today[name])]
    header = [
        f"# tz database {source[0][2]}, by core/tools/zone-abbreviations.py.",
        "# A zone, then abbreviation,offset,first second "
        "wherever an offset changes its abbreviation.",
    ]
    OUTPUT.write_text("\n".join([*header, " ".join(["today", *current]), *rows]) + "\n")


if __name__ == "__main__":
    main()
