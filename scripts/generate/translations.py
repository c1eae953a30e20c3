"""Keeps each i18n/*.ts in step with the source, and compiles it."""

from __future__ import annotations

import shutil
import subprocess
from collections.abc import Mapping
from pathlib import Path
from xml.etree import ElementTree
from xml.sax.saxutils import escape

from . import ROOT
from .strings import find_strings

FILES = sorted((ROOT / "i18n").glob("orestat_*.ts"))


def read_ts(path: Path) -> dict[str, str]:
    """Each source text with its translation, which is empty while it is unfinished."""
    return {
        message.findtext("source", ""): (
            ""
            if message.find("translation[@type]") is not None
            else message.findtext("translation", "")
        )
        for message in ElementTree.parse(path).iter("message")
    }


def write_ts(path: Path, translations: Mapping[str, str]) -> None:
    """Sorted and with no line numbers, so that moving code changes nothing here."""
    lines = [
        '<?xml version="1.0" encoding="utf-8"?>',
        "<!DOCTYPE TS>",
        f'<TS version="2.1" language="{path.stem.partition("_")[2]}" sourcelanguage="en">',
        "<context>",
        "<name>Orestat</name>",
    ]
    for source, text in sorted(translations.items()):
        state = "" if text else ' type="unfinished"'
        lines.append(f"<message><source>{escape(source)}</source>")
        lines.append(f"  <translation{state}>{escape(text)}</translation></message>")
    path.write_text("\n".join([*lines, "</context>", "</TS>", ""]), encoding="utf-8")


def compile_ts(path: Path) -> None:
    program = shutil.which("lrelease", path="/usr/lib/qt5/bin") or shutil.which("lrelease")
    if program is None:
        raise SystemExit("Qt's lrelease is not on PATH. Install Qt's Linguist tools.")
    subprocess.run([program, "-silent", path, "-qm", path.with_suffix(".qm")], check=True)


def write() -> None:
    files, faults = find_strings()
    for path in FILES:
        known = read_ts(path)
        merged = {source: known.get(source, "") for source in files}
        write_ts(path, merged)
        compile_ts(path)
        missing = sum(not text for text in merged.values())
        print(f"{path.name}: {len(merged):,} texts, {missing:,} of them untranslated")
    if faults:
        raise SystemExit("\n".join(faults))
