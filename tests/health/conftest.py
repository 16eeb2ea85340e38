import sys

import pytest

from tests.conditions import UNPRIVILEGED
from tests.health.sites import running
from tests.servers import TELFORD


@pytest.fixture(scope="module")
def site(demo_store):
    """Shared, so each test leaves it well."""
    command = UNPRIVILEGED if sys.platform == "linux" else TELFORD
    with demo_store.copy() as store, running(store, command=command) as site:
        yield site
