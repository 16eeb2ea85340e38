from django.contrib.auth.hashers import Argon2PasswordHasher


class ClassroomHasher(Argon2PasswordHasher):
    """OWASP's Argon2id settings. With Django's own, a class signing in at once stalls a laptop."""

    memory_cost = 19 * 1024
    time_cost = 2
    parallelism = 1
