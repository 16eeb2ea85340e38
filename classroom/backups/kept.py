"""The copies of the site that Telford keeps unasked, in the data folder's `backups`.

Each may hold a student who has since been deleted, so none is kept for long.
"""

import re
from contextlib import suppress
from datetime import UTC, date, datetime, timedelta
from pathlib import Path

from django.conf import settings
from django.utils import timezone

from classroom.backups.archive import SUFFIX
from classroom.site.folders import PARTIAL_FILES

KEPT_DAYS = 7  # The privacy page and the guides state it.
DAILY, BEFORE_UPGRADE, DAMAGED = "daily", "before-upgrade", "damaged"
# Anything else in the folder was put there by a person, and is theirs.
_NAME = re.compile(rf"({DAILY}|{BEFORE_UPGRADE}|{DAMAGED})-(?P<time>\d{{8}}-\d{{6}})-\d{{6}}\..+")
_TIME = "%Y%m%d-%H%M%S"


def folder() -> Path:
    return Path(settings.DATA_DIR, "backups")


def new_file(kind: str, suffix: str = SUFFIX) -> Path:
    folder().mkdir(mode=0o700, exist_ok=True)
    return folder() / f"{kind}-{timezone.now():{_TIME}-%f}{suffix}"


def files(*kinds: str) -> list[Path]:
    """Oldest first."""
    found = (file for kind in kinds for file in folder().glob(f"{kind}-*"))
    return sorted(filter(_named_time, found), key=lambda file: (_named_time(file), file))


def newest() -> datetime | None:
    """When the latest was made that can be restored."""
    return next(map(_named_time, reversed(files(DAILY, BEFORE_UPGRADE))), None)


def has_todays() -> bool:
    return any(_day_of(file) == timezone.now().date() for file in files(DAILY))


def expired() -> list[Path]:
    """By whole days, in UTC. One dated far ahead, by a clock that was wrong, counts too."""
    today, kept = timezone.now().date(), files(DAILY, BEFORE_UPGRADE, DAMAGED)
    kept += folder().glob(PARTIAL_FILES)  # Left by a process that was killed.
    return [file for file in kept if abs(today - _day_of(file)) >= timedelta(KEPT_DAYS)]


def _named_time(file: Path) -> datetime | None:
    with suppress(ValueError):
        if named := _NAME.fullmatch(file.name):
            return datetime.strptime(named["time"], _TIME).replace(tzinfo=UTC)
    return None


def _day_of(file: Path) -> date:
    """The name counts first, since copying a folder can renew its files' own times."""
    try:
        return (_named_time(file) or datetime.fromtimestamp(file.stat().st_mtime, UTC)).date()
    except FileNotFoundError:  # Another process has just finished it.
        return timezone.now().date()
