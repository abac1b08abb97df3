"""Django settings. Operators change them through the environment: docs/reference/settings.md."""

from datetime import timedelta
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import environ
from django.core.exceptions import ImproperlyConfigured

from alignapp import data_folder
from alignapp.backends import sqlite

env = environ.Env()

DEBUG = env.bool("ALIGNAPP_DEBUG", default=False)
DATA_DIR = data_folder.prepare(
    Path(env.str("ALIGNAPP_DATA_DIR", default="") or data_folder.default_data_folder())
)
# What every machine of a site must see: uploads, learned models and downloads.
SHARED_DIR = data_folder.prepare(Path(env.str("ALIGNAPP_SHARED_DIR", default="") or DATA_DIR))
SECRET_KEY = env.str("ALIGNAPP_SECRET_KEY", default="") or data_folder.secret_key(SHARED_DIR)
OFFLINE = env.bool("ALIGNAPP_OFFLINE", default=False)
ENCODER = env.str("ALIGNAPP_ENCODER", default="")
SPACY_MODELS = env.str("ALIGNAPP_SPACY_MODELS", default="")

# Addresses

PUBLIC_URL = env.str("ALIGNAPP_PUBLIC_URL", default="").rstrip("/")
LOOPBACK_ONLY = env.bool("ALIGNAPP_LOOPBACK_ONLY", default=False)  # Set by `up`.
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", *env.list("ALIGNAPP_HOSTS", default=[])]
if PUBLIC_URL:
    ALLOWED_HOSTS.append(urlsplit(PUBLIC_URL).hostname or "")
    CSRF_TRUSTED_ORIGINS = [PUBLIC_URL]
BEHIND_TLS = PUBLIC_URL.startswith("https://")
if BEHIND_TLS:
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = SECURE_SSL_REDIRECT = True
    SECURE_SSL_HOST = urlsplit(PUBLIC_URL).netloc
    SECURE_REDIRECT_EXEMPT = [r"^(health|ready)/$"]  # Monitors ask from behind the proxy.
    # Under a year, which browsers' preload list demands: nobody can put the host on it for good.
    SECURE_HSTS_SECONDS = 180 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True

# The site

ROOT_URLCONF = "alignapp.urls"
INSTALLED_APPS = [
    "alignapp",
    "memory",
    "annotation",
    "frontend",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.humanize",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "axes",
    "rest_framework",
    "drf_spectacular",
    "drf_spectacular_sidecar",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "alignapp.security.request_log.request_log",
    "alignapp.security.content_policy.content_security_policy",
    "alignapp.security.caching.no_store",
    "alignapp.security.repeats.act_once",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.auth.middleware.LoginRequiredMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "alignapp.security.nul.refuse_nul",
    "alignapp.security.rate_limits.PageLimits",
    "axes.middleware.AxesMiddleware",
]
TEMPLATES: list[dict[str, Any]] = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "APP_DIRS": not DEBUG,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
            "builtins": [
                "django.templatetags.static",
                "django.contrib.humanize.templatetags.humanize",
            ],
            **({"loaders": ["django.template.loaders.app_directories.Loader"]} if DEBUG else {}),
        },
    }
]
USE_I18N = False
TIME_ZONE = "UTC"

# Files are served from the installed packages, so there is no collectstatic step. Browsers
# revalidate them on each load, so that an upgrade never mixes old and new modules.
STATIC_URL = "/static/"
WHITENOISE_USE_FINDERS = True
WHITENOISE_MAX_AGE = 0
MEDIA_ROOT = SHARED_DIR / "files"
STORAGES = {
    "default": {"BACKEND": "alignapp.backends.storage.WholeFileStorage"},
    "staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"},
}
FILE_UPLOAD_PERMISSIONS, FILE_UPLOAD_DIRECTORY_PERMISSIONS = 0o600, 0o700
DATA_UPLOAD_MAX_MEMORY_SIZE = 20 * 1024 * 1024  # Pasted text; uploads stream to disk.

# Accounts

SESSION_ENGINE = "alignapp.backends.sessions"
CSRF_FAILURE_VIEW = "annotation.pages.accounts.csrf_failure"
LOGIN_URL = "login"
LOGIN_REDIRECT_URL = "corpora"
LOGOUT_REDIRECT_URL = "login"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("MinimumLength", "CommonPassword", "UserAttributeSimilarity")
]

AUTHENTICATION_BACKENDS = ["alignapp.security.lock_out.LockingBackend"]
# By both together, so that nobody can lock a colleague out from elsewhere.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_CLIENT_IP_CALLABLE = "alignapp.security.addresses.client_address"
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=15)
AXES_LOCKOUT_TEMPLATE = "accounts/locked_out.html"
AXES_RESET_ON_SUCCESS = AXES_DISABLE_ACCESS_LOG = AXES_ENABLE_RETRY_AFTER_HEADER = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = AXES_VERBOSE = AXES_ENABLE_ADMIN = False
AXES_SENSITIVE_PARAMETERS: list[str] = []  # The log must say who and where. Never the password.

