"""A kernel's fingerprint follows all that numba freezes into it."""

from types import ModuleType

from orestat.engine.runtime.fingerprint import fingerprint

limits = ModuleType("limits")


def reads_a_constant():
    return limits.EDGE


def test_a_constant_read_through_its_module_is_in_the_fingerprint():
    limits.EDGE = 1.0
    before = fingerprint(reads_a_constant)
    limits.UNREAD = 5
    assert fingerprint(reads_a_constant) == before
    limits.EDGE = 2.0
    assert fingerprint(reads_a_constant) != before
