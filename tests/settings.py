import os
import tempfile
from pathlib import Path

# A test must never touch the data of whoever runs it.
os.environ["TELFORD_DATA_DIR"] = str(Path(tempfile.gettempdir()) / "telford-tests-unused")

from classroom.settings import *  # noqa: F403
from classroom.settings import STORAGES

SECRET_KEY = "for-tests-only"
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
STATIC_ROOT = None
WHITENOISE_USE_FINDERS = WHITENOISE_AUTOREFRESH = True
STORAGES["staticfiles"] = {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"}