REQUESTS_PER_MINUTE = {
    "api": env.int("ALIGNAPP_API_LIMIT", default=3000),
    "search": env.int("ALIGNAPP_SEARCH_LIMIT", default=120),
    "anonymous": 60,
    "public": env.int("ALIGNAPP_PUBLIC_LIMIT", default=120),
}
CACHES = {
    "default": {
        "BACKEND": "django.core.cache.backends.locmem.LocMemCache",
        "OPTIONS": {"MAX_ENTRIES": 20_000},  # An evicted count would lift its limit.
    }
}

EMAIL_URL = env.str("ALIGNAPP_EMAIL_URL", default="")
if EMAIL_URL:
    vars().update(env.email_url("ALIGNAPP_EMAIL_URL"))
    EMAIL_TIMEOUT = 10
DEFAULT_FROM_EMAIL = env.str(
    "ALIGNAPP_EMAIL_FROM", default=f"alignapp@{urlsplit(PUBLIC_URL).hostname or 'localhost'}"
)

# The database

sqlite.prefer_a_recent_library()
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
_database: dict[str, Any] = {
    "ENGINE": "django.db.backends.sqlite3",
    "NAME": DATA_DIR / "db.sqlite3",
}
if env.str("DATABASE_URL", default=""):
    _database = env.db("DATABASE_URL")
if _database["ENGINE"].endswith("sqlite3"):
    data_folder.create_private(Path(_database["NAME"]))
    _database["OPTIONS"] = sqlite.connection_options()
DATABASES = {"default": {**_database, "CONN_MAX_AGE": 600, "CONN_HEALTH_CHECKS": True}}

# Background work. Celery only delivers: what is to be done, and how it ended, is in the database.

JOB_LEASE = timedelta(seconds=max(1, env.int("ALIGNAPP_LEASE_SECONDS", default=20)))
REDIS_URL = env.str("REDIS_URL", default="")
CELERY_BROKER_TRANSPORT_OPTIONS: dict[str, Any]
if REDIS_URL:
    CELERY_BROKER_URL = REDIS_URL
    CELERY_BROKER_TRANSPORT_OPTIONS = {
        # A save must not wait on a broker that is down.
        "max_retries": 0,
        "socket_connect_timeout": 1,
        "socket_timeout": 5,
        "global_keyprefix": env.str("ALIGNAPP_REDIS_PREFIX", default="alignapp:"),
    }
else:
    CELERY_BROKER_URL = "filesystem://localhost"
    CELERY_BROKER_TRANSPORT = "alignapp.backends.file_broker:Transport"
    CELERY_BROKER_TRANSPORT_OPTIONS = {"folder": str(DATA_DIR / "broker"), "polling_interval": 0.05}
CELERY_TASK_IGNORE_RESULT = True
CELERY_DB_REUSE_MAX = 1000  # Or Celery connects to the database anew for every task.
CELERY_TASK_PUBLISH_RETRY = False
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
CELERY_WORKER_ENABLE_REMOTE_CONTROL = False
CELERY_WORKER_HIJACK_ROOT_LOGGER = False
CELERY_WORKER_REDIRECT_STDOUTS = False

# The API

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": [
        "annotation.api.authentication.PersonalTokenAuthentication",
        "annotation.api.authentication.PageAuthentication",
    ],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_THROTTLE_CLASSES": [
        "alignapp.security.rate_limits.ApiLimit",
        "alignapp.security.rate_limits.SearchLimit",
    ],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_PARSER_CLASSES": ["rest_framework.parsers.JSONParser"],
    "DEFAULT_PAGINATION_CLASS": "annotation.api.pagination.Pagination",
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
    "EXCEPTION_HANDLER": "annotation.api.errors.handle_exception",
    "URL_FORMAT_OVERRIDE": None,  # `format` is the export's file format.
}
# Named here, since `annotation` does not import `memory`.
SENTENCE_ALIGNER = "memory.sentences.align"

SPECTACULAR_SETTINGS = {
    "TITLE": "Alignapp API",
    "DESCRIPTION": (
        "Send `Authorization: Bearer TOKEN`, with a personal token from your account page. "
        "Pairs are numbered from 1, and tokens from 0."
    ),
    "VERSION": "1",
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "SERVE_PERMISSIONS": ["rest_framework.permissions.IsAuthenticated"],
    "SERVE_INCLUDE_SCHEMA": False,
    "COMPONENT_SPLIT_REQUEST": True,
    "ENUM_NAME_OVERRIDES": {
        "AlignmentStatus": "annotation.models.alignments.Status",
        "JobStatus": "annotation.models.jobs.JobStatus",
        "LayerKind": "annotation.models.layers.LayerKind",
        "Tokenizer": "annotation.api.imports.TOKENIZER_CHOICES",
        "PhraseKind": "annotation.bitext.phrasing.PHRASE_KINDS",
    },
}

LOG_LEVEL = (env.str("ALIGNAPP_LOG_LEVEL", default="") or "WARNING").upper()
if LOG_LEVEL not in ("DEBUG", "INFO", "WARNING", "ERROR"):
    raise ImproperlyConfigured("ALIGNAPP_LOG_LEVEL must be DEBUG, INFO, WARNING or ERROR.")
LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {
        "line": {"format": "%(asctime)s %(levelname)s [%(process)d] %(name)s: %(message)s"}
    },
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "line"}},
    "root": {"handlers": ["stderr"], "level": LOG_LEVEL},
    "loggers": {"django": {"handlers": []}, "django.request": {"level": "ERROR"}},
}
