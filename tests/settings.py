import os
import tempfile
from pathlib import Path

# A test must never touch the data of whoever runs it, or take on their settings.
for _name in ("DATABASE_URL", "TELFORD_URL", "TELFORD_SECRET_KEY"):
    os.environ.pop(_name, None)
os.environ["TELFORD_DATA_DIR"] = str(Path(tempfile.gettempdir()) / "telford-tests-unused")

from classroom.settings import *  # noqa: E402, F403
from classroom.settings import DATABASES, STORAGES  # noqa: E402
from classroom.site.deployment import postgres_settings  # noqa: E402

if _postgres := os.environ.get("TEST_DATABASE_URL"):
    DATABASES["default"] = postgres_settings(_postgres)
else:
    # A file, because threads that share a database in memory do not lock it as a server's do.
    _folder = tempfile.TemporaryDirectory(prefix="telford-tests-", ignore_cleanup_errors=True)
    DATABASES["default"]["TEST"] = {"NAME": str(Path(_folder.name, "telford.sqlite3"))}

SECRET_KEY = "for-tests-only"
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
STATIC_ROOT = None
WHITENOISE_USE_FINDERS = WHITENOISE_AUTOREFRESH = True
STORAGES["staticfiles"] = {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"}
# No web address, so that a test which forgets to name its own provider calls nobody.
SIGN_IN_ISSUERS = {"google": "unset", "microsoft": "unset"}
