import pytest


@pytest.fixture(scope="module")
def server(demo_store):
    """Shared, so each test leaves it well."""
    with demo_store.copy() as store, store.serving("--demo", "--workers", "2") as server:
        yield server
