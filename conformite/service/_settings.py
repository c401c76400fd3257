"""Django's settings, from the operator's `CONFIG`."""

from typing import Any
from urllib.parse import urlsplit

import dj_database_url

from conformite.service._config import CONFIG
from conformite.text import DEFAULT_LANG

_SQLITE = {
    "ENGINE": "django.db.backends.sqlite3",
    "NAME": str(CONFIG.sqlite_file),
    # A transaction takes the write lock as it starts, and an upload is on the disk before it is acknowledged.
    "OPTIONS": {
        "transaction_mode": "IMMEDIATE",
        "timeout": 60,
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL; PRAGMA secure_delete=ON",
    },
}
DATABASES: dict[str, Any] = {
    "default": dj_database_url.parse(CONFIG.database_url) if CONFIG.database_url else _SQLITE
}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

SECRET_KEY = CONFIG.secret_file.read_text() if CONFIG.secret_file.exists() else ""
ALLOWED_HOSTS = ["127.0.0.1", "localhost", urlsplit(CONFIG.public_url).hostname]
CSRF_TRUSTED_ORIGINS = [CONFIG.public_url]
CSRF_FAILURE_VIEW = "conformite.service.web._pages.csrf_failure"
CSRF_COOKIE_HTTPONLY = True
CSRF_COOKIE_SECURE = SESSION_COOKIE_SECURE = CONFIG.secure
SESSION_COOKIE_AGE = 12 * 3600
SECURE_HSTS_SECONDS = 365 * 86400 * CONFIG.secure
DATA_UPLOAD_MAX_NUMBER_FIELDS = 5000

INSTALLED_APPS = [
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "conformite.service",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "django.middleware.gzip.GZipMiddleware",
    "conformite.service.web._middleware.headers",
    "conformite.service.web._middleware.language",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "conformite.service.web._middleware.request_limits",
]
ROOT_URLCONF = "conformite.service.web._urls"
AUTH_USER_MODEL = "service.User"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": "django.contrib.auth.password_validation.MinimumLengthValidator", "OPTIONS": {"min_length": 12}},
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
    {"NAME": "django.contrib.auth.password_validation.NumericPasswordValidator"},
    {"NAME": "django.contrib.auth.password_validation.UserAttributeSimilarityValidator"},
]
TIME_ZONE = "America/Port-au-Prince"
LANGUAGE_CODE = DEFAULT_LANG
LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"dated": {"format": "%(asctime)s %(levelname)s %(message)s"}},
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "dated"}},
    "loggers": {
        "django": {"handlers": ["stderr"], "level": "ERROR"},
        "huey": {"handlers": ["stderr"], "level": "ERROR"},
        "waitress.queue": {"level": "ERROR"},
        "conformite": {"handlers": ["stderr"], "level": "INFO"},
    },
}
