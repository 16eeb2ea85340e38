"""The log: starts, failures and administrative acts, with nothing of a student's in it."""

import logging
import traceback
from contextlib import suppress
from logging.handlers import RotatingFileHandler
from typing import TYPE_CHECKING

from django.db import OperationalError

from classroom.site.locks import locks
from classroom.site.troubles import Trouble, first_line, trouble_of

if TYPE_CHECKING:  # Logging is set up before any model can be imported.
    from django.contrib.auth.base_user import AbstractBaseUser

logger = logging.getLogger("telford")


def log_act(teacher: "AbstractBaseUser | None", act: str) -> None:
    """`act` names a course or assignment by its number, and never says which student."""
    logger.info("%s %s", f"Teacher {teacher.get_username()}" if teacher else "A command", act)


class PrivateFormatter(logging.Formatter):
    """An address or an exception's message can hold a name, a draft or an invitation.

    So a request is told by its route, and an exception by its type and its place in the code.
    """

    def format(self, record: logging.LogRecord) -> str:
        if request := getattr(record, "request", None):
            match = getattr(request, "resolver_match", None)
            message = f"{request.method} {f'/{match.route}' if match else 'request'} failed"
        elif record.exc_info and record.name != logger.name:
            message = f"{record.name} failed"
        else:
            message = record.getMessage()
        line = f"{self.formatTime(record, '%Y-%m-%d %H:%M:%S%z')} {record.levelname} {message}"
        return line + _trace(record.exc_info[1] if record.exc_info else None)


def _trace(error: BaseException | None) -> str:
    if error is None:
        return ""
    # These tell of the machine, as in "database is locked", and never of a row.
    cause = first_line(error) if isinstance(error, OperationalError) else ""
    cause = (error.strerror or "") if isinstance(error, OSError) else cause
    frames = "".join(traceback.format_tb(error.__traceback__))
    earlier = error.__cause__ if error.__suppress_context__ else error.__context__
    return f"{_trace(earlier)}\n{frames}{type(error).__name__} {cause}".rstrip()


class UnexplainedFailures(logging.Filter):
    """A known trouble has one line of its own, which a line for each request would bury."""

    def filter(self, record: logging.LogRecord) -> bool:
        if hasattr(getattr(record, "request", None), "trouble"):
            return False
        error = record.exc_info[1] if record.exc_info else None
        if isinstance(error, OSError):  # Nothing else reports one from a request.
            return trouble_of(error) is not Trouble.STATIC_MISSING
        return trouble_of(error) is None


class LogFile(RotatingFileHandler):
    def emit(self, record: logging.LogRecord) -> None:
        """Opened for each line, since the folder may move, or another process turn it over."""
        with locks.hold("log"):  # Two workers that both turned it over would lose a file.
            super().emit(record)
        if stream := self.stream:
            self.stream = None  # type: ignore[assignment,unused-ignore]
            with suppress(OSError):
                stream.close()

    def handleError(self, record: logging.LogRecord) -> None:
        """A full or missing data folder has errors of its own, which this one would bury."""
