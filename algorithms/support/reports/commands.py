"""A qgis_process command as this platform's shell must be given it."""

from __future__ import annotations

import re
import shlex
import sys
from collections.abc import Iterable
from pathlib import Path, PureWindowsPath

from qgis.core import QgsApplication


def _program() -> str:
    if sys.platform == "win32":
        # OSGeo4W keeps each release in apps/<name>, and starts it by qgis_process-<name>.bat.
        prefix = PureWindowsPath(QgsApplication.prefixPath())
        if prefix.parent.name.lower() == "apps":
            return f"qgis_process-{prefix.name}"
    elif sys.platform == "darwin":  # it is inside the application, and not on the PATH
        for name in ("bin/qgis_process", "qgis_process"):
            if (path := Path(QgsApplication.applicationDirPath(), name)).is_file():
                return str(path)
    return "qgis_process"


class _CmdLine:
    """A line is read twice, by cmd.exe and by the program, and only the program knows \\".

    So each has its own idea of what is between quotes. A space must be so for the program, and &
    for cmd.exe. A % is expanded even there, and is text only outside, after a caret.
    """

    def __init__(self) -> None:
        self.text = ""
        self._for_cmd = self._for_program = False

    def _quote(self, is_text: bool = False) -> None:
        self.text = re.sub(r"(\\+)$", r"\1\1", self.text) + ('\\"' if is_text else '"')
        self._for_cmd = not self._for_cmd
        self._for_program ^= not is_text

    def add(self, word: str) -> None:
        self.text += " " * bool(self.text)
        if re.fullmatch(r"[\w:./\\=+-]+", word):
            self.text += word
            return
        self._quote()
        for before, letter in zip(" " + word, re.sub(r"[\r\n]", " ", word)):
            if letter == '"':
                self._quote(is_text=True)
                continue
            if letter == "%":
                needs_quote = self._for_cmd
            elif letter.isspace():
                needs_quote = not self._for_program
            else:
                needs_quote = not self._for_cmd and (letter in "&|<>^()" or before == "%")
            if needs_quote:
                self._quote()
            self.text += "^%" if letter == "%" else letter
        if self._for_program:
            self._quote()


def command_line(algorithm: str, parameters: Iterable[str]) -> str:
    """`parameters` are words such as FIELD=cu."""
    words = [_program(), "run", algorithm, "--", *parameters]
    if sys.platform != "win32":
        return shlex.join(words)
    line = _CmdLine()
    for word in words:
        line.add(word)
    return line.text
