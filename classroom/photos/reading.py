"""Reads an upload in another process, where no file can hold up a save or exhaust the machine."""

from classroom.photos.decoding import TOO_HARD, Jpeg, shrink_within_memory
from classroom.photos.kinds import PhotoError, format_of
from classroom.photos.limits import MAX_SECONDS
from classroom.pictures.workers import DiedError, TooSlowError, WorkerPool

UPLOAD_THREADS = 2  # In each worker. They are apart from those that save.
PHOTO_POOL = WorkerPool(max_waiting=UPLOAD_THREADS, max_seconds=MAX_SECONDS)


def read_photo(content: bytes) -> Jpeg:
    """Raises PhotoError, or BusyError. The whole server decodes one picture at a time."""
    format_of(content)  # What is plainly no picture need not wait for its turn.
    try:
        return PHOTO_POOL.run(shrink_within_memory, content)
    except (TooSlowError, DiedError) as error:
        raise PhotoError(TOO_HARD) from error
