"""A few seeded inputs a reader. To search afresh, for 25 seconds each:

TELFORD_FUZZ_SECONDS=25 pytest -s tests/fuzz/test_readers.py
"""

import os
import time

import pytest
from hypothesis import HealthCheck, given, settings

from tests.fuzz.readers import READERS

SECONDS = float(os.environ.get("TELFORD_FUZZ_SECONDS", "0"))


@pytest.mark.parametrize("name", READERS)
def test_a_reader_reads_or_refuses(name):
    check, inputs = READERS[name]
    end, tried = time.monotonic() + SECONDS, 0

    @settings(
        max_examples=200 if SECONDS else 25,
        derandomize=not SECONDS,
        database=None,
        deadline=None,
        suppress_health_check=list(HealthCheck),
    )
    @given(inputs)
    def search(content):
        nonlocal tried
        tried += 1
        check(content)

    search()
    while time.monotonic() < end:
        search()
    print(f"{name}: {tried:,} inputs")
    assert tried
