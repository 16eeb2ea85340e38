"""The copies of style sheets and scripts in the data folder."""

from contextlib import suppress
from pathlib import Path

from django.conf import settings
from django.contrib.staticfiles.finders import get_finders
from django.core.management import call_command

from classroom.site.revisions import digest
from classroom.site.troubles import Trouble, TroubleError

# Of all that Bootstrap ships, the site uses one style sheet.
_UNUSED = ["bootstrap*.js*", "*.rtl.*", "bootstrap-*", "bootstrap.css*", "*.scss"]
_STAMP = ".collected"


def prepare_static_files() -> None:
    """Does nothing if they are whole and current, so as not to disturb a process that runs."""
    root = _root()
    sources = {
        name: Path(storage.path(name))
        for finder in get_finders()
        for name, storage in finder.list(_UNUSED)
    }
    with suppress(FileNotFoundError):
        if (root / _STAMP).read_bytes() == _stamp(sources, root):
            return
    # Django would keep any copy that is newer than its source, even one that was cut short.
    for name in (_STAMP, "staticfiles.json", *sources):
        copy = root / name
        for file in (copy, *copy.parent.glob(f"{copy.stem}.{'[0-9a-f]' * 12}{copy.suffix}")):
            file.unlink(missing_ok=True)
    call_command("collectstatic", interactive=False, verbosity=0, ignore_patterns=_UNUSED)
    (root / _STAMP).write_bytes(_stamp(sources, root))


def require_static_files() -> None:
    if not (_root() / _STAMP).exists():
        raise TroubleError(Trouble.STATIC_MISSING)


def _root() -> Path:
    assert settings.STATIC_ROOT
    return settings.STATIC_ROOT


def _stamp(sources: dict[str, Path], root: Path) -> bytes:
    originals = [(n, file.stat().st_size, file.stat().st_mtime_ns) for n, file in sources.items()]
    copies = [file for file in root.rglob("*") if file.is_file() and file.name != _STAMP]
    sizes = [(file.relative_to(root), file.stat().st_size) for file in copies]
    return digest(sorted(originals), sorted(sizes)).encode()
