"""The list of an image's patterns, as in IMPALA (Straubhaar and others, 2011), held as bits.

There is one bit set for each template node and category, with a bit for each distinct pattern. The
patterns that match what is known are then a run of ANDs.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...runtime.arrays import Array
from ...runtime.kernels import kernel
from ...runtime.tasks import patiently, pulse
from ..images.image import Image

UNKNOWN = 255
_BITS = 63  # a word stays positive, so it behaves alike compiled and not
# Powers of two up to 2^65 leave distinct remainders by 67, which so tell a bit's place.
_PLACES = np.zeros(67, np.int64)
_PLACES[[pow(2, place, 67) for place in range(_BITS)]] = range(_BITS)


class PatternList(NamedTuple):
    """`bits` is (node, category, word). Each pattern has a centre, and a count in the image."""

    offsets: Array
    bits: Array
    centres: Array
    counts: Array
    totals: Array


class Sieve(NamedTuple):
    """Room for the words that still hold a match and their places: before a node, and after it."""

    words: Array
    places: Array

    @classmethod
    def of(cls, length: int) -> Sieve:
        return cls(np.empty((2, length + 1), np.int64), np.empty((2, length + 1), np.int32))


def list_bytes(image: Image, nodes: int) -> tuple[float, float]:
    """At most, what a list keeps and what it takes to make."""
    cells = image.values.size
    return cells * (nodes * image.channels / 7.8 + 5), cells * (4.5 * nodes + 40)


def list_patterns(image: Image, offsets: Array) -> PatternList:
    """A node that falls on NoData, or outside the image, matches nothing."""
    is_filled = ~np.isnan(image.values)
    codes, reach = np.nan_to_num(image.values, nan=UNKNOWN).astype(np.uint8), abs(offsets).max(0)
    padded = np.pad(codes, np.column_stack([reach, reach]), constant_values=UNKNOWN)
    nodes = np.empty((len(offsets) + 1, int(is_filled.sum())), np.uint8)
    for row, corner in zip(nodes, [*(offsets + reach), reach]):
        pulse()
        row[:] = padded[tuple(map(slice, corner, corner + codes.shape))][is_filled]
    # Sorted by their nearest nodes, patterns that match together lie in few words.
    keys = np.ascontiguousarray(nodes.T).view(f"V{len(nodes)}").ravel()
    _, first, counts = patiently(lambda: np.unique(keys, return_index=True, return_counts=True))
    words = -(-len(first) // _BITS)
    bits = np.empty((len(offsets), image.channels, words), np.int64)
    column, spaced = np.full(words * _BITS, UNKNOWN, np.uint8), np.zeros((words, 64), bool)
    for node in range(len(offsets)):
        pulse()
        column[: len(first)] = nodes[node, first]
        for category in range(image.channels):
            spaced[:, :_BITS] = column.reshape(words, _BITS) == category
            bits[node, category] = np.packbits(spaced, bitorder="little").view("<i8")
    centres = nodes[-1, first]
    totals = np.bincount(centres, counts, image.channels)
    return PatternList(offsets, bits, centres, counts.astype(np.int32), totals)


@kernel
def _add_counts(
    patterns: PatternList, words: Array, places: Array, length: int, found: Array
) -> float:
    found[:] = 0.0
    total = 0.0
    for index in range(length):
        word, base = words[index], np.int64(places[index]) * _BITS
        while word:
            lowest = word & -word
            pattern = np.uint64(base + _PLACES[lowest % 67])
            found[patterns.centres[pattern]] += patterns.counts[pattern]
            total += patterns.counts[pattern]
            word ^= lowest
    return total


@kernel
def count_matches(
    patterns: PatternList, event: Array, known: int, least: int, sieve: Sieve, found: Array
) -> int:
    """Count the centres of the patterns that match the most nodes while `least` of them do.

    `event` has a row of node and category for each known node, nearest first. Returns the number
    of nodes matched.
    """
    length, used, side = patterns.bits.shape[2], 0, 0
    while used < known:
        bits, kept = patterns.bits[event[used, 0], event[used, 1]], np.uint64(0)
        words, places = sieve.words[side], sieve.places[side]
        next_words, next_places = sieve.words[1 - side], sieve.places[1 - side]
        if used == 0:
            for place in range(length):
                next_words[kept], next_places[kept] = bits[place], place
                kept += np.uint64(bits[place] != 0)
        else:
            for index in range(length):
                word = words[index] & bits[np.uint32(places[index])]
                next_words[kept], next_places[kept] = word, places[index]
                kept += np.uint64(word != 0)
        left = int(kept)
        if left < least and _add_counts(patterns, next_words, next_places, left, found) < least:
            break
        length, used, side = left, used + 1, 1 - side
    if used:
        _add_counts(patterns, sieve.words[side], sieve.places[side], length, found)
    else:
        for category in range(len(found)):
            found[category] = patterns.totals[category]
    return used
