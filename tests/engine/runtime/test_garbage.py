import gc

import pytest

from orestat.engine.runtime.garbage import collection_paused


def test_collecting_resumes_after_the_outer_pause_even_on_an_error():
    with pytest.raises(KeyError), collection_paused():
        with collection_paused():
            pass
        assert not gc.isenabled()
        raise KeyError
    assert gc.isenabled()


def test_collecting_resumes_if_one_threads_pause_ends_as_anothers_begins(monkeypatch):
    first, is_enabled = collection_paused(), gc.isenabled
    first.__enter__()

    def answer_and_then_end_the_first():
        answer = is_enabled()
        first.__exit__(None, None, None)
        return answer

    with monkeypatch.context() as patch:
        patch.setattr(gc, "isenabled", answer_and_then_end_the_first)
        with collection_paused():
            pass
    resumed = gc.isenabled()
    gc.enable()
    assert resumed
