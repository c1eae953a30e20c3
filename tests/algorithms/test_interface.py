"""What outside scripts rely on. `make generated` adds to the record, and never removes."""

from types import SimpleNamespace

import pytest

from generate import interface, signatures


def test_no_recorded_id_key_choice_output_or_public_name_is_gone_and_no_key_is_newly_needed():
    assert len(interface.recorded()) > 700
    assert interface.broken() == []


@pytest.mark.parametrize(
    ("changed", "is_kept"),
    [
        (lambda samples, grid, count=1, extra=0, *, seed=1: None, True),
        (lambda samples, grid=None, count=1, seed=1: None, True),
        (lambda grid, samples, count=1, *, seed=1: None, False),
        (lambda samples, blocks, count=1, *, seed=1: None, False),
        (lambda samples, grid, count=1: None, False),
        (lambda samples, grid, *, count=1, seed=1: None, False),
        (lambda samples, grid, extra=0, count=1, *, seed=1: None, False),
        (lambda samples, grid, count=1, *, extra, seed=1: None, False),
    ],
)
def test_only_an_optional_argument_may_be_added_to_a_public_function(changed, is_kept):
    def lines(function):
        return signatures.signature_lines(SimpleNamespace(__all__=["work"], work=function))

    before, after = lines(lambda samples, grid, count=1, *, seed=1: None), lines(changed)
    assert all(signatures.is_kept(line, after) for line in before - after) == is_kept
