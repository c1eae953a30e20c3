"""Runs of algorithms that read each other's files, so that any one of them can be run alone."""

from __future__ import annotations

import json
from collections.abc import Iterable, Sequence
from functools import cache

from running import FOLDER, Figures, script

Words = tuple[str, ...]
_OUTPUT_KEYS = ("OUTPUT", "FOLDER")
_MAKERS: dict[str, Words] = {}


def filled(words: Words, **values: object) -> Words:
    """With each `{name}` replaced. Of parameters with one key, the last counts."""
    return tuple({word.partition("=")[0]: word.format(**values) for word in words}.values())


def register(runs: Iterable[Words]) -> None:
    """Remember which run writes each file. Those named `out` are read by none."""
    for words in runs:
        for key, _, name in (word.partition("=") for word in words):
            is_output = key.startswith(_OUTPUT_KEYS) or (words[0], key) == ("normalscores", "TABLE")
            if is_output and not name.startswith("out"):
                _MAKERS.setdefault(name, words)


def provide(words: Words) -> None:
    """Make the files that a run reads and that no earlier run has left."""
    for name in (own for word in words for own in word.partition("=")[2].split(";")):
        if _MAKERS.get(name, words) != words and not (FOLDER / name).exists():
            watched(_MAKERS[name])


@cache
def watched(words: Words) -> Figures:
    """A run that is in two tables is made once."""
    provide(words)
    figures = script("watched.py", "--sampled", *words).figures()
    with (FOLDER / "watched.jsonl").open("a") as log:  # says where the time went
        print(json.dumps({"run": " ".join(words), **figures}), file=log)
    return figures


def is_chosen(title: str, only: Sequence[str]) -> bool:
    """Whether a row's title holds one of the words asked for, if there are any."""
    return not only or any(word.lower() in title.lower() for word in only)
