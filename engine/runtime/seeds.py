"""Random streams that depend on what they are for, and never on who draws them or when."""

from __future__ import annotations

import hashlib

import numpy as np


def random_stream(seed: int, *purpose: str | int) -> np.random.Generator:
    """A generator of its own for each seed and purpose (algorithm, variable, realization, ...)."""
    key = "\0".join(str(part) for part in (seed, *purpose))
    entropy = int.from_bytes(hashlib.sha256(key.encode()).digest()[:16], "big")
    return np.random.Generator(np.random.SFC64(entropy))
