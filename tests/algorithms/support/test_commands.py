"""cmd.exe and a program's reading of its arguments are stood in for, by their documented rules."""

import random
import re
import shlex
from types import SimpleNamespace

import pytest

from orestat.algorithms.support.reports import commands

WORDS = [
    r"INPUT=C:\R&D (2)\100% %PATH%\a^b's.csv",
    'CRS=LOCAL_CS["Mine & mill (east)",UNIT["metre",1]]',
    'FIELD=5" core',
    "FOLDER=C:\\My study\\",
    "FIELD=a|b<c>%%",
]


def through_cmd(line):
    line, out, is_quoted = iter(re.sub(r"%PATH(:[^%]*)?%", "EXPANDED", line)), "", False
    for letter in line:
        assert is_quoted or letter not in "&|<>", "cmd.exe would act on it"
        is_quoted ^= letter == '"'
        out += next(line) if letter == "^" and not is_quoted else letter
    return out


def arguments(line):
    words, is_quoted = [""], False
    for slashes, letter in re.findall(r"(\\*)(.|$)", line):
        if letter == '"':
            words[-1] += "\\" * (len(slashes) // 2) + '"' * (len(slashes) % 2)
            is_quoted ^= len(slashes) % 2 == 0
        elif letter == " " and not is_quoted:
            words[-1:] = [words[-1] + slashes, ""]
        else:
            words[-1] += slashes + letter
    return words


@pytest.fixture
def windows(monkeypatch):
    def install(prefix):
        monkeypatch.setattr(commands, "sys", SimpleNamespace(platform="win32"))
        monkeypatch.setattr(commands, "QgsApplication", SimpleNamespace(prefixPath=lambda: prefix))

    return install


@pytest.mark.parametrize(
    ("prefix", "program"),
    [
        ("C:/OSGeo4W/apps/qgis", "qgis_process-qgis"),
        (r"C:\PROGRA~1\QGIS 3.40.1\apps\qgis-ltr", "qgis_process-qgis-ltr"),
        ("C:/conda/envs/gis/Library", "qgis_process"),
    ],
)
def test_a_command_names_the_installed_program_and_has_double_quotes(windows, prefix, program):
    windows(prefix)
    line = commands.command_line("orestat:krige", ["FIELD=cu", r"INPUT=C:\R&D\a b.csv"])
    assert line == rf'{program} run orestat:krige -- FIELD=cu "INPUT=C:\R&D\a b.csv"'


def test_every_word_reaches_the_program_as_it_was_through_cmd_and_a_batch_file(windows):
    windows("C:/OSGeo4W/apps/qgis")
    stream, pieces = random.Random(1), [*'a "\\&^%|(', "%PATH%"]
    mixed = [["K=" + "".join(stream.choices(pieces, k=6)) for _ in range(3)] for _ in range(500)]
    for words in (WORDS, *mixed):
        typed = through_cmd(commands.command_line("orestat:krige", words))
        passed_on = through_cmd(typed.replace("%", "\0")).replace("\0", "%")  # %* expands once
        assert arguments(typed)[4:] == arguments(passed_on)[4:] == words


def test_elsewhere_a_command_is_for_a_unix_shell():
    assert shlex.split(commands.command_line("orestat:krige", WORDS))[4:] == WORDS
