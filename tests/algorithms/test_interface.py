"""What outside scripts rely on. `make generated` adds to the record, and never removes."""

from generate import interface


def test_no_recorded_id_key_choice_output_or_public_name_is_gone_and_no_key_is_newly_needed():
    assert len(interface.recorded()) > 700
    assert interface.broken() == []
