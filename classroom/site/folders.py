"""Where the site's own files are, and where it keeps its data."""

import secrets
from functools import cache
from pathlib import Path

from platformdirs import user_data_path

_PACKAGE = Path(__file__).resolve().parents[1]
# A wheel has templates/, static/ and fixtures/ inside the package; a checkout has them beside it.
RESOURCES = _PACKAGE if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent
FIXTURES = RESOURCES / "fixtures"


def default_data_folder(*, demo: bool) -> Path:
    return user_data_path("telford-demo" if demo else "telford", appauthor=False)


def make_data_folder(folder: Path) -> None:
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)


@cache
def secret_key(folder: Path) -> str:
    """The key that signs sessions. It is made when first needed, and then never read again."""
    file = folder / "secret-key"
    if not file.exists():
        make_data_folder(folder)
        # Renamed into place, so that a crash cannot leave half a key.
        partial = file.with_suffix(".new")
        partial.touch(mode=0o600)
        partial.write_text(secrets.token_urlsafe(50), encoding="ascii")
        partial.replace(file)
    return file.read_text(encoding="ascii").strip()
