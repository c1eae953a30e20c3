"""Prints the tables of docs/benchmarks.md: make bench [ROWS="block memory"]."""

from __future__ import annotations

import sys

import scale
from docks import print_editor, print_sections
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
    "growth": scale.print_growth,
    "memory": scale.print_memory,
    "million": scale.print_million,
    "domains": scale.print_domains,
    "start": scale.print_start,
    "response": print_response,
    "waits": print_waits,
    "drawn": print_drawn,
    "editor": print_editor,
    "sections": print_sections,
}


def main(words: list[str]) -> int:
    known = ["speed", *TITLES, *TABLES]
    if unknown := [word for word in words if word not in known]:
        sys.exit(f"There is no row '{unknown[0]}'. There are: {' '.join(known)}.")
    prepare()
    jobs = [job for job in TITLES if job in words or "speed" in words or not words]
    agrees = print_speed(jobs) if jobs else True
    for name, print_table in TABLES.items():
        if name in words or not words:
            print_table()
    return int(not agrees)


sys.exit(main(sys.argv[1:]))
