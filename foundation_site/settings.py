"""The web application's settings. All that varies comes from the environment; docs/deployment.md lists it."""

from datetime import timedelta
from typing import Any

from csp.constants import NONE, SELF, UNSAFE_INLINE
from django.http.request import split_domain_port

from foundation_site import environment
from foundation_site.base_settings import *  # noqa: F403
from foundation_site.base_settings import TEMPLATE_OPTIONS, TEMPLATES

DEBUG = environment.choice("PONDASI_DEBUG", ("0", "1")) == "1"
SECRET_KEY = environment.secret_key()
DATABASES = {"default": environment.database()}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
ROOT_URLCONF = "foundation_site.urls"
WSGI_APPLICATION = "foundation_site.wsgi.application"

INSTALLED_APPS = [
    "projects",
    "costing",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "axes",
    "django_tasks",
    "django_tasks_db",
    "drf_spectacular_sidecar",
]

MIDDLEWARE = [
    "projects.middleware.log_requests",
    "projects.middleware.finish_responses",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "csp.middleware.CSPMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "projects.middleware.LanguageMiddleware",
    "projects.middleware.Limits",
    "projects.middleware.add_api_slash",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "projects.middleware.LoginMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "projects.accounts.double_clicks.Middleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "axes.middleware.AxesMiddleware",
]

_CONTEXT = [
    "django.template.context_processors.request",
    "django.template.context_processors.i18n",
    "django.contrib.auth.context_processors.auth",
    "django.contrib.messages.context_processors.messages",
]
TEMPLATES = [{**TEMPLATES[0], "OPTIONS": {**TEMPLATE_OPTIONS, "context_processors": _CONTEXT}}]

# Static files are served from where they are installed, so there is no collectstatic step.
WHITENOISE_USE_FINDERS = True

# Unless PONDASI_URL says otherwise, only loopback names are answered and HTTPS is required.
_URL = environment.public_url()
_HTTPS, _ORIGIN = _URL.scheme == "https", f"{_URL.scheme}://{_URL.netloc.lower()}"
ALLOWED_HOSTS = [split_domain_port(_URL.netloc)[0], "localhost", "127.0.0.1", "[::1]"]
CSRF_TRUSTED_ORIGINS = [_ORIGIN]
PUBLIC_ADDRESS = _ORIGIN if environment.text("PONDASI_URL") and _ORIGIN != "http://127.0.0.1" else ""
"""What a link for other people starts with. It is empty for a server on loopback, at whatever port."""

TRUSTED_PROXY = environment.text("PONDASI_TRUSTED_PROXY", "127.0.0.1" if _HTTPS else "")
CSRF_FAILURE_VIEW = "projects.accounts.errors.stale_form"
SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = LANGUAGE_COOKIE_SECURE = _HTTPS
SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = _HTTPS
SECURE_HSTS_SECONDS = 365 * 24 * 3600 if _HTTPS else 0
SECURE_REDIRECT_EXEMPT = [r"^health/$"]
LANGUAGE_COOKIE_AGE = 365 * 24 * 3600
LANGUAGE_COOKIE_SAMESITE = "Lax"

CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": [SELF],
        "img-src": [SELF, "data:"],
        "style-src-attr": [UNSAFE_INLINE],
        "object-src": [NONE],
        "base-uri": [NONE],
        "form-action": [SELF],
        "frame-ancestors": [NONE],
    }
}

MOST_REQUEST_BYTES = DATA_UPLOAD_MAX_MEMORY_SIZE = 105 * 10**6
"""Room for the 100 MB of files that may be dropped at once, and for the form around them."""

DATA_UPLOAD_MAX_NUMBER_FIELDS = 5_000
REQUESTS_A_MINUTE = environment.whole("PONDASI_REQUESTS_A_MINUTE", 1_200)
_IN_MEMORY = "django.core.cache.backends.locmem.LocMemCache"
CACHES = {
    "default": {"BACKEND": _IN_MEMORY, "OPTIONS": {"MAX_ENTRIES": 20_000}},
    "contents": {"BACKEND": _IN_MEMORY, "LOCATION": "contents", "OPTIONS": {"MAX_ENTRIES": 100}},
    "results": {"BACKEND": _IN_MEMORY, "LOCATION": "results", "OPTIONS": {"MAX_ENTRIES": 600}},
    # Drawings, each under a key that names all that went into it.
    "template_fragments": {"BACKEND": _IN_MEMORY, "LOCATION": "drawings", "OPTIONS": {"MAX_ENTRIES": 400}},
}

AUTH_USER_MODEL = "projects.User"
AUTHENTICATION_BACKENDS = ["axes.backends.AxesStandaloneBackend", "django.contrib.auth.backends.ModelBackend"]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": "django.contrib.auth.password_validation.MinimumLengthValidator", "OPTIONS": {"min_length": 10}},
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
    {"NAME": "django.contrib.auth.password_validation.NumericPasswordValidator"},
]
LOGIN_URL = LOGOUT_REDIRECT_URL = "login"
LOGIN_REDIRECT_URL = "/"
PASSWORD_RESET_TIMEOUT = 24 * 3600

AXES_FAILURE_LIMIT = 6
AXES_COOLOFF_TIME = timedelta(minutes=15)
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_RESET_ON_SUCCESS = True
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_USERNAME_FORM_FIELD = "username"
AXES_USERNAME_CALLABLE = "projects.accounts.sessions.attempted_email"
AXES_LOCKOUT_CALLABLE = "projects.accounts.errors.locked_out"
AXES_SENSITIVE_PARAMETERS = ["username"]
AXES_DISABLE_ACCESS_LOG = True
AXES_ENABLE_ADMIN = AXES_VERBOSE = False

globals().update(environment.mail_server())
DEFAULT_FROM_EMAIL = environment.text("PONDASI_EMAIL_FROM", f"pondasi@{_URL.hostname}")

HUEY: dict[str, Any] | None = None
JOBS_INLINE = environment.choice("PONDASI_JOBS", ("inline",)) == "inline"
if JOBS_INLINE:
    TASKS = {"default": {"BACKEND": "django_tasks.backends.immediate.ImmediateBackend"}}
elif environment.text("REDIS_URL"):
    TASKS = {"default": {"BACKEND": "huey.contrib.djhuey.tasks_backend.HueyBackend"}}
    HUEY = environment.huey()
else:
    TASKS = {"default": {"BACKEND": "django_tasks_db.DatabaseBackend"}}

JOB_SILENCE_S = environment.whole("PONDASI_JOB_SILENCE_S", 30)
"""A job or worker that has shown no sign of life for this long is taken for dead."""

JOB_LIMIT_S = environment.whole("PONDASI_JOB_LIMIT_S", 3_600)

_LEVEL = environment.choice("PONDASI_LOG_LEVEL", ("debug", "info", "warning", "error"), "info")
LOGGING_CONFIG = "logging.config.dictConfig"
LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {
        "line": {
            "class": "foundation_site.logs.WithoutSecrets",
            "format": "%(asctime)s %(levelname)s %(name)s[%(process)d] %(message)s",
        }
    },
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "line"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {
        "projects": {"level": _LEVEL.upper()},
        "django": {"handlers": [], "level": "WARNING"},
        # Refusals are in our own line for each request.
        "django.request": {"level": "ERROR"},
        "waitress.queue": {"level": "ERROR"},
    },
}
