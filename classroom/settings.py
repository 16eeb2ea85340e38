"""Settings. What an administrator may change comes from the environment: see docs/reference.md."""

import os
import zoneinfo
from datetime import timedelta
from importlib.util import find_spec
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import environ
from django.utils.functional import lazy

from classroom.site.deployment import postgres_settings, site_origin
from classroom.site.folders import RESOURCES, default_data_folder, secret_key

env = environ.Env()
# On matrices this small, numpy's own threads only fight the picture process for the cores.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# With nowhere else to look, zoneinfo reads the tzdata package. A system's own may be years old.
zoneinfo.reset_tzpath([])

DEMO: bool = env.bool("TELFORD_DEMO", default=False)
DATA_DIR = (
    Path(env.str("TELFORD_DATA_DIR", default="") or default_data_folder(demo=DEMO))
    .expanduser()
    .resolve()
)
OPEN_CALCULATOR: bool = env.bool("TELFORD_OPEN_CALCULATOR", default=True)
DEBUG: bool = env.bool("TELFORD_DEBUG", default=False)
# Not through env, which would take a key that starts with $ for another variable's name.
SHARED_SECRET_KEY = os.environ.get("TELFORD_SECRET_KEY", "")
# Lazy, so that commands which need no data folder do not make one.
SECRET_KEY = SHARED_SECRET_KEY or lazy(secret_key, str)(DATA_DIR)

# The address that people type, where a reverse proxy stands in front.
SITE_URL = site_origin(env.str("TELFORD_URL", default=""))
TRUSTED_PROXY: str = env.str("TELFORD_PROXY", default="127.0.0.1")
# Without one, any: a laptop's address changes from room to room, and no link is ever sent out.
ALLOWED_HOSTS = [urlsplit(SITE_URL).hostname, "127.0.0.1", "localhost"] if SITE_URL else ["*"]
CSRF_TRUSTED_ORIGINS = [SITE_URL] if SITE_URL else []
IS_HTTPS = SITE_URL.startswith("https://")
SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = SECURE_SSL_REDIRECT = IS_HTTPS
SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = IS_HTTPS
SECURE_HSTS_SECONDS = 180 * 24 * 60 * 60 if IS_HTTPS else 0
SECURE_REDIRECT_EXEMPT = ["^healthz$"]

# An LMS and the school's sign-in need the `lms` extra, and refuse an address that is not HTTPS.
HAS_LMS_EXTRA = all(map(find_spec, ("authlib", "cryptography", "joserfc", "requests")))
HAS_LMS = HAS_LMS_EXTRA and IS_HTTPS
SIGN_IN_ISSUERS = {
    "google": "https://accounts.google.com",
    "microsoft": "https://login.microsoftonline.com/{tenant}/v2.0",
}
CA_BUNDLE: str = env.str("TELFORD_CA_BUNDLE", default="")  # For an LMS with the board's own CA.

INSTALLED_APPS = [
    "classroom",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "axes",
    "bootstrap",
    "crispy_forms",
    "crispy_bootstrap5",
]
MIDDLEWARE = [
    "classroom.redirects.ShortRedirectsMiddleware",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "classroom.compression.CompressPagesMiddleware",
    "csp.middleware.CSPMiddleware",
    "classroom.middleware.KeepOutOfCachesMiddleware",
    "classroom.middleware.TroubleMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "classroom.fair_share.FairShareMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "classroom.middleware.SignInRequiredMiddleware",
    "classroom.middleware.OwnPasswordRequiredMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "axes.middleware.AxesMiddleware",
]
ROOT_URLCONF = "classroom.urls"
WSGI_APPLICATION = "classroom.wsgi.application"

DATABASES: dict[str, dict[str, Any]] = {
    "default": {
        "ENGINE": "classroom.site.backends.sqlite",
        "NAME": DATA_DIR / "telford.sqlite3",
        "CONN_MAX_AGE": None,
        "OPTIONS": {
            # A transaction that reads first cannot wait its turn to write: it fails as "locked".
            "transaction_mode": "IMMEDIATE",
            "timeout": 20,
            "init_command": "PRAGMA journal_mode=WAL; PRAGMA secure_delete=ON",
        },
    }
}
if database_url := env.str("DATABASE_URL", default=""):
    DATABASES["default"] = postgres_settings(database_url)
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [RESOURCES / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "classroom.context_processors.site",
                "classroom.views.health.known_trouble",
            ],
        },
    }
]
CRISPY_ALLOWED_TEMPLATE_PACKS = CRISPY_TEMPLATE_PACK = "bootstrap5"
MESSAGE_STORAGE = "django.contrib.messages.storage.session.SessionStorage"

