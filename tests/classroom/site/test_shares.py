"""The accounts of server time, on a clock that the tests wind."""

import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, suppress
from threading import Barrier

import pytest

from classroom.site.shares import HEAVY, OverShareError, Shares


class Clock:
    now = 0.0

    def __call__(self):
        return self.now


@pytest.fixture
def clock():
    return Clock()


def is_served(shares, clock, who, seconds=0.0, **options):
    try:
        with shares.turn(who, **options):
            clock.now += seconds
    except OverShareError:
        return False
    return True


@pytest.fixture
def pages(clock):
    return Shares(1 / 5, clock=clock, stopwatch=clock)


def test_a_flood_of_heavy_requests_gets_its_share_and_no_more(pages, clock):
    served = 0
    while clock.now < 1000:
        served += is_served(pages, clock, "pest", 0.7)
        clock.now += 0.1
    assert served * 0.7 == pytest.approx(1000 / 5, rel=0.1)
    assert is_served(pages, clock, "classmate", 0.7)
    clock.now += 5
    assert is_served(pages, clock, "pest")


def test_light_requests_one_at_a_time_are_never_refused(pages, clock):
    assert all(is_served(pages, clock, "typist", 0.1) for _ in range(5000))


def test_past_the_share_a_second_request_at_once_is_refused_but_not_for_long(pages, clock):
    for _ in range(5000):
        is_served(pages, clock, "pest", 0.1)
    with pages.turn("pest"):
        assert not is_served(pages, clock, "pest")
    clock.now += 2
    assert is_served(pages, clock, "pest")


def test_a_strict_share_refuses_even_light_requests(pages, clock):
    served = [is_served(pages, clock, "one of many", 0.1, strict_share=1 / 80) for _ in range(20)]
    assert served.count(True) in (5, 6)


def test_a_pool_is_limited_only_once_someone_else_wants_it(clock):
    pictures = Shares(1 / 2, in_pool=True, clock=clock)
    is_served(pictures, clock, "pest", 30)
    with ExitStack() as drawing:
        for _ in range(3):
            drawing.enter_context(pictures.turn("pest"))
        assert is_served(pictures, clock, "classmate")
        assert not is_served(pictures, clock, "pest")


@pytest.mark.slow
def test_heavy_requests_that_are_piled_up_are_turned_away_within_the_share():
    shares, together = Shares(1 / 5, stopwatch=time.monotonic), Barrier(8)

    def ask(_):
        together.wait()
        with suppress(OverShareError), shares.turn("pest"):
            time.sleep(HEAVY * 1.1)
            return True

    with ThreadPoolExecutor(8) as threads:
        assert 2 <= list(threads.map(ask, range(8))).count(True) <= 4
