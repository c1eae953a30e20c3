"""Prints the tables of docs/benchmarks.md: make bench [ROWS="block memory"].

A table of algorithms takes words of its rows' titles: ROWS="memory:pitshell,statement".
"""

from __future__ import annotations

import sys

import scale
from docks import print_editor, print_sections
from growth import print_algorithms, print_growth
from memory import print_memory
from response import print_response
from running import prepare
from speed import TITLES, print_speed
from waits import print_drawn, print_waits

TABLES = {
    "composite": scale.print_compositing,
    "solids": scale.print_solids,
    "implicit": scale.print_implicit,
    "cokriging": scale.print_cokriging,
    "pit": scale.print_pit,
    "mesh": scale.print_mesh,
    "million": scale.print_million,
    "domains": scale.print_domains,
    "start": scale.print_start,
    "waits": print_waits,
    "drawn": print_drawn,
    "editor": print_editor,
    "sections": print_sections,
}
BY_ROW = {
    "growth": print_growth,
    "algorithms": print_algorithms,
    "memory": print_memory,
    "response": print_response,
}


def main(words: list[str]) -> int:
    known = ["speed", *TITLES, *TABLES, *BY_ROW]
    rows = {name: own.split(",") for name, _, own in (word.partition(":") for word in words)}
    if unknown := [name for name in rows if name not in known]:
        sys.exit(f"There is no row '{unknown[0]}'. There are: {' '.join(known)}.")
    prepare()
    jobs = [job for job in TITLES if job in words or "speed" in words or not words]
    agrees = print_speed(jobs) if jobs else True
    for name, print_table in TABLES.items():
        if name in words or not words:
            print_table()
    for name, print_rows in BY_ROW.items():
        if name in rows or not words:
            print_rows(rows.get(name, ()))
    return int(not agrees)


sys.exit(main(sys.argv[1:]))
