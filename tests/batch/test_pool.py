import operator
import os
import signal
import sys
from functools import partial

import pytest

from lpsaudit.batch.pool import in_order


def test_a_process_that_dies_costs_only_its_own_item():
    items = [partial(abs, -number) for number in range(30)]
    items[11] = partial(os._exit, 9)
    results = list(in_order(operator.call, items, 2, lambda _: "died"))
    assert results == [*range(11), "died", *range(12, 30)]


def test_work_does_not_run_far_ahead_of_the_reader(tmp_path):
    results = in_order(os.mkdir, [tmp_path / str(number) for number in range(200)], 2, str)
    next(results)
    results.close()
    assert 1 <= len(list(tmp_path.iterdir())) <= 8


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no signal mask")
def test_a_worker_is_deaf_to_ctrl_c_from_its_birth_and_the_parent_is_not():
    held = partial(signal.pthread_sigmask, signal.SIG_BLOCK)
    [in_worker] = in_order(held, [()], 1, str)
    assert signal.SIGINT in in_worker
    assert signal.SIGINT not in held(())
