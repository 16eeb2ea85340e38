import pytest

from tests.classroom.class_bridge.steps import with_bridge


@pytest.fixture
def bridged(assignment):
    return with_bridge(assignment)
