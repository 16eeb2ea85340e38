import os
import sys
from concurrent.futures import ThreadPoolExecutor

from django.contrib.auth.hashers import Argon2PasswordHasher


def _give_way() -> None:
    """To saves, when the cores are busy. Elsewhere this would slow the whole process."""
    if sys.platform == "linux":
        os.nice(5)


def _new_thread() -> ThreadPoolExecutor:
    """One for each worker, since a thread keeps the memory that it has hashed in."""
    return ThreadPoolExecutor(1, initializer=_give_way)


_hashing = _new_thread()


def _end_thread() -> None:
    """A fork would not have it, and would wait for it for ever."""
    global _hashing
    _hashing.shutdown()
    _hashing = _new_thread()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(before=_end_thread)


class ClassroomHasher(Argon2PasswordHasher):
    """OWASP's Argon2id settings. With Django's own, a class signing in at once stalls a laptop."""

    memory_cost = 19 * 1024
    time_cost = 2
    parallelism = 1

    def encode(self, password: str, salt: str) -> str:
        return _hashing.submit(super().encode, password, salt).result()

    def verify(self, password: str, encoded: str) -> bool:
        return _hashing.submit(super().verify, password, encoded).result()
