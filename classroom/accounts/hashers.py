import os
from concurrent.futures import ThreadPoolExecutor

from django.contrib.auth.hashers import Argon2PasswordHasher

# A thread keeps the memory that it has hashed in, so only these few ever do.
_THREADS = 2
_hashing = ThreadPoolExecutor(_THREADS)


def _end_threads() -> None:
    """A fork has none of them, and would wait for them for ever."""
    global _hashing
    _hashing.shutdown()
    _hashing = ThreadPoolExecutor(_THREADS)


if hasattr(os, "register_at_fork"):
    os.register_at_fork(before=_end_threads)


class ClassroomHasher(Argon2PasswordHasher):
    """OWASP's Argon2id settings. With Django's own, a class signing in at once stalls a laptop."""

    memory_cost = 19 * 1024
    time_cost = 2
    parallelism = 1

    def encode(self, password: str, salt: str) -> str:
        return _hashing.submit(super().encode, password, salt).result()

    def verify(self, password: str, encoded: str) -> bool:
        return _hashing.submit(super().verify, password, encoded).result()
