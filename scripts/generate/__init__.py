"""Writes the files that are derived from the source: `make generated`."""

from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
