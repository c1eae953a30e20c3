"""The kernel of the Hamiltonian sampler (Pakman and Paninski, 2014).

A flight follows a cos t + b sin t from t = 0 to pi / 2, where a is the last state and b a free
draw. When component i meets a bound, the velocity v loses 2 v_i / C_ii times column i of the
covariance C, which changes both a and b.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...runtime.arrays import Array
from ...runtime.kernels import exact_kernel, kernel
from .prior import Columns, column_slot

LANDING = math.pi / 2
_LONGEST_LOOK = 0.1


class Flight(NamedTuple):
    """All but the clock are Float32. `words` is `flags`, read eight at a time."""

    a: Array
    b: Array
    lower: Array
    upper: Array
    clock: Array  # the time, how far to look ahead, and a bound on the acceleration near a bound
    flags: Array
    words: Array


def take_off(position: Array, velocity: Array, lower: Array, upper: Array) -> Flight:
    bounds = np.abs(np.concatenate([lower, upper]))
    clock = np.array(
        [0, min(4 / len(lower), _LONGEST_LOOK), 2 + bounds[bounds < np.inf].max(initial=0)]
    )
    words = np.zeros(len(position) // 8 + 1, np.uint64)
    return Flight(
        position.copy(), velocity.copy(), lower, upper, clock, words.view(np.uint8), words
    )


@exact_kernel
def _meeting(y: float, v: float, bound: float) -> float:
    """tan(t / 2) for the time t at which y cos t + v sin t next falls through a bound."""
    if bound == -math.inf:
        return math.inf
    gap = max(y - bound, 0.0)
    square = v * v + gap * (gap + 2 * bound)
    if square <= 0:
        return math.inf
    if v <= 0:
        return gap / (math.sqrt(square) - v)
    return (v + math.sqrt(square)) / (gap + 2 * bound) if gap + 2 * bound > 0 else math.inf


@kernel
def _turn_and_look(
    flight: Flight, column: Array, to_a: float, to_b: float, of_a: float, of_b: float, margin: float
) -> None:
    """Add shares of a column to a and b. Flag where `of_a` a + `of_b` b nears or passes a bound."""
    a, b, lower, upper, flags = flight.a, flight.b, flight.lower, flight.upper, flight.flags
    p, q, r, s = np.float32(to_a), np.float32(to_b), np.float32(of_a), np.float32(of_b)
    room = np.float32(margin)
    for j in range(len(a)):
        share = column[j]
        a[j] += p * share
        b[j] += q * share
    for j in range(len(a)):  # as one loop, they touch too many arrays to vectorize
        ahead = r * a[j] + s * b[j]
        flags[j] = (ahead - room < lower[j]) | (ahead + room > upper[j])


@exact_kernel
def fly(columns: Columns, flight: Flight, most: int) -> int:
    """Go on until the landing, or for `most` bounces. Returns how many there were.

    Only the few components whose tangent nears a bound within a short look ahead can be the next
    to meet one, so only they need a square root.
    """
    time, look, pull = flight.clock[0], flight.clock[1], flight.clock[2]
    bounces, slot, kick = 0, 0, 0.0
    while True:
        cosine, sine, span = math.cos(time), math.sin(time), min(look, LANDING - time)
        _turn_and_look(
            flight,
            columns.matrix[slot],
            -kick * sine,
            kick * cosine,
            cosine - span * sine,
            sine + span * cosine,
            pull * (span * span / 2 + 1e-6),
        )
        if span <= 0 or bounces == most:
            flight.clock[0], flight.clock[1] = time, look
            return bounces
        soonest, met = math.tan(span / 2), -1
        for word in range(len(flight.words)):
            if flight.words[word]:
                for j in range(8 * word, 8 * word + 8):
                    if flight.flags[j]:
                        a, b = np.float64(flight.a[j]), np.float64(flight.b[j])
                        y, v = a * cosine + b * sine, b * cosine - a * sine
                        when = min(
                            _meeting(y, v, np.float64(flight.lower[j])),
                            _meeting(-y, -v, -np.float64(flight.upper[j])),
                        )
                        if when < soonest:
                            soonest, met = when, j
        if met < 0:
            time = time + span if span == look else LANDING
            look, kick = min(1.5 * look, _LONGEST_LOOK), 0.0
            continue
        elapsed = 2 * math.atan(soonest)
        time, look = time + elapsed, min(max(0.9 * look + 0.4 * elapsed, 1e-8), _LONGEST_LOOK)
        slot = column_slot(columns, met)
        speed = np.float64(flight.b[met]) * math.cos(time) - np.float64(flight.a[met]) * math.sin(
            time
        )
        kick = float(-2 * speed / np.float64(columns.matrix[slot, met]))
        bounces += 1
