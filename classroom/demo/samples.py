"""Made-up pieces, for a demo course."""

import tomllib

from classroom.site.folders import FIXTURES


def example_samples() -> list[tuple[str, dict[str, str]]]:
    """The kind and the typed text of each, as `log_sample` takes them."""
    found = tomllib.loads((FIXTURES / "demo" / "samples.toml").read_text(encoding="utf-8"))
    return [(kind, typed) for kind, rows in found.items() for typed in rows]
