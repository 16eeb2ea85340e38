"""Tests against other people's implementations, which only `.ci/interop` installs."""

import os
from importlib.util import find_spec

import pytest

missing = [name for name in ("lti_consumer", "oidc_provider_mock") if not find_spec(name)]
if missing and os.environ.get("TELFORD_INTEROP"):
    raise pytest.UsageError(f"The interop extra is not installed: no {' or '.join(missing)}")
collect_ignore_glob = ["test_*.py"] if missing else []