STATIC_URL = "/static/"
STATIC_ROOT: Path | None = DATA_DIR / "static"
# Installed, static/ is inside the app, where Django finds it unaided.
STATICFILES_DIRS = [] if RESOURCES.samefile(Path(__file__).parent) else [RESOURCES / "static"]
STORAGES = {
    "default": {"BACKEND": "django.core.files.storage.FileSystemStorage"},
    "staticfiles": {"BACKEND": "whitenoise.storage.CompressedManifestStaticFilesStorage"},
}

AUTH_USER_MODEL = "classroom.User"
AUTHENTICATION_BACKENDS = [
    "axes.backends.AxesStandaloneBackend",
    "django.contrib.auth.backends.ModelBackend",
]
PASSWORD_HASHERS = ["classroom.accounts.hashers.ClassroomHasher"]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]
LOGIN_URL = "login"
LOGIN_REDIRECT_URL = "home"
LOGOUT_REDIRECT_URL = "signed-out"
# School computers are shared.
SESSION_ENGINE = "classroom.accounts.sessions"
SESSION_COOKIE_AGE = 12 * 60 * 60
SESSION_EXPIRE_AT_BROWSER_CLOSE = True
CSRF_FAILURE_VIEW = "classroom.views.errors.csrf_failure"

# A whole class shares one address, so wrong passwords lock the account and never the address.
AXES_LOCKOUT_PARAMETERS = ["username"]
SILENCED_SYSTEM_CHECKS = ["axes.W006"]
AXES_USERNAME_CALLABLE = "classroom.accounts.lockout.counted_as"
AXES_CLIENT_IP_CALLABLE = "classroom.accounts.lockout.no_address"
# It stores each refused form, with these masked, as "password" always is.
AXES_SENSITIVE_PARAMETERS = ["username", "old_password", "new_password1", "new_password2"]
AXES_FAILURE_LIMIT = 10
AXES_COOLOFF_TIME = timedelta(minutes=5)
AXES_RESET_ON_SUCCESS = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_DISABLE_ACCESS_LOG = True
AXES_LOCKOUT_TEMPLATE = "accounts/locked.html"

CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": ["'self'"],
        "img-src": ["'self'", "data:"],  # Bootstrap draws its ticks and arrows so.
        "object-src": ["'none'"],
        "base-uri": ["'none'"],
        "form-action": ["'self'"],
        "frame-ancestors": ["'none'"],
    }
}
# Browsers ignore this header over plain HTTP, and complain of it on every page.
SECURE_CROSS_ORIGIN_OPENER_POLICY = "same-origin" if IS_HTTPS else None
DATA_UPLOAD_MAX_MEMORY_SIZE = 1_000_000
DATA_UPLOAD_MAX_NUMBER_FIELDS = 1_500

LANGUAGE_CODE = "en-ca"
USE_I18N = False
TIME_ZONE = "UTC"  # Times are shown in each course's own zone.

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"private": {"class": "classroom.site.logs.PrivateFormatter"}},
    "filters": {"unexplained": {"()": "classroom.site.logs.UnexplainedFailures"}},
    "handlers": {
        "announcements": {"class": "logging.StreamHandler", "formatter": "private"},
        "console": {
            "class": "logging.StreamHandler",
            "formatter": None if DEBUG else "private",
            "level": "INFO" if DEBUG else "ERROR",
        },
        "file": {
            "class": "classroom.site.logs.LogFile",
            "formatter": "private",
            "filename": DATA_DIR / "telford.log",
            "encoding": "utf-8",
            "maxBytes": 1_000_000,
            "backupCount": 3,
            "delay": True,
        },
    },
    "root": {"handlers": ["console", "file"], "level": "ERROR"},
    "loggers": {
        "django": {"handlers": [], "level": "ERROR"},
        # Whoever sent too much is told so, and the administrator has nothing to mend.
        "django.security.RequestDataTooBig": {"level": "CRITICAL"},
        "django.security.TooManyFieldsSent": {"level": "CRITICAL"},
        "django.security.TooManyFilesSent": {"level": "CRITICAL"},
        "django.request": {"filters": ["unexplained"]},
        # Only runserver writes to these two. Its lines hold addresses, so they stay off the file.
        "django.server": {"handlers": ["console"], "level": "INFO", "propagate": False},
        "django.utils.autoreload": {"handlers": ["console"], "level": "INFO", "propagate": False},
        "telford": {"level": "INFO"},
        "telford.health": {"handlers": ["announcements", "file"], "propagate": False},
    },
}
